import assert from 'node:assert/strict';
import { it } from 'node:test';
import { controlSize, FRAMEWORKS, gzippedSize, SPECIAL_CONTROLS, useFormSize } from '../../bench/sizes.js';

/** Bytes, gzipped. Each stands up to 3% above the size reached. */
const BUDGETS = {
  input: 10_250,
  'form and field': 76_100,
  'form, field, input and button': 82_600,
  'those, with conditions': 89_400,
  'those, with an output': 88_800,
  'those, with steps': 88_600,
  'those, with a review': 87_900,
  'those, with drafts': 89_700,
  'those, with all five': 108_300,
  'dist/lumeo-loader.js': 48_300,
  'dist/lumeo-lite.js': 86_000,
  'dist/lumeo.js': 269_100,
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
  it(`useForm for ${framework} adds at most 1,560 bytes`, async () => {
    const size = await useFormSize(framework);
    assert.ok(size <= 1_560, `It adds ${size} bytes.`);
  });
}
