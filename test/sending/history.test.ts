// What a form does when the page navigates, is left, or is come back to.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { until } from '../support/waiting.js';
import { form } from './order-form.js';
import { centreOf, idle, messagesOn, runShop, settle } from './shop.js';

const shop = runShop({ isFullBrowser: true });

const holdCheck = (tab) =>
  tab.$eval('lumeo-form-field', (field) => {
    field.asyncValidator = () => new Promise((resolve) => (window.passCheck = resolve));
  });

describe('a native post without an answer', () => {
  it('is said to be on its way at the next click, and is sent again at the one after', async () => {
    // Puppeteer cannot reach a page that is navigating, so the page tells the server what it shows.
    const seen = [];
    shop.app.get('/seen', ({ query }, response) => response.end(void seen.push(query.text)));
    const tab = await shop.show(`${form('')}<script type="module">
      const form = document.querySelector('lumeo-form');
      const tell = (text) => fetch('/seen?' + new URLSearchParams({ text }));
      form.controller.subscribe(() => {
        const { x, y } = send.getBoundingClientRect();
        const { isSubmitting, warnings } = form.controller;
        if (form.controller.submitCount && !isSubmitting) tell(JSON.stringify({ warnings, at: [x + 5, y + 5] }));
      });</script>`);
    const next = async (test) => until(() => seen.map((text) => JSON.parse(text)).findLast(test));
    await tab.mouse.click(...(await centreOf(tab, '#send')));
    const free = await next(Boolean);
    await tab.mouse.click(...free.at, { count: 2 });
    const warned = await next(({ warnings }) => warnings['']);
    assert.match(warned.warnings[''][0], /may be on their way/);
    assert.equal(shop.received.length, 1);
    await tab.mouse.click(...warned.at);
    await shop.request(1);
    assert.deepEqual(shop.bodies(), ['note=a', 'note=a']);
  });

  it('is forgotten once the person has seen the answer and come Back', async () => {
    const tab = await shop.show(form(''), (response) => response.send('<h1>Done</h1>'));
    for (const count of [1, 2]) {
      await Promise.all([tab.waitForNavigation(), tab.click('#send')]);
      assert.equal(shop.received.length, count);
      await tab.goBack();
    }
  });
});

describe('enhance with target="_blank"', () => {
  it('is left to the browser, which opens the reply', async () => {
    const tab = await shop.show(form('enhance target="_blank"'), (response) => response.send('<h1>Preview</h1>'));
    await tab.click('#send');
    const opened = await (await tab.browser().waitForTarget((target) => target.url().endsWith('/order'))).page();
    await opened.close();
    assert.deepEqual(shop.bodies(), ['note=a']);
  });
});

describe('leaving', () => {
  it('by a router keeps a late redirect from navigating', async () => {
    const tab = await shop.show(form('enhance'));
    await tab.click('#send');
    const { response } = await shop.request();
    await tab.evaluate(`history.pushState(null, '', '/inbox')`);
    response.redirect(303, '/away');
    await idle(tab);
    assert.equal(new URL(tab.url()).pathname, '/inbox');
  });

  for (const [how, way] of [
    ['a link', '<a id="leave" href="/slow">Leave</a>'],
    ['a script', `<button id="leave" onclick="location = '/slow'">Leave</button>`],
  ]) {
    it(`by ${how} calls a submit off, although the check passes before the next page comes`, async () => {
      const path = `/slow-${how.at(-1)}`;
      const arrived = new Promise((resolve) => shop.app.get(path, (_, response) => resolve(response)));
      const tab = await shop.show(form('') + way.replace('/slow', path));
      await holdCheck(tab);
      await tab.click('#send');
      await tab.mouse.click(...(await centreOf(tab, '#leave')));
      // No content, so the page stays and can be asked.
      (await arrived).status(204).end();
      await tab.evaluate('passCheck()');
      await settle(tab);
      assert.deepEqual(shop.bodies(), []);
    });
  }
});

describe('an enhanced search', () => {
  const SEARCH = `<lumeo-form enhance from-query action="/order"><input name="q"><button>Go</button></lumeo-form>
    <output></output><script>
      addEventListener('lumeo-submit-success', ({ detail }) => (document.querySelector('output').value = detail.body.q));
    </script>`;
  const answer = ({ response, url }) => response.json({ q: url.split('=')[1] });
  const seen = (tab) =>
    tab.evaluate(`[location.search, ...[...document.querySelectorAll('input,output')].map((each) => each.value)]`);
  async function search(tab, key, index) {
    await tab.focus('input');
    await tab.keyboard.press('End');
    await tab.keyboard.type(`${key}\n`);
    return shop.request(index);
  }

  it('gives way to a later one, whichever is answered first', async () => {
    const tab = await shop.show(SEARCH);
    const slow = await search(tab, 'a', 0);
    await tab.keyboard.press('Enter');
    answer(await search(tab, 'b', 1));
    await idle(tab);
    answer(slow);
    await settle(tab);
    assert.deepEqual([await seen(tab), await messagesOn(tab), shop.received.length], [['?q=ab', 'ab', 'ab'], [], 2]);
  });

  it('gives way to Back', async () => {
    const tab = await shop.show(SEARCH);
    answer(await search(tab, 'a', 0));
    await idle(tab);
    const slow = await search(tab, 'b', 1);
    await tab.goBack();
    answer(slow);
    await idle(tab);
    assert.deepEqual(await seen(tab), ['', '', 'a']);
  });
});
