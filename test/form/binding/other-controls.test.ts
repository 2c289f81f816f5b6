import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-review.js';
import { visit } from '../../features/drafts/drafts-page.js';
import { captureConsole, mount, visibleText } from '../../support/form-page.js';
import { click } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

let count = 0;

/** Defines a control as another library might. A click on it runs `edit`, and fires `change`. */
function defineControl({ start, edit = () => {}, accept = (value) => value, type = undefined }) {
  const tag = `other-control-${count++}`;
  class OtherControl extends HTMLElement {
    static formAssociated = true;
    #value = start();
    type = type;

    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).append('Edit');
      this.addEventListener('click', () => {
        edit(this);
        this.dispatchEvent(new Event('change', { bubbles: true }));
      });
    }

    get value() {
      return this.#value;
    }

    set value(value) {
      this.#value = accept(value);
    }
  }
  customElements.define(tag, OtherControl);
  return (children = '') => `<${tag} name="x">${children}</${tag}>`;
}

const day = (date) => new Date(Date.UTC(2024, 2, date));

const KINDS = {
  'a range that changes in place': {
    start: () => ({ from: null, to: null }),
    edit: ({ value }) => (value.to = day(9)),
    loaded: () => ({ from: day(1), to: day(2) }),
    edited: { from: day(1), to: day(9) },
  },
  'an object in place of text': {
    start: () => '',
    edit: (control) => (control.value = { from: 3, to: 4 }),
    loaded: () => ({ from: 1, to: 2 }),
    edited: { from: 3, to: 4 },
  },
  'a number': { start: () => 0, edit: (control) => control.value++, loaded: () => 3, edited: 4 },
  'a Date that changes in place': {
    start: () => null,
    edit: ({ value }) => value.setUTCDate(9),
    loaded: () => day(1),
    edited: day(9),
  },
  'a list of objects that grows in place': {
    start: () => [],
    edit: ({ value }) => value.push({ n: 2 }),
    loaded: () => [{ n: 1 }],
    edited: [{ n: 1 }, { n: 2 }],
  },
  null: { start: () => 5, edit: (control) => (control.value = 1), loaded: () => null, edited: 1 },
};

for (const [title, { loaded, edited, ...definition }] of Object.entries(KINDS)) {
  describe(`another library’s control that holds ${title}`, () => {
    const markup = defineControl(definition)();

    it('is given the value, is dirty after an edit, and is clean after a reset', async () => {
      const { form, control, heard } = await mount(`<lumeo-form>${markup}</lumeo-form>`);
      const state = () => [control('x').value, form.model.x, form.controller.isDirty()];
      expect(state()).to.eql([definition.start(), definition.start(), false]);
      const model = { x: loaded() };
      form.model = model;
      expect(state()).to.eql([loaded(), loaded(), false]);
      await click(control('x'));
      expect(state()).to.eql([edited, edited, true]);
      expect([model.x, heard('lumeo-change').map(({ detail }) => detail.value)]).to.eql([loaded(), [edited]]);
      form.reset();
      await settled();
      expect(state()).to.eql([loaded(), loaded(), false]);
      form.model = {};
      expect(state()).to.eql([definition.start(), definition.start(), false]);
    });

    it('comes back from a draft', async () => {
      const page = await visit(markup, { model: { x: loaded() } });
      await click(page.control('x'));
      const { form, control } = await page.again();
      expect([control('x').value, form.model.x, form.controller.isDirty()]).to.eql([edited, edited, true]);
    });
  });
}

describe('another library’s control that takes only text', () => {
  captureConsole('warn');

  for (const [title, definition] of Object.entries({
    'turns a value into text': { start: () => '', accept: (value) => `${value}` },
    'throws at anything else': { start: () => '', accept: (value) => value.trim() },
    'has a type and starts with null': { start: () => null, type: 'text' },
  })) {
    it(`is given text if it ${title}`, async () => {
      const { form, control } = await mount(`<lumeo-form>${defineControl(definition)()}</lumeo-form>`);
      expect(form.model.x).to.equal('');
      for (const [x, text, inModel] of [
        [7, '7', '7'],
        [null, '', ''],
        [day(1), '2024-03-01', day(1)],
        [{ a: 1 }, '', { a: 1 }],
      ]) {
        form.model = { x };
        expect([control('x').value, form.model.x]).to.eql([text, inModel]);
      }
    });
  }

  it('is given the text of its options, whatever it starts with', async () => {
    for (const [start, x, expected] of [
      [null, 2, '2'],
      [[], [2], ['2']],
    ]) {
      const markup = defineControl({ start: () => start })('<other-option value="2">Two</other-option>');
      const { form, control } = await mount(`<lumeo-form>${markup}</lumeo-form>`);
      form.model = { x };
      expect(control('x').value).to.eql(expected);
    }
  });
});

it('a review shows a Date as its control does', async () => {
  const { form, $ } = await mount(`<lumeo-form lang="en-GB">
    <lumeo-form-field label="Native"><input name="y" type="date"></lumeo-form-field>
    <lumeo-form-field label="Other">${defineControl({ start: () => null })()}</lumeo-form-field>
    <lumeo-form-review></lumeo-form-review></lumeo-form>`);
  form.model = { y: day(1), x: day(2) };
  await settled();
  expect(visibleText($('lumeo-form-review')))
    .to.contain('1 March 2024')
    .and.contain('2 March 2024');
});
