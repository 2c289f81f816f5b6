import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { before, describe, it } from 'node:test';
import { FORM, OVERSIZED, posting } from './oversized.js';
import { WIDE } from './wide-rows.js';

describe('input past a limit, in a heap of 256 MB', () => {
  let refusals, stderr;
  before(() => {
    const args = ['--max-old-space-size=256', '--import', 'tsx', 'test/trust/small-heap.ts'];
    const child = spawnSync(process.execPath, args, { encoding: 'utf8' });
    refusals = new Map(child.stdout.match(/.+/g)?.map((line) => JSON.parse(line)));
    stderr = child.stderr;
  });
  for (const [name, , words] of [...OVERSIZED, ...WIDE]) {
    it(`${name} is refused by name`, () => assert.match(refusals.get(name) ?? stderr, words));
  }
});

describe('a body that streams', () => {
  it('is refused before it ends, over a connection that stays open for the answer', async (test) => {
    const server = createServer(async (incoming, outgoing) => {
      outgoing.end(`${await posting(Readable.toWeb(incoming), FORM, undefined, { bodySize: 1000 })()}`);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const upload = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
    test.after(() => (upload.destroy(), server.close()));
    upload.write('a'.repeat(1001));
    const [response] = await once(upload, 'response');
    assert.match(await text(response), /body size limit of 1,000 bytes/);
  });

  it('may come a byte at a time, in a buffer that its sender uses again', async () => {
    const [bytes, chunk] = [[...Buffer.from('name=Zoë')], new Uint8Array(1)];
    const pull = (stream) => (bytes.length ? stream.enqueue(chunk.fill(bytes.shift())) : stream.close());
    const echo = ({ name }) => ({ name });
    assert.deepEqual(await posting(new ReadableStream({ pull }, { highWaterMark: 0 }), FORM, echo)(), ['Zoë']);
  });
});
