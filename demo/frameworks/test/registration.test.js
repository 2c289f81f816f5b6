import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { becomes, fill, keys, messagesOf, modelOf, press, settled, stateOf, useBrowser, watchWork } from './browser.js';

const EXAMPLE = {
  ...{ username: 'newcomer', email: 'new@example.com', password: 'long-enough', bio: 'Hello', age: 30 },
  ...{ born: '1996-02-29', plan: 'business', company: 'Example Ltd', languages: ['de', 'fr'], city: 'oslo' },
  ...{ contact: 'phone', topics: ['news', 'events'], newsletter: true, terms: true, photos: ['photo.txt'] },
  guests: [{ name: 'First guest' }, { name: 'Second guest' }],
};
const BLANK = {
  ...{ username: '', email: '', password: '', bio: '', age: null, born: null, plan: '', languages: [], city: '' },
  ...{ contact: null, topics: [], newsletter: false, terms: false, photos: [] },
};

const withoutIds = (user) => ({ ...user, guests: user.guests.map(({ name }) => ({ name })) });

/** A choice that is empty reads as null once a host has given it null. */
const orEmpty = ({ plan, city, guests = [], ...rest }) => ({ ...rest, plan: plan ?? '', city: city ?? '', guests });

const site = useBrowser();

async function openExample(app) {
  const page = await site.open(app);
  await press(page, 'Fill in an example');
  await becomes(() => modelOf(page), EXAMPLE);
  return page;
}

const registrations = () => site.sent('register').map(({ body }) => withoutIds(JSON.parse(body)));

for (const app of ['/angular/', '/angular/?zone', '/react/', '/svelte/', '/vue/']) {
  describe(`the registration form at ${app}`, () => {
    it('takes an edit of every kind of control into its state, and each control keeps it', async () => {
      const page = await site.open(app);
      await keys(page, 'plan', 'Enter', 'End', 'Enter');
      await page.waitForSelector('[name=company]');
      await keys(page, 'languages', 'Enter', 'Home', 'Enter', 'End', 'Enter', 'Escape');
      await fill(page, 'city', 'Os');
      await keys(page, '', 'ArrowDown', 'Enter');
      await fill(page, 'born', '29/02/1996');
      for (const value of ['phone', 'news', 'events']) await page.click(`[value=${value}] >>> input`);
      for (const name of ['newsletter', 'terms']) await keys(page, name, ' ');
      await (await page.$('[name=photos] >>> input')).uploadFile(fileURLToPath(import.meta.url));
      for (const name of ['age', 'email', 'password', 'bio', 'company', 'username']) {
        await fill(page, name, `${EXAMPLE[name]}`);
      }
      const expected = { ...EXAMPLE, photos: ['registration.test.js'], guests: [] };
      await becomes(() => stateOf(page), expected);
      assert.deepEqual(orEmpty(await modelOf(page)), expected);
    });

    it('shows its state in every kind of control, and empties them again', async () => {
      const page = await openExample(app);
      await press(page, 'Clear');
      await becomes(async () => orEmpty(await modelOf(page)), orEmpty(BLANK));
      assert.deepEqual(await messagesOf(page), {});
    });

    it('leaves the caret and half-typed text alone while it echoes each key', async () => {
      const page = await openExample(app);
      await keys(page, 'bio', 'Home', 'ArrowRight', 'x', 'y');
      await fill(page, 'age', '20.50');
      assert.equal(await page.$eval('[name=age] >>> input', ({ value }) => value), '20.50');
      await becomes(async () => (await stateOf(page)).bio, 'Hxyello');
    });

    it('refuses an empty form, with a message at each field, and sends nothing', async () => {
      const page = await site.open(app);
      await press(page, 'Register');
      await becomes(() => messagesOf(page), {
        username: 'Username must be filled in.',
        email: 'Email must be filled in.',
        terms: 'Tick “I accept the terms” to continue.',
      });
      assert.deepEqual(site.sent('register'), []);
    });

    it('requires the conditional field only while it is there', async () => {
      const page = await openExample(app);
      await fill(page, 'company', '');
      await press(page, 'Register');
      await becomes(() => messagesOf(page), { company: 'Company must be filled in.' });
      await keys(page, 'plan', 'Enter', 'Home', 'Enter');
      await press(page, 'Register');
      await becomes(registrations, [{ ...EXAMPLE, plan: 'personal', company: '' }]);
    });

    it('keeps a row’s value and error with the row when another is removed', async () => {
      const page = await openExample(app);
      await press(page, 'Add a guest');
      await press(page, 'Register');
      await becomes(() => messagesOf(page), { 'guests[2].name': 'Guest must be filled in.' });
      await press(page, 'Remove guest');
      await becomes(() => messagesOf(page), { 'guests[1].name': 'Guest must be filled in.' });
      await page.type('fieldset:last-of-type lumeo-input', 'Third');
      await press(page, 'Register');
      const guests = [{ name: 'Second guest' }, { name: 'Third' }];
      await becomes(registrations, [{ ...EXAMPLE, guests }]);
      assert.deepEqual((await modelOf(page)).guests, guests);
    });

    it('waits for the async check, is blocked by a refusal, and sends once after a pass', async () => {
      const page = await openExample(app);
      const submitDuringCheck = async (username) => {
        const release = site.hold('username-free');
        await fill(page, 'username', username);
        await keys(page, '', 'Enter');
        await page.waitForSelector('lumeo-form:state(submitting) lumeo-form-field:state(validating)');
        assert.deepEqual(site.sent('register'), []);
        release();
      };
      await submitDuringCheck('admin');
      await becomes(() => messagesOf(page), { username: 'admin is taken.' });
      await page.waitForSelector('lumeo-form-summary:focus');
      await submitDuringCheck('other');
      await page.waitForSelector('[slot=success]', { visible: true });
      assert.deepEqual(registrations(), [{ ...EXAMPLE, username: 'other' }]);
    });

    it('shows the server’s error at its field through a re-render, until that field is edited', async () => {
      const page = await openExample(app);
      await fill(page, 'email', 'taken@example.com');
      await press(page, 'Register');
      await becomes(() => messagesOf(page), { email: 'That address has an account.' });
      await fill(page, 'bio', 'Other');
      assert.deepEqual(await messagesOf(page), { email: 'That address has an account.' });
      await keys(page, 'email', 'End', 'x');
      await becomes(() => messagesOf(page), {});
    });

    it('validates and requests nothing when it renders the same values again', async () => {
      const page = await openExample(app);
      await fill(page, 'username', 'admin');
      await keys(page, '', 'Tab');
      await becomes(() => messagesOf(page), { username: 'admin is taken.' });
      const work = await watchWork(site, page);
      await press(page, 'Show values');
      await page.waitForSelector('pre', { visible: true });
      await settled(page);
      assert.deepEqual(await work(), { runs: 0, requests: 0 });
    });
  });
}
