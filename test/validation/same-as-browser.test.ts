import assert from 'node:assert/strict';
import { it } from 'node:test';
import { validate } from '../../src/entries/validation.js';
import { order, orders } from './fixtures/order-validator.js';

it('gives in Node the findings that test/form/field/validators.test.ts sees in a form', async () => {
  for (const { model, expected } of orders) assert.deepEqual({ ...(await validate(order, model)).errors }, expected);
});
