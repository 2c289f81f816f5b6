// Without a draft, it is the browser that puts values back. Firefox also puts back `disabled`.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inEachEngine } from './engines.js';
import { runFlowSite } from './site.js';

const formWith = (tag) => `<lumeo-form><form action="/away" method="post">
  <label><input type="checkbox" name="invoice"> Invoice</label>
  <lumeo-form-section show-if="invoice"><${tag} name="company" aria-label="Company"></${tag}></lumeo-form-section>
  <lumeo-form-section show-if="!invoice"><${tag} name="person" aria-label="Person"></${tag}></lumeo-form-section>
  <lumeo-output name="letters" compute="company.length + person.length"></lumeo-output>
  <button>Send</button>
</form></lumeo-form>`;

const PAGES = {
  'native controls': `<script type="module" src="/dist/lumeo-loader.js"></script>${formWith('input')}`,
  'Lumeo’s controls that come late': `<script type="module" src="/dist/lumeo-loader.js"></script>${formWith('lumeo-textarea')}`,
  'Lumeo’s controls': `<script type="module" src="/dist/lumeo.js"></script>${formWith('lumeo-input')}`,
};

function readForm() {
  const [form] = document.forms;
  return {
    shown: ['company', 'person'].filter((name) => form[name].checkVisibility()),
    sent: Object.fromEntries(new FormData(form)),
  };
}

describe('conditions', () => {
  const site = runFlowSite();

  inEachEngine('follow what the browser restores', (tab, engine) => {
    const isReady = () =>
      tab.frame.waitFor(() => !document.querySelector(':not(:defined)') && document.forms[0].letters.value != null);

    async function toggleInvoice() {
      await tab.frame.run(() => document.forms[0].invoice.focus());
      await tab.frame.press(' ');
    }

    async function expectForm(isInvoice, text) {
      const name = isInvoice ? 'company' : 'person';
      const sent = { ...(isInvoice && { invoice: 'on' }), [name]: text, letters: `${text.length}` };
      // The assertion below says more about a form that never gets there.
      await tab.frame.waitFor((letters) => document.forms[0].letters.value === letters, text.length).catch(() => {});
      assert.deepEqual(await tab.frame.run(readForm), { shown: [name], sent });
    }

    const WAYS = {
      async Back() {
        await tab.frame.leaveBy(() => location.assign('/away'));
        await tab.frame.leaveBy(() => history.back());
      },
      'a reload': () => tab.frame.reload(),
    };

    for (const [controls, html] of Object.entries(PAGES)) {
      for (const [way, comeBack] of Object.entries(WAYS)) {
        it(`to ${controls} after ${way}`, async () => {
          // A frame is never kept in the page cache, so Back parses its document anew.
          await tab.goto(site.publish(`<iframe src="${site.publish(html)}" width="600" height="400"></iframe>`));
          await isReady();
          await tab.frame.run(() => document.forms[0].person.focus());
          await tab.frame.type('Ada');
          await toggleInvoice();
          await tab.frame.tabTo('company');
          await tab.frame.type('Engines');
          await tab.frame.tabTo('Send');
          await expectForm(true, 'Engines');

          await comeBack();
          await isReady();
          const isRestored = way === 'Back' || engine === 'firefox';
          await expectForm(isRestored, isRestored ? 'Engines' : '');
          await toggleInvoice();
          await expectForm(!isRestored, isRestored ? 'Ada' : '');
        });
      }
    }
  });
});
