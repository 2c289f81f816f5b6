import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readReply } from '../../src/replies/read-reply.js';
import { PATHS, read } from './read-findings.js';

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
