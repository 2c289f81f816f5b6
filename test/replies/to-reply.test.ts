import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readReply, toReply } from '../../src/replies/read-reply.js';
import { fuzzing } from '../support/fuzzing.js';

const respond = (body, type = 'application/json', status = 422) =>
  new Response(body, { status, headers: { 'content-type': type } });
const words = (reply) =>
  readReply(reply, [])
    .findings.map(({ message }) => message({ locale: 'en' }))
    .join();

describe('toReply', () => {
  const body = { prénom: ['Déjà pris.'] };
  const text = JSON.stringify(body, null, 1);
  const spellings = {
    'a byte-order mark': [`\uFEFF${text}`],
    'UTF-16': [Buffer.from(`\uFEFF${text}`, 'utf16le')],
    'a legacy charset': [Buffer.from(text, 'latin1'), 'application/json; Charset="ISO-8859-1"'],
    'an unknown charset': [text, 'application/json; charset=utf8mb4'],
    'CRLF and capitals': [text.replaceAll('\n', '\r\n'), 'Application/Problem+JSON'],
    'JSON labelled as HTML': [text, 'text/html'],
  };
  for (const [name, [sent, type]] of Object.entries(spellings)) {
    it(`reads ${name}`, async () => assert.deepEqual(await toReply(respond(sent, type)), { status: 422, body }));
  }

  it('reads a page in the charset that its head declares', async () => {
    const page = "<!doctype html><META Charset='ISO-8859-1'><p>Déjà pris.";
    assert.equal((await toReply(respond(Buffer.from(page, 'latin1'), 'text/html'))).body, page);
    assert.equal((await toReply(respond(page, 'text/html; charset=utf-8'))).body, page);
  });

  it('leaves the response for others to read', async () => {
    const response = respond(text);
    await toReply(response);
    assert.deepEqual(await response.json(), body);
    assert.deepEqual(await toReply(response), { status: 422, body: undefined });
  });

  it('takes anything else as a body', async () => assert.deepEqual(await toReply(body), { status: 0, body }));

  it('takes an empty 200 as a success', async () =>
    assert.ok(readReply(await toReply(respond('', undefined, 200)), []).ok));

  it('never takes broken JSON or a body cut off as a success', async () => {
    const cutOff = new ReadableStream({ pull: (stream) => stream.error(new Error('reset')) });
    for (const sent of ['{"errors": {', cutOff]) {
      assert.match(words(await toReply(respond(sent, undefined, 200))), /could not be read.*may have arrived/);
    }
  });

  it('stops reading at the size limit, and names it', async () => {
    let cancel;
    const cancelled = new Promise((resolve) => (cancel = resolve));
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)), cancel });
    assert.match(words(await toReply(respond(endless))), /5 MB limit/);
    await cancelled;
  });
});

describe('readReply, given anything', () => {
  it('gives findings on real paths, and some for every failure', () => {
    const paths = ['email', 'message', 'items[0].qty'];
    const key = fc.constantFrom(
      ...'errors error message path field key name source params missingProperty data status id items 0 qty email toString valueOf constructor __proto__'.split(
        ' ',
      ),
    );
    const { json } = fc.letrec((tie) => ({
      json: fc.oneof(
        { maxDepth: 5 },
        fc.oneof(key, fc.jsonValue({ maxDepth: 0 })),
        fc.array(tie('json'), { maxLength: 3 }),
        fc.dictionary(key, tie('json'), { maxKeys: 4 }),
      ),
    }));
    const property = fc.property(fc.constantFrom(0, 200, 422, 500), json, (status, body) => {
      const { ok, findings } = readReply({ status, body }, paths);
      assert.equal(ok, !findings.length);
      assert.ok(!ok || status < 300);
      for (const { path } of findings) assert.ok(['', 'items', 'items[0]', ...paths].includes(path));
    });
    fc.assert(property, fuzzing(2000));
  });

  it('stops at a bounded depth', () => {
    for (const [open, close] of [
      ['[', ']'],
      ['{"errors":', '}'],
      ['{"data":', '}'],
    ]) {
      const body = JSON.parse(`${open.repeat(20_000)}"deep"${close.repeat(20_000)}`);
      assert.deepEqual(
        readReply({ status: 422, body }, []).findings.map(({ code }) => code),
        ['replyTooComplex'],
      );
    }
  });

  it('reads a tree as deep as the deepest path', () => {
    const path = Array(32).fill('a').join('.');
    const tree = Array.from({ length: 32 }).reduce((a) => ({ children: { a } }), { errors: [{ message: 'A.' }] });
    assert.deepEqual(readReply({ status: 422, body: { errors: tree } }, [path]).findings, [{ path, message: 'A.' }]);
  });

  it('takes a success of any number of entries, but not as many errors', () => {
    const rows = Array(100_001).fill({ id: 1 });
    assert.ok(readReply({ status: 200, body: { data: rows } }, []).ok);
    assert.match(words({ status: 200, body: { errors: rows } }), /limit of 100,000 entries or 70 levels/);
  });

  it('does not copy a huge name for each message beneath it', () => {
    const errors = {
      ['k'.repeat(2_000_000)]: Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [at, ['A.']])),
    };
    assert.deepEqual(readReply({ status: 422, body: { errors } }, ['k']).findings, [{ path: '', message: 'A.' }]);
  });

  it('places 1,000 errors on 1,000 fields', () => {
    const paths = Array.from({ length: 1000 }, (_, row) => `items[${row}].unitPrice`);
    const errors = paths.map((_, row) => ({ pointer: `#/items/${row}/unit_price`, detail: `Row ${row}.` }));
    assert.deepEqual(
      readReply({ status: 422, body: { errors } }, paths).findings,
      paths.map((path, row) => ({ path, message: `Row ${row}.` })),
    );
  });
});
