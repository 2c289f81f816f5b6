import assert from 'node:assert/strict';
import { it } from 'node:test';
import { controlSize, FRAMEWORKS, gzippedSize, SPECIAL_CONTROLS, useFormSize } from '../../bench/sizes.js';

/** Bytes, gzipped. Each stands up to 3% above the size reached. */
const BUDGETS = {
  input: 10_250,
  'form and field': 76_200,
  'form, field, input and button': 82_700,
  'those, with conditions': 89_500,
  'those, with an output': 88_900,
  'those, with steps': 88_600,
  'those, with a review': 88_000,
  'those, with drafts': 89_800,
  'those, with all five': 108_400,
  'dist/lumeo-loader.js': 48_300,
  'dist/lumeo-lite.js': 86_100,
  'dist/lumeo.js': 269_200,
};

for (const [bundle, budget] of Object.entries(BUDGETS)) {
  it(`${bundle} is within its budget`, async () => {
    const size = await gzippedSize(bundle);
    assert.ok(size <= budget, `It takes ${size} bytes, and may take ${budget}.`);
  });
}

for (const control of SPECIAL_CONTROLS) {
  const budget = control === 'phone-input' ? 52_800 : 6_000;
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
