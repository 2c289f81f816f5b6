import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readReply, toReply } from '../../src/replies/read-reply.js';

const PATHS = ['email', 'fullName', 'address.postalCode', 'items[0].quantity', 'items[1].quantity'];
const folder = new URL('fixtures/', import.meta.url);
const files = readdirSync(folder).filter((file) => file.endsWith('.json'));

for (const [title, paths] of [
  ['replies of real frameworks', PATHS],
  [
    'the same replies, to a form with fields named like their keys',
    [...PATHS, 'message', 'title', 'name', 'type', 'description', 'code'],
  ],
] as const) {
  describe(title, () => {
    for (const file of files) {
      it(file, async () => {
        const { status, contentType, body, expect } = JSON.parse(readFileSync(new URL(file, folder), 'utf8'));
        const text = typeof body === 'string' ? body : JSON.stringify(body);
        const response = new Response(text || null, { status, headers: { 'content-type': contentType ?? '' } });
        const { ok, findings } = readReply(await toReply(response), paths);

        const shown = { ok, fields: {}, form: [] };
        for (const { path, message } of findings.filter(({ message }) => typeof message === 'string')) {
          (paths.includes(path) ? (shown.fields[path] ??= []) : shown.form).push(message);
        }
        assert.deepEqual(shown, expect);
        assert.equal(findings.length > 0, !ok);
      });
    }
  });
}
