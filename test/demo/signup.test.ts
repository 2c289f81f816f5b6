import assert from 'node:assert/strict';
import { get } from 'node:http';
import { describe, it } from 'node:test';
import { errorsOn, receivedOn, runDemo, typeThrough } from '../support/demo.js';

const GOOD = ['newcomer', 'new@example.com', 'long-enough', 'long-enough'];

/** Holds the username check in the browser until the returned function is called. */
async function holdChecks(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (request.url().includes('/username-free')) await released;
    await request.continue().catch(() => {});
  });
  return release;
}

describe('the sign-up page', () => {
  const demo = runDemo();

  it('refuses an empty submit, with errors shown and focus moved', async () => {
    const page = await demo.open('/signup.html');
    await page.click('[value=free]');
    assert.deepEqual(Object.keys(await errorsOn(page)), ['username', 'email', 'password', 'confirmPassword']);
    assert.equal(await page.evaluate(() => document.activeElement.localName), 'lumeo-form-summary');
  });

  it('refuses a username that the server says is taken', async () => {
    const page = await demo.open('/signup.html');
    await page.type('[name=username]', 'admin');
    await page.waitForSelector('lumeo-form-field:state(invalid)');
    assert.deepEqual(await errorsOn(page), { username: ['admin is taken. Choose another username.'] });
  });

  it('sends a good form once, with its button, although the check was still running', async () => {
    const page = await demo.open('/signup.html');
    const release = await holdChecks(page);
    await typeThrough(page, '[name=username]', GOOD);
    await page.click('[value=trial]', { count: 2 });
    await page.waitForSelector('lumeo-form:state(submitting)');
    assert.doesNotMatch(demo.log, /Received/);
    await Promise.all([page.waitForNavigation(), release()]);
    const hidden = '•'.repeat(11);
    assert.deepEqual(await receivedOn(page), [
      'username=newcomer',
      'email=new@example.com',
      `password=${hidden}`,
      `confirmPassword=${hidden}`,
      'plan=trial',
    ]);
    assert.equal(demo.log.match(/Received/g).length, 1);
    assert.deepEqual(page.faults, []);
  });

  it('serves nothing outside its own files', async () => {
    const { hostname, port } = new URL(demo.origin);
    for (const path of [
      '/../server.js',
      '/%2e%2e/server.js',
      '/dist/..%2fpackage.json',
      '//package.json',
      '/dist/../../package.json',
    ]) {
      const response = await new Promise((resolve) => get({ hostname, port, path }, resolve));
      assert.equal(response.resume().statusCode, 404, path);
    }
  });
});

for (const [how, flags, isCached] of [
  ['from the page cache', [], true],
  ['without the page cache', ['--disable-features=BackForwardCache'], false],
]) {
  describe(`going Back to the contact page ${how}`, () => {
    const demo = runDemo({ isFullBrowser: true, args: flags });

    it('finds values, model and validity in agreement, and can send again', async () => {
      const page = await demo.open('/contact.html', (tab) =>
        tab.evaluateOnNewDocument(() => {
          addEventListener('pageshow', ({ persisted }) => (window.isCached = persisted));
          // What a page with a conditional field goes by.
          addEventListener('lumeo-change', ({ detail }) => (window.wantsCopy = detail.model.copy));
        }),
      );
      await typeThrough(page, '[name=name]', ['<i>Al</i>', 'al@example.com', 'Hello', ' ']);
      await Promise.all([page.waitForNavigation(), page.click('lumeo-button')]);
      const received = ['name=<i>Al</i>', 'email=al@example.com', 'message=Hello', 'copy=on'];
      assert.deepEqual(await receivedOn(page), received);

      await page.goBack();
      await page.waitForFunction(() => window.wantsCopy);
      const state = await page.$eval('lumeo-form', ({ controller: { model, isValid, isSubmitting } }) => [
        model,
        isValid,
        isSubmitting,
      ]);
      assert.deepEqual(state, [
        { name: '<i>Al</i>', email: 'al@example.com', message: 'Hello', copy: true },
        true,
        false,
      ]);
      // The headless shell that comes from npm has no page cache.
      if (!demo.browser.process().spawnfile.includes('node_modules'))
        assert.equal(await page.evaluate(() => window.isCached), isCached);
      await Promise.all([page.waitForNavigation(), page.click('lumeo-button')]);
      assert.deepEqual(await receivedOn(page), received);
    });
  });
}
