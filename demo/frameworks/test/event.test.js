import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { becomes, fill, keys, messagesOf, press, reload, stateOf, textOf, useBrowser } from './browser.js';

const site = useBrowser();

/** The step must be the same on the page and in the framework's state. */
async function expectStep(page, name) {
  const read = async () => [await page.$eval('lumeo-form-steps', ({ current }) => current), (await stateOf(page)).step];
  await becomes(read, [name, name]);
}

/** The framework's state, without the keys that only some of the apps have. */
async function answersOf(page) {
  const { name, invoice, company, guests } = (await stateOf(page)).booking;
  return { name, invoice, company, guests: guests.map((guest) => guest.name) };
}

async function pressPart(page, selector) {
  await (await page.waitForSelector(selector, { visible: true })).focus();
  await keys(page, '', 'Enter');
}

const next = (page) => pressPart(page, 'lumeo-form-steps >>> [exportparts$=next] >>> button');

const reviewOf = (page) =>
  page.$$eval('lumeo-form-review >>> [part~=value]', (values) => values.map(({ textContent }) => textContent));

for (const [app, query] of [['angular'], ['angular', '&zone'], ['react'], ['svelte'], ['vue']]) {
  const open = () => site.open(`/${app}/?event${query ?? ''}`);
  const guest = (index) => (app === 'angular' ? `guests.${index}.name` : `guests[${index}].name`);
  // Angular renders the rows itself, and the others leave that to a <lumeo-form-array>.
  const addGuest = (page) => (app === 'angular' ? keys(page, 'seats', 'ArrowUp') : press(page, 'Add a guest'));

  describe(`the event registration in ${app}${query ?? ''}`, () => {
    it('is completed with a reload, Back and a change on the way, and sends what the review shows, once', async () => {
      const page = await open();
      await next(page);
      await becomes(() => messagesOf(page), { name: 'Name must be filled in.' });
      await keys(page, 'name', ...'Ada', 'Tab', 'Space');
      await next(page);
      await becomes(() => messagesOf(page), { company: 'Company must be filled in.' });
      await keys(page, '', ...'Acme', 'Enter');
      await expectStep(page, 'party');

      await fill(page, guest(0), 'Bo');
      await addGuest(page);
      await becomes(() => textOf(page, 'total'), '€118.98');
      await fill(page, guest(1), 'Cy');
      await reload(page);
      await becomes(() => answersOf(page), { name: 'Ada', invoice: true, company: 'Acme', guests: ['Bo', 'Cy'] });
      await expectStep(page, 'party');

      await page.evaluate(() => history.back());
      await expectStep(page, 'you');
      await next(page);
      await expectStep(page, 'party');
      await next(page);
      await expectStep(page, 'check');
      await pressPart(page, 'lumeo-form-review >>> [part~=change]');
      await expectStep(page, 'you');
      await keys(page, '', 'End', 'm', 'Enter');
      await expectStep(page, 'check');
      const seats = app === 'angular' ? ['2'] : [];
      await becomes(() => reviewOf(page), ['Adam', 'Yes', 'Acme', ...seats, 'Bo', 'Cy', '€19.00', '€118.98']);

      await pressPart(page, 'lumeo-form-steps >>> [exportparts$=submit] >>> button');
      await page.waitForSelector('[slot=success]', { visible: true });
      const guests = [{ name: 'Bo' }, { name: 'Cy' }];
      const sent = { name: 'Adam', invoice: true, company: 'Acme', guests, tax: 19, total: 118.98 };
      assert.deepEqual(
        site.sent('register').map(({ body }) => JSON.parse(body)),
        [app === 'angular' ? { ...sent, seats: 2 } : sent],
      );
      assert.equal(await page.evaluate(() => sessionStorage.length), 0);
    });

    it('follows the framework’s state with its condition and its step', async () => {
      const page = await open();
      await press(page, 'Bill my company');
      await page.waitForSelector('[name=company]:enabled', { visible: true });
      await keys(page, 'name', ...'Ada', 'Tab', 'Space');
      await page.waitForSelector('[name=company]:disabled');
      // The hidden company is required, and does not hold the step up. The guest without a name does.
      await press(page, 'Skip to the end');
      await expectStep(page, 'party');
      await fill(page, guest(0), 'Bo');
      await press(page, 'Skip to the end');
      await expectStep(page, 'check');
      assert.deepEqual(await answersOf(page), { name: 'Ada', invoice: false, company: undefined, guests: ['Bo'] });
    });

    it('tells the framework of a hidden answer that comes back, and of a draft that is discarded', async () => {
      const page = await open();
      await keys(page, 'name', ...'Ada', 'Tab', 'Space');
      await fill(page, 'company', 'Acme');
      await keys(page, 'invoice', 'Space');
      await reload(page);
      await becomes(() => answersOf(page), { name: 'Ada', invoice: false, company: undefined, guests: [''] });
      await keys(page, 'invoice', 'Space');
      await becomes(() => answersOf(page), { name: 'Ada', invoice: true, company: 'Acme', guests: [''] });
      await pressPart(page, 'lumeo-form >>> [part~=draft-discard]');
      await becomes(() => answersOf(page), { name: '', invoice: false, company: undefined, guests: [''] });
    });
  });
}
