import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gzippedSize } from '../../bench/sizes.js';

/** Bytes, gzipped. Each stands up to 3% above the size reached. */
const BUDGETS = {
  input: 7_900,
  'form and field': 42_300,
  'form, field, input and button': 47_200,
  'dist/lumeo-loader.js': 36_000,
  'dist/lumeo-lite.js': 49_100,
  'dist/lumeo.js': 110_600,
};

for (const [bundle, budget] of Object.entries(BUDGETS)) {
  it(`${bundle} is within its budget`, async () => {
    const size = await gzippedSize(bundle);
    assert.ok(size <= budget, `It takes ${size} bytes, and may take ${budget}.`);
  });
}
