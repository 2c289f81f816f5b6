import { expect } from '@open-wc/testing';
import { BUSY, STAND_IN } from '../../../src/element/control-protocol.js';
import '../../../src/entries/elements/button.js';
import { accessibilityTree, focusedNode, itWithTree } from '../../support/accessibility-tree.js';
import { endpoint } from '../../support/endpoint.js';
import { click, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { cancel, record, stage } from '../stage.js';

const WAYS = {
  'a click': click,
  'click()': (button) => button.click(),
  Enter: (button) => (button.focus(), press('Enter')),
  'the space bar': (button) => (button.focus(), press(' ')),
};

for (const tag of ['button', 'lumeo-button']) {
  const button = (attributes = '', type = 'submit') =>
    `<${tag} name="x" type="${type}" ${attributes}><b>Go</b></${tag}>`;

  describe(tag === 'button' ? 'the native twin of lumeo-button' : tag, () => {
    for (const [way, activate] of Object.entries(WAYS)) {
      it(`submits once by ${way}, after one click, with its pair in its place`, async () => {
        const { form, control, sent } = await stage(
          `<form><input name="a">${button('value="1"')}${button('value="2"')}<input name="requestSubmit"></form>`,
        );
        const seen = record(form, 'click', 'submit');
        await activate(control);
        expect([seen, sent]).to.eql([['click', 'submit'], ['a=&x=1&requestSubmit=']]);
      });

      it(`sends nothing when the window cancels the click from ${way}`, async () => {
        const { control, sent } = await stage(`<form>${button()}</form>`);
        addEventListener('click', cancel, { once: true });
        await activate(control);
        await settled();
        expect(sent).to.eql([]);
      });

      it(`does nothing by ${way} in a disabled fieldset`, async () => {
        const { control, sent } = await stage(`<form><fieldset disabled>${button()}</fieldset></form>`);
        const seen = record(control, 'click');
        await activate(control);
        expect([seen, sent]).to.eql([[], []]);
      });
    }

    for (const stop of ['stopPropagation', 'stopImmediatePropagation']) {
      it(`submits after ${stop}(), with the value that a listener gave it`, async () => {
        const { control, sent } = await stage(`<form>${button()}</form>`);
        control.addEventListener('click', (event) => ((control.value = 'late'), event[stop]()));
        await click(control);
        expect(sent).to.eql(['x=late']);
      });
    }

    it('sends nothing when a click listener disables it', async () => {
      const { control, sent } = await stage(`<form>${button()}</form>`);
      control.addEventListener('click', () => (control.disabled = true));
      await click(control);
      expect(sent).to.eql([]);
    });

    it('is blocked by an invalid control, unless it has formnovalidate', async () => {
      const { control, sent } = await stage(`<form><input required>${button()}</form>`);
      control.click();
      expect(sent).to.eql([]);
      control.formNoValidate = true;
      control.click();
      expect(sent).to.eql(['x=']);
    });

    it('overrides the action, method, encoding and target of the form that it names', async () => {
      const server = await endpoint({ status: 204 });
      const overrides = `formaction="${server.url}" formmethod="post" formenctype="text/plain" formtarget="sink"`;
      const { form, control } = await stage(
        `<form id="f" action="/nowhere"></form><iframe name="sink"></iframe>${button(`form="f" value="1" ${overrides}`)}`,
      );
      form.addEventListener('submit', (event) => event.stopPropagation());
      await click(control);
      const { method, headers, body } = await server.request();
      expect([method, headers['content-type'], body.trim()]).to.eql(['POST', 'text/plain', 'x=1']);
    });

    it('closes a dialog with its value', async () => {
      const { form, control, find } = await stage(
        `<dialog open><form method="dialog">${button('value="yes"')}</form></dialog>`,
      );
      form.addEventListener('submit', (event) => event.stopPropagation());
      await click(control);
      expect([find('dialog').open, find('dialog').returnValue]).to.eql([false, 'yes']);
    });

    it('is the default button of a native input, unless its click is cancelled or it is disabled', async () => {
      const { control, sent, find } = await stage(`<form><input>${button('value="1"')}</form>`);
      const seen = record(control, 'click');
      find('input').focus();
      await press('Enter');
      control.addEventListener('click', cancel, { once: true });
      await press('Enter');
      control.disabled = true;
      await press('Enter');
      expect([seen, sent]).to.eql([['click', 'click'], ['x=1']]);
    });

    it('resets, submits or does nothing, as its type says now', async () => {
      const { form, control } = await stage(`<form><input name="reset">${button('', 'reset')}</form>`);
      const seen = record(form, 'reset', 'submit');
      for (const type of ['reset', 'button', 'submit', 'button']) Object.assign(control, { type }).click();
      expect(seen).to.eql(['reset', 'submit']);
      expect(form.querySelector(':default')).to.equal(null);
    });

    it('is activated by its label', async () => {
      const { sent, find } = await stage(`<form><label for="b">Send</label>${button('id="b"')}</form>`);
      await click(find('label'));
      expect(sent).to.eql(['x=']);
    });

    itWithTree('is one button, with its aria-* attributes', async () => {
      const { control } = await stage(button('aria-label="Menu" aria-expanded="true" aria-haspopup="menu"'));
      control.focus();
      expect(await focusedNode()).to.include({ role: 'button', name: 'Menu', expanded: true, hasPopup: 'menu' });
      expect((await accessibilityTree()).filter(({ role }) => role === 'button')).to.have.length(1);
    });
  });
}

describe('lumeo-button beyond its twin', () => {
  const page = '<form><input><lumeo-button name="x" type="submit">Go</lumeo-button></form>';

  it('is of type button unless it says otherwise', async () => {
    const { control, sent } = await stage('<form><lumeo-button name="x">Go</lumeo-button></form>');
    await click(control);
    expect([control.type, control.children.length, sent]).to.eql(['button', 0, []]);
  });

  it('is still the default button after a framework replaces its children', async () => {
    const { control, sent, find } = await stage(page);
    control.textContent = 'Send';
    find('input').focus();
    await press('Enter');
    expect(sent).to.eql(['x=']);
  });

  it('has one stand-in after it is serialised and parsed again', async () => {
    const { root, control, sent } = await stage((await stage(page)).root.innerHTML);
    await click(control);
    expect([root.querySelectorAll(`[${STAND_IN}]`).length, sent]).to.eql([1, ['x=']]);
  });

  for (const attribute of ['loading', BUSY]) {
    it(`keeps its size and focus, and is not disabled, with ${attribute}`, async () => {
      const { control } = await stage(page);
      const before = control.getBoundingClientRect().toJSON();
      control.focus();
      control.toggleAttribute(attribute);
      await settled();
      expect(control.matches(':state(loading):enabled:focus')).to.be.true;
      expect(control.getBoundingClientRect().toJSON()).to.eql(before);
    });
  }
});
