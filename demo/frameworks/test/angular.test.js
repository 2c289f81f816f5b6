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
  withLateLibrary,
} from './browser.js';

const site = useBrowser();

async function openEarly(query) {
  const page = await site.open(`/angular/?${query}`, 'lumeo-button', withLateLibrary);
  await defineElements(page);
  return page;
}

describe('Angular’s reactive forms', () => {
  it('show an error once its control is marked as touched, and none after a reset', async () => {
    const page = await site.open('/angular/');
    assert.deepEqual(await messagesOf(page), {});
    await press(page, 'Mark all as touched');
    await becomes(async () => Object.keys(await messagesOf(page)), ['username', 'email', 'terms']);
    await press(page, 'Clear');
    await becomes(() => messagesOf(page), {});
  });

  it('clear at a reset the errors that a submit brought out', async () => {
    const page = await site.open('/angular/');
    await press(page, 'Register');
    await page.waitForSelector('lumeo-form-summary:focus');
    await press(page, 'Clear');
    await becomes(() => messagesOf(page), {});
  });

  it('have their validators’ errors worded with the field’s label, and block the submit', async () => {
    const page = await site.open('/angular/');
    await press(page, 'Fill in an example');
    await fill(page, 'password', 'short');
    assert.deepEqual(await messagesOf(page), {});
    await fill(page, 'age', '17');
    await press(page, 'Register');
    await becomes(() => messagesOf(page), {
      password: 'Password must be at least 8 characters.',
      age: 'Age must be 18 or more.',
    });
    assert.deepEqual(site.sent('register'), []);
  });

  it('mark a control as touched when focus leaves it, but not on the way between its options', async () => {
    const page = await site.open('/angular/');
    await keys(page, 'topics', ' ', 'Tab');
    await page.waitForSelector('[name=topics].ng-dirty.ng-untouched');
    await keys(page, '', 'Tab');
    await page.waitForSelector('[name=topics].ng-touched');
  });

  it('disable and enable every control', async () => {
    const page = await site.open('/angular/');
    await press(page, 'Lock or unlock');
    await becomes(() => modelOf(page), {});
    await press(page, 'Lock or unlock');
    await becomes(() => page.$$eval('[formcontrolname]:enabled', (controls) => controls.length), 15);
  });

  it('keep their values through a native reset', async () => {
    const page = await site.open('/angular/');
    await press(page, 'Fill in an example');
    await page.$eval('lumeo-form', ({ form }) => form.reset());
    await becomes(async () => (await modelOf(page)).email, (await stateOf(page)).email);
  });
});

describe('Angular’s validators on a native control and on a group', () => {
  const errorsOf = (page) => page.$eval('lumeo-form', ({ controller }) => controller.errors);
  const WAYS = {
    'without zone.js': () => site.open('/angular/?booking'),
    'with zone.js': () => site.open('/angular/?booking&zone'),
    'with the library loaded late': () => openEarly('booking'),
  };

  for (const [way, open] of Object.entries(WAYS)) {
    it(`show, block the submit and go at a reset, ${way}`, async () => {
      const page = await open();
      await fill(page, 'email', 'nobody');
      await keys(page, '', 'Tab');
      const email = ['Email must be an email address, like name@example.com.'];
      await becomes(() => errorsOf(page), { email });
      await fill(page, 'stay.to', '01/01/2030');
      await press(page, 'Book');
      const stay = ['The stay must end after it begins.'];
      await becomes(() => errorsOf(page), { name: ['Name must be filled in.'], email, stay });
      await press(page, 'Start again');
      await becomes(() => errorsOf(page), {});

      const values = { name: 'Al', email: 'al@example.com', 'stay.from': '02/01/2030', 'stay.to': '01/01/2030' };
      for (const [name, text] of Object.entries(values)) await fill(page, name, text);
      await press(page, 'Book');
      await becomes(
        () => page.$eval('lumeo-form-message', ({ shadowRoot }) => shadowRoot.textContent.includes('must end')),
        true,
      );
      assert.deepEqual(site.sent('register'), []);
      await fill(page, 'stay.to', '03/01/2030');
      await press(page, 'Book');
      await becomes(
        () => site.sent('register').map(({ body }) => JSON.parse(body)),
        [{ name: 'Al', email: 'al@example.com', stay: { from: '2030-01-02', to: '2030-01-03' } }],
      );
    });
  }
});

it('throws in a production build when a schema hides that LumeoDirectives is missing', async () => {
  const page = await site.open('/angular/?forgetful', 'lumeo-checkbox');
  await becomes(() => page.faults.length > 0, true);
  assert.match(page.faults.splice(0).join(), /NG01203|writeValue/);
});

describe('ngModel in a plain form, with the library loaded after the app', () => {
  const FIRST = { nickname: 'newcomer', height: 170, team: 2, isPublic: true };
  const shown = (page) =>
    page.$eval('form', ({ nickname, height, team, isPublic }) => [
      ...[nickname, height, team].map(({ value }) => value),
      isPublic.checked,
    ]);

  it('shows the values that were bound early, and keeps their types through edits', async () => {
    const page = await openEarly('profile');
    await becomes(() => shown(page), ['newcomer', '170', '2', true]);
    await keys(page, 'team', 'Enter', 'Home', 'Enter');
    await keys(page, 'height', 'ArrowUp');
    await keys(page, 'isPublic', ' ');
    await press(page, 'Save');
    const profile = { ...FIRST, height: 171, team: 1, isPublic: false };
    await becomes(() => stateOf(page), { profile, valid: true, saves: 1 });
    await page.waitForSelector('[name=team]:disabled');
  });

  it('is not valid while a number cannot be read, and uses the author’s wording', async () => {
    const page = await openEarly('profile');
    await fill(page, 'height', 'tall');
    await becomes(async () => (await stateOf(page)).valid, false);
    await fill(page, 'nickname', 'r2');
    await keys(page, '', 'Tab');
    await becomes(async () => (await messagesOf(page)).nickname, 'Nickname takes only letters.');
    assert.match((await messagesOf(page)).height, /^Height must be a number/);
    await press(page, 'Reset');
    await becomes(() => shown(page), ['', '', '', false]);
    await becomes(() => messagesOf(page), {});
  });
});
