import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { formatDay } from '../../../src/controls/date-picker/day-format.js';
import { FIRST_DAY, LAST_DAY } from '../../../src/controls/date-picker/day.js';
import { readDay } from '../../../src/controls/date-picker/read-day.js';
import '../../../src/entries/elements/date-picker.js';
import { isChromium } from '../../support/accessibility-tree.js';
import { click, focusedElement, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { expectAccessibleInBothSchemes, expectReachable, inSmallModal, isOpen } from '../picker-stage.js';
import { part, parts, shown, texts } from '../picker-stage.js';
import { record, stage } from '../stage.js';

// The twin is a text input, because each engine's date input takes other keys.
describeParity({
  tag: 'lumeo-date-picker',
  native: (attributes, hasDefault) => `<input ${attributes} ${hasDefault ? 'value="2020-01-02"' : ''}>`,
  ours: (attributes, hasDefault) =>
    `<lumeo-date-picker ${attributes} ${hasDefault ? 'value="2020-01-02"' : ''}></lumeo-date-picker>`,
  sends: { empty: [''], default: ['2020-01-02'], edited: ['2024-02-29'] },
  edit: (control) => (control.focus(), press('Control+a').then(() => type('2024-02-29'))),
  assign: (control) => (control.value = '2024-02-29'),
  autofill: '2024-02-29',
  enter: 'alone',
});

describe('reading a typed day', () => {
  for (const [locale, text, day] of [
    ['en-US', '3/4/2024', '2024-03-04'],
    ['en-GB', '3/4/2024', '2024-04-03'],
    ['en-GB', '\u00a0 3 . 4 . 2024\t', '2024-04-03'],
    ['de', '2024-03-04', '2024-03-04'],
    ['de', '2024-03-04T23:30:00-08:00', '2024-03-04'],
    ['de', '4. marz 2024', '2024-03-04'],
    ['en-GB', 'March 4th, 2024', '2024-03-04'],
    ['en-US', '4 Sept 2024', '2024-09-04'],
    ['es', '4 de marzo de 2024', '2024-03-04'],
    ['ja', '２０２４年３月４日', '2024-03-04'],
    ['ar-EG', '٤/٣/٢٠٢٤', '2024-03-04'],
    ['hi', '४/३/२०२४', '2024-03-04'],
    ['en-GB', '4/3/24', '2024-03-04'],
    ['en-GB', '4/3/85', '1985-03-04'],
    ['en-GB', '04032024', '2024-03-04'],
    ['en-GB', '20240304', '2024-03-04'],
    ['en-US', '030424', '2024-03-04'],
    ['en-GB', 'Thursday, 5 March 2026', '2026-03-05'],
    ['en-US', 'Thurs 3/5/26', '2026-03-05'],
    ['es', 'mar, 3 mar 2026', '2026-03-03'],
    ['ja', '2026/03/02(月)', '2026-03-02'],
    ['en-GB', 'Friday, 5 March 2026', ''],
    ['en-GB', '20121201', ''],
    ['en-GB', '29/2/2023', ''],
    ['en-GB', '31/4/2024', ''],
    ['en-US', '13/4/2024', ''],
    ['en-GB', '0/4/2024', ''],
    ['en-GB', '4/3/202', ''],
    ['en-GB', '4/3/0000', ''],
    ['en-GB', '4/3', ''],
    ['en-GB', '1/2/3/2024', ''],
    ['en-GB', '4 Ju 2024', ''],
    ['en-GB', 'not 4/3/2024', ''],
    ['en-GB', '4 March 5 2024', ''],
    ['ja', '3/4/2024', ''],
  ]) {
    it(`${day ? `reads ${day} from` : 'refuses'} "${text}" in ${locale}`, () => {
      expect(readDay(text, locale, FIRST_DAY, LAST_DAY)).to.equal(day);
    });
  }

  it('puts a two-digit year in the century that the limits allow', () => {
    expect(readDay('4/3/30', 'en-GB', FIRST_DAY, '2025-01-01')).to.equal('1930-03-04');
    expect(readDay('4/3/85', 'en-GB', '2025-01-01', LAST_DAY)).to.equal('2085-03-04');
  });

  it('reads a date as Intl writes it with its weekday', () => {
    for (const locale of 'en en-GB de es fr it nl pl pt ar ja zh ko ru fi tr'.split(' ')) {
      for (const day of ['01', '02', '03', '04', '05', '06', '07'].map((date) => `2026-03-${date}`)) {
        const text = new Date(day).toLocaleDateString(locale, { dateStyle: 'full', timeZone: 'UTC' });
        expect(readDay(text, locale, FIRST_DAY, LAST_DAY), text).to.equal(day);
      }
    }
  });

  it('refuses very long text, even with a date in it', () => {
    expect(readDay(`4/3/2024${'.'.repeat(100_000)}`, 'en-GB', FIRST_DAY, LAST_DAY)).to.equal('');
  });

  it('reads back whatever it writes', () => {
    for (const locale of 'en en-GB de fr-CA ar ar-EG fa he th ko ja zh bg hu hr bn my ne mr lv'.split(' ')) {
      for (const day of ['2024-03-04', '1999-12-31', '0050-01-02']) {
        expect(readDay(formatDay(day, locale), locale, FIRST_DAY, LAST_DAY), locale).to.equal(day);
      }
    }
  });
});

const picker = (attributes = '') => `<lumeo-date-picker name="x" aria-label="Start" ${attributes}></lumeo-date-picker>`;
const cell = (control, text) => parts(control, 'day').find(({ ariaLabel }) => ariaLabel.includes(` ${text}`));

async function focused(attributes = 'value="2024-01-31"') {
  const staged = await stage(`<form lang="en-GB">${picker(attributes)}<button>Go</button></form>`);
  staged.control.focus();
  return { ...staged, seen: record(staged.form, 'input', 'change') };
}

describe('lumeo-date-picker', () => {
  it('registers no other control', () => {
    expect(['select', 'combobox', 'input'].filter((name) => customElements.get(`lumeo-${name}`))).to.eql([]);
  });

  for (const [lang, day] of Object.entries({ de: '5', ja: '5', ko: '5', 'ar-EG': '٥', 'zh-u-nu-hanidec': '五' })) {
    it(`shows a day as its bare number in ${lang}`, async () => {
      const { control } = await focused(`lang="${lang}" value="2024-03-05"`);
      await press('ArrowDown');
      expect(texts(control, 'selected')).to.eql([day]);
    });
  }

  it('leaves typing alone, even when the value is echoed, and writes the day out on leaving', async () => {
    const { control, values } = await focused('');
    control.addEventListener('input', () => (control.value = `${control.value}`));
    await type('4.3.24');
    expect([shown(control), values()]).to.eql(['4.3.24', ['2024-03-04']]);
    await press('Tab');
    expect(shown(control)).to.equal('04/03/2024');
  });

  it('keeps an impossible date, and blocks the form with an example', async () => {
    const { control, sent } = await focused('');
    await type('30/02/2024');
    await press('Enter');
    expect([shown(control), control.value, control.validity.badInput, sent]).to.eql(['30/02/2024', '', true, []]);
    expect(control.validationMessage).to.match(/^Start must be a real date, like 27\/\d\d\/\d{4}\.$/);
  });

  it('names the limit that a day is beyond', async () => {
    const { control } = await focused('min="2024-03-04" max="2024-03-09" value="2024-03-03"');
    expect(control.validity.rangeUnderflow).to.be.true;
    expect(control.validationMessage).to.equal('Start must be 4 March 2024 or later.');
    control.value = '2024-03-10';
    expect(control.validationMessage).to.equal('Start must be 9 March 2024 or earlier.');
    control.max = '2024-03-10';
    expect(control.validity.valid).to.be.true;
  });

  it('follows the language live, and keeps its day', async () => {
    const { control, form, values } = await focused('value="2024-03-04"');
    await press('ArrowDown');
    expect([part(control, 'control').placeholder, texts(control, 'weekday')[0]]).to.eql(['dd/mm/yyyy', 'Mon']);
    form.lang = 'en-US';
    await settled();
    expect([shown(control), texts(control, 'weekday')[0], values()]).to.eql(['03/04/2024', 'Sun', ['2024-03-04']]);
  });

  it('reads refused typing again in a new language, and says so', async () => {
    const { control, form, values } = await focused('');
    form.lang = 'en';
    await type('25.12.1985');
    await press('Tab');
    expect(control.validity.badInput).to.be.true;
    const seen = record(form, 'input', 'change');
    form.lang = 'de';
    await settled();
    expect([values(), control.validity.valid, seen]).to.eql([['1985-12-25'], true, ['input', 'change']]);
  });

  it('reads neither a typed day nor the text of a script again in a new language', async () => {
    const { control, form } = await focused('');
    await type('4/3/2024');
    form.lang = 'en-US';
    await settled();
    expect(control.value).to.equal('2024-03-04');
    await type('x');
    control.value = '25.12.1985';
    form.lang = 'de';
    await settled();
    expect([control.value, shown(control)]).to.eql(['', '25.12.1985']);
  });

  for (const attributes of ['min="2026-03-02" step="7"', 'value="2026-03-04" step="3"', 'step="2"', 'step="any"']) {
    it(`allows the days that a native input allows with ${attributes}`, async () => {
      const { control, find } = await stage(`${picker(attributes)}<input type="date" ${attributes}>`);
      const native = find('input');
      for (let date = 2; date < 20; date++) {
        control.value = native.value = `2026-03-${`${date}`.padStart(2, '0')}`;
        expect(control.validity.stepMismatch, native.value).to.equal(native.validity.stepMismatch);
      }
    });
  }

  it('names the nearest step, and offers only steps', async () => {
    const { control } = await focused('min="2026-03-02" max="2026-03-22" step="7" value="2026-03-07"');
    expect(control.validationMessage).to.equal(
      'Start cannot be 7 March 2026. The nearest date allowed is 9 March 2026.',
    );
    control.value = '2026-03-22';
    expect(control.validationMessage).to.include('is 16 March');
    await press('ArrowDown');
    const offered = parts(control, 'day').filter((day) => !day.ariaDisabled);
    expect(offered.map((day) => day.textContent)).to.eql(['2', '9', '16']);
  });

  it('is emptied by its clear button, also of text that is no day', async () => {
    const { control, seen } = await focused('clearable value="2024-01-31"');
    await click(part(control, 'clear'));
    expect([control.value, seen, part(control, 'clear').offsetWidth]).to.eql(['', ['input', 'change'], 0]);
    await type('soon');
    await click(part(control, 'clear'));
    expect([shown(control), control.validity.valid]).to.eql(['', true]);
    expect(focusedElement() === part(control, 'control')).to.be.true;
  });

  it('has a modal dialog, in which Tab goes round both ways', async () => {
    const { control } = await focused();
    await press('ArrowDown');
    const dialog = part(control, 'popup');
    expect([dialog.role, dialog.ariaModal]).to.eql(['dialog', 'true']);
    for (const key of [...Array(6).fill('Tab'), ...Array(6).fill('Shift+Tab')]) {
      await press(key);
      expect(dialog.contains(focusedElement())).to.be.true;
    }
  });

  for (const zone of ['America/Los_Angeles', 'Pacific/Auckland']) {
    (isChromium ? it : it.skip)(`shows and sends the same day in ${zone}`, async () => {
      await executeServerCommand('time-zone', zone);
      try {
        expect(Intl.DateTimeFormat().resolvedOptions().timeZone).to.equal(zone);
        const { control, values } = await focused('lang="en-IE" value="2024-03-10"');
        expect([shown(control), values()]).to.eql(['10/03/2024', ['2024-03-10']]);
        expect(control.valueAsDate.toJSON()).to.equal('2024-03-10T00:00:00.000Z');
        await press('ArrowDown');
        expect(texts(control, 'selected')).to.eql(['10']);
        await press('ArrowRight', 'Enter');
        expect(values()).to.eql(['2024-03-11']);
      } finally {
        await executeServerCommand('time-zone');
      }
    });
  }

  for (const [keys, day, attributes = ''] of [
    [['ArrowRight'], '2024-02-01'],
    [['ArrowRight'], '2024-01-30', 'dir="rtl"'],
    [['ArrowUp', 'ArrowLeft'], '2024-01-23'],
    [['Home'], '2024-01-29'],
    [['End'], '2024-02-04'],
    [['PageDown'], '2024-02-29'],
    [['PageDown', 'Shift+PageUp'], '2023-02-28'],
    [['ArrowDown'], '2024-02-02', 'max="2024-02-02"'],
    [['Tab', 'Enter', 'Shift+Tab'], '2023-12-31'],
    [['Tab', 'Tab', 'j', 'u', 'Tab', '1', '9', '8', '5', 'Tab', 'Tab'], '1985-06-30'],
  ]) {
    it(`picks ${day} after ${keys.join(', ')} ${attributes}`, async () => {
      const { control, seen, sent } = await focused(`value="2024-01-31" ${attributes}`);
      await press('ArrowDown', ...keys, 'Enter');
      expect([control.value, isOpen(control), seen, sent]).to.eql([day, false, ['input', 'change'], []]);
      expect(focusedElement() === part(control, 'control')).to.be.true;
    });
  }

  it('picks by pointer within its limits, and gives focus back to the button', async () => {
    const { control } = await focused('value="2024-01-31" max="2024-02-15"');
    expect(isOpen(control)).to.be.false;
    await click(part(control, 'button'));
    await click(part(control, 'next'));
    await click(cell(control, '16 February'));
    expect([isOpen(control), part(control, 'next').ariaDisabled]).to.eql([true, 'true']);
    await click(cell(control, '15 February'));
    expect([shown(control), isOpen(control)]).to.eql(['15/02/2024', false]);
    expect(focusedElement() === part(control, 'button')).to.be.true;
  });

  it('opens no calendar while read-only', async () => {
    const { control } = await focused('readonly value="2024-01-31"');
    await press('ArrowDown', '1');
    expect([isOpen(control), shown(control)]).to.eql([false, '31/01/2024']);
  });

  it('reaches every day from a small modal, where Escape closes only the calendar', async () => {
    const { control, find } = await stage(inSmallModal(picker()));
    find('dialog').showModal();
    await click(part(control, 'button'));
    parts(control, 'day').forEach(expectReachable);
    await press('Escape');
    expect([isOpen(control), find('dialog').open, control.value]).to.eql([false, true, '']);
  });

  for (const attributes of ['invalid', 'value="2024-01-31" min="2024-01-10"']) {
    it(`passes axe closed and open with ${attributes}`, async () => {
      const { root } = await focused(attributes);
      await expectAccessibleInBothSchemes(root);
      await press('ArrowDown');
      await expectAccessibleInBothSchemes(root);
    });
  }
});
