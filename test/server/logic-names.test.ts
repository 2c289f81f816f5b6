import assert from 'node:assert/strict';
import { it } from 'node:test';
import { parseSubmission } from '../../src/entries/server.js';

it('warns once of a name in the logic that nothing declares, if the form is described at all', async (test) => {
  const warn = test.mock.method(console, 'warn', () => {});
  const body = new URLSearchParams('firm=on&vat=1');
  const logic = { vat: { showIf: 'frim || firm' } };
  await parseSubmission(body, null, { logic });
  assert.equal(warn.mock.callCount(), 0);
  for (let posts = 0; posts < 2; posts++) await parseSubmission(body, null, { logic, defaults: { firm: false } });
  assert.equal(warn.mock.callCount(), 1);
  assert.match(warn.mock.calls[0].arguments[0], /the showIf of "vat" reads "frim"/);
});
