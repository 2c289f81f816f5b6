import assert from 'node:assert/strict';
import { it } from 'node:test';
import { FRAMEWORKS, gzippedSize, useFormSize } from '../../bench/sizes.js';

/** Bytes, gzipped. Each stands up to 3% above the size reached. */
const BUDGETS = {
  input: 8_300,
  'form and field': 47_100,
  'form, field, input and button': 52_300,
  'those, with conditions': 59_800,
  'those, with an output': 59_200,
  'those, with steps': 59_000,
  'those, with a review': 58_200,
  'those, with drafts': 60_100,
  'those, with all five': 78_500,
  'dist/lumeo-loader.js': 36_000,
  'dist/lumeo-lite.js': 53_400,
  'dist/lumeo.js': 146_400,
};

for (const [bundle, budget] of Object.entries(BUDGETS)) {
  it(`${bundle} is within its budget`, async () => {
    const size = await gzippedSize(bundle);
    assert.ok(size <= budget, `It takes ${size} bytes, and may take ${budget}.`);
  });
}

for (const framework of FRAMEWORKS) {
  it(`useForm for ${framework} adds at most 1.5 kB`, async () => {
    const size = await useFormSize(framework);
    assert.ok(size <= 1_500, `It adds ${size} bytes.`);
  });
}
