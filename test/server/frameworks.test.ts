import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import { readReply, toReply } from '../../src/replies/read-reply.js';

// The servers under test are the examples of the manual, as printed.
const manual = readFileSync(new URL('../../docs/server.md', import.meta.url), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'lumeo-server-'));
const resolve = (name) => import.meta.resolve(name === 'lumeo-forms/server' ? '../../src/entries/server.ts' : name);
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
for (const [, file, code] of manual.matchAll(/```js\n\/\/ (\S+)\n(.*?)```/gs)) {
  writeFileSync(
    join(folder, file),
    code.replace(/from '([^.].*)'/g, (_, name) => `from '${resolve(name)}'`),
  );
}
process.env.PORT = '0';
after(() => rmSync(folder, { recursive: true }));

const MODEL = { email: 'zoe@example.com', age: 30, newsletter: false, topics: ['007'] };
const JSON_HEADERS = { 'content-type': 'application/json' };

function formData(query) {
  const data = new FormData();
  for (const entry of new URLSearchParams(query)) data.append(...entry);
  return data;
}

for (const file of ['node-server.js', 'express-server.js', 'hono-server.js']) {
  describe(file, () => {
    let server;
    const post = (body, headers) =>
      fetch(`http://127.0.0.1:${server.address().port}/signup`, { method: 'POST', body, headers, duplex: 'half' });
    const shown = async (response) => readReply(await toReply(response), Object.keys(MODEL)).findings;

    before(async () => {
      ({ server } = await import(pathToFileURL(join(folder, file)).href));
      if (!server.listening) await once(server, 'listening');
    });
    after(() => {
      server.close();
      server.closeAllConnections();
    });

    it('gets one model from every encoding', async () => {
      const query = 'email=zoe@example.com&age=30&topics=007';
      for (const sent of [[new URLSearchParams(query)], [formData(query)], [JSON.stringify(MODEL), JSON_HEADERS]]) {
        assert.deepEqual(await (await post(...sent)).json(), MODEL);
      }
    });

    it('refuses with messages that land on their fields', async () => {
      const response = await post(new URLSearchParams('email=zoe@example.com&age=17'));
      assert.equal(response.status, 422);
      assert.match(response.headers.get('content-type'), /^application\/problem\+json/);
      assert.deepEqual(await shown(response), [{ path: 'age', message: 'You must be 18 or over.' }]);
    });

    it('answers broken JSON with its cause', async () => {
      assert.deepEqual(await shown(await post('{', JSON_HEADERS)), [
        { path: '', message: 'The form is not well-formed JSON.' },
      ]);
    });

    it('refuses a body that is too large, whether or not it states its length', async () => {
      const large = new Uint8Array(10_000_001);
      const unfinished = new ReadableStream({ start: (stream) => stream.enqueue(large.slice()) });
      for (const body of [large, unfinished])
        assert.match((await shown(await post(body, JSON_HEADERS)))[0].message, /body size limit/);
    });

    it('goes on serving after a sender hangs up', async () => {
      const socket = connect(server.address().port, '127.0.0.1');
      socket.write(
        'POST /signup HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n{',
      );
      const [, response] = await once(server, 'request');
      socket.destroy();
      await once(response, 'close');
      assert.equal((await post(JSON.stringify(MODEL), JSON_HEADERS)).status, 200);
    });
  });
}

describe('patch.js', () => {
  const schema = z.object({
    email: z.email().optional(),
    born: z.date().optional(),
    isVip: z.boolean().default(false),
    address: z.object({ street: z.string(), town: z.string().min(1) }),
  });
  const stored = { email: 'zoe@example.com', born: new Date(0), isVip: true, address: { street: 'Elm', town: 'Bonn' } };

  async function patch(body) {
    const { parsePatch } = await import(pathToFileURL(join(folder, 'patch.js')).href);
    return parsePatch(
      new Request('http://localhost/', { method: 'PATCH', headers: JSON_HEADERS, body }),
      schema,
      stored,
    );
  }

  it('empties what was emptied, and keeps what was not sent', async () => {
    assert.deepEqual((await patch('{}')).value, stored);
    const { value } = await patch('{"email":"","born":null,"address":{"town":"Kiel"}}');
    assert.deepEqual(value, { isVip: true, address: { street: 'Elm', town: 'Kiel' } });
  });

  it('refuses a wrong change at its path, and a broken body as a whole', async () => {
    assert.deepEqual(Object.keys((await patch('{"address":{"town":""}}')).errors), ['address.town']);
    assert.deepEqual(Object.keys((await patch('{"address"')).errors), ['']);
  });
});
