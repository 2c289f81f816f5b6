import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { compileFor } from './evaluate.js';

const read = (page) => readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');

describe('the manual', () => {
  it('prints mistakes as they are reported', () => {
    const rows = [...read('expressions.md').matchAll(/^\| `(.+)` \| (\d+) \| (.+) \|$/gm)];
    assert.ok(rows.length > 5);
    for (const [, text, position, message] of rows) {
      assert.throws(() => compileFor(text), { message, position: Number(position) });
    }
  });

  it('has a registration that gives the printed total', async () => {
    const [, code] = /```js\n\/\/ registration.js\n(.*?)```/s.exec(read('server.md'));
    const runnable = code.replace('lumeo-forms/server', import.meta.resolve('../../src/entries/server.ts'));
    const { readRegistration } = await import(`data:text/javascript,${encodeURIComponent(runnable)}`);
    const { isValid, value } = await readRegistration(new URLSearchParams('vat=DE1&guests[0].ticket=adult&total=1'));
    assert.deepEqual([isValid, 'vat' in value, value.total], [true, false, 23.79]);
  });
});
