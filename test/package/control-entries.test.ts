import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, it } from 'node:test';

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const elements = modules.flatMap(({ path, declarations }) => declarations.map(({ tagName }) => ({ path, tagName })));

/** A password box extends the input's class, and a list or a group comes with the element for its options. */
const COMPANIONS = {
  'lumeo-password-input': ['lumeo-input'],
  'lumeo-select': ['lumeo-select-item'],
  'lumeo-combobox': ['lumeo-select-item'],
  'lumeo-radio-group': ['lumeo-radio'],
  'lumeo-radio': ['lumeo-radio-group'],
};

function loadedBy(entry) {
  const files = new Set([entry]);
  for (const file of files) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/^(?:import|export) (?:.* from )?'(\..*)';$/gm)) {
      files.add(posix.join(file, '..', path));
    }
  }
  return files;
}

describe('the entry of one control', () => {
  for (const { tagName } of elements.filter(({ path }) => path.includes('/controls/'))) {
    it(`${tagName} loads the code of no other element`, () => {
      const files = loadedBy(`dist/modules/elements/${tagName.replace('lumeo-', '')}.js`);
      const loaded = elements.filter(({ path }) => files.has(path)).map((each) => each.tagName);
      assert.deepEqual(loaded.sort(), [tagName, ...(COMPANIONS[tagName] ?? [])].sort());
    });
  }
});
