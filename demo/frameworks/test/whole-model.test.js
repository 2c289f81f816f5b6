import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  becomes,
  defineElements,
  fill,
  keys,
  messagesOf,
  modelOf,
  press,
  stateOf,
  useBrowser,
  watchWork,
  withLateLibrary,
} from './browser.js';

const site = useBrowser();

async function expectGuests(page, rows, wrongRow) {
  const expected = { guests: rows.map(([id, name]) => ({ id, name })) };
  await becomes(() => stateOf(page), expected);
  await becomes(() => modelOf(page), expected);
  assert.deepEqual(await messagesOf(page), { [`guests[${wrongRow}].name`]: 'Guest must be filled in.' });
}

/** Has the page's two-way binding set `model`, as apps did before there was `values`. */
const withModelBinding = (page) =>
  page.evaluateOnNewDocument(() => {
    const define = customElements.define.bind(customElements);
    customElements.define = (tag, elementClass) => {
      define(tag, elementClass);
      if (tag !== 'lumeo-form') return;
      const { prototype } = elementClass;
      const model = Object.getOwnPropertyDescriptor(prototype, 'model');
      Object.defineProperties(prototype, { values: model, model: { ...model, set() {} } });
    };
  });

const hasUnsavedChanges = (page) => page.$eval('lumeo-form', ({ controller }) => controller.hasUnsavedChanges);

for (const app of ['angular', 'react', 'svelte', 'vue']) {
  describe(`a form bound to a whole model in ${app}`, () => {
    for (const [member, prepare] of [['values'], ['model', withModelBinding]])
      it(`keeps values, ids and errors with keyed rows as they move, come and go, through ${member}`, async () => {
        const page = await site.open(`/${app}/?party`, undefined, prepare);
        await fill(page, 'guests[0].name', '');
        await fill(page, 'guests[1].name', 'Edited');
        const [one, two, three] = [
          [1, ''],
          [2, 'Edited'],
          [3, 'Three'],
        ];
        await expectGuests(page, [one, two, three], 0);
        await press(page, 'Reverse');
        await expectGuests(page, [three, two, one], 2);
        await press(page, 'Remove the first');
        await expectGuests(page, [two, one], 1);
        await press(page, 'Add one above');
        await expectGuests(page, [[4, ''], two, one], 2);
        await keys(page, 'guests[0].name', 'N');
        await expectGuests(page, [[4, 'N'], two, one], 2);
        if (app === 'angular' || app === 'react') return;
        await press(page, 'Reverse in place');
        await expectGuests(page, [one, two, [4, 'N']], 0);
      });

    it('starts clean, and keeps an edit unsaved when the state is replaced', async () => {
      const page = await site.open(`/${app}/?party`);
      assert.equal(await hasUnsavedChanges(page), false);
      await fill(page, 'guests[0].name', 'Edited');
      await press(page, 'Add one above');
      await becomes(async () => (await modelOf(page)).guests.length, 4);
      assert.equal(await hasUnsavedChanges(page), true);
    });

    it('validates nothing when it is given an equal model', async () => {
      const page = await site.open(`/${app}/?party`);
      await fill(page, 'guests[0].name', 'Edited');
      const work = await watchWork(site, page);
      await press(page, 'Load a copy');
      assert.deepEqual(await work(), { runs: 0, requests: 0 });
    });

    // React and Vue turn a value into an attribute when the element has no such property yet.
    const isKept = app === 'angular' || app === 'svelte';
    it(`${isKept ? 'keeps' : 'shows the documented symptom for'} a model bound before the library came`, async () => {
      const page = await site.open(`/${app}/?party`, 'lumeo-input', withLateLibrary);
      await defineElements(page);
      const found = await page.$eval('lumeo-form', (form) => [form.model.guests[0].name, form.getAttribute('model')]);
      assert.deepEqual(found, isKept ? ['One', null] : ['', '[object Object]']);
    });
  });
}
