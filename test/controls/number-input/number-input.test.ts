import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../../src/entries/elements/number-input.js';
import { focusedNode, itWithTree } from '../../support/accessibility-tree.js';
import { centreOf, click, fill, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { record, stage } from '../stage.js';

function numberCases({ test, markup }) {
  test('judges min, max and step', async () => {
    const { control } = await stage(markup('min="1" max="5" step="2"'));
    const faults = [0, 7, 2, 3].map((value) => {
      control.value = value;
      return ['rangeUnderflow', 'rangeOverflow', 'stepMismatch', 'valid'].find((flag) => control.validity[flag]);
    });
    expect(faults).to.eql(['rangeUnderflow', 'rangeOverflow', 'stepMismatch', 'valid']);
  });

  test('steps by arrow keys, without rounding errors or passing a limit', async () => {
    const { form, control, values } = await stage(`<form>${markup('value="0.1" step="0.1" max="0.3"')}</form>`);
    const seen = record(form, 'input');
    control.focus();
    await press('ArrowUp', 'ArrowUp', 'ArrowUp');
    expect([values(), seen.length]).to.eql([['0.3'], 2]);
    control.stepDown(2);
    expect(control.valueAsNumber).to.equal(0.1);
  });

  test('drops a value from script that is no number', async () => {
    const { control } = await stage(markup('', true));
    control.value = '1,5';
    expect([control.value, control.valueAsNumber, control.validity.valid]).to.eql(['', NaN, true]);
  });

  test('is neither stepped nor validated while read-only', async () => {
    const { form, control, values } = await stage(`<form>${markup('readonly min="9"', true)}</form>`);
    control.focus();
    await press('ArrowUp', '1');
    expect([values(), form.checkValidity()]).to.eql([['7'], true]);
  });
}

describeParity({
  tag: 'lumeo-number-input',
  native: (attributes, hasDefault) => `<input type="number" ${attributes} ${hasDefault ? 'value="7"' : ''}>`,
  ours: (attributes, hasDefault) =>
    `<lumeo-number-input ${attributes} ${hasDefault ? 'value="7"' : ''}></lumeo-number-input>`,
  sends: { empty: [''], default: ['7'], edited: ['12'] },
  edit: (control) => (control.focus(), type('12')),
  assign: (control) => (control.value = '12'),
  enter: 'alone',
  autofill: '12',
  more: numberCases,
});

describe('lumeo-number-input in a language', () => {
  async function number(attributes = '', lang = 'en') {
    const staged = await stage(
      `<form lang="${lang}"><lumeo-number-input name="x" aria-label="Weight" ${attributes}></lumeo-number-input></form>`,
    );
    const part = (name) => staged.control.shadowRoot.querySelector(`[part=${name}]`);
    return { ...staged, part, box: part('control') };
  }

  for (const [lang, typed, shown, posted] of [
    ['de-DE', '4,56', '4,56', 'x=4.56'],
    ['en-GB', '4,56', '4.56', 'x=4.56'],
    ['nl-NL', '0.75', '0,75', 'x=0.75'],
  ]) {
    it(`sends ${typed} in ${lang} as ${posted}, and shows how it was read`, async () => {
      const { control, box, sent } = await number('step="any"', lang);
      await fill(control, typed);
      await press('Enter');
      expect([box.value, sent]).to.eql([shown, [posted]]);
    });
  }

  for (const [typed, message] of [
    ['1.2.3', 'Weight must be a number, like 12.'],
    ['9007199254740993', 'Weight must have 15 digits or fewer.'],
  ]) {
    it(`blocks a submit for ${typed}, and keeps it until a reset`, async () => {
      const { form, control, box, sent } = await number();
      await fill(control, typed);
      await press('ArrowUp', 'Enter');
      expect([sent, box.value, control.value, control.validity.badInput]).to.eql([[], typed, '', true]);
      expect(control.validationMessage).to.equal(message);
      form.reset();
      expect([box.value, control.validity.valid]).to.eql(['', true]);
    });
  }

  it('follows a new language and keeps its value', async () => {
    const { form, control, box } = await number('step="any"');
    control.value = 1.234;
    form.lang = 'de';
    await settled();
    expect([box.value, control.value]).to.eql(['1,234', '1.234']);
  });

  it('keeps what is being typed while a host echoes the number', async () => {
    const { control, box } = await number('value="3"', 'de');
    control.addEventListener('input', () => (control.value = control.valueAsNumber));
    await fill(control, '-1,05');
    expect([box.value, control.value]).to.eql(['-1,05', '-1.05']);
  });

  it('leaves composed digits alone until they are committed', async () => {
    const { control, box, values } = await number();
    control.addEventListener('input', ({ target: { value } }) => (control.value = value));
    control.focus();
    const composing = { isComposing: true, bubbles: true, composed: true };
    for (const text of ['１', '１２']) {
      box.value = text;
      box.dispatchEvent(new InputEvent('input', composing));
      box.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', ...composing }));
      await settled();
      expect(box.value).to.equal(text);
    }
    box.dispatchEvent(new Event('change'));
    expect([box.value, values()]).to.eql(['12', ['12']]);
  });

  it('gives autofill its name and token, and takes what is filled in', async () => {
    const { form, box, values } = await number('autocomplete="bday-year"');
    const seen = record(form, 'change');
    box.value = '1990';
    box.dispatchEvent(new Event('change', { bubbles: true }));
    expect([box.name, box.getAttribute('autocomplete'), values(), seen]).to.eql([
      'x',
      'bday-year',
      ['1990'],
      ['change'],
    ]);
  });

  it('steps once for a click, with one input and one change', async () => {
    const { form, control, part } = await number('step="any" max="2.2"');
    await fill(control, '0.5');
    const seen = record(form, 'input', 'change');
    await click(part('increase'));
    expect([control.value, seen]).to.eql(['1.5', ['input', 'change']]);
    await click(part('increase'));
    expect([control.value, part('increase').disabled, control.matches(':focus')]).to.eql(['2.2', true, true]);
    await press('PageDown');
    await type('1');
    expect(control.value).to.equal('-7.81');
  });

  for (const [attributes, key, value] of [
    ['value="1.07"', 'ArrowDown', '0.07'],
    ['value="-1.001"', 'ArrowUp', '-0.001'],
    ['value="25e-8"', 'ArrowUp', '1.00000025'],
    ['value="1234567890123456"', 'ArrowUp', '1234567890123457'],
    ['value="20" max="10"', 'ArrowUp', '20'],
    ['value="20" max="10"', 'ArrowDown', '10'],
    ['max="-5"', 'ArrowUp', '-5'],
  ]) {
    it(`gives ${value} for ${key} with step="any" ${attributes}`, async () => {
      const { control } = await number(`step="any" ${attributes}`);
      control.focus();
      await press(key);
      expect(control.value).to.equal(value);
    });
  }

  it('goes on stepping while a stepper is held', async () => {
    const { control, part } = await number('min="-3"');
    await sendMouse({ type: 'move', position: centreOf(part('decrease')) });
    await sendMouse({ type: 'down' });
    await until(() => control.value === '-3');
    await sendMouse({ type: 'up' });
    expect(part('decrease').disabled).to.be.true;
  });

  itWithTree('is a spin button with a range', async () => {
    const { control } = await number('min="1" max="9" value="4"');
    control.focus();
    expect(await focusedNode()).to.include({ role: 'spinbutton', name: 'Weight', valuemin: 1, valuemax: 9 });
  });
});
