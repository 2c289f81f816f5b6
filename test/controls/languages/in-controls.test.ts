// Text in other scripts and calendars, put into the controls themselves. The cases are model-written.
import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/combobox.js';
import '../../../src/entries/elements/date-picker.js';
import '../../../src/entries/elements/date-range-picker.js';
import '../../../src/entries/elements/date-time-picker.js';
import '../../../src/entries/elements/mask-input.js';
import '../../../src/entries/elements/number-input.js';
import '../../../src/entries/elements/otp-input.js';
import '../../../src/entries/elements/phone-input.js';
import '../../../src/entries/elements/select.js';
import '../../../src/entries/elements/time-picker.js';
import { paste, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { part, shown, texts } from '../picker-stage.js';
import { stage } from '../stage.js';

async function focused(lang, name, attributes = '', children = '') {
  const control = `<lumeo-${name} name="x" aria-label="X" ${attributes}>${children}</lumeo-${name}>`;
  const staged = await stage(`<form lang="${lang}">${control}<button>Go</button></form>`);
  staged.control.focus();
  return staged;
}

const options = (labels) =>
  labels
    .split(' ')
    .map((label) => `<option>${label}</option>`)
    .join('');

describe('text from a keyboard or the clipboard', () => {
  for (const [enter, lang, name, attributes, text, ...sent] of [
    [type, 'fa', 'number-input', 'step="any"', '۱,۲۳۴/۵', '1234.5'],
    [type, 'tr', 'number-input', 'percent', '%50', '0.5'],
    [type, 'cs', 'number-input', 'currency="CZK"', '1.500,- Kč', '1500'],
    [type, 'de', 'number-input', '', '10,000', ''],
    [type, 'de', 'number-input', 'step="0.1"', '2,500', '2.500'],
    [type, 'de', 'number-input', 'currency="EUR" step="0.001"', '1,750', '1.75'],
    [type, 'vi', 'number-input', 'currency="VND" step="any"', '50,000', ''],
    [type, 'fa', 'date-picker', '', '۱۴۰۵/۱/۱', '2026-03-21'],
    [type, 'th', 'date-picker', '', '5/1/2569', '2026-01-05'],
    [type, 'hu', 'date-picker', '', '2026. jan. 5.', '2026-01-05'],
    [type, 'fi', 'time-picker', '', 'klo 14.30', '14:30'],
    [paste, 'ko', 'time-picker', '', '오후 11:30', '23:30'],
    [paste, 'fa', 'date-range-picker', '', '۱۵ تا ۲۱ دی ۱۴۰۴', '2026-01-05', '2026-01-11'],
    [paste, 'th', 'date-time-picker', '', '5 ม.ค. 2569 14.30 น.', '2026-01-05T14:30'],
  ]) {
    it(`sends ${sent} for "${text}" in a ${name} in ${lang}`, async () => {
      const { values } = await focused(lang, name, attributes);
      await enter(text);
      await press('Tab');
      expect(values()).to.eql(sent);
    });
  }

  for (const numberingSystem of ['arab', 'arabext', 'deva', 'thai', 'fullwide']) {
    const { format } = new Intl.NumberFormat('en', { numberingSystem });
    for (const [name, attributes, text, sent] of [
      ['otp-input', '', '012 789', '012789'],
      ['mask-input', 'mask="00-00-00"', '34-56-78', '345678'],
      ['phone-input', '', '+44 20 7946 0958', '+442079460958'],
    ]) {
      it(`takes ${numberingSystem} digits between marks of direction in a ${name}`, async () => {
        const { values } = await focused('en', name, attributes);
        await paste(`\u202a${text.replace(/\d/g, (digit) => format(+digit))}\u202c`);
        await press('Tab');
        expect(values()[0].replaceAll('-', '')).to.equal(sent);
      });
    }
  }

  it('takes the unit that stands beside a plain number', async () => {
    const { values } = await focused('da', 'number-input', '', '<span slot="suffix">kr.</span>');
    await type('100 kr.');
    expect(values()).to.eql(['100']);
  });
});

describe('a year that is not Gregorian', () => {
  for (const name of ['date-picker', 'date-range-picker', 'date-time-picker']) {
    it(`is refused by a ${name} if the day does not exist, although it looks like an ISO date`, async () => {
      const { control, form, values } = await focused('fa', name);
      await type('1404-12-30');
      await press('Tab');
      if (name === 'date-time-picker') {
        part(control, 'time').focus();
        await type('14:30');
      }
      expect([values()[0], control.validity.badInput, shown(control).trim()]).to.eql(['', true, '1404-12-30']);

      form.lang = 'en';
      await settled();
      expect(values()[0]).to.contain('1404-12-30');
    });
  }

  for (const [lang, value] of Object.entries({ fa: '1405-01-05', th: '2569-01-05', ar: '1447-01-05' })) {
    it(`is not what ${value} from a script becomes when its text is edited in ${lang}`, async () => {
      const { control } = await focused(lang, 'date-picker', `value="${value}"`);
      await press('End', ' ', 'Tab');
      expect(control.value).to.equal(value);
    });
  }

  for (const [lang, year] of Object.entries({ th: '2026', fa: '۲۰۲۶' })) {
    it(`is not used in a message in ${lang}`, async () => {
      for (const [name, attributes] of [
        ['date-picker', 'value="2026-01-05" min="2026-06-01"'],
        ['date-picker', 'value="2026-01-05" disabled-dates="mon"'],
        ['date-range-picker', 'value="2026-06-01/2026-01-05"'],
        ['date-time-picker', 'value="2026-01-05T10:00" min="2026-06-01T10:00"'],
      ]) {
        const { control } = await focused(lang, name, attributes);
        expect(control.validationMessage).to.contain(year);
      }
    });
  }

  it('is shown as Gregorian in the box and in the calendar', async () => {
    const { control } = await focused('th', 'date-picker');
    await type('5/1/2569');
    await press('Enter', 'ArrowDown');
    expect(shown(control)).to.equal('05/01/2026');
    expect(part(control, 'year').selectedOptions[0].text).to.contain('2026');
  });
});

describe('a search among options', () => {
  const TURKISH = 'Iğdır Isparta İstanbul İzmir IBM';
  for (const [lang, labels, text, found] of [
    ['tr', TURKISH, 'is', 'İstanbul'],
    ['tr', TURKISH, 'İS', 'İstanbul'],
    ['tr', TURKISH, 'ıs', 'Isparta'],
    ['tr', TURKISH, 'Is', 'Isparta'],
    ['tr', TURKISH, 'igdir', 'Iğdır'],
    ['tr', TURKISH, 'IZMIR', 'İzmir'],
    ['tr', TURKISH, 'ibm', 'IBM'],
    ['en', TURKISH, 'is', 'Isparta İstanbul'],
    ['el', 'Βόλος Αθήνα', 'ΒΟΛΟΣ', 'Βόλος'],
    ['el', 'Θεσσαλονίκη Αθήνα', 'ΘΕΣ', 'Θεσσαλονίκη'],
    ['vi', 'Đà-Nẵng Huế Ðà-Lạt', 'da', 'Đà-Nẵng Ðà-Lạt'],
    ['fa', 'کیش یزد', '\u0643\u064aش', 'کیش'],
    ['ar', 'الكويت مكة', '\u06a9و\u06ccت', 'الكويت'],
    ['fa', 'خرم\u200cآباد یزد', 'خرماباد', 'خرم\u200cآباد'],
    ['fa', 'منطقه۱۲ منطقه۳', '12', 'منطقه۱۲'],
    ['he', 'חֵיפָה אילת', 'חיפה', 'חֵיפָה'],
    ['th', 'กา กี กู', 'กี', 'กี'],
    ['hi', 'कल काल कुल', 'कल', 'कल'],
    ['ru', 'Йошкар-Ола Иваново', 'й', 'Йошкар-Ола'],
    ['ru', 'Йошкар-Ола Иваново', 'и', 'Иваново'],
    ['ru', 'Орёл Омск', 'орел', 'Орёл'],
    ['sv', 'Åre Arvika Malmö', 'å', 'Åre'],
    ['sv', 'Åre Arvika Malmö', 'ar', 'Arvika'],
    ['sv', 'Åre Arvika Malmö', 'malmo', 'Malmö'],
    ['sv', 'Åre Arvika Malmö', 'är', ''],
    ['nb', 'Oslo Bodø', 'ø', 'Bodø'],
    ['de', 'Köln Koblenz', 'ko', 'Köln Koblenz'],
  ]) {
    it(`lists "${found}" for "${text}" in ${lang}`, async () => {
      const { control } = await focused(lang, 'combobox', '', options(labels));
      await paste(text);
      expect(texts(control, 'option').join(' ')).to.equal(found);
    });
  }

  for (const [lang, labels, key, found] of [
    ['tr', 'Adana Iğdır İzmir', 'i', 'İzmir'],
    ['tr', 'Adana İzmir Iğdır', 'ı', 'Iğdır'],
    ['sv', 'Lund Olofström Örebro', 'ö', 'Örebro'],
    ['ru', 'Омск Иваново Йошкар-Ола', 'й', 'Йошкар-Ола'],
    ['el', 'Βόλος Άρτα', 'α', 'Άρτα'],
    ['vi', 'Huế Đà-Nẵng', 'd', 'Đà-Nẵng'],
    ['fa', 'قم یزد', '\u064a', 'یزد'],
  ]) {
    it(`goes to ${found} for the key ${key} in a select in ${lang}`, async () => {
      const { control } = await focused(lang, 'select', '', options(labels));
      // Puppeteer presses only the keys of an American keyboard, and inserts other text with no key event.
      const keydown = new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true });
      part(control, 'control').dispatchEvent(keydown);
      expect(control.value).to.equal(found);
    });
  }
});

describe('a combobox whose labels differ only by accents', () => {
  for (const [lang, labels, text, label] of [
    ['de', 'Bar Bär', 'bär', 'Bär'],
    ['de', 'Bär Bar', 'BAR', 'Bar'],
    ['vi', 'Ma Má Mà', 'má', 'Má'],
  ]) {
    for (const key of ['Tab', 'Enter']) {
      it(`chooses ${label} for "${text}" on ${key}`, async () => {
        const { values } = await focused(lang, 'combobox', '', options(labels));
        await type(text);
        await press(key);
        expect(values()).to.eql([label]);
      });
    }
  }
});

describe('a number whose zeros look like thousands', () => {
  it('comes back from its saved state if a script gave it', async () => {
    const { control, values } = await focused('de', 'number-input');
    const { setFormValue } = ElementInternals.prototype;
    let saved;
    ElementInternals.prototype.setFormValue = function (value, state) {
      saved = state;
      setFormValue.call(this, value, state);
    };
    try {
      control.value = '10.000';
      await settled();
    } finally {
      ElementInternals.prototype.setFormValue = setFormValue;
    }
    control.value = '';
    control.formStateRestoreCallback(saved, 'restore');
    await settled();
    expect(values()).to.eql(['10']);
  });
});
