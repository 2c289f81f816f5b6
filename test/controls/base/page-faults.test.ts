import { expect } from '@open-wc/testing';
import { LumeoInput } from '../../../src/entries/index.js';
import { focusedNode, itWithTree } from '../../support/accessibility-tree.js';
import { endpoint } from '../../support/endpoint.js';
import { entryScript } from '../../support/entry-script.js';
import { click, doubleClick, paste, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { stage } from '../stage.js';

describe('autofocus', () => {
  const WANTED = {
    button: '<button autofocus id="wanted">Cancel</button>',
    'lumeo-button': '<lumeo-button autofocus id="wanted">Cancel</lumeo-button>',
    'lumeo-input': '<lumeo-input autofocus id="wanted"></lumeo-input>',
    'lumeo-radio-group': '<lumeo-radio-group autofocus id="wanted"><lumeo-radio>A</lumeo-radio></lumeo-radio-group>',
  };

  it('takes focus on a page whose elements are defined after it was parsed', async () => {
    const page = await endpoint({
      headers: { 'content-type': 'text/html' },
      body: `<!doctype html><input>${WANTED['lumeo-input']}${entryScript('elements/input')}`,
    });
    const { find } = await stage(`<iframe src="${page.url}"></iframe>`);
    await until(() => find('iframe').contentDocument.activeElement?.id === 'wanted');
  });

  for (const [tag, markup] of Object.entries(WANTED)) {
    it(`on a ${tag} takes focus as its dialog opens, and a script may then move it`, async () => {
      const { find } = await stage(`<dialog><lumeo-button id="delete">Delete</lumeo-button>${markup}</dialog>`);
      find('dialog').showModal();
      expect(find('#wanted').contains(document.activeElement)).to.be.true;
      find('#delete').focus();
      await settled();
      expect(document.activeElement.id).to.equal('delete');
      find('dialog').close();
    });

    it(`on a ${tag} takes focus as its popover opens`, async () => {
      const { find } = await stage(`<div popover><lumeo-button>Delete</lumeo-button>${markup}</div>`);
      find('[popover]').showPopover();
      await until(() => find('#wanted').contains(document.activeElement));
    });
  }
});

describe('a page that the browser translates', () => {
  /** As Chrome does it. Other browsers change the text in place. */
  function translate(text) {
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Stadt' }));
  }
  const ours = '<lumeo-input name="x"></lumeo-input>';
  const PAGES = {
    "a field's label": `<lumeo-form-field label="Town">${ours}</lumeo-form-field>`,
    "the label of a native input's field": '<lumeo-form-field label="Town"><input name="x"></lumeo-form-field>',
    'a slotted label': `<lumeo-form-field><span slot="label" id="label">Town</span>${ours}</lumeo-form-field>`,
    'a label around the control': `<label id="label">Town${ours}</label>`,
  };
  for (const [title, markup] of Object.entries(PAGES)) {
    itWithTree(`names the control by ${title}, as translated`, async () => {
      const { control, find } = await stage(`<lumeo-form>${markup}</lumeo-form>`);
      control.focus();
      await settled();
      translate((find('#label') ?? find('lumeo-form-field').shadowRoot.querySelector('[name=label]')).firstChild);
      await settled();
      expect(await focusedNode()).to.include({ name: 'Stadt' });
    });
  }
});

describe('on a right-to-left page', () => {
  function leftOf(node, index) {
    const range = new Range();
    range.setStart(node, index);
    range.setEnd(node, index + 1);
    return range.getBoundingClientRect().left;
  }

  it('a prefix keeps its order, and stands before the address', async () => {
    const { control, find } = await stage(
      '<div dir="rtl"><lumeo-input name="x" type="url"><span slot="prefix">https://</span></lumeo-input></div>',
    );
    const text = find('span').firstChild;
    expect(leftOf(text, 0)).to.be.below(leftOf(text, 7));
    expect(leftOf(text, 7)).to.be.below(control.shadowRoot.querySelector('input').getBoundingClientRect().left);
  });

  it('a prefix keeps its order in a box for any text', async () => {
    const { find } = await stage('<div dir="rtl"><lumeo-input><span slot="prefix">https://</span></lumeo-input></div>');
    const text = find('span').firstChild;
    expect(leftOf(text, 0)).to.be.below(leftOf(text, 7));
  });

  it('a revealed password runs left to right', async () => {
    const { control } = await stage('<div dir="rtl"><lumeo-password-input name="x" value="a1!?" revealed></div>');
    expect(getComputedStyle(control.shadowRoot.querySelector('input')).direction).to.equal('ltr');
  });
});

describe('a pasted address', () => {
  for (const [type, text] of [
    ['email', 'ada@example.com'],
    ['url', 'https://example.com/a'],
  ]) {
    it(`of the type ${type} loses the no-break spaces and invisible marks around it`, async () => {
      const { control, values } = await stage(`<form><lumeo-input name="x" type="${type}"></lumeo-input></form>`);
      control.focus();
      await paste(`\u200e${text}\u00a0`);
      expect([values(), control.validity.valid]).to.eql([[text], true]);
    });
  }
});

describe("a field's message for a native control", () => {
  for (const [lang, attributes, message] of [
    ['en', 'type="number" VALUE=1.5', 'Size must be a whole number.'],
    ['en', 'type="number" min="0.5" VALUE=1', 'Size must be in steps of 1.'],
    ['en-US', 'type="time" min="08:00" VALUE=07:00', 'Size must be 8:00 AM or later.'],
    ['en-GB', 'type="time" max="18:30" VALUE=19:00', 'Size must be 18:30 or earlier.'],
    ['en-GB', 'type="month" min="2026-03" VALUE=2026-01', 'Size must be March 2026 or later.'],
  ]) {
    it(`under ${lang} with ${attributes} is "${message}"`, async function () {
      const { control, find } = await stage(`<lumeo-form lang="${lang}">
        <lumeo-form-field label="Size"><input name="x" ${attributes.replace(/VALUE.*/, '')}></lumeo-form-field></lumeo-form>`);
      // Firefox and Safari have no month input.
      if (control.type === 'text') this.skip();
      control.value = attributes.split('VALUE=')[1];
      await find('lumeo-form').validate();
      expect(find('lumeo-form').controller.errors.x[0].replace(/\s/g, ' ')).to.equal(message);
    });
  }
});

describe('a double click in a list', () => {
  async function listOfThree() {
    const { find } = await stage(`<lumeo-form><lumeo-form-array name="rows"><template><input name="text">
      <button data-action="down">Down</button><button data-action="remove">Remove</button></template>
      <button data-action="add">Add</button></lumeo-form-array></lumeo-form>`);
    find('lumeo-form').model = { rows: ['a', 'b', 'c'].map((text) => ({ text })) };
    await settled();
    return { find, texts: () => find('lumeo-form').model.rows.map(({ text }) => text) };
  }

  for (const [action, texts] of [
    ['remove', ['b', 'c']],
    ['down', ['b', 'a', 'c']],
    ['add', ['a', 'b', 'c', '']],
  ]) {
    it(`on ${action} acts once`, async () => {
      const list = await listOfThree();
      await doubleClick(list.find(`[data-action=${action}]`));
      expect(list.texts()).to.eql(texts);
    });
  }

  it('leaves the next click and the next key to act', async () => {
    const { find, texts } = await listOfThree();
    await doubleClick(find('[data-action=remove]'));
    await click(find('[data-action=down]'));
    find('[data-action=remove]').focus();
    await press('Enter');
    expect(texts()).to.eql(['b']);
  });
});

it('a reflected number of a subclass is exact, and a length is read as HTML reads it', () => {
  class WithOffset extends LumeoInput {
    static properties = { offset: { type: Number, reflect: true } };
  }
  customElements.define('with-offset', WithOffset);
  const control = new WithOffset();
  const read = (offset) => Object.assign(control, { offset }).offset;
  expect([-5, 0.5, 1e-7].map(read)).to.eql([-5, 0.5, 1e-7]);
  const native = document.createElement('input');
  for (const text of ['-5', '2.5']) {
    for (const each of [control, native]) each.setAttribute('maxlength', text);
    expect(control.maxLength).to.equal(native.maxLength);
  }
});
