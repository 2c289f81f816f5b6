import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import express from 'express';
import { runSite } from '../package/site.js';
import { until } from '../support/waiting.js';

const markup = (script, attributes) => `<script type="module" src="/dist/${script}"></script>
  <lumeo-form warn-unsaved method="post" ${attributes}>
    <lumeo-form-field label="Name"><input name="name" value="Ada"></lumeo-form-field>
    <input name="born" type="date">
    <button id="save">Save</button><button id="preview" formtarget="preview">Preview</button>
  </lumeo-form>
  <a href="/away">Away</a><iframe name="preview" hidden></iframe>
  <script>
    const form = document.querySelector('lumeo-form');
    for (const type of ['success', 'error']) addEventListener('lumeo-submit-' + type, () => (window.outcome = type));
  </script>`;

for (const script of ['lumeo-lite.js', 'lumeo-loader.js']) {
  describe(`warn-unsaved, with ${script}`, () => {
    const app = express();
    const held = [];
    app.use('/dist', express.static('dist'));
    app.all('/away', (_, response) => response.send('<h1>Away</h1>'));
    app.post('/redirect', (_, response) => response.redirect(303, '/away'));
    app.post('/refuse', (_, response) => response.status(422).json({ errors: { name: 'Taken.' } }));
    app.post('/held', (_, response) => held.push(response));
    const site = runSite(app, { isFullBrowser: true });

    /** Opens a tab whose person answers "Stay" whenever the browser asks. */
    async function open(attributes = 'action="/away"') {
      const tab = Object.assign(await site.show(markup(script, attributes)), { questions: 0 });
      tab.on('dialog', (dialog) => dialog.dismiss().then(() => tab.questions++));
      await tab.waitForNetworkIdle({ idleTime: 50 });
      return tab;
    }
    async function leavesUnasked(tab, selector = 'a') {
      await tab.click(selector);
      await until(() => tab.questions || tab.url().endsWith('/away'));
      assert.equal(tab.questions, 0);
    }
    async function isAsked(tab) {
      await tab.click('a');
      await until(() => tab.questions || tab.url().endsWith('/away'));
      assert.equal(tab.questions, 1);
      tab.questions = 0;
    }
    const edit = async (tab) => {
      await tab.click('[name=name]');
      await tab.keyboard.press('End');
      await tab.keyboard.type('m');
    };

    it('asks after an edit, loses nothing, and does not once the edit is undone', async () => {
      const tab = await open();
      await edit(tab);
      await isAsked(tab);
      assert.equal(await tab.evaluate('form.model.name'), 'Adam');
      await tab.click('[name=name]');
      await tab.keyboard.press('End');
      await tab.keyboard.press('Backspace');
      await leavesUnasked(tab);
    });

    it('listens for leaving only while there are changes', async () => {
      const tab = await open();
      const session = await tab.createCDPSession();
      const { objectId } = (await session.send('Runtime.evaluate', { expression: 'window' })).result;
      const isListening = async () =>
        (await session.send('DOMDebugger.getEventListeners', { objectId })).listeners.some(
          ({ type }) => type === 'beforeunload',
        );
      assert.equal(await isListening(), false);
      await edit(tab);
      assert.equal(await isListening(), true);
      await tab.evaluate('form.reset()');
      assert.equal(await isListening(), false);
    });

    it('asks about half a date', async () => {
      const tab = await open();
      await tab.focus('[name=born]');
      await tab.keyboard.type('12');
      await isAsked(tab);
    });

    it('asks about a value that a script has put into a control', async () => {
      const tab = await open();
      await tab.$eval('[name=name]', (input) => (input.value = 'Grace'));
      await isAsked(tab);
    });

    for (const change of ['form.remove()', 'form.warnUnsaved = false', 'form.model = { name: "Grace" }']) {
      it(`does not ask after ${change}`, async () => {
        const tab = await open();
        await edit(tab);
        await tab.evaluate(`void (${change})`);
        await leavesUnasked(tab);
      });
    }

    for (const attributes of ['action="/away"', 'action="/redirect"', 'action="/redirect" enhance']) {
      it(`does not ask for its own submit, with ${attributes}`, async () => {
        const tab = await open(attributes);
        await edit(tab);
        await leavesUnasked(tab, '#save');
      });
    }

    it('does not ask again when the person comes Back from its post, until they edit', async (test) => {
      const tab = await open();
      await edit(tab);
      await tab.evaluate('isSameDocument = true');
      await Promise.all([tab.waitForNavigation(), tab.click('#save')]);
      await tab.goBack();
      if (!(await tab.evaluate('!!window.isSameDocument'))) return test.skip('This browser has no page cache.');
      await Promise.all([tab.waitForNavigation(), leavesUnasked(tab)]);
      await tab.goBack();
      await edit(tab);
      await isAsked(tab);
    });

    for (const button of ['#save', '#preview']) {
      it(`still asks after a native post by ${button} that left the page where it was`, async () => {
        const tab = await open('action="/no-content"');
        await edit(tab);
        await Promise.all([tab.waitForResponse((response) => response.status() === 204), tab.click(button)]);
        await isAsked(tab);
      });
    }

    it('asks after a refusal, and not after a success', async () => {
      const tab = await open('action="/refuse" enhance');
      await edit(tab);
      await tab.click('#save');
      await tab.waitForFunction('window.outcome === "error"');
      await isAsked(tab);
      await tab.evaluate('form.action = "/no-content"');
      await tab.click('#save');
      await tab.waitForFunction('window.outcome === "success"');
      await leavesUnasked(tab);
    });

    it('asks while a request is out, and follows its redirect for a person who stays', async () => {
      const tab = await open('action="/held" enhance');
      await edit(tab);
      await tab.click('#save');
      await until(() => held.length);
      await isAsked(tab);
      held.pop().redirect(303, '/away');
      await until(() => tab.url().endsWith('/away'));
      assert.equal(tab.questions, 0);
    });
  });
}
