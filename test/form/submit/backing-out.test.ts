import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/password-input.js';
import { heldCheck, mount, visibleText } from '../../support/form-page.js';
import { click, doubleClick, fill, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

const NAME = '<lumeo-form-field label="Name" required><lumeo-input name="name"></lumeo-input></lumeo-form-field>';

describe('a double click', () => {
  for (const button of ['button', 'lumeo-button']) {
    it(`on a <${button}> sends once although the answer comes between its clicks, and a later click sends`, async () => {
      const { $, form, control, heard } = await mount(`<lumeo-form reset-on-success>${NAME}
        <${button} id="send" type="submit">Send</${button}><p slot="success">Saved.</p></lumeo-form>`);
      form.addEventListener('lumeo-valid-submit', ({ detail }) => detail.respondWith('at once'));
      await fill(control('name'), 'Al');
      await doubleClick($('#send'));
      expect([heard('lumeo-submit').length, visibleText(form)]).to.eql([1, 'Name * Send Saved.']);
      await click($('#send'));
      expect(heard('lumeo-invalid-submit').length).to.equal(1);
    });
  }
});

describe('a submit that waits for a check', () => {
  const BUTTONS = `<button id="ok" value="ok">OK</button><button id="cancel" value="cancel" formnovalidate>Cancel</button>
    <button id="close" type="button">Close</button><button id="reset" type="reset">Reset</button>
    <a id="link" href="#away" onclick="return false">Away</a><a id="terms" href="#" target="_blank" onclick="return false">Terms</a>
    <lumeo-form-field label="Password"><lumeo-password-input name="password"></lumeo-password-input></lumeo-form-field>`;

  async function waitingIn(wrap) {
    const page = await mount(`<dialog>${wrap(NAME + BUTTONS)}</dialog>`);
    const dialog = page.$('dialog');
    const check = (page.field('name').asyncValidator = heldCheck());
    dialog.showModal();
    await fill(page.control('name'), 'Al');
    await click(page.$('#ok'));
    async function passCheck() {
      check.calls[0].resolve();
      await settled();
      await settled();
      return page.heard('submit').map(({ submitter }) => submitter.value);
    }
    return { ...page, dialog, passCheck };
  }

  for (const [kind, wrap] of Object.entries({
    'in a <lumeo-form>': (content) => `<lumeo-form><form method="dialog">${content}</form></lumeo-form>`,
    'in a plain form': (content) => `<form method="dialog">${content}</form>`,
  })) {
    it(`${kind} gives way to a formnovalidate Cancel`, async () => {
      const { $, dialog, passCheck } = await waitingIn(wrap);
      await click($('#cancel'));
      expect(dialog.open).to.equal(false);
      expect([await passCheck(), dialog.returnValue]).to.eql([['cancel'], 'cancel']);
    });

    for (const [way, backOut] of Object.entries({
      Escape: () => press('Escape'),
      'a link': ({ $ }) => click($('#link')),
      'a reset': ({ $ }) => click($('#reset')),
      'a button that only the page understands': ({ $ }) => click($('#close')),
      'the closing of its dialog, although that opens again': ({ dialog }) => (dialog.close(), dialog.showModal()),
      'its removal, although it comes back': async ({ $, dialog }) => {
        const form = $('form');
        const parent = form.parentNode;
        form.remove();
        await settled();
        parent.append(form);
        expect(dialog.open).to.equal(true);
      },
    })) {
      it(`${kind} is called off by ${way}`, async () => {
        const page = await waitingIn(wrap);
        await backOut(page);
        expect(await page.passCheck()).to.eql([]);
      });
    }

    it(`${kind} goes on after a link that opens beside it, and after showing a password`, async () => {
      const { $, passCheck } = await waitingIn(wrap);
      await click($('#terms'));
      await click($('lumeo-password-input').shadowRoot.querySelector('button'));
      expect(await passCheck()).to.eql(['ok']);
    });
  }
});

describe('a request that is out', () => {
  it('is left to arrive when Cancel closes its dialog, and its event fires', async () => {
    const { $, control, server, heard } = await mount(
      `<dialog><lumeo-form enhance action="URL" method="post">${NAME}<button id="ok">OK</button>
        <button id="cancel" formmethod="dialog" formnovalidate>Cancel</button></lumeo-form></dialog>`,
      null,
    );
    $('dialog').showModal();
    await fill(control('name'), 'Al');
    await click($('#ok'));
    await click($('#cancel'));
    expect($('dialog').open).to.equal(false);
    await (await server.request()).answer({ status: 204 });
    await until(() => heard('lumeo-submit-success').length);
    expect((await server.requests()).map(({ aborted }) => aborted)).to.eql([false]);
  });
});
