// A browser extension writes to the input inside a control, and fires no event.
import { expect } from '@open-wc/testing';
import '../../src/entries/index.js';
import { mount } from '../support/form-page.js';
import { click, press } from '../support/person.js';
import { settled } from '../support/waiting.js';

const inner = (control) => control.shadowRoot.querySelector('input,textarea');
const write = (text) => (control) => (inner(control).value = text);
const tick = (control) => (inner(control.lastElementChild ?? control).checked = true);
const options = (tag) => `<lumeo-${tag} value="a">A</lumeo-${tag}><lumeo-${tag} value="b">B</lumeo-${tag}>`;

const CONTROLS = [
  { tag: 'input', attributes: 'pattern="[a-z]+"', edit: write('ada'), sent: 'ada', spoil: write('1') },
  { tag: 'password-input', attributes: 'pattern="[a-z]+"', edit: write('ada'), sent: 'ada', spoil: write('1') },
  { tag: 'textarea', edit: write('ada'), sent: 'ada', spoil: write('') },
  { tag: 'number-input', edit: write('1,200'), sent: '1200', model: 1200, spoil: write('abc') },
  { tag: 'date-picker', edit: write('10/03/2024'), sent: '2024-03-10', spoil: write('31/02/2024') },
  {
    tag: 'combobox',
    children: '<option value="ber">Berlin</option>',
    edit: write('Berlin'),
    sent: 'ber',
    spoil: write('x'),
  },
  { tag: 'checkbox', edit: tick, sent: 'on', model: true, spoil: (control) => (inner(control).checked = false) },
  { tag: 'switch', edit: tick, sent: 'on', model: true },
  { tag: 'radio-group', children: options('radio'), edit: tick, sent: 'b' },
  { tag: 'checkbox-group', children: options('checkbox'), edit: tick, sent: 'b', model: ['b'] },
];

for (const { tag, attributes = '', children = '', edit, spoil, sent, model = sent } of CONTROLS) {
  describe(`a silent edit inside <lumeo-${tag}>`, () => {
    async function page(formTag, formAttributes = 'SEND') {
      const mounted = await mount(`<${formTag} ${formAttributes} lang="en-GB">
        <lumeo-${tag} name="x" aria-label="X" required ${attributes}>${children}</lumeo-${tag}><button>Go</button></${formTag}>`);
      edit(mounted.control('x'));
      return mounted;
    }

    it('is in the data of a plain form', async () => {
      const { $ } = await page('form', '');
      expect([...new FormData($('form'))]).to.eql([['x', sent]]);
    });

    it('is in the model and in the validity', async () => {
      expect((await page('lumeo-form', '')).form.model).to.eql({ x: model });
      expect((await page('form', '')).control('x').validity.valid).to.equal(true);
    });

    it('is an unsaved change, and is undone by a reset', async () => {
      const { form, control } = await page('lumeo-form', '');
      expect(form.controller.changedValues).to.eql({ x: model });
      form.reset();
      await settled();
      edit(control('x'));
      form.reset();
      await settled();
      expect([form.controller.hasUnsavedChanges, control('x').validity.valueMissing]).to.eql([false, true]);
    });

    for (const [way, formTag, formAttributes, body] of [
      ['by a plain form', 'form', 'SEND', `x=${sent}`],
      ['natively', 'lumeo-form', 'SEND', `x=${sent}`],
      ['by enhance', 'lumeo-form', 'action="URL" method="post" enhance', `x=${sent}`],
      [
        'as JSON',
        'lumeo-form',
        'action="URL" method="post" enhance enctype="application/json"',
        JSON.stringify({ x: model }),
      ],
    ]) {
      it(`is posted ${way}`, async () => {
        const { $, posted } = await page(formTag, formAttributes);
        await click($('button'));
        expect(await posted()).to.eql([body]);
      });
    }

    for (const formTag of spoil ? ['form', 'lumeo-form'] : []) {
      it(`is refused by a <${formTag}> if it is wrong`, async () => {
        const { $, control, posted } = await page(formTag);
        expect(control('x').checkValidity()).to.equal(true);
        spoil(control('x'));
        $('form').requestSubmit();
        await settled();
        edit(control('x'));
        $('button').click();
        expect(await posted()).to.eql([`x=${sent}`]);
        expect(control('x').matches(':focus-within')).to.equal(true);
      });
    }
  });
}

describe('a silent edit', () => {
  it('keeps its place among entries of the same name, and is not posted while disabled', async () => {
    const { $, page } =
      await mount(`<form><input name="x"><lumeo-input name="x"></lumeo-input><input name="y" value="1">
      <lumeo-input name="x"></lumeo-input><lumeo-input name="x"></lumeo-input><lumeo-input name="z" disabled></lumeo-input></form>`);
    const [, second, third, disabled] = page.querySelectorAll('lumeo-input');
    write('b')(second);
    write('c')(third);
    write('d')(disabled);
    expect(`${new URLSearchParams(new FormData($('form')))}`).to.equal('x=&x=&y=1&x=b&x=c');
  });

  it('is posted by Enter in a plain form with no button', async () => {
    const { control, posted } = await mount('<form SEND><lumeo-input name="x" required></lumeo-input></form>');
    control('x').focus();
    write('ada')(control('x'));
    await press('Enter');
    expect(await posted()).to.eql(['x=ada']);
  });

  it('of a combobox waits for its options', async () => {
    const { form, control, posted } = await mount(
      '<lumeo-form SEND><lumeo-combobox name="x"></lumeo-combobox></lumeo-form>',
    );
    control('x').loadOptions = async () => [{ value: 'ber', label: 'Berlin' }];
    write('Berlin')(control('x'));
    form.requestSubmit();
    expect(await posted()).to.eql(['x=ber']);
  });

  it('of a file upload is in the form’s data and in the model', async () => {
    const { form, control, $ } = await mount(
      '<lumeo-form><lumeo-file-upload name="x"></lumeo-file-upload></lumeo-form>',
    );
    const transfer = new DataTransfer();
    transfer.items.add(new File(['x'], 'cv.pdf'));
    inner(control('x')).files = transfer.files;
    const names = (files) => files.map(({ name }) => name);
    expect([names(new FormData($('form')).getAll('x')), names(form.model.x)]).to.eql([['cv.pdf'], ['cv.pdf']]);
  });
});

describe('a pick of files that a script reads between its events', () => {
  it('is no silent edit, and joins the files that were there', async () => {
    const { form, control } = await mount(
      '<lumeo-form><lumeo-file-upload name="x" multiple></lumeo-file-upload></lumeo-form>',
    );
    const upload = control('x');
    const names = () => form.model.x.map(({ name }) => name);
    const heard = [];
    upload.files = [new File(['x'], 'old.pdf')];
    upload.addEventListener('change', () => heard.push(names()));
    const transfer = new DataTransfer();
    transfer.items.add(new File(['y'], 'new.pdf'));
    inner(upload).files = transfer.files;
    inner(upload).dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    expect(names()).to.eql(['old.pdf']);
    inner(upload).dispatchEvent(new Event('change', { bubbles: true }));
    expect(heard).to.eql([['old.pdf', 'new.pdf']]);
  });
});

describe('a click that a listener inside a shadow root reads and then cancels', () => {
  it('is no silent edit', async () => {
    const { $ } = await mount('<div id="app"></div>');
    const root = $('#app').attachShadow({ mode: 'open' });
    root.innerHTML = `<form><lumeo-radio-group name="x" value="a">${options('radio')}</lumeo-radio-group></form>`;
    const group = root.querySelector('lumeo-radio-group');
    await settled();
    group.addEventListener('click', (event) => group.value && event.preventDefault());
    await click(inner(group.lastElementChild));
    expect([group.value, new FormData(group.form).get('x')]).to.eql(['a', 'a']);
  });
});
