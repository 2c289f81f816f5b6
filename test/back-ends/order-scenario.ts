// One suite for the order app of each back end. The right answer is what that server has stored.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchChromium } from '../support/launch-chromium.js';
import { until } from '../support/waiting.js';
import { startBackEnd } from './back-end.js';
import { orderPage } from './order-page.js';

const TEST_MS = 120_000;
const NOTE = 'Leave it by the gate, Zoë.';
const ROPE = ['Rope', 2, 1.5];
const TENT = ['Tent', 1, 80];
const LAMP = ['Lamp', 3, 9.25];
const MAP = ['Map', 4, 6];
const ANVIL = ['Anvil', 5, 20];

const linesOf = (order) => order.lines.map(({ product, quantity, price }) => [product, +quantity, +price]);
const idOf = (order, name) => order.lines.find(({ product }) => product === name).id;

/**
 * Declares the suite for one app. `declareMore` may add tests of its own, with `test` and `suite.app`.
 *
 * - `folder`: the app's folder in demo/back-ends. `env`: more variables for its `start` script.
 * - `token`: the name of its anti-forgery field. `forgeryStatus`: its answer to a post without one.
 * - `fields`: selectors for `customer`, `email` and `attachment`, and within a row for `product`, `quantity` and `price`.
 * - `texts`: the browser's `noCustomer` and `lowQuantity`, and the server's `blocked` and `soldOut`. A part will do.
 * - `decimalMark`: what a person types in a price, if not a point.
 */
export function describeOrderApp(title, backEnd, declareMore?) {
  const { folder, env, token, forgeryStatus, texts } = backEnd;

  describe(title, () => {
    const suite = { app: undefined, test, storedOrder, createOrder };
    let app, browser, files;
    before(async () => {
      files = mkdtempSync(join(tmpdir(), 'lumeo-attachments-'));
      suite.app = app = await startBackEnd(folder, env);
      browser = await launchChromium({ defaultViewport: { width: 1100, height: 900 } });
    });
    after(async () => {
      await browser?.close();
      await app?.stop();
      rmSync(files, { recursive: true });
    });

    /** Runs in a new tab, and fails if the console has anything to say. */
    function test(name, run) {
      it(name, { timeout: TEST_MS }, async (context) => {
        const page = await browser.newPage();
        const complaints = [];
        page.on('pageerror', (error) => complaints.push(`${error}`));
        page.on('console', (message) => {
          const isComplaint = /error|warn/.test(message.type()) && !/^Failed to load resource/.test(message.text());
          if (isComplaint) complaints.push(message.text());
        });
        app.posts.length = 0;
        app.output = '';
        try {
          await run(orderPage(page, backEnd), page);
          assert.deepEqual(complaints, []);
        } catch (error) {
          const output = app.output.replace(/^.*\.(js|css)\b.*\n/gm, '').slice(-4000);
          context.diagnostic(`The console: ${complaints.join('\n')}\nThe server: ${output}`);
          throw error;
        } finally {
          app.heldReplies?.resolve();
          // Closing a tab in the middle of a navigation may never finish. It then goes with the browser.
          page.close().catch(() => {});
        }
      });
    }

    /** Waits for the redirect to an order's page, and gives that order as the server has it. */
    async function storedOrder(page) {
      // Rails shows a refused edit at the order's own address.
      await until(() => page.evaluate(() => !document.querySelector('lumeo-form')).catch(() => false));
      const [url] = await until(() => /^.*\/orders\/\d+(?=$|\?)/.exec(page.url()));
      const order = await (await fetch(`${url}.json`)).json();
      await until(() => page.evaluate((text) => document.body.innerText.includes(text), order.customer).catch(() => 0));
      return { ...order, url };
    }

    async function countOrders() {
      let count = 0;
      while ((await fetch(`${app.origin}/orders/${count + 1}.json`)).ok) count++;
      return count;
    }

    async function createOrder(form, page, lines) {
      await form.open(`${app.origin}/orders/new`);
      await form.fill('customer', 'Ada');
      for (const line of lines) await form.addLine(line);
      await form.save();
      return storedOrder(page);
    }

    async function attach(form, name) {
      writeFileSync(join(files, name), NOTE);
      await (await form.control('attachment')).uploadFile(join(files, name));
    }

    for (const query of ['', '?enhance']) {
      const mode = query ? 'with enhance' : 'with a native submit';
      const fileName = query ? 'enhanced.txt' : 'native.txt';
      let order;

      /** Submits values that the server refuses. Only a native submit loads a page. */
      async function saveInVain(form, page) {
        await page.evaluate(() => (window.isSamePage = true));
        await (query ? form.save() : form.saveAndLoad());
        await form.ready();
        await form.showsBeside(texts.soldOut, 'product', 'Anvil');
        assert.equal(await page.evaluate(() => !!window.isSamePage), !!query);
      }

      test(`${mode}, takes a new order past the browser's refusal and the server's`, async (form, page) => {
        const countBefore = await countOrders();
        await form.open(`${app.origin}/orders/new${query}`);
        await form.fill('email', 'ada@example.org');
        for (const line of [ROPE, MAP, ['Tent', 0, 80]]) await form.addLine(line);
        await form.save();
        await form.showsBeside(texts.noCustomer, 'customer');
        await form.showsBeside(texts.lowQuantity, 'quantity', 'Tent');
        assert.equal(app.posts.length, 0);

        await form.fill('customer', 'Blocked');
        await form.fill('quantity', '1', await form.row('Tent'));
        await form.stopsShowing(texts.noCustomer);
        await form.stopsShowing(texts.lowQuantity);
        await form.addLine(ANVIL);
        await form.press('remove', 'Map');
        await form.press('up', 'Anvil');
        if (query) await attach(form, fileName);
        await saveInVain(form, page);
        await form.showsBeside(texts.blocked, 'customer');
        assert.deepEqual([await form.value('customer'), await form.value('email')], ['Blocked', 'ada@example.org']);
        assert.deepEqual(await form.lines(), [ROPE, ANVIL, TENT]);

        await form.press('up', 'Anvil');
        await form.showsBeside(texts.soldOut, 'product', 'Anvil');
        await form.fill('customer', 'Zoë');
        await form.stopsShowing(texts.blocked);
        await form.showsBeside(texts.soldOut, 'product', 'Anvil');
        await form.fillLine(await form.row('Anvil'), LAMP);
        await form.stopsShowing(texts.soldOut);
        // No page that a server renders can hold a chosen file.
        if (!query) await attach(form, fileName);

        // The second click of a double click comes when the server has the post, and its reply is on the way.
        const release = app.holdReplies();
        await (await form.saveButton()).hover();
        for (const clickCount of [1, 2]) {
          await page.mouse.down({ clickCount });
          await page.mouse.up({ clickCount });
          await until(() => app.posts.length > 1);
        }
        release();
        order = await storedOrder(page);
        assert.deepEqual([order.customer, order.email], ['Zoë', 'ada@example.org']);
        assert.deepEqual(order.attachment, { name: fileName, text: NOTE });
        assert.deepEqual(linesOf(order), [LAMP, ROPE, TENT]);
        assert.deepEqual([app.posts.length, await countOrders()], [2, countBefore + 1]);
      });

      test(`${mode}, posts that order's untouched form byte for byte as with no script`, async (form, page) => {
        for (const hasScript of [false, true]) {
          await page.setJavaScriptEnabled(hasScript);
          await form.open(`${order.url}/edit${query}`);
          const secret = await page.$eval(`[name="${token}"]`, ({ value }) => value);
          await form.save();
          assert.deepEqual(await storedOrder(page), order);
          // These two are new each time.
          const post = app.posts.at(-1);
          const [, boundary] = post.type.split('boundary=');
          post.body = post.body.replaceAll(secret, 'TOKEN').replaceAll(boundary, 'BOUNDARY');
        }
        assert.equal(app.posts.length, 2);
        assert.equal(app.posts[1].body, app.posts[0].body);
      });

      test(`${mode}, removes, moves and adds to that order's stored rows, across a refusal`, async (form, page) => {
        await form.open(`${order.url}/edit${query}`);
        assert.deepEqual(await form.lines(), [LAMP, ROPE, TENT]);
        // What a removed row holds must stop nothing.
        await form.fill('quantity', '0', await form.row('Lamp'));
        await form.press('remove', 'Lamp');
        await form.press('down', 'Rope');
        await form.addLine(ANVIL);
        await form.press('up', 'Anvil');
        await saveInVain(form, page);
        assert.deepEqual(await form.lines(), [TENT, ANVIL, ROPE]);

        await form.fillLine(await form.row('Anvil'), MAP);
        await form.stopsShowing(texts.soldOut);
        await page.keyboard.press('Enter');
        const edited = await storedOrder(page);
        assert.deepEqual(linesOf(edited), [TENT, MAP, ROPE]);
        for (const product of ['Tent', 'Rope']) assert.equal(idOf(edited, product), idOf(order, product));
        assert.deepEqual([edited.url, edited.attachment], [order.url, order.attachment]);
      });

      test(`${mode}, is refused without the anti-forgery token`, async (form, page) => {
        const countBefore = await countOrders();
        await form.open(`${app.origin}/orders/new${query}`);
        await form.fill('customer', 'Ada');
        await form.addLine(ROPE);
        // With `enhance`, a token in the page's head or in a cookie would be sent in its place.
        await page.$eval('lumeo-form', (element) => element.setAttribute('no-csrf-header', ''));
        await page.$$eval(`[name="${token}"]`, (inputs) => inputs.forEach((input) => input.remove()));
        const isPost = (response) => response.request().method() === 'POST';
        // A tab that is closed while its next page arrives may never close.
        const [response] = await Promise.all([page.waitForResponse(isPost), query ? form.save() : form.saveAndLoad()]);
        assert.deepEqual([response.status(), await countOrders()], [forgeryStatus, countBefore]);
      });
    }

    test('with no script, shows a refusal and stores the rendered rows', async (form, page) => {
      await page.setJavaScriptEnabled(false);
      await form.open(`${app.origin}/orders/new`);
      await form.fill('customer', 'Ada');
      await form.fillLine(await form.row(''), ANVIL);
      await form.saveAndLoad();
      assert.equal(await form.timesShown(texts.soldOut), 1);

      await form.fillLine(await form.row('Anvil'), ROPE);
      await attach(form, 'plain.txt');
      await form.save();
      const order = await storedOrder(page);
      assert.deepEqual([order.customer, order.attachment], ['Ada', { name: 'plain.txt', text: NOTE }]);
      assert.deepEqual(linesOf(order), [ROPE]);
    });

    declareMore?.(suite);
  });
}
