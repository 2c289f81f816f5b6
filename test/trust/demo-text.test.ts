import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runDemo } from '../support/demo.js';

/** It breaks out of an attribute, a textarea and a script, and is an element that runs script. */
const TEXT = `x"'></textarea></script><img src=x onerror=hasRun=1>&amp;`;

describe("text that looks like markup stays text on the demo's pages", () => {
  const demo = runDemo();

  /** Gives what the page shows and what its controls hold, once sure that nothing became an element. */
  async function wordsOn(page) {
    const { hasRun, words } = await page.evaluate(() => ({
      hasRun: 'hasRun' in window,
      words: [document.body.innerText, ...[...document.querySelectorAll('input,textarea')].map(({ value }) => value)],
    }));
    assert.deepEqual([hasRun, await page.$$eval('>>> img[onerror]', (all) => all.length)], [false, 0]);
    await page.close();
    return words.join('\n');
  }

  /** Posts as a browser does, with a file of that name too. */
  async function post(action, values) {
    const page = await demo.open('/without-javascript/sent');
    const send = page.evaluate(
      (action, values, fileName) => {
        const form = Object.assign(document.createElement('form'), {
          action,
          method: 'post',
          enctype: 'multipart/form-data',
        });
        form.addEventListener('formdata', ({ formData }) => {
          for (const entry of Object.entries(values)) formData.append(...entry);
          formData.append('scan', new File(['x'], fileName));
        });
        document.body.appendChild(form).submit();
      },
      action,
      values,
      TEXT,
    );
    await Promise.all([page.waitForNavigation(), send]);
    return page;
  }
  const timesIn = (words, text = TEXT) => words.split(text).length - 1;

  for (const action of ['/receipt', '/order']) {
    it(`in the names, values and file names that ${action} shows`, async () =>
      assert.equal(timesIn(await wordsOn(await post(action, { [TEXT]: TEXT }))), 3));
  }

  it('in a form that the server shows again', async () => {
    const page = await post('/without-javascript', { name: TEXT, email: TEXT, message: TEXT });
    assert.equal(timesIn(await wordsOn(page)), 3);
  });

  for (const action of ['/contact', '/signup', '/without-javascript']) {
    it(`in a refusal from ${action} that quotes a name`, async () =>
      assert.equal(timesIn(await wordsOn(await post(action, { [TEXT]: 'a', [`${TEXT}.b`]: 'b' }))), 1));
  }

  it("in a search's query", async () => {
    const page = await demo.open(`/search?${new URLSearchParams({ q: TEXT, max: TEXT })}`);
    await page.waitForFunction(() => document.querySelector('lumeo-form').controller?.hasError('maxPrice'));
    assert.equal(timesIn(await wordsOn(page)), 1);
  });

  it("in the playground's schema, and the model that it shows", async () => {
    const page = await demo.open('/playground.html');
    const schema = { title: TEXT, properties: { typed: { type: 'string', title: TEXT, default: TEXT } } };
    await page.waitForSelector('lumeo-auto-form lumeo-form-field');
    await page.$eval('textarea', (editor) => (editor.focus(), editor.select()));
    await page.keyboard.sendCharacter(JSON.stringify(schema));
    await page.waitForFunction(() => document.body.innerText.includes('"typed": "x'));
    assert.equal(timesIn(await wordsOn(page), JSON.stringify(TEXT)), 4);
  });
});
