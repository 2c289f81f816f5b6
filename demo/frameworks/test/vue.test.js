import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { useBrowser } from './browser.js';

const manifest = JSON.parse(readFileSync(new URL(import.meta.resolve('lumeo-forms/custom-elements.json'))));

const site = useBrowser();

it('starts every boolean property as a boolean, without which Vue reads a bare attribute as false', async () => {
  const page = await site.open('/vue/');
  const booleans = manifest.modules
    .flatMap(({ declarations }) => declarations)
    .flatMap(({ tagName, attributes = [] }) =>
      attributes.filter(({ type }) => type?.text.startsWith('boolean')).map(({ fieldName }) => [tagName, fieldName]),
    );
  const others = await page.evaluate(
    (all) => all.filter(([tag, property]) => typeof document.createElement(tag)[property] !== 'boolean'),
    booleans,
  );
  assert.ok(booleans.length > 40);
  assert.deepEqual(others, []);
});
