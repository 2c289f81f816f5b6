import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/combobox.js';
import { mount } from '../../support/form-page.js';
import { click, focusedElement, paste, press, type } from '../../support/person.js';
import { deferred, settled, until } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { expectAccessibleInBothSchemes, isOpen, option, part, parts, shown, texts, TOWNS } from '../picker-stage.js';
import { record, stage } from '../stage.js';

describe('with multiple', () => {
  describeParity({
    tag: 'lumeo-combobox',
    ours: (attributes, hasDefault) =>
      `<lumeo-combobox multiple free-text ${attributes}><option ${hasDefault ? 'selected' : ''}>Fig</option></lumeo-combobox>`,
    sends: { empty: [], default: ['Fig'], edited: ['Pear', 'Plum'] },
    edit: (control) => (control.focus(), type('Pear,Plum').then(() => press('Enter'))),
    assign: (control) => (control.values = ['Pear', 'Plum']),
    enter: 'alone',
    // Each of the two values of the edit has its own change.
    except: /then one change|submits after change/,
  });
});

const chips = (control) => texts(control, 'chip-label');

async function focused(attributes = '', children = TOWNS) {
  const staged = await stage(
    `<form><lumeo-combobox name="x" aria-label="Towns" multiple debounce-ms="0" ${attributes}>${children}</lumeo-combobox><button>Go</button></form>`,
  );
  staged.control.focus();
  return { ...staged, changes: record(staged.form, 'change') };
}

const PEOPLE = [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Alan' },
  { id: 3, name: 'Grace' },
];
const findPeople = (query) => PEOPLE.filter(({ name }) => name.startsWith(query)).map((value) => ({ value }));

async function search(control, text) {
  await type(text);
  await until(() => !control.matches(':state(loading)'));
  await settled();
}

describe('lumeo-combobox with multiple', () => {
  it('toggles options by click, in the order of choosing, and stays open', async () => {
    const { control, values, changes } = await focused('placeholder="Search"');
    await click(control);
    for (const label of ['Łódź', 'Berlin', 'Boston', 'Berlin']) await click(option(control, label));
    expect([values(), chips(control), isOpen(control)]).to.eql([['lod', 'bos'], ['Łódź', 'Boston'], true]);
    expect([control.value, control.answerText, changes.length]).to.eql(['lod', 'Łódź\nBoston', 4]);
    expect([part(control, 'listbox').ariaMultiSelectable, part(control, 'control').placeholder]).to.eql(['true', '']);
  });

  it('empties the box after a pick, and keeps the rows that were found until the next search', async () => {
    const { control } = await focused();
    await type('b');
    await click(option(control, 'Boston'));
    expect([shown(control), texts(control, 'option')]).to.eql(['', ['Berlin', 'Bogotá', 'Boston']]);
    await type('sa');
    expect(texts(control, 'option')).to.eql(['São Paulo']);
    await press('Enter', 'Escape', 'ArrowDown');
    expect([control.values, parts(control, 'option').length]).to.eql([['bos', 'sao'], 5]);
  });

  it('submits with the Enter after the one that picked, and does not undo the pick', async () => {
    const { sent } = await focused('value="ber"');
    await type('bos');
    await press('Enter', 'Enter');
    expect(sent).to.eql(['x=ber&x=bos']);
  });

  it('keeps an option that is typed again, and removes one that the arrows lead to', async () => {
    const { control } = await focused('value="ber"');
    await type('ber');
    await press('Enter');
    expect([texts(control, 'repeated'), shown(control)]).to.eql([['Berlin'], '']);
    await press('ArrowDown', 'Enter');
    expect(control.values).to.eql([]);
  });

  it('picks nothing with Tab, unless the arrows have led from typed text to an option', async () => {
    const { control } = await focused();
    await press('ArrowDown', 'Tab', 'Shift+Tab');
    await type('b');
    await press('ArrowDown', 'Tab');
    expect([control.values, isOpen(control)]).to.eql([['bos'], false]);
  });

  it('removes a chip by its button or by Backspace, and keeps what is being typed', async () => {
    const { control, changes } = await focused();
    control.values = ['ber', 'bos', 'sao'];
    await press('Backspace');
    await type('ł');
    await click(part(control, 'remove'));
    expect([control.values, shown(control), changes.length]).to.eql([['bos'], 'ł', 2]);
  });

  it('takes a whole label on leaving, and blocks the form with any other text', async () => {
    const { control, sent, find } = await focused();
    await type('sao paulo');
    await press('Tab', 'Shift+Tab');
    await type('Bos');
    await press('Tab');
    await click(find('button'));
    expect([chips(control), shown(control), sent]).to.eql([['São Paulo'], 'Bos', []]);
    expect(control.validationMessage).to.equal('Towns must be one of the options in the list.');
  });

  it('makes free text a value by a comma, by Enter and by leaving, each with one change', async () => {
    const { control, sent, changes } = await focused('free-text');
    await type('Ys, Boston،Ur');
    await press('Enter');
    await type(' Ys,,Rome ');
    await press('Tab');
    expect([control.values, chips(control)]).to.eql([
      ['Ys', 'bos', 'Ur', 'Rome'],
      ['Ys', 'Boston', 'Ur', 'Rome'],
    ]);
    expect([shown(control), sent, changes.length]).to.eql(['', [], 4]);
  });

  it('parts pasted text at its commas, unless it is one label', async () => {
    const { control } = await focused('free-text', '<option value="tx">Paris, Texas</option>');
    await paste('Paris, Texas');
    await press('Enter');
    await paste('a, b, c');
    expect([control.values, shown(control)]).to.eql([['tx', 'a', 'b', 'c'], 'c']);
  });

  it('refuses a very long paste, which stays in the box', async () => {
    const { control } = await focused('free-text');
    await paste(Array.from({ length: 3000 }, (_, n) => n).join());
    expect([control.values, control.validity.badInput, shown(control).length > 5000]).to.eql([[], true, true]);
    expect(control.validationMessage).to.match(/^Towns .*5,?000 characters/);
  });

  it('leaves a comma alone until its composition has ended', async () => {
    const { control } = await focused('free-text');
    const box = focusedElement();
    box.value = '東京、';
    box.dispatchEvent(new InputEvent('input', { isComposing: true, bubbles: true, composed: true }));
    await settled();
    expect(shown(control)).to.equal('東京、');
    box.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true, composed: true }));
    await settled();
    expect([chips(control), shown(control)]).to.eql([['東京'], '']);
  });

  it('sends text that is not confirmed when a script submits', async () => {
    const { form, sent } = await focused('free-text required');
    await type('Ys');
    form.requestSubmit();
    expect(sent).to.eql(['x=Ys']);
  });

  it('sends text that is not confirmed with a click on a button that its chip pushes down', async () => {
    const { control, sent, find } = await focused('free-text value="sao" style="width: 220px"');
    await type('Llanfairpwllgwyngyll');
    const { offsetHeight } = control;
    await click(find('button'));
    expect([sent, control.offsetHeight > offsetHeight]).to.eql([['x=sao&x=Llanfairpwllgwyngyll'], true]);
  });

  it('keeps the typing when its values are echoed back', async () => {
    const { control } = await focused('free-text');
    for (const name of ['input', 'change'])
      control.addEventListener(name, () => (control.values = [...control.values]));
    await type('Ys,Ur');
    expect([chips(control), shown(control), control.values]).to.eql([['Ys'], 'Ur', ['Ys', 'Ur']]);
  });

  it('keeps the labels and the objects of loaded options through a new search', async () => {
    const { control, values } = await focused('free-text', '');
    control.loadOptions = findPeople;
    control.addEventListener('change', () => (control.values = [...control.values]));
    await search(control, 'A');
    for (const label of ['Ada', 'Alan']) await click(option(control, label));
    await search(control, 'G');
    await press('ArrowDown', 'Enter');
    await search(control, 'Zed');
    await press('Enter');
    expect([control.values, values()]).to.eql([
      [...PEOPLE, 'Zed'],
      ['1', '2', '3', 'Zed'],
    ]);
    expect(chips(control)).to.eql(['Ada', 'Alan', 'Grace', 'Zed']);
  });

  it('takes a label that was left in the box before its option was loaded', async () => {
    const { control } = await focused('', '');
    const answer = deferred();
    control.loadOptions = () => answer.promise;
    await type('ada');
    await press('Tab');
    answer.resolve(findPeople(''));
    await until(() => chips(control).length);
    expect([control.values, shown(control), control.validity.valid]).to.eql([[PEOPLE[0]], '', true]);
  });

  it('gets back loaded options, with their labels, and unread text from its saved state', async () => {
    const { control, form } = await focused('', '');
    control.loadOptions = findPeople;
    await search(control, 'G');
    await press('Enter');
    await search(control, 'Ze');
    const state = control.valueHolder.savedState;
    form.innerHTML = '<lumeo-combobox multiple name="x"></lumeo-combobox>';
    const fresh = form.firstChild;
    fresh.formStateRestoreCallback(state, 'restore');
    expect([fresh.values, chips(fresh), shown(fresh)]).to.eql([[PEOPLE[2]], ['Grace'], 'Ze']);
  });

  it('is emptied by its clear button, and cannot be changed while read-only', async () => {
    const { control } = await focused('clearable readonly value="ber"');
    await press('Backspace', 'ArrowDown');
    expect([control.values, isOpen(control), part(control, 'remove').hidden]).to.eql([['ber'], false, true]);
    control.readOnly = false;
    await type('z');
    await click(part(control, 'clear'));
    expect([control.values, shown(control)]).to.eql([[], '']);
  });

  it('passes axe closed and open', async () => {
    const { root } = await focused('clearable value="ber"');
    await expectAccessibleInBothSchemes(root);
    await type('b');
    await expectAccessibleInBothSchemes(root);
  });
});

describe('lumeo-combobox with multiple, in a form', () => {
  const page = (attributes = '') =>
    mount(`<lumeo-form SEND lang="en"><lumeo-form-field label="Sizes">
      <lumeo-combobox name="sizes" multiple ${attributes}><option value="1">One</option><option value="2">Two</option></lumeo-combobox>
      </lumeo-form-field><button>Go</button></lumeo-form>`);

  it('has an array of the type that the model gave, and goes back to it on a reset', async () => {
    const { form, control } = await page();
    expect(form.model).to.eql({ sizes: [] });
    form.model = { sizes: [2, 9] };
    expect([form.model, form.controller.isDirty()]).to.eql([{ sizes: [2, 9] }, false]);
    control('sizes').focus();
    await type('on');
    await press('Enter');
    expect(form.model).to.eql({ sizes: [2, 9, 1] });
    await type('x');
    form.reset();
    await settled();
    expect([chips(control('sizes')), shown(control('sizes'))]).to.eql([['Two', '9'], '']);
  });

  it('keeps free text as text beside numbers, and posts what is not confirmed', async () => {
    const { form, control, $, posted } = await page('free-text');
    form.model = { sizes: ['huge', 2] };
    control('sizes').focus();
    await type('One,007');
    expect(form.model).to.eql({ sizes: ['huge', 2, 1, '007'] });
    await click($('button'));
    expect(await posted()).to.eql(['sizes=huge&sizes=2&sizes=1&sizes=007']);
  });

  it('keeps the typing when the model is written back after each key', async () => {
    const { form, control } = await page('free-text');
    form.addEventListener('lumeo-change', () => (form.model = { ...form.model }));
    control('sizes').focus();
    await type('big,huge');
    expect([chips(control('sizes')), shown(control('sizes'))]).to.eql([['big'], 'huge']);
  });

  it('takes null as none, and is then refused if it is required', async () => {
    const { form, $, message } = await page('required value="1"');
    form.model = { sizes: null };
    await click($('button'));
    expect(message('sizes')).to.equal('Sizes must be filled in.');
  });
});
