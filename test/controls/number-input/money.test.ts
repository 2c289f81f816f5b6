import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../../src/entries/index.js';
import { isChromium } from '../../support/accessibility-tree.js';
import { captureConsole, mount } from '../../support/form-page.js';
import { aimAt, click, fill, paste, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { record, stage } from '../stage.js';

const markup = (attributes) => `<lumeo-number-input ${attributes}></lumeo-number-input>`;

async function amount(attributes, lang = 'en') {
  const staged = await stage(`<form lang="${lang}">${markup(`name="x" aria-label="Price" ${attributes}`)}</form>`);
  const part = (name) => staged.control.shadowRoot.querySelector(`[part=${name}]`);
  const box = part('control');
  const putCaret = (start, end = start) => (box.focus(), box.setSelectionRange(start, end));
  return { ...staged, part, box, putCaret, shown: () => box.value.replace(/\s/g, ' ') };
}

describe('with a currency', () => {
  describeParity({
    tag: 'lumeo-number-input',
    native: (attributes, hasDefault) => `<input type="number" ${attributes} ${hasDefault ? 'value="7"' : ''}>`,
    ours: (attributes, hasDefault) => markup(`currency="EUR" ${attributes} ${hasDefault ? 'value="7"' : ''}`),
    sends: { empty: [''], default: ['7'], edited: ['12'] },
    edit: (control) => (control.focus(), type('12')),
    assign: (control) => (control.value = '12'),
    enter: 'alone',
    autofill: '12',
  });
});

describe('money and percentages', () => {
  const warnings = captureConsole('warn');

  for (const [attributes, lang, typed, text, posted] of [
    ['currency="EUR"', 'en', '1234.5', '€1,234.50', '1234.5'],
    ['currency="eur"', 'de', '1.234,500', '1.234,50 €', '1234.5'],
    ['currency="USD"', 'en', '($5)', '-$5.00', '-5'],
    ['currency="JPY"', 'en', '1e3', '¥1,000', '1000'],
    ['currency="KWD"', 'en', '1.005', 'KWD 1.005', '1.005'],
    ['currency="EUR" fraction-digits="3"', 'en', '1.5', '€1.500', '1.5'],
    ['currency="EUR" step="any"', 'en', '1.0055', '€1.0055', '1.0055'],
    ['currency="EUR" percent', 'en', '5', '€5.00', '5'],
    ['currency="EUR" value="1.005"', 'en', '1.01', '€1.01', '1.01'],
    ['percent', 'en', '7', '7%', '0.07'],
    ['percent fraction-digits="2"', 'fr', '14,35%', '14,35 %', '0.1435'],
    ['fraction-digits="2"', 'en', '1234', '1,234.00', '1234'],
    ['', 'en', '$5', '5', '5'],
  ]) {
    it(`shows ${typed} as ${text} and sends ${posted}, with ${attributes || 'no format'}`, async () => {
      const { control, shown, sent } = await amount(attributes, lang);
      await fill(control, typed);
      await press('Enter');
      expect([shown(), sent]).to.eql([text, [`x=${posted}`]]);
    });
  }

  for (const [attributes, typed, text, message] of [
    ['currency="EUR"', '1.005', '€1.005', 'have 2 decimal places or fewer'],
    ['currency="EUR" step="0.01"', '1.005', '€1.005', 'have 2 decimal places or fewer'],
    ['currency="EUR"', '0.30000000000000004', '€0.30000000000000004', 'have 2 decimal places or fewer'],
    ['currency="JPY"', '1.5', '¥1.5', 'be a whole number'],
    ['currency="EUR" step="0.05"', '1.01', '€1.01', 'be in steps of €0.05'],
    ['currency="EUR" min="1000"', '5', '€5.00', 'be €1,000.00 or more'],
    ['currency="EUR"', '$5', '$5', 'be an amount in EUR, like €12.50'],
    ['percent max="1"', '101', '101%', 'be 100% or less'],
    ['percent', '7.5', '7.5%', 'be a whole number'],
    ['percent fraction-digits="1"', '7.55', '7.55%', 'have 1 decimal place or fewer'],
    ['percent', 'half', 'half', 'be a number, like 12%'],
    ['', '1.5', '1.5', 'be a whole number'],
    ['min="0.5"', '1', '1', 'be in steps of 1'],
    ['min="1900"', '85', '85', 'be 1900 or more'],
  ]) {
    it(`refuses ${typed} with ${attributes || 'no format'}, and hides none of it`, async () => {
      const { control, shown, sent } = await amount(attributes);
      await fill(control, typed);
      await press('Enter');
      expect([shown(), sent, control.validationMessage]).to.eql([text, [], `Price must ${message}.`]);
    });
  }

  it('takes only the sign that stands beside a plain box', async () => {
    const { control } = await amount('');
    control.innerHTML = '<span slot="prefix">£</span>';
    await fill(control, '$5');
    expect(control.validity.badInput).to.be.true;
    control.focus();
    control.select();
    await paste('£5');
    expect(control.value).to.equal('5');
  });

  for (const [attributes, key, value] of [
    ['currency="EUR" value="0.06"', 'ArrowUp', '0.07'],
    ['currency="EUR" value="1.005"', 'ArrowUp', '1.01'],
    ['currency="EUR" value="1.005"', 'ArrowDown', '1'],
    ['currency="EUR" value="1.15" max="1.199"', 'PageUp', '1.19'],
    ['currency="EUR" value="9" max="5"', 'ArrowUp', '9'],
    ['currency="EUR" min="5"', 'ArrowUp', '5'],
    ['currency="EUR" value="1" step="0.5"', 'ArrowUp', '1.5'],
    ['currency="KWD"', 'ArrowDown', '-0.001'],
    ['percent value="0.06"', 'ArrowUp', '0.07'],
    ['percent value="0.1435" step="any"', 'ArrowUp', '0.1535'],
  ]) {
    it(`gives ${value} for ${key} with ${attributes}`, async () => {
      const { control } = await amount(attributes);
      control.focus();
      await press(key);
      expect(control.value).to.equal(value);
    });
  }

  it('steps by its buttons, and tells a screen reader the amount', async () => {
    const { box, part } = await amount('percent value="0.99" max="1"');
    await click(part('increase'));
    expect([box.ariaValueText, part('increase').disabled]).to.eql(['100%', true]);
  });

  it('follows its properties, and keeps its value', async () => {
    const { control, shown } = await amount('value="1.5"');
    const seen = [
      { currency: 'USD' },
      { currency: 'JPY' },
      { currency: null, percent: true },
      { fractionDigits: 1 },
    ].map((settings) => [Object.assign(control, settings).value, shown(), control.validity.valid]);
    expect(seen).to.eql([
      ['1.5', '$1.50', true],
      ['1.5', '¥1.5', false],
      ['1.5', '150%', true],
      ['1.5', '150.0%', true],
    ]);
  });

  it('reports a bad attribute, and goes on without it', async () => {
    const { shown } = await amount('currency="€" fraction-digits="-2" percent value="0.5"');
    expect([shown(), warnings.length]).to.eql(['50%', 1]);
  });

  it('keeps what is being typed while a host echoes the number', async () => {
    const { control, shown } = await amount('percent fraction-digits="2"');
    control.addEventListener('input', () => (control.value = control.valueAsNumber));
    await fill(control, '-1.050%');
    expect([shown(), control.value]).to.eql(['-1.050%', '-0.0105']);
  });

  it('goes both ways with a form’s model, which words a refusal in the same way', async () => {
    const { form, control, message } = await mount(
      `<lumeo-form SEND><lumeo-form-field label="Rate">
        ${markup('name="rate" percent fraction-digits="2" max="0.5"')}
      </lumeo-form-field></lumeo-form>`,
    );
    form.model = { rate: 0.07 };
    await settled();
    expect(control('rate').shadowRoot.querySelector('input').value).to.equal('7.00%');
    await fill(control('rate'), '14.35');
    expect(form.model).to.eql({ rate: 0.1435 });
    await fill(control('rate'), '51');
    await press('Enter');
    expect(await until(() => message('rate'))).to.equal('Rate must be 50.00% or less.');
  });
});

describe('editing a formatted number', () => {
  it('changes no text on focus or blur, and fires nothing', async () => {
    const { form, control, box, shown } = await amount('currency="USD" value="1234567"');
    const seen = record(form, 'input', 'change');
    await sendMouse({ type: 'click', position: await aimAt(box) });
    expect([shown(), box.selectionStart]).to.eql(['$1,234,567.00', 13]);
    control.blur();
    expect([shown(), seen]).to.eql(['$1,234,567.00', []]);
  });

  it('takes digits in the middle, where the caret is', async () => {
    const { form, control, shown, putCaret } = await amount('currency="USD" value="1234567"');
    const seen = record(form, 'input', 'change');
    putCaret('$1,234,5'.length);
    await type('89');
    expect([shown(), control.value]).to.eql(['$123458967.00', '123458967']);
    await press('Tab');
    expect([shown(), seen]).to.eql(['$123,458,967.00', ['input', 'input', 'change']]);
  });

  it('does not take a group mark for a decimal mark once a digit is deleted', async () => {
    const { control, putCaret } = await amount('currency="JPY" value="1234"');
    putCaret(6);
    await press('Backspace');
    expect(control.value).to.equal('123');
  });

  it('types over a selection that spans a group mark', async () => {
    const { control, putCaret } = await amount('currency="EUR" value="12345"', 'de');
    await fill(control, '12345');
    await press('Enter');
    putCaret(1, 4);
    await type('9');
    expect(control.value).to.equal('1945');
  });

  it('takes a paste, and undoes it', async () => {
    const { control, putCaret } = await amount('currency="JPY" value="1234"');
    putCaret(4);
    await paste('00');
    expect(control.value).to.equal('120034');
    // WebKit leaves the key for this to the application around it.
    document.execCommand('undo');
    expect(control.value).to.equal('1234');
  });

  it('tells of a single Delete with one input and one change', async () => {
    const { form, control, putCaret } = await amount('currency="JPY" value="1234"');
    const seen = record(form, 'input', 'change');
    putCaret(3);
    await press('Delete', 'Tab');
    expect([control.value, seen]).to.eql(['134', ['input', 'change']]);
  });

  it('loses no digit when only a group mark is deleted', async () => {
    const { control, putCaret } = await amount('currency="JPY" value="1234"');
    putCaret(2, 3);
    await press('Backspace');
    expect(control.value).to.equal('1234');
  });

  it('groups again after an edit that changed nothing', async () => {
    const { control, shown, putCaret } = await amount('currency="JPY" value="1234"');
    putCaret(6);
    await press('5', 'Backspace', 'Tab');
    expect([shown(), control.value]).to.eql(['¥1,234', '1234']);
  });

  it('leaves the caret before the symbol after a step', async () => {
    const { control, shown } = await amount('percent value="0.04"');
    control.focus();
    await press('ArrowUp', '0');
    expect(shown()).to.equal('50%');
  });

  it('leaves a read-only amount as it is', async () => {
    const { shown, putCaret } = await amount('currency="JPY" value="1234" readonly');
    putCaret(3);
    await type('5');
    expect(shown()).to.equal('¥1,234');
  });
});

describe('the number pad’s point', () => {
  /** The drivers have only a US keyboard, and only Chromium's can press this key with Num Lock on. */
  function pressPoint(box, key) {
    if (isChromium && key === '.') return press('Shift+NumpadDecimal');
    box.dispatchEvent(new KeyboardEvent('keydown', { code: 'NumpadDecimal', key, cancelable: true, bubbles: true }));
  }

  for (const [lang, key, text] of [
    ['nl', '.', '1,250'],
    ['en', ',', '1.250'],
  ]) {
    it(`is the decimal mark in ${lang}, though the keyboard gives “${key}”`, async () => {
      const { form, control, box } = await amount('step="any"', lang);
      const seen = record(form, 'input');
      await fill(control, '1');
      await pressPoint(box, key);
      await type('250');
      expect([box.value, control.valueAsNumber, seen.length]).to.eql([text, 1.25, 5]);
    });
  }

  it('is not Delete, which the same key is with Num Lock off', async () => {
    const { control, box } = await amount('', 'nl');
    await fill(control, '1');
    await pressPoint(box, 'Delete');
    expect(box.value).to.equal('1');
  });
});

describe('text that is no number', () => {
  it('is refused at once, and kept, when 100 kB of it is pasted', async () => {
    const { control, box } = await amount('');
    const text = `1${'0'.repeat(100_000)}1`;
    const times = [];
    box.addEventListener('input', () => times.push(performance.now()), true);
    control.addEventListener('input', () => times.push(performance.now()));
    control.focus();
    await paste(text);
    expect([box.value === text, control.validationMessage]).to.eql([true, 'Price must have 15 digits or fewer.']);
    expect(times[1] - times[0]).to.be.below(500);
  });

  it('is read again in a new language, once, and the page is told', async () => {
    const { form, control, shown, values } = await amount('step="any"', 'fr');
    await fill(control, '1.234');
    await press('Tab');
    const seen = record(form, 'input', 'change');
    form.lang = 'de';
    await settled();
    expect([values(), control.validity.valid, seen]).to.eql([['1234'], true, ['input', 'change']]);
    form.lang = 'en';
    await settled();
    expect([shown(), values(), seen.length]).to.eql(['1234', ['1234'], 2]);
  });

  it('is read again with a new currency', async () => {
    const { control, shown } = await amount('currency="EUR"');
    await fill(control, '$5');
    control.currency = 'GBP';
    expect([shown(), control.validity.badInput]).to.eql(['$5', true]);
    control.currency = 'USD';
    expect([shown(), control.value]).to.eql(['$5.00', '5']);
  });

  it('loses its message in a form when a new language makes it a number', async () => {
    const { page, form, control, message } = await mount(
      `<lumeo-form SEND><lumeo-form-field label="Price">${markup('name="x" currency="EUR"')}</lumeo-form-field></lumeo-form>`,
    );
    await fill(control('x'), '1.234,5');
    await press('Enter');
    await until(() => message('x'));
    page.lang = 'de';
    await until(() => !message('x'));
    expect(form.model).to.eql({ x: 1234.5 });
  });
});

describe("a paste of a spreadsheet's cells", () => {
  for (const [text, sent] of [
    ['100\t200', ''],
    ['100\n200\n300\n', ''],
    ['100\n', '100'],
  ]) {
    it(`${sent ? 'takes' : 'refuses'} ${JSON.stringify(text)}`, async () => {
      const { control, values } = await stage('<form><lumeo-number-input name="x" currency="USD"></form>');
      control.focus();
      await paste(text);
      expect([values(), control.validity.badInput]).to.eql([[sent], !sent]);
    });
  }
});
