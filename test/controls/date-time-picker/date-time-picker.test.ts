import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { FIRST_DAY, LAST_DAY } from '../../../src/controls/date-picker/day.js';
import { joinHalves } from '../../../src/controls/date-time-picker/date-time.js';
import { readDateTime } from '../../../src/controls/date-time-picker/read-date-time.js';
import '../../../src/entries/elements/date-time-picker.js';
import { accessibilityTree, isChromium, itWithTree } from '../../support/accessibility-tree.js';
import { captureConsole, mount } from '../../support/form-page.js';
import { click, fill, focusedElement, paste, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { expectAccessibleInBothSchemes, isOpen, option, part, parts, texts } from '../picker-stage.js';
import { record, stage } from '../stage.js';
import { expectNativeVerdicts } from '../time-picker/native-oracle.js';

const picker = (attributes = '') => `<lumeo-date-time-picker name="x" ${attributes}></lumeo-date-time-picker>`;
const page = (attributes = '', lang = 'en-GB') =>
  stage(`<form lang="${lang}">${picker(`aria-label="Start" ${attributes}`)}<button>Go</button></form>`);
const shown = (control) => parts(control, 'control').map(({ value }) => value.replace(/\s/g, ' '));
const day = (control, number) =>
  parts(control, 'day').find((cell) => cell.textContent === `${number}` && !cell.part.contains('outside'));
const hasFocus = (control, name) => focusedElement() === part(control, name);

// No native input takes the same keys in every engine. The native input's verdicts are compared below.
describeParity({
  tag: 'lumeo-date-time-picker',
  ours: (attributes, hasDefault) =>
    `<lumeo-date-time-picker ${attributes} ${hasDefault ? 'value="2020-01-02T08:00"' : ''}></lumeo-date-time-picker>`,
  sends: { empty: [''], default: ['2020-01-02T08:00'], edited: ['2024-02-29T21:30'] },
  async edit(control) {
    for (const [half, text] of Object.entries({ date: '2024-02-29', time: '21:30' })) {
      part(control, half).focus();
      await press('Control+a');
      await type(text);
    }
  },
  assign: (control) => (control.value = '2024-02-29T21:30'),
  autofill: '2024-02-29T21:30',
  enter: 'alone',
  // Each of its two boxes adds a word to the name. The same ways of naming are tested below.
  except: /^is named/,
});

describe("the names of a date-time picker's boxes", () => {
  const boxes = async () => (await accessibilityTree()).filter(({ role }) => /^(textbox|combobox)$/.test(role));

  for (const [how, markup] of Object.entries({
    'a label after it': `${picker('id="c"')}<label for="c">Start</label>`,
    'a label around it': `<label>Start ${picker('value="2020-01-02T08:00"')}</label>`,
    'aria-label': `<label for="c">Outer</label>${picker('id="c" aria-label="Start"')}`,
    'aria-labelledby': `${picker('aria-labelledby="a"')}<p id="a">Start</p>`,
  })) {
    itWithTree(`come from ${how}`, async () => {
      const { control } = await stage(markup);
      control.focus();
      await settled();
      expect((await boxes()).map(({ name }) => name)).to.eql(['Start (date)', 'Start (time)']);
    });
  }

  itWithTree('come from a field, which describes both', async () => {
    await mount(`<lumeo-form-field label="Start" help-text="Hint" required>${picker()}</lumeo-form-field>`);
    const [date, time] = await boxes();
    expect(date).to.include({ name: 'Start (date)', description: 'Hint', required: true, invalid: 'false' });
    expect(time).to.include({ name: 'Start (time)', description: 'Hint', required: true, invalid: 'false' });
  });
});

describe('a date-time picker beside the native input', () => {
  captureConsole('warn');
  const days = ['1969-12-31', '2024-02-30', '2024-03-04', '2024-03-05', '2024-03-06', '2024-03-07'];
  const times = ['00:00', '08:59', '09:00', '09:07', '09:15:00', '09:15:30', '09:15:30.5', '17:00', '17:01', '24:00'];
  const values = [
    ...days.flatMap((date) => times.map((time) => `${date}T${time}`)),
    '2024-03-04 09:00',
    '2024-03-04',
    '',
  ];
  for (const attributes of [
    'required',
    'min="2024-03-04T09:00" max="2024-03-06T17:00"',
    'min="2024-03-06T17:00" max="2024-03-04T09:00"',
    'step="900"',
    'step="420"',
    'step="900" min="2024-03-04T09:07"',
    'step="900" value="2024-03-04T09:07"',
    'step="172800" min="2024-03-04T09:00"',
    'step="0.5"',
    'step="any"',
    'min="2024-03-05" max="17:00"',
  ]) {
    it(`has the same value and validity with ${attributes}`, () => {
      expectNativeVerdicts('lumeo-date-time-picker', attributes, values);
    });
  }

  (isChromium ? it : it.skip)('keeps a time that the clocks skip, and moves a pasted zone to its own', async () => {
    await executeServerCommand('time-zone', 'America/New_York');
    try {
      const { control } = await page('value="2024-03-10T02:30"');
      expect([control.value, shown(control)]).to.eql(['2024-03-10T02:30', ['10/03/2024', '02:30']]);
      await fill(part(control, 'time'), '215');
      await press('Tab');
      expect([control.value, control.answerText]).to.eql(['2024-03-10T02:15', '10 March 2024 02:15']);
      control.focus();
      await paste('2024-07-01T02:00:00Z');
      expect(control.value).to.equal('2024-06-30T22:00');
    } finally {
      await executeServerCommand('time-zone');
    }
  });
});

describe('reading a date and a time together', () => {
  const read = (text, locale) => {
    const halves = readDateTime(text, locale, { min: FIRST_DAY, max: LAST_DAY });
    return halves && joinHalves(halves);
  };

  for (const text of ['4/3/2024', '4 3 2024', '4 March 2024', '21:30', '2024-02-30T09:00', '4/3/2024 9:30 EST']) {
    it(`finds no pair in "${text}"`, () => expect(read(text, 'en-GB')).to.equal(undefined));
  }

  for (const locale of 'en en-GB de es es-MX fr fr-CA it nl pl pt ru fi ar-EG hi ja ko zh zh-TW vi'.split(' ')) {
    it(`reads what Intl writes in ${locale}`, () => {
      for (const style of [{}, { dateStyle: 'long', timeStyle: 'short' }, { dateStyle: 'short', timeStyle: 'short' }]) {
        const text = new Date('2024-03-14T21:30Z').toLocaleString(locale, { ...style, timeZone: 'UTC' });
        expect(read(text, locale), text).to.equal('2024-03-14T21:30');
      }
    });
  }
});

describe('typing in a date-time picker', () => {
  it("has its boxes in the locale's order, and keeps focus when that changes", async () => {
    const { form, control } = await page('value="2024-03-04T21:30"', 'en');
    expect(shown(control)).to.eql(['03/04/2024', '9:30 PM']);
    part(control, 'time').focus();
    form.lang = 'vi';
    await settled();
    expect([shown(control), hasFocus(control, 'time')]).to.eql([['21:30', '04/03/2024'], true]);
  });

  for (const half of ['date', 'time']) {
    it(`fills both boxes from a paste into the ${half} box`, async () => {
      const { form, control } = await page('value="2020-01-02T08:00"');
      const seen = record(form, 'input', 'change');
      part(control, half).focus();
      await paste('4 March 2024 at 9:30 pm');
      expect(shown(control)).to.eql(['04/03/2024', '21:30']);
      expect(seen).to.eql(['input', 'change']);
    });
  }

  it('leaves a paste of one half to its box, and takes none while read-only', async () => {
    const { control } = await page();
    control.focus();
    await paste('4/3/2024');
    expect(shown(control)).to.eql(['4/3/2024', '']);
    control.readOnly = true;
    await paste('2024-05-06T10:00');
    expect(shown(control)).to.eql(['4/3/2024', '']);
  });

  for (const [attributes, date, time, half, message] of [
    ['', '4/3/2024', '', 'time', 'Start must include a time, like 14:30.'],
    ['', '4/3/2024', '9:3', 'time', 'Start must include a time, like 14:30.'],
    ['max="2024-03-06T17:00"', '', '10:00', 'date', 'Start must include a date, like 06/03/2024.'],
    ['max="2024-03-06T17:00"', '4/3', '10:00', 'date', 'Start must be a real date, like 06/03/2024.'],
    ['max="2024-03-06T17:00"', '2024-03-04T25:00', '10', 'date', 'Start must be a real date, like 06/03/2024.'],
    ['min="2024-03-04T10:00"', '3/3/2024', '11', 'date', 'Start must be 04/03/2024 10:00 or later.'],
    ['min="2024-03-04T10:00"', '4/3/2024', '9', 'time', 'Start must be 04/03/2024 10:00 or later.'],
    ['max="2024-03-06T17:00"', '6/3/2024', '18', 'time', 'Start must be 06/03/2024 17:00 or earlier.'],
    ['step="1800"', '4/3/2024', '1020', 'time', 'Start must be in steps of 30 minutes, like 04/03/2024 10:30.'],
    ['disabled-dates="mon"', '4/3/2024', '10', 'date', 'Start cannot be 4 March 2024. Choose another date.'],
  ]) {
    it(`refuses "${date}" and "${time}", with focus in the ${half} box: ${message}`, async () => {
      const { control, sent, find } = await page(attributes);
      await fill(part(control, 'date'), date);
      await fill(part(control, 'time'), time);
      await click(find('form > button'));
      expect([sent, control.validationMessage, hasFocus(control, half)]).to.eql([[], message, true]);
      expect(shown(control).map(Boolean)).to.eql([!!date, !!time]);
    });
  }

  it('keeps half a value from a framework that echoes, and is still emptied by a later script', async () => {
    const { control } = await page('value="2024-03-04T10:00"');
    for (const event of ['input', 'change']) {
      control.addEventListener(event, () => queueMicrotask(() => (control.value = `${control.value}`)));
    }
    await fill(part(control, 'time'), '');
    await press('Tab');
    expect([shown(control), control.validity.badInput]).to.eql([['04/03/2024', ''], true]);
    control.value = '';
    expect(shown(control)).to.eql(['', '']);
  });

  it('reads unread text again in a new language', async () => {
    const { form, control } = await page('', 'en');
    await fill(part(control, 'date'), '25.12.1985');
    await fill(part(control, 'time'), '21.30 Uhr');
    await press('Tab');
    form.lang = 'de';
    await settled();
    expect([control.value, shown(control)]).to.eql(['1985-12-25T21:30', ['25.12.1985', '21:30']]);
  });

  it('is emptied by its clear button, which leaves focus in the first box', async () => {
    const { control } = await page('clearable value="2024-03-04"');
    await click(part(control, 'clear'));
    expect([shown(control), control.validity.valid, hasFocus(control, 'date')]).to.eql([['', ''], true, true]);
  });

  for (const lang of ['en', 'de', 'ar-EG', 'ko', 'zh-TW', 'fr-CA']) {
    it(`cuts nothing off on a narrow screen in ${lang}`, async () => {
      const { form, control } = await page('clearable step="1" value="2028-08-28T22:48:48"', lang);
      form.style.cssText = 'width: 288px; --lumeo-font-size: 16px';
      for (const box of [...parts(control, 'control'), part(control, 'base')]) {
        expect(box.scrollWidth).to.be.at.most(box.clientWidth + 1);
      }
    });
  }
});

describe("a date-time picker's popups", () => {
  const LIMITS = 'min="2024-03-04T21:00" max="2024-03-06T02:00" step="3600"';

  it('give a value by keys alone, with one change', async () => {
    const { form, control } = await page(LIMITS);
    const seen = record(form, 'change');
    control.focus();
    await press('ArrowDown', 'Enter', 'Tab', 'Tab', 'ArrowDown');
    expect([parts(control, 'popup').length, hasFocus(control, 'time')]).to.eql([1, true]);
    await press('ArrowDown', 'Enter');
    expect([control.value, seen, isOpen(control)]).to.eql(['2024-03-06T01:00', ['change'], false]);
  });

  it('list only the times that the limits leave on the first and the last day', async () => {
    const { control } = await page(LIMITS, 'de');
    const timesOn = async (number) => {
      await click(part(control, 'button'));
      await click(day(control, number));
      await click(part(control, 'icon'));
      return texts(control, 'option');
    };
    expect(await timesOn(4)).to.eql(['21:00', '22:00', '23:00']);
    expect(await timesOn(5)).to.have.length(24);
    expect(await timesOn(6)).to.eql(['00:00', '01:00', '02:00']);
    await click(option(control, '02:00'));
    expect(control.value).to.equal('2024-03-06T02:00');
  });

  it('never move the time to fit a new day', async () => {
    const { control } = await page(`${LIMITS} value="2024-03-05T12:00"`);
    control.showPicker();
    await click(day(control, 6));
    expect([control.value, control.validity.rangeOverflow]).to.eql(['2024-03-06T12:00', true]);
  });

  it('are open one at a time', async () => {
    const { control } = await page();
    for (const [name, opened] of [
      ['button', 'grid'],
      ['icon', 'listbox'],
      ['button', 'grid'],
      ['time', 'listbox'],
    ]) {
      await click(part(control, name));
      const state = [parts(control, 'popup').length, !!part(control, opened), control.matches(':state(open)')];
      expect(state).to.eql([1, true, true]);
    }
    await click(part(control, 'date'));
    expect([isOpen(control), control.matches(':state(open)')]).to.eql([false, false]);
  });

  it('keep to isDateDisabled', async () => {
    const { control } = await page('value="2024-03-05T12:00"');
    control.isDateDisabled = (date) => date <= '2024-03-05';
    expect(control.validity.stepMismatch).to.be.true;
    control.showPicker();
    await click(day(control, 4));
    await click(day(control, 6));
    expect([control.value, control.validity.valid]).to.eql(['2024-03-06T12:00', true]);
  });

  for (const name of ['button', 'icon']) {
    it(`pass axe when opened by the ${name}`, async () => {
      const { root, control } = await page('value="2024-03-05T12:00" clearable');
      await click(part(control, name));
      await expectAccessibleInBothSchemes(root);
    });
  }
});

describe('a date-time picker in a form', () => {
  const formPage = () =>
    mount(`<lumeo-form SEND lang="en-GB"><lumeo-form-field label="Start">${picker()}</lumeo-form-field>
      <button>Go</button></lumeo-form>`);

  it('has empty text in the model, as the native input has, and gives a loaded value back', async () => {
    const { form, $, posted } = await formPage();
    expect(form.model).to.eql({ x: '' });
    form.model = { x: '2024-03-04T09:30:00' };
    await click($('button'));
    expect([await posted(), form.model]).to.eql([['x=2024-03-04T09%3A30'], { x: '2024-03-04T09:30:00' }]);
  });

  it("shows a Date on the person's clock, and keeps it in the model until an edit", async () => {
    const { form, control } = await formPage();
    const x = new Date(2024, 2, 4, 21, 30, 15);
    form.model = { x };
    expect([control('x').value, form.model]).to.eql(['2024-03-04T21:30', { x }]);
    await fill(part(control('x'), 'time'), '10');
    expect(form.model).to.eql({ x: '2024-03-04T10:00' });
  });

  it('says nothing on the way from the date to the time, and asks for the time on leaving', async () => {
    const { control, message } = await formPage();
    await fill(control('x'), '4/3/2024');
    await press('Tab', 'Tab');
    expect(message('x')).to.equal('');
    await press('Tab');
    expect(message('x')).to.equal('Start must include a time, like 14:30.');
  });

  it('takes focus to the missing half at a refused submit, and follows the mending', async () => {
    const { control, message, heard } = await formPage();
    await fill(control('x'), '4/3/2024');
    await press('Enter');
    expect([heard('lumeo-invalid-submit').length, hasFocus(control('x'), 'time')]).to.eql([1, true]);
    await type('10');
    expect(message('x')).to.equal('');
  });
});
