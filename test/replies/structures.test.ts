import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pathMatcher, readReply } from '../../src/replies/read-reply.js';

const PATHS = [
  'email',
  'name',
  'message',
  'title',
  'body',
  'tags',
  'address.postalCode',
  'items[0].qty',
  'items[1].qty',
];

/** Each finding as "path: message". Our own wording shows as its code. */
function read(body, status = 422, paths = PATHS) {
  return readReply({ status, body }, paths).findings.map(({ path, message, code }) => code ?? `${path}: ${message}`);
}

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

describe('where a message lands', () => {
  const cases = [
    ['fields called message and title', { message: ['A.'], title: ['B.'] }, ['message: A.', 'title: B.']],
    [
      'the same as texts under errors',
      { message: 'No.', errors: { message: 'A.', name: 'B.' } },
      ['message: A.', 'name: B.'],
    ],
    ['a lone headline', { message: 'Closed today.' }, [': Closed today.']],
    ['a headline with echoed input', { message: 'Closed today.', data: { email: 'a' } }, [': Closed today.']],
    ['an unknown field', { errors: { coupon: ['Expired.'], email: ['A.'] } }, [': Expired.', 'email: A.']],
    ['an unknown field in a bare map', { coupon: 'Expired.', email: 'A.' }, [': Expired.', 'email: A.']],
    ['one value of a list', { errors: { 'tags.1': ['A.'] } }, ['tags: A.']],
    ['a whole list and a whole row', { errors: { items: ['A.'], 'items.1': ['B.'] } }, ['items: A.', 'items[1]: B.']],
    ['a record about a list', { items: [{ message: 'A.', code: 'min' }] }, ['items: A.']],
    ['rows of texts', { errors: { items: [null, { qty: 'A.' }] } }, ['items[1].qty: A.']],
    ['a row that is gone', { errors: { 'items[7].qty': ['A.'] } }, [': A.']],
    [
      'a missing property',
      [{ instancePath: '/items/1', params: { missingProperty: 'qty' }, message: 'A.' }],
      ['items[1].qty: A.'],
    ],
    ['a stack trace', { message: 'Closed.', stack: ['at a'], trace: [{ file: 'a.php', message: 'x' }] }, [': Closed.']],
    ['a code beside its description', { error: 'invalid_grant', error_description: 'Expired.' }, [': Expired.']],
    ['markup, which stays text', { email: ['<b>A</b>'] }, ['email: <b>A</b>']],
    ['a wrapper within the errors', { message: 'No.', errors: { user: { email: 'A.' } } }, ['email: A.']],
    [
      'an unknown field of a wrapper',
      { message: 'No.', data: { coupon: { code: 'old', message: 'A.' }, email: { message: 'B.' } } },
      [': A.', 'email: B.'],
    ],
    ['a location', { detail: 'No.', errors: [{ location: 'body.email', message: 'A.', value: 'x' }] }, ['email: A.']],
    ['a location that is a part of the request', [{ location: 'body', path: 'coupon', msg: 'A.' }], [': A.']],
    [
      'locations that start with a part of the request, in a form with a field called body',
      {
        title: 'Unprocessable Entity',
        detail: 'validation failed',
        errors: [
          { location: 'body.items[0].qty', message: 'A.', value: 0 },
          { location: 'body', message: 'B.', value: { email: 'x', name: 'Ada' } },
          { location: 'query.email', message: 'C.' },
          { location: 'body.coupon', message: 'D.' },
          { location: 'body.body', message: 'E.' },
          { loc: ['body', 'voucher'], msg: 'F.' },
        ],
      },
      ['items[0].qty: A.', ': B.', 'email: C.', ': D.', 'body: E.', ': F.'],
    ],
    [
      'details that name a resource and list its causes',
      {
        kind: 'Status',
        status: 'Failure',
        message: 'Order "web" is invalid',
        reason: 'Invalid',
        details: {
          name: 'web',
          group: 'shop',
          kind: 'Order',
          causes: [
            { reason: 'FieldValueInvalid', message: 'A.', field: 'spec.items[0].qty' },
            { reason: 'FieldValueRequired', message: 'B.', field: 'metadata.name' },
          ],
        },
      },
      ['items[0].qty: A.', 'name: B.'],
    ],
    [
      'details that only name a resource',
      { kind: 'Status', message: 'It exists.', reason: 'AlreadyExists', details: { name: 'web', kind: 'orders' } },
      [': It exists.'],
    ],
    ['details that name a class', { message: 'Closed.', details: { name: 'QuotaError' } }, [': Closed.']],
    ['details that name a record', { error: { message: 'Gone.', details: { id: 4, name: 'Ada' } } }, [': Gone.']],
    ['details about the field called name', { message: 'No.', details: { name: 'Required' } }, ['name: Required']],
    ['plain text', 'Closed today.', [': Closed today.']],
    ['a list of texts', ['A.', 'B.'], [': A.', ': B.']],
  ];
  for (const [name, body, expected] of cases) it(name, () => assert.deepEqual(read(body), expected));
});

describe('under a 2xx status', () => {
  const failures = [
    { success: false },
    { ok: false, error: 'not_authed' },
    { IsSuccess: false },
    { error: true },
    { error: 'Closed.' },
    { status: 'error' },
    { result: 'error', msg: 'Closed.' },
    { errors: { email: 'A.' } },
    { success: false, data: 'Closed.' },
    { success: 'false' },
    { success: 0 },
    { success: '0', message: 'Closed.' },
    { ok: 0 },
    { Success: 0, ErrorCode: 5 },
    { error: 'invalid_token' },
    { error: '<p>Enter an email address.</p>' },
    { data: null, errors: [{ message: 'Unauthorized' }] },
    { errors: [{ code: 'TAKEN' }] },
    '{"success":false}',
  ];
  const successes = [
    'Thanks',
    [],
    [{ id: 1, error: 'x' }],
    { message: 'Saved.' },
    { error: null },
    { error: false },
    { error: 0 },
    { Success: 0, ErrorCode: 0 },
    { success: 1 },
    { success: '1' },
    { error: '' },
    { errors: {} },
    { errors: { email: [] } },
    { errors: 0 },
    { errcode: 0, errmsg: 'ok' },
    { error: 'no_error' },
    { error: { code: 'ok', message: '' } },
    { error: { code: '', message: '' } },
    { success: true, errors: ['Minor.'] },
    { id: 4, status: 'failed' },
    { data: { job: { status: 'failed', error: 'Old.' } } },
    { title: 'error', message: 'failed' },
  ];
  for (const body of failures)
    it(`fails: ${JSON.stringify(body)}`, () => assert.equal(readReply({ status: 200, body }, PATHS).ok, false));
  for (const body of successes)
    it(`passes: ${JSON.stringify(body)}`, () =>
      assert.deepEqual(readReply({ status: 200, body }, PATHS), { ok: true, findings: [] }));
  it('takes a real field as the saved input', () =>
    assert.deepEqual(read({ status: 'failed', error: 'x' }, 201, ['status', 'error']), []));
});

describe('a failure without words', () => {
  const cases = [
    [401, undefined, 'signedOut'],
    [401, { statusCode: 401, message: 'Unauthorized' }, 'signedOut'],
    [403, 'Forbidden', 'forbidden'],
    [413, '<html>Too large</html>', 'tooLarge'],
    [429, {}, 'tooOften'],
    [500, { message: 'Internal server error' }, 'serverFailed'],
    [500, `Traceback${'\n  at x'.repeat(200)}`, 'serverFailed'],
    [502, '<!doctype html><h1>Bad Gateway</h1>', 'serverFailed'],
    [400, undefined, 'notAccepted'],
    [200, { success: false }, 'notAccepted'],
    [0, { success: false }, 'notAccepted'],
    [0, { error: true }, 'notAccepted'],
  ];
  for (const [status, body, code] of cases)
    it(`${status} ${JSON.stringify(body)?.slice(0, 40)}`, () => assert.deepEqual(read(body, status), [code]));

  it('says that the form may have arrived after a server fault', () => {
    const [{ message }] = readReply({ status: 504, body: undefined }, []).findings;
    assert.match(message({ locale: 'en' }), /may have arrived/);
  });

  it('finds nothing in an empty body that came without a status', () => {
    for (const body of [undefined, null, '', {}, [], { errors: {} }, { email: [] }])
      assert.deepEqual(read(body, 0), []);
  });
});

describe('pathMatcher', () => {
  const cases = [
    [['items[0].unitPrice'], 'Order.Items[0].Unit_Price', 'items[0].unitPrice'],
    [['items-0-qty'], '/items/0/qty', 'items-0-qty'],
    [['user.email'], 'email', 'user.email'],
    [['order.items_attributes[1].qty'], 'items[1].qty', 'order.items_attributes[1].qty'],
    [['billing.city', 'shipping.city'], 'city', undefined],
    [['shipping.city'], 'billing.city', undefined],
    [['qty', 'items[0].qty'], 'items[3].qty', undefined],
    [['email', 'address.city'], 'address.email', undefined],
    [['a[1][11]', 'a[11][1]'], 'A.1.11', 'a[1][11]'],
    [['userName', 'username'], 'userName', 'userName'],
    [['straße', '名前', 'имя'], 'ИМЯ', 'имя'],
    [['constructor'], 'constructor', 'constructor'],
    [['email'], '__proto__', undefined],
  ];
  for (const [paths, name, path] of cases)
    it(`${name} among ${paths}`, () => assert.equal(pathMatcher(paths)(name), path));
});
