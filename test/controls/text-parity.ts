import { expect } from '@open-wc/testing';
import { focusedElement, press, type } from '../support/person.js';
import { until } from '../support/waiting.js';
import { record, stage } from './stage.js';

/** What the rows of all text controls share. Their default is `start`. */
export const textRow = {
  sends: { empty: [''], default: ['start'], edited: ['abc'] },
  async edit(control) {
    control.focus();
    await type('abc');
  },
  assign: (control) => (control.value = 'abc'),
};

export function textCases({ test, markup, edit }) {
  test('follows its default until it is edited, and again after a reset', async () => {
    const { form, control, values } = await stage(`<form>${markup('', true)}</form>`);
    control.defaultValue = 'second';
    expect(values()).to.eql(['second']);
    control.value = 'second';
    control.defaultValue = 'third';
    expect(control.value).to.equal('second');
    form.reset();
    expect(control.value).to.equal('third');
    control.defaultValue = 'fourth';
    expect(values()).to.eql(['fourth']);
  });

  test('turns what it is given into text', async () => {
    const { control } = await stage(markup());
    expect([0, null].map((value) => ((control.value = value), control.value))).to.eql(['0', '']);
  });

  test('holds typed text to minlength and maxlength, but not text set by script', async () => {
    const { control } = await stage(markup('minlength="4" maxlength="5"'));
    expect([control.minLength, control.maxLength]).to.eql([4, 5]);
    await edit(control);
    expect(control.validity.tooShort).to.be.true;
    await type('defg');
    expect([control.value, control.validity.valid]).to.eql(['abcde', true]);
    control.value = 'a';
    expect(control.validity.valid).to.be.true;
    control.removeAttribute('maxlength');
    expect(control.maxLength).to.equal(-1);
  });

  test('is sent but neither edited nor validated while read-only', async () => {
    const { form, control, values } = await stage(`<form>${markup('readonly required')}</form>`);
    await edit(control);
    expect([values(), control.willValidate, form.checkValidity()]).to.eql([[''], false, true]);
    control.readOnly = false;
    expect(form.checkValidity()).to.be.false;
  });

  test('sends its direction under dirname', async () => {
    const { form, control } = await stage(`<form dir="rtl">${markup('dirname="x.dir"', true)}</form>`);
    expect(`${new URLSearchParams(new FormData(form))}`).to.equal('x=start&x.dir=rtl');
    control.dir = 'auto';
    expect(new FormData(form).get('x.dir')).to.equal('ltr');
    control.value = 'שלום';
    expect(new FormData(form).get('x.dir')).to.equal('rtl');
  });

  test('has the selection API', async () => {
    const { form, control, values } = await stage(`<form>${markup('', true)}</form>`);
    const seen = record(form, 'select');
    control.focus();
    control.setSelectionRange(1, 3, 'backward');
    expect([control.selectionStart, control.selectionEnd, control.selectionDirection]).to.eql([1, 3, 'backward']);
    control.setRangeText('--');
    control.setRangeText('S', 0, 1, 'end');
    expect([values(), control.selectionStart]).to.eql([['S--rt'], 1]);
    control.select();
    await until(() => seen.length);
    await type('z');
    expect(control.value).to.equal('z');
  });

  test('keeps the caret while a host echoes the value', async () => {
    const { control } = await stage(markup('', true));
    control.addEventListener('input', ({ target: { value } }) => {
      control.value = value;
      control.setAttribute('value', value);
    });
    control.focus();
    control.setSelectionRange(2, 2);
    await type('123');
    expect([control.value, control.selectionStart]).to.eql(['st123art', 5]);
  });

  test('fires beforeinput, which can be cancelled, and an InputEvent for each key', async () => {
    const { root, control } = await stage(markup());
    const seen = [];
    root.addEventListener('beforeinput', (event) => event.data === 'b' && event.preventDefault());
    root.addEventListener('input', (event) => seen.push([event.inputType, event.target.value]));
    await edit(control);
    await press('Backspace');
    expect(seen).to.eql([
      ['insertText', 'a'],
      ['insertText', 'ac'],
      ['deleteContentBackward', 'a'],
    ]);
  });

  test('gives autofill a real text box with its name and hints, and takes what is filled in', async () => {
    const hints = { autocomplete: 'section-a username', inputmode: 'email', enterkeyhint: 'next', spellcheck: 'false' };
    const attributes = Object.entries(hints).map(([name, value]) => `${name}="${value}"`);
    const { form, control, values } = await stage(`<form>${markup(attributes.join(' '))}</form>`);
    control.focus();
    const box = focusedElement();
    for (const [name, value] of Object.entries({ ...hints, name: 'x' })) expect(box.getAttribute(name)).to.equal(value);
    const seen = record(form, 'input', 'change');
    box.value = 'filled';
    for (const name of ['input', 'change']) box.dispatchEvent(new Event(name, { bubbles: true }));
    expect([values(), seen]).to.eql([['filled'], ['input', 'change']]);
  });
}
