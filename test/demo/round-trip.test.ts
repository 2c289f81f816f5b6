import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { errorsOn, receivedOn, runDemo, typeThrough } from '../support/demo.js';

const BOUNCES = 'Mail to example.org bounces. Enter another address.';

const andLoad = (page, action) => Promise.all([page.waitForNavigation(), action]);
const valuesOn = (page) =>
  page.$$eval('lumeo-form-field [name]', (all) =>
    all.map((each) => (each.type === 'checkbox' ? each.checked : each.value)),
  );

async function retype(page, name, text) {
  await page.click(`[name=${name}]`, { count: 3 });
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
}

describe('the demo’s round trips', () => {
  const demo = runDemo();

  it('shows a server’s refusal on its field, and then success', async () => {
    const page = await demo.open('/server-refusal.html');
    await typeThrough(page, '[name=username]', ['admin', 'a@example.com', 'long-enough', 'long-enough\n']);
    await page.waitForSelector('lumeo-form-field:state(invalid)');
    assert.deepEqual(await errorsOn(page), { username: ['admin is taken. Choose another username.'] });
    await retype(page, 'username', 'newcomer\n');
    await page.waitForSelector('[slot=success]', { visible: true });
    assert.deepEqual([await valuesOn(page), page.faults], [['', '', '', ''], []]);
  });

  it('refuses on the server the fields that each page refuses', async () => {
    for (const name of ['signup', 'contact']) {
      const page = await demo.open(`/${name}.html`);
      await typeThrough(page, 'lumeo-input', name === 'signup' ? ['ab', 'nobody', 'short', 'other'] : [' ', 'nobody']);
      const body = await page.$eval('lumeo-form', async (host) => {
        await host.validate();
        return `${new URLSearchParams(new FormData(host.form))}`;
      });
      const init = { method: 'POST', body: new URLSearchParams(body), headers: { accept: 'application/json' } };
      const { errors } = await (await fetch(`${demo.origin}/${name}`, init)).json();
      assert.deepEqual(Object.keys(errors), Object.keys(await errorsOn(page)));
    }
  });

  describe('without JavaScript', () => {
    const TYPED = ['"<Al>', 'al@example.org', 'Hello'];
    const errorDrawnOn = (page) => page.$eval('[server-error]', (field) => getComputedStyle(field, '::after').content);

    it('posts, shows the error with the values kept, and succeeds', async () => {
      const page = await demo.open('/without-javascript', (tab) => tab.setJavaScriptEnabled(false));
      await typeThrough(page, '[name=name]', TYPED);
      await andLoad(page, page.click('button'));
      assert.deepEqual([await valuesOn(page), await errorDrawnOn(page)], [TYPED, `"${BOUNCES}"`]);
      await andLoad(page, retype(page, 'email', 'al@example.com\n'));
      assert.match(page.url(), /sent$/);
    });

    it('hands the error to its field once the script loads', async () => {
      const page = await demo.open('/without-javascript');
      await typeThrough(page, '[name=name]', TYPED);
      await andLoad(page, page.click('button'));
      assert.deepEqual([await errorsOn(page), await errorDrawnOn(page)], [{ email: [BOUNCES] }, 'none']);
      await retype(page, 'email', 'al@example.com');
      assert.deepEqual(await errorsOn(page), {});
      assert.equal(await page.$('[aria-invalid=true]'), null);
      await andLoad(page, page.click('button'));
      assert.match(page.url(), /sent$/);
    });

    it('with enhance, reads the error from the page that comes back, and follows the redirect', async () => {
      const page = await demo.open('/without-javascript');
      await page.$eval('lumeo-form', (form) => {
        form.enhance = true;
        addEventListener('lumeo-submit-success', () => (sessionStorage.wasBusy = form.controller.isSubmitting));
      });
      await typeThrough(page, '[name=name]', TYPED);
      await page.click('button');
      await page.waitForSelector('lumeo-form-field:state(invalid)');
      assert.deepEqual([await errorsOn(page), await page.$('[server-error]')], [{ email: [BOUNCES] }, null]);
      await andLoad(page, retype(page, 'email', 'al@example.com\n'));
      assert.match(page.url(), /sent$/);
      assert.equal(await page.evaluate(() => sessionStorage.wasBusy), 'true');
    });
  });

  it('fills the search from a link, and shows a broken link’s errors', async () => {
    let page = await demo.open('/search?q=fern&max=20&inStock=on');
    assert.deepEqual([await valuesOn(page), await errorsOn(page)], [['fern', '20', true], {}]);
    assert.deepEqual(await receivedOn(page), ['Boston fern=€14']);
    page = await demo.open('/search?q=f&max=cheap');
    assert.deepEqual(Object.keys(await errorsOn(page)), ['words', 'maxPrice']);
    page = await demo.open('/search');
    assert.deepEqual([await errorsOn(page), (await receivedOn(page)).length, page.faults], [{}, 5, []]);
  });
});

for (const [how, flags, isEnhanced] of [
  ['from the page cache', []],
  ['without the page cache', ['--disable-features=BackForwardCache']],
  ['with enhance', [], true],
]) {
  describe(`Back and Forward through searches, ${how}`, () => {
    const demo = runDemo({ isFullBrowser: true, args: flags });

    it('shows each address’s own values', async () => {
      const page = await demo.open('/search');
      await page.$eval('lumeo-form', (form, enhance) => (form.enhance = enhance), isEnhanced);
      const shows = (search, model) =>
        page.waitForFunction(
          (wanted) => JSON.stringify([location.search, document.querySelector('lumeo-form').model]) === wanted,
          {},
          JSON.stringify([search, model]),
        );
      const first = ['?q=fern&max=', { words: 'fern', maxPrice: null, inStock: false }];
      const second = ['?q=fern&max=20&inStock=on', { words: 'fern', maxPrice: 20, inStock: true }];
      await andLoad(page, page.type('[name=words]', 'fern\n'));
      await shows(...first);
      await typeThrough(page, '[name=maxPrice]', ['20', ' ']);
      await andLoad(page, page.click('lumeo-button'));
      await shows(...second);
      await page.goBack();
      await shows(...first);
      await page.goBack();
      await shows('', { words: '', maxPrice: null, inStock: false });
      assert.deepEqual(await errorsOn(page), {});
      await page.goForward();
      await page.goForward();
      await shows(...second);
    });
  });
}
