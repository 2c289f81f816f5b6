import assert from 'node:assert/strict';
import { it } from 'node:test';
import { controlSize, FRAMEWORKS, gzippedSize, SPECIAL_CONTROLS, useFormSize } from '../../bench/sizes.js';

/** Bytes, gzipped. Each stands up to 3% above the size reached. */
const BUDGETS = {
  input: 10_350,
  'form and field': 78_900,
  'form, field, input and button': 85_500,
  'those, with conditions': 92_700,
  'those, with an output': 92_200,
  'those, with steps': 91_400,
  'those, with a review': 90_800,
  'those, with drafts': 92_600,
  'those, with all five': 111_700,
  'dist/lumeo-loader.js': 50_100,
  'dist/lumeo-lite.js': 89_100,
  'dist/lumeo.js': 277_000,
};

for (const [bundle, budget] of Object.entries(BUDGETS)) {
  it(`${bundle} is within its budget`, async () => {
    const size = await gzippedSize(bundle);
    assert.ok(size <= budget, `It takes ${size} bytes, and may take ${budget}.`);
  });
}

for (const control of SPECIAL_CONTROLS) {
  const budget = { 'phone-input': 52_800, 'date-time-picker': 6_650 }[control] ?? 6_000;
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
