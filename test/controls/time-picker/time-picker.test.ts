import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/time-picker.js';
import { focusedNode, itWithTree } from '../../support/accessibility-tree.js';
import { captureConsole, mount } from '../../support/form-page.js';
import { click, fill, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { expectAccessibleInBothSchemes, expectReachable, isOpen, option, part, shown, texts } from '../picker-stage.js';
import { record, stage } from '../stage.js';
import { expectNativeVerdicts } from './native-oracle.js';

const picker = (attributes = '') => `<lumeo-time-picker name="x" aria-label="Start" ${attributes}></lumeo-time-picker>`;
const page = (attributes = '', lang = 'en-GB') =>
  stage(`<form lang="${lang}">${picker(attributes)}<button>Go</button></form>`);
/** Engines differ in the space that they write before AM. */
const plain = (text) => text.replace(/\s/g, ' ');

// The twin is a text input, because each engine's time input takes other keys.
describeParity({
  tag: 'lumeo-time-picker',
  native: (attributes, hasDefault) => `<input ${attributes} ${hasDefault ? 'value="08:00"' : ''}>`,
  ours: (attributes, hasDefault) =>
    `<lumeo-time-picker ${attributes} ${hasDefault ? 'value="08:00"' : ''}></lumeo-time-picker>`,
  sends: { empty: [''], default: ['08:00'], edited: ['21:30'] },
  edit: (control) => (control.focus(), press('Control+a').then(() => type('21:30'))),
  assign: (control) => (control.value = '21:30'),
  autofill: '21:30',
  enter: 'alone',
});

describe('a time picker beside the native input', () => {
  captureConsole('warn');
  const values =
    `00:00 00:07 02:00 05:59 06:00 06:01 08:00 09:00 09:07 09:15 09:30:00 09:30:15 09:30:15.5 09:30:15.250 12:00
    17:00 17:00:01 22:00 22:07 23:59 23:59:59.999 24:00 9:30 09:60 09:30:15.1234 09:30Z soon`.split(/\s+/);
  for (const attributes of [
    'required',
    'min="09:00" max="17:00"',
    'min="22:00" max="06:00"',
    'min="22:00" max="06:00" step="420"',
    'min="09:00" max="09:00"',
    'step="900"',
    'step="900" min="09:07"',
    'step="900" value="09:07"',
    'step="900" min="09:00" value="09:07"',
    'step="1"',
    'step="0.25"',
    'step="9e2"',
    'step="any"',
    'step="ANY"',
    'step="0"',
    'step="-900"',
    'min="9:00" max="late" step="often"',
  ]) {
    it(`has the same value and validity with ${attributes}`, () => {
      expectNativeVerdicts('lumeo-time-picker', attributes, ['', ...values]);
    });
  }
});

describe('typing in a time picker', () => {
  const warnings = captureConsole('warn');

  it('leaves the text alone until it is committed, and then writes it out', async () => {
    const { control, values } = await page('', 'en');
    await fill(control, '930p');
    expect([shown(control), values(), isOpen(control)]).to.eql(['930p', ['21:30'], false]);
    await press('Tab');
    expect([plain(shown(control)), plain(control.answerText)]).to.eql(['9:30 PM', '9:30 PM']);
  });

  it('uses the clock that the language tag asks for', async () => {
    const { control } = await page('value="21:30"', 'en-u-hc-h23');
    expect([shown(control), part(control, 'control').placeholder]).to.eql(['21:30', 'hh:mm']);
  });

  it('sends seconds where the step has them, and never hides them', async () => {
    const { control, values } = await page('step="1"');
    await fill(control, '1930');
    await press('Tab');
    expect([shown(control), values()]).to.eql(['19:30:00', ['19:30:00']]);
    Object.assign(control, { step: null, value: '19:30:15' });
    expect(shown(control)).to.equal('19:30:15');
  });

  for (const [attributes, text, message] of [
    ['', '9:3', 'Start must be a time, like 2:30 PM.'],
    ['max="11:00"', 'soon', 'Start must be a time, like 11:00 AM.'],
    ['min="08:00"', '7', 'Start must be 8:00 AM or later.'],
    ['max="17:00"', '6p', 'Start must be 5:00 PM or earlier.'],
    ['min="22:00" max="06:00"', '12', 'Start must be between 10:00 PM and 6:00 AM.'],
    ['step="900"', '9:08', 'Start must be in steps of 15 minutes, like 9:15 AM.'],
    ['step="3600"', '23:59', 'Start must be in steps of 1 hour, like 11:00 PM.'],
  ]) {
    it(`refuses "${text}" with: ${message}`, async () => {
      const { control, sent } = await page(attributes, 'en');
      await fill(control, text);
      await press('Enter');
      expect([sent, plain(control.validationMessage)]).to.eql([[], message]);
      if (control.validity.badInput) expect(shown(control)).to.equal(text);
    });
  }

  it('is not disturbed by a framework that echoes the value', async () => {
    const { control } = await page('value="08:00"');
    control.addEventListener('input', () => (control.value = `${control.value}`));
    await fill(control, '9:45p');
    expect([shown(control), control.value]).to.eql(['9:45p', '21:45']);
  });

  it('reads unread text again in a new language, and keeps a time that was read', async () => {
    const { form, control } = await page();
    await fill(control, '21.30 Uhr');
    await press('Tab');
    const seen = record(form, 'input', 'change');
    form.lang = 'de';
    await settled();
    expect([control.value, shown(control), seen]).to.eql(['21:30', '21:30', ['input', 'change']]);
    form.lang = 'en';
    await settled();
    expect([plain(shown(control)), seen.length]).to.eql(['9:30 PM', 2]);
  });

  it('is emptied by its clear button, also of unread text', async () => {
    const { form, control } = await page('clearable');
    await fill(control, 'soon');
    const seen = record(form, 'input', 'change');
    await click(part(control, 'clear'));
    expect([shown(control), control.validity.valid, isOpen(control)]).to.eql(['', true, false]);
    expect(seen).to.eql(['input', 'change']);
  });

  it('tells the author of a limit that it cannot read', async () => {
    await page('min="9am" step="15m"');
    expect(warnings.map((text) => text.split(' ')[1])).to.eql(['min="9am"', 'step="15m"']);
  });
});

describe("a time picker's list", () => {
  async function rows(attributes) {
    const { control } = await page(attributes, 'de');
    control.showPicker();
    return texts(control, 'option');
  }

  it('has every step between the limits, past midnight too', async () => {
    expect(await rows('min="09:10" max="10:15" step="1800"')).to.eql(['09:10', '09:40', '10:10']);
    expect(await rows('min="22:00" max="01:00" step="3600"')).to.eql(['22:00', '23:00', '00:00', '01:00']);
  });

  it('has round times where the steps are many', async () => {
    expect((await rows('min="09:07"')).slice(0, 3)).to.eql(['09:07', '09:10', '09:20']);
  });

  for (const step of ['0.001', '1', '7', '60', '420', '840', '900', '100000', 'any']) {
    it(`stays small, with none but allowed times, at a step of ${step}`, async () => {
      for (const limits of ['', 'min="20:03" max="19:00"']) {
        const { control } = await page(`step="${step}" ${limits}`, 'de');
        control.showPicker();
        const labels = texts(control, 'option');
        expect(labels.length).to.be.within(1, 104);
        for (const label of labels) {
          control.value = label.replace(',', '.').replace(/^\d:/, '0$&');
          expect(control.validationMessage, label).to.equal('');
        }
      }
    });
  }

  it('opens at the value, which has a row of its own', async () => {
    const { control } = await page('value="18:07"');
    await click(control);
    expect([texts(control, 'active'), texts(control, 'selected')]).to.eql([['18:07'], ['18:07']]);
    expectReachable(option(control, '18:07'));
    await press('ArrowDown', 'Enter');
    expect([control.value, isOpen(control)]).to.eql(['18:15', false]);
  });

  it('follows the typing, and Enter does not round to a row', async () => {
    const { control, sent } = await page('step="900"');
    await click(control);
    await press('ArrowDown');
    await type('1807');
    expectReachable(option(control, '18:00'));
    await press('Enter');
    expect([control.value, control.validity.stepMismatch, sent]).to.eql(['18:07', true, []]);
  });

  it('is used by keys alone', async () => {
    const { form, control, sent } = await page('min="10:00" max="17:00" step="1800"');
    const seen = record(form, 'input', 'change');
    control.focus();
    await press('ArrowDown', 'ArrowDown', 'Escape');
    expect([control.value, isOpen(control)]).to.eql(['', false]);
    await press('ArrowDown', 'PageDown', 'ArrowUp', 'Enter');
    expect([control.value, seen, sent]).to.eql(['14:30', ['input', 'change'], []]);
    await press('Alt+ArrowDown', 'ArrowDown', 'Tab');
    expect([control.value, isOpen(control)]).to.eql(['15:00', false]);
  });

  it('takes a click on a time, and no change comes of picking the value again', async () => {
    const { form, control } = await page('min="10:00" max="11:00" step="1800"');
    const seen = record(form, 'change');
    for (let times = 0; times < 2; times++) {
      await click(part(control, 'icon'));
      await click(option(control, '10:30'));
    }
    expect([control.value, seen]).to.eql(['10:30', ['change']]);
  });

  it('stays closed while read-only', async () => {
    const { control } = await page('readonly clearable value="10:00"');
    control.showPicker();
    await click(control);
    await press('ArrowDown');
    expect([isOpen(control), part(control, 'clear')]).to.eql([false, null]);
  });

  it('passes axe while open', async () => {
    const { root, control } = await page('value="10:00" clearable');
    control.showPicker();
    await expectAccessibleInBothSchemes(root);
  });

  itWithTree('belongs to an editable combobox', async () => {
    const { control } = await page();
    control.focus();
    expect(await focusedNode()).to.include({ role: 'combobox', name: 'Start', expanded: false });
  });
});

describe('a time picker in a form', () => {
  const formPage = () =>
    mount(`<lumeo-form SEND lang="en"><lumeo-form-field label="Opens">
      <lumeo-time-picker name="opens" min="08:00"></lumeo-time-picker></lumeo-form-field><button>Go</button></lumeo-form>`);

  it('has empty text in the model, as the native input has, and gives a loaded value back', async () => {
    const { form, $, posted } = await formPage();
    expect(form.model).to.eql({ opens: '' });
    form.model = { opens: '09:30:00' };
    await click($('button'));
    expect([await posted(), form.model]).to.eql([['opens=09%3A30%3A00'], { opens: '09:30:00' }]);
  });

  it("shows a Date on the person's clock, and keeps it in the model until an edit", async () => {
    const { form, control } = await formPage();
    const opens = new Date(2024, 2, 4, 21, 30, 15);
    form.model = { opens };
    expect([control('opens').value, form.model]).to.eql(['21:30', { opens }]);
    await fill(control('opens'), '10');
    expect(form.model).to.eql({ opens: '10:00' });
  });

  it('shows what is no time as it is, and blocks the submit', async () => {
    const { form, control } = await formPage();
    form.model = { opens: 930 };
    expect([shown(control('opens')), control('opens').validity.badInput]).to.eql(['930', true]);
    expect(form.model).to.eql({ opens: 930 });
  });

  it('words a refusal with the label, and the limit as it shows it', async () => {
    const { message, control } = await formPage();
    await fill(control('opens'), '7');
    await press('Enter');
    expect(plain(message('opens'))).to.equal('Opens must be 8:00 AM or later.');
  });
});
