import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import routes from '../../demo/routes/api.js';
import { readReference } from '../../tools/read-reference.js';

const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap((each) => each.declarations);
const sections = readReference();
const KINDS = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssStates', 'cssProperties'];

function rowsOf(id) {
  const { tables, base } = sections.find((section) => section.id === id);
  return [...tables.flatMap(({ rows }) => rows), ...(base ? rowsOf(base.id) : [])];
}

describe('the API reference', () => {
  it('has every name in the manifest, under its element or that element’s base', () => {
    const missing = elements.flatMap((element) => {
      const listed = rowsOf(element.tagName).flatMap((row) =>
        row.slice(0, 2).map((cell) => /^`([\w-]+)/.exec(cell)?.[1]),
      );
      const names = KINDS.flatMap((kind) => element[kind] ?? []).map(({ name }) => name);
      return names.filter((name) => name && !listed.includes(name)).map((name) => `${element.tagName} ${name}`);
    });
    assert.deepEqual(missing, []);
  });

  it('says what each element and member is for', () => {
    const bare = sections.flatMap(({ id, description, tables }) =>
      [[description], ...tables.flatMap(({ rows }) => rows)].filter((row) => !row.at(-1)).map((row) => `${id} ${row}`),
    );
    assert.deepEqual(bare, []);
  });

  it('shows types and signatures as they are declared', () => {
    const rows = rowsOf('lumeo-input').map((row) => row.join(' '));
    assert.ok(rows.includes('`maxlength` `maxLength` `number` The most characters allowed, or -1.'));
    assert.match(
      rows.find((row) => row.startsWith('`type`')),
      /colour\.$/,
    );
    assert.match(
      rows.find((row) => row.startsWith('`setRangeText')),
      /\(replacement: string, start\?: number/,
    );
    assert.ok(rowsOf('lumeo-number-input').some(([first]) => first === '`stepUp(steps?: number): void`'));
  });

  it('keeps bars and angle brackets as text, in the manual and in the demo', async () => {
    assert.ok(
      readFileSync('docs/api.md', 'utf8').includes("| `type` | `type` | `'button' \\| 'submit' \\| 'reset'` |"),
    );
    const page = await (await routes['GET /api.html']()).text();
    assert.ok(page.includes('): Promise&lt;boolean&gt;</code>'));
    assert.doesNotMatch(page, /<lumeo-|<form/);
  });
});
