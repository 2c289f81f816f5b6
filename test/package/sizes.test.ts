import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gzippedSize } from '../../bench/sizes.js';

/** Bytes, gzipped. They are the sizes reached, with room for Node's versions of zlib to differ. */
const BUDGETS = {
  input: 7_900,
  'form and field': 34_250,
  'form, field, input and button': 38_800,
  'dist/lumeo-lite.js': 40_800,
  'dist/lumeo.js': 100_300,
};

for (const [bundle, budget] of Object.entries(BUDGETS)) {
  it(`${bundle} is within its budget`, async () => {
    const size = await gzippedSize(bundle);
    assert.ok(size <= budget, `It takes ${size} bytes, and may take ${budget}.`);
  });
}
