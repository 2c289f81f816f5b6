import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { becomes, fill, keys, messagesOf, modelOf, press, settled, stateOf, useBrowser } from './browser.js';

const site = useBrowser();

const errorsOf = (page) => page.$eval('lumeo-form', ({ controller }) => controller.errors);

describe('Angular’s signal forms', () => {
  for (const query of ['ticket', 'ticket&zone']) {
    it(`show their errors, also of a group, and send once these are mended, at ?${query}`, async () => {
      const page = await site.open(`/angular/?${query}`);
      await press(page, 'Book');
      await becomes(() => errorsOf(page), { name: ['Name must be filled in.'] });
      await fill(page, 'name', 'A');
      await fill(page, 'email', 'nobody');
      await fill(page, 'seats.adults', '0');
      await fill(page, 'seats.children', '7');
      await keys(page, '', 'Enter');
      await becomes(() => errorsOf(page), {
        name: ['Name must be at least 2 characters.'],
        email: ['Email must be an email address, like name@example.com.'],
        'seats.adults': ['Adults must be 1 or more.'],
        school: ['School must be filled in.'],
        seats: ['A ticket is for 6 people at most.'],
      });
      await fill(page, 'name', 'Al');
      await fill(page, 'email', 'al@example.com');
      await fill(page, 'seats.adults', '2');
      await keys(page, 'isFinal', ' ');
      await page.waitForSelector('[name=name][readonly]');
      assert.deepEqual(site.sent('register'), []);
      await fill(page, 'seats.children', '4');
      await keys(page, '', 'Enter');
      const values = { name: 'Al', email: 'al@example.com', seats: { adults: 2, children: 4 }, isFinal: true };
      await becomes(() => site.sent('register').map(({ body }) => JSON.parse(body)), [{ ...values, school: '' }]);
      assert.deepEqual(await modelOf(page), values);
    });
  }

  for (const query of ['ticket', 'booking']) {
    it(`have unsaved changes only after an edit, as reactive forms do, at ?${query}`, async () => {
      const page = await site.open(`/angular/?${query}`);
      const isUnsaved = () => page.$eval('lumeo-form', ({ controller }) => controller.hasUnsavedChanges);
      await settled(page);
      assert.equal(await isUnsaved(), false);
      await keys(page, 'name', 'A');
      await becomes(isUnsaved, true);
    });
  }

  it('leave text that is no number where it was typed', async () => {
    const page = await site.open('/angular/?ticket');
    await fill(page, 'seats.children', 'x');
    await becomes(async () => (await stateOf(page)).seats.children, null);
    await settled(page);
    await keys(page, '', 'Tab');
    await becomes(async () => /must be a number/.test((await messagesOf(page))['seats.children']), true);
  });
});

it('gives Angular and the model what [ngValue] holds', async () => {
  const page = await site.open('/angular/?delivery', 'lumeo-select:defined');
  const first = { boxes: null, depot: { id: 2, town: 'York' }, days: [], isUrgent: null, floor: 0 };
  await becomes(() => stateOf(page), first);
  await keys(page, 'boxes', 'T');
  await keys(page, 'depot', 'L');
  await keys(page, 'days', 'Home', ' ', 'Escape');
  await keys(page, 'isUrgent', 'S', 't', 'Enter');
  await page.focus('select');
  await keys(page, '', 'ArrowDown');
  const chosen = { boxes: 2, depot: { id: 1, town: 'Leeds' }, days: [0], isUrgent: false };
  await becomes(() => stateOf(page), { ...chosen, floor: 1 });
  assert.deepEqual(await modelOf(page), chosen);
  await keys(page, 'boxes', 'Enter', 'Home', 'Enter');
  await becomes(async () => (await stateOf(page)).boxes, null);
});
