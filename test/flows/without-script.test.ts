import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { examplesIn } from '../package/guide-examples.js';
import { receivedOn } from '../support/demo.js';
import { launchChromium } from '../support/launch-chromium.js';
import { runFlowSite } from './site.js';

const HEAD = `<link rel="stylesheet" href="/dist/lumeo-loading.css"><script type="module" src="/dist/lumeo-loader.js"></script>`;
const REGISTRATION = {
  name: 'Ada',
  email: 'ada@example.com',
  'guests[0].name': 'Ada',
  'guests[0].ticket': 'workshop',
  payment: 'door',
};

describe('with no script', () => {
  const site = runFlowSite();
  let browser;
  let page;
  before(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
    await page.setJavaScriptEnabled(false);
  });
  after(() => browser?.close());

  const post = (entries, headers = {}) =>
    fetch(`${site.origin}/event`, { method: 'POST', headers, body: new URLSearchParams(entries) });

  it('the guide’s steps are one long form under their labels, which posts', async () => {
    const example = examplesIn('steps').find((code) => code.includes('<form '));
    const review = '<lumeo-form-step label="Check"><lumeo-form-review></lumeo-form-review></lumeo-form-step>';
    await page.goto(site.publish(HEAD + example.replace('/book', '/away').replace('<button', `${review}$&`)));
    const headings = await page.$$eval('lumeo-form-step', (steps) =>
      steps.filter((step) => step.checkVisibility()).map((step) => getComputedStyle(step, '::before').content),
    );
    assert.deepEqual(headings, ['"About you"', '"Your stay"']);
    await page.type('[name=name]', 'Ada');
    await page.type('[name=nights]', '2');
    await Promise.all([page.waitForNavigation(), page.click('button')]);
    assert.deepEqual(site.posts, [{ name: 'Ada', nights: '2' }]);
  });

  it('the event’s route believes no posted price or total, and drops what the page would hide', async () => {
    const hidden = { 'company.name': 'Engines Ltd', 'company.abroad': 'on', 'guests[0].university': 'Leiden' };
    const reply = await post({ ...REGISTRATION, ...hidden, 'guests[0].price': 1, subtotal: 1, tax: 0, total: 1 });
    await page.goto(reply.url);
    assert.deepEqual(await receivedOn(page), [
      'name=Ada',
      'email=ada@example.com',
      'guests[0].name=Ada',
      'guests[0].ticket=workshop',
      'guests[0].price=229.5',
      'payment=door',
      'subtotal=229.5',
      'tax=43.61',
      'total=273.11',
    ]);
  });

  it('the event’s route makes one registration of a post that comes again with its key', async () => {
    const receipts = [];
    for (const key of ['a', 'a', 'b']) receipts.push((await post(REGISTRATION, { 'idempotency-key': key })).url);
    assert.deepEqual(
      receipts.map((url) => receipts.indexOf(url)),
      [0, 0, 2],
    );
  });

  it('the event’s route requires what the page would require', async () => {
    const reply = await post({
      ...REGISTRATION,
      'guests[0].ticket': 'student',
      payment: 'invoice',
      'company.abroad': 'on',
    });
    assert.equal(reply.status, 422);
    assert.deepEqual((await reply.json()).errors, {
      'guests[0].university': ['University must be filled in.'],
      'company.name': ['Company name must be filled in.'],
      'company.vat': ['VAT number must be filled in.'],
    });
  });
});
