import assert from 'node:assert/strict';
import { it } from 'node:test';
import { controlSize, FRAMEWORKS, gzippedSize, SPECIAL_CONTROLS, useFormSize } from '../../bench/sizes.js';

/** Bytes, gzipped. Each stands up to 3% above the size reached. */
const BUDGETS = {
  input: 10_150,
  'form and field': 73_700,
  'form, field, input and button': 80_100,
  'those, with conditions': 87_000,
  'those, with an output': 86_400,
  'those, with steps': 86_000,
  'those, with a review': 85_400,
  'those, with drafts': 87_300,
  'those, with all five': 105_900,
  'dist/lumeo-loader.js': 47_500,
  'dist/lumeo-lite.js': 83_200,
  'dist/lumeo.js': 266_400,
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
