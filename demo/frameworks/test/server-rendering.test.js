import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { becomes, fill, keys, messagesOf, modelOf, press, settled, useBrowser } from './browser.js';

const site = useBrowser();

/** Opens the server's page with every script kept waiting. */
async function openEarly(app) {
  const release = site.hold('.js');
  const page = await site.open(`/${app}/rendered.html`, '[slot=success]');
  await page.waitForFunction(() => getComputedStyle(document.querySelector('lumeo-form')).display === 'block');
  const arrive = async () => {
    release();
    await page.waitForSelector('lumeo-select:defined');
    await settled(page);
  };
  return { page, arrive };
}

for (const app of ['react', 'svelte', 'vue']) {
  describe(`a page that ${app} renders on the server`, () => {
    it('comes from a production bundle that holds every entry point', async () => {
      const { lumeo, server, validation, renderPage } = await import(`../dist/${app}-server/render.js`);
      for (const made of [lumeo.LumeoForm, server.parseSubmission, validation.validate]) assert.ok(made);
      assert.match(await renderPage(), /<lumeo-form[^>]* enhance/);
    });

    it('hydrates with no mismatch, keeps what was typed early, and then validates and sends', async () => {
      const { page, arrive } = await openEarly(app);
      await page.type('#email', 'early');
      const input = await page.$('#email');
      await arrive();
      assert.ok(await input.evaluate((node) => node === document.activeElement));
      assert.deepEqual(await modelOf(page), { email: 'early', topic: 'billing' });
      await press(page, 'Send');
      await becomes(() => messagesOf(page), { email: 'Email must be an email address, like name@example.com.' });
      await keys(page, 'email', 'End', ...'@long.example.com', 'Enter');
      await becomes(() => messagesOf(page), { email: 'Email must be 20 characters or fewer.' });
      await fill(page, 'email', 'early@example.com');
      await keys(page, '', 'Enter');
      await becomes(() => page.$eval('form > button', ({ textContent }) => textContent), 'Send another');
      await page.waitForSelector('[slot=success]', { visible: true });
      assert.deepEqual(
        site.sent('contact').map(({ body }) => body),
        ['email=early%40example.com&topic=billing'],
      );
    });

    it('posts its native controls before any script has come', async () => {
      const { page } = await openEarly(app);
      await page.type('#email', 'early@example.com\n');
      await becomes(() => site.sent('contact').map(({ body }) => body), ['email=early%40example.com']);
    });

    it('does not jump when the elements are defined', async () => {
      const { page, arrive } = await openEarly(app);
      const tops = () => page.$$eval('input,lumeo-select,button', (all) => all.map((each) => each.offsetTop));
      const before = await tops();
      await arrive();
      assert.deepEqual(await tops(), before);
    });
  });
}
