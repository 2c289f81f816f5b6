import assert from 'node:assert/strict';
import { it } from 'node:test';
import { controlSize, FRAMEWORKS, gzippedSize, SPECIAL_CONTROLS, useFormSize } from '../../bench/sizes.js';

/** Bytes, gzipped. Each stands up to 3% above the size reached. */
const BUDGETS = {
  input: 9_100,
  'form and field': 57_900,
  'form, field, input and button': 63_800,
  'those, with conditions': 70_800,
  'those, with an output': 70_300,
  'those, with steps': 70_000,
  'those, with a review': 69_400,
  'those, with drafts': 71_600,
  'those, with all five': 90_200,
  'dist/lumeo-loader.js': 42_400,
  'dist/lumeo-lite.js': 64_200,
  'dist/lumeo.js': 190_200,
};

for (const [bundle, budget] of Object.entries(BUDGETS)) {
  it(`${bundle} is within its budget`, async () => {
    const size = await gzippedSize(bundle);
    assert.ok(size <= budget, `It takes ${size} bytes, and may take ${budget}.`);
  });
}

for (const control of SPECIAL_CONTROLS) {
  const budget = control === 'phone-input' ? 56_000 : 6_000;
  it(`${control} adds at most ${budget} bytes to what it shares with the basic controls`, async () => {
    const size = await controlSize(control);
    assert.ok(size <= budget, `It adds ${size} bytes.`);
  });
}

for (const framework of FRAMEWORKS) {
  it(`useForm for ${framework} adds at most 1.5 kB`, async () => {
    const size = await useFormSize(framework);
    assert.ok(size <= 1_500, `It adds ${size} bytes.`);
  });
}
