import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { read } from './read-findings.js';

// The shapes are model-written from knowledge of each framework, not captured from it.
const EMAIL = {
  Mongoose: {
    name: 'ValidationError',
    message: 'User validation failed',
    errors: {
      email: {
        name: 'ValidatorError',
        message: 'Taken.',
        properties: { message: 'Taken.', path: 'email', value: 'a' },
        kind: 'unique',
        path: 'email',
        value: 'a',
      },
    },
  },
  Sequelize: {
    name: 'SequelizeValidationError',
    errors: [
      { message: 'Taken.', type: 'unique violation', path: 'email', value: 'a', instance: { email: 'a', name: 'Ada' } },
    ],
  },
  Joi: {
    _original: { email: 'a', tags: ['x'] },
    details: [{ message: 'Taken.', path: ['email'], context: { key: 'email', value: 'a' } }],
  },
  Valibot: {
    issues: [{ kind: 'validation', input: 'a', message: 'Taken.', path: [{ input: { email: 'a' }, key: 'email' }] }],
  },
  'Valibot flatten': { nested: { email: ['Taken.'] } },
  'Zod flatten': { formErrors: [], fieldErrors: { email: ['Taken.'] } },
  'express-validator mapped': {
    errors: { email: { type: 'field', value: 'a', msg: 'Taken.', path: 'email', location: 'body' } },
  },
  Strapi: {
    data: null,
    error: {
      status: 400,
      name: 'ValidationError',
      message: '1 error',
      details: { errors: [{ path: ['email'], message: 'Taken.', name: 'ValidationError' }] },
    },
  },
  PocketBase: {
    code: 400,
    message: 'Failed to create record.',
    data: { email: { code: 'validation_not_unique', message: 'Taken.' } },
  },
  CakePHP: { errors: { email: { _isUnique: 'Taken.' } } },
  CodeIgniter: { status: 400, error: 400, messages: { email: 'Taken.' } },
  Yii: [{ field: 'email', message: 'Taken.' }],
  FluentValidation: [
    {
      PropertyName: 'Email',
      ErrorMessage: 'Taken.',
      AttemptedValue: 'a',
      FormattedMessagePlaceholderValues: { PropertyName: 'Email' },
    },
  ],
  Quarkus: {
    title: 'Constraint Violation',
    status: 400,
    violations: [{ field: 'create.order.email', message: 'Taken.' }],
  },
  Play: { 'obj.email': [{ msg: ['Taken.'], args: [] }] },
  Salesforce: [{ message: 'Taken.', errorCode: 'DUPLICATE_VALUE', fields: ['Email'] }],
  OData: {
    error: { code: 'BadArgument', message: 'Errors.', details: [{ code: 'Dup', target: 'email', message: 'Taken.' }] },
  },
  Jira: { errorMessages: [], errors: { email: 'Taken.' } },
  JSend: { status: 'fail', data: { email: 'Taken.' } },
  Apollo: {
    errors: [{ message: 'Taken.', path: ['createUser'], extensions: { code: 'BAD_USER_INPUT', field: 'email' } }],
  },
  Lighthouse: {
    errors: [{ message: 'Failed.', path: ['createUser'], extensions: { validation: { 'input.email': ['Taken.'] } } }],
  },
  ABP: {
    error: {
      code: null,
      message: 'No.',
      details: 'Several.',
      validationErrors: [{ message: 'Taken.', members: ['email'] }],
    },
  },
  'Ajv required': { errors: [{ instancePath: '', params: { missingProperty: 'email' }, message: 'Taken.' }] },
  'a bare map of texts': { email: 'Taken.' },
  'a single record': { field: 'email', message: 'Taken.' },
  'a record named by name': [{ name: 'email', message: 'Taken.' }],
  'a prefix that is also a field': { detail: [{ loc: ['body', 'email'], msg: 'Taken.' }] },
  'input echoed beside the errors': { data: { email: 'a', tags: ['x'] }, errors: { email: ['Taken.'] } },
  'a record echoed under its own name': { post: { id: null, title: 'Hello' }, errors: { email: ['Taken.'] } },
  'input echoed at the top': { email: 'a', name: 'Ada', tags: ['x'], errors: { email: ['Taken.'] } },
  'a headline beside a field called message': { message: 'Check the form.', errors: { email: ['Taken.'] } },
};

describe('back ends outside the sample', () => {
  for (const [name, body] of Object.entries(EMAIL)) it(name, () => assert.deepEqual(read(body), ['email: Taken.']));
});
