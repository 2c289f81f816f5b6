import { expect } from '@open-wc/testing';
import { describeControl } from '../../../src/element/control-protocol.js';
import { accessibilityTree, itWithTree } from '../../support/accessibility-tree.js';
import { mount } from '../../support/form-page.js';
import { click, fill, paste, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { part, parts } from '../picker-stage.js';
import { stage } from '../stage.js';
import { boxes, focused, focusedPart, MARCH } from './range-stage.js';

const picker = (attributes = '') => `<lumeo-date-range-picker ${attributes}></lumeo-date-range-picker>`;

async function typeBoth(start: string, end: string) {
  await type(start);
  await press('Tab');
  await type(end);
}

describeParity({
  tag: 'lumeo-date-range-picker',
  ours: (attributes, hasDefault) => picker(`${attributes} ${hasDefault ? MARCH : ''}`),
  sends: { empty: ['', ''], default: ['2026-03-10', '2026-03-12'], edited: ['2024-02-29', '2024-03-02'] },
  async edit(control) {
    control.focus();
    await press('Control+a');
    await typeBoth('2024-02-29', '2024-03-02');
  },
  assign: (control) => (control.value = { start: '2024-02-29', end: '2024-03-02' }),
  enter: 'alone',
  // These want the label alone as the name. Each box adds its side to it, which is tested below.
  except: /^is named /,
});

describe('the names of a date range picker', () => {
  const textboxes = async () => (await accessibilityTree()).filter(({ role }) => role === 'textbox');

  for (const [how, page] of Object.entries({
    'a label after it': `${picker('id="c"')}<label for="c">Our stay</label>`,
    'a label around it': `<label>Our stay ${picker(MARCH)}</label>`,
    'aria-label': `<label for="c">Other</label>${picker('id="c" aria-label="Our stay"')}`,
    'aria-labelledby': `${picker('aria-label="Other" aria-labelledby="a b"')}<p id="a">Our</p><p id="b">stay</p>`,
  })) {
    itWithTree(`come from ${how}`, async () => {
      await stage(page);
      expect((await textboxes()).map(({ name }) => name)).to.eql(['Our stay (start date)', 'Our stay (end date)']);
    });
  }

  itWithTree('come from a field, whose error is on the box that is wrong', async () => {
    const { control } = await stage(`${picker('name="x" value="2026-03-01/" aria-describedby="d"')}<p id="d">Hint</p>`);
    control[describeControl]({ label: 'Stay', description: 'Mend it.', invalid: true, required: true });
    await settled();
    const [start, end] = await textboxes();
    expect(start).to.include({ name: 'Stay (start date)', description: 'Mend it. Hint', invalid: 'false' });
    expect(end).to.include({ name: 'Stay (end date)', description: 'Mend it. Hint', invalid: 'true', required: true });
  });
});

describe('typing a range', () => {
  it('is left alone when the value is echoed, and is one change', async () => {
    const { control, seen } = await focused();
    control.addEventListener('input', () => (control.value = structuredClone(control.value)));
    await typeBoth('1.3.26', '5 mar 26');
    expect([boxes(control), seen.includes('change')]).to.eql([['01/03/2026', '5 mar 26'], false]);
    await press('Tab');
    expect(boxes(control)).to.eql(['01/03/2026', '05/03/2026']);
    expect([control.value, seen.filter((each) => each === 'change')]).to.eql([
      { start: '2026-03-01', end: '2026-03-05' },
      ['change'],
    ]);
  });

  it('fires change on leaving by way of a box that was not edited', async () => {
    const { seen } = await focused(MARCH);
    await press('Control+a');
    await type('1/3/2026');
    await press('Tab', 'Tab');
    expect(seen.filter((each) => each === 'change')).to.have.length(1);
  });

  it('keeps unreadable text through an echo after leaving, until null is assigned', async () => {
    const { control, find } = await focused();
    await typeBoth('1/3/2026', 'soon');
    find('button').focus();
    control.value = structuredClone(control.value);
    expect(boxes(control)).to.eql(['01/03/2026', 'soon']);
    control.value = null;
    expect(boxes(control)).to.eql(['', '']);
  });

  for (const [start, end, side, message, attributes = ''] of [
    ['1/3/2026', '', 'end', 'Stay must include an end date.'],
    ['', '5/3/2026', 'start', 'Stay must include a start date.'],
    ['1/3/2026', '31/4/2026', 'end', 'Stay (end date) must be a real date, like '],
    ['5/3/2026', '1/3/2026', 'end', 'Stay must end on or after its start date, 5 March 2026.'],
    ['1/3/2026', '5/3/2026', 'start', 'Stay (start date) must be 2 March 2026 or later.', 'min="2026-03-02"'],
    ['1/3/2026', '5/3/2026', 'end', 'Stay (end date) must be 4 March 2026 or earlier.', 'max="2026-03-04"'],
    ['1/3/2026', '5/3/2026', 'end', 'Stay (end date) cannot be 5 March 2026. Choose', 'disabled-dates="thu"'],
    ['1/3/2026', '5/3/2026', 'end', 'The nearest date allowed is 8 March 2026.', 'min="2026-03-01" step="7"'],
  ]) {
    it(`refuses "${start}" to "${end}" ${attributes}, and the browser points at the ${side}`, async () => {
      const { control, find, sent } = await focused(attributes);
      await typeBoth(start, end);
      await click(find('button'));
      expect([sent, focusedPart()]).to.eql([[], `control ${side}`]);
      expect(control.validationMessage).to.include(message);
    });
  }

  it('takes one day, and a range across days that cannot be chosen', async () => {
    const { control } = await focused('value="2026-03-06/2026-03-06" disabled-dates="sat sun"');
    expect(control.validity.valid).to.be.true;
    control.value = '2026-03-06/2026-03-09';
    expect(control.validity.valid).to.be.true;
    control.isDateDisabled = (day) => day === '2026-03-09';
    expect(control.validity.valid).to.be.false;
  });

  for (const side of ['start', 'end']) {
    it(`fills both boxes from a range pasted into the ${side}, whatever it held`, async () => {
      const { control, seen } = await focused(MARCH);
      part(control, side).focus();
      await paste('1 – 5 April 2026');
      expect([boxes(control), seen]).to.eql([
        ['01/04/2026', '05/04/2026'],
        ['input', 'change'],
      ]);
    });
  }

  it('fills one box from a pasted day, and both from a range typed into one', async () => {
    const { control, sent } = await focused();
    await paste('2026-03-01');
    expect(control.value).to.eql({ start: '2026-03-01', end: null });
    await type(' to 2026-03-05');
    await press('Enter');
    expect(sent).to.eql(['x.start=2026-03-01&x.end=2026-03-05']);
  });

  it('takes no paste and opens no calendar while read-only', async () => {
    const { control } = await focused(`${MARCH} readonly clearable`);
    await paste('2026-04-01/2026-04-05');
    control.showPicker();
    expect([boxes(control), part(control, 'popup'), part(control, 'clear')]).to.eql([
      ['10/03/2026', '12/03/2026'],
      null,
      null,
    ]);
  });

  it('reads refused text again in a new language, and keeps the day that was read', async () => {
    const { control, form } = await focused();
    form.lang = 'en';
    await typeBoth('3.4.1985', '25.12.1985');
    await press('Tab');
    form.lang = 'de';
    await settled();
    expect([boxes(control), control.validity.valid]).to.eql([['04.03.1985', '25.12.1985'], true]);
  });

  it('is emptied by the clear button, which leaves focus in the first box', async () => {
    const { control, seen } = await focused('clearable value="2026-03-01/"');
    await click(part(control, 'clear'));
    expect([control.value, seen, focusedPart()]).to.eql([null, ['input', 'change'], 'control start']);
  });

  it('takes what is written to a box without an event', async () => {
    const { control, values } = await focused(MARCH);
    part(control, 'end').value = '20/03/2026';
    expect(values()).to.eql(['2026-03-10', '2026-03-20']);
  });
});

describe('the value of a date range picker', () => {
  it('may be given as dates, and shows what is no range', async () => {
    const { control } = await focused();
    control.value = { start: new Date('2026-03-01'), end: '2026-03-05T23:00:00-08:00' };
    expect(control.value).to.eql({ start: '2026-03-01', end: '2026-03-05' });
    for (const value of [7, 'soon', '1/3/2026', true, ['a', 'b'], { start: 'soon' }]) {
      control.value = value;
      expect([control.value, !!boxes(control)[0], control.validity.badInput]).to.eql([null, true, true]);
    }
  });

  it('is put into words as Intl does', async () => {
    const { control } = await focused(`${MARCH} lang="de"`);
    const format = new Intl.DateTimeFormat('de', { dateStyle: 'long', timeZone: 'UTC' });
    expect(control.answerText).to.equal(format.formatRange(new Date('2026-03-10'), new Date('2026-03-12')));
    control.value = { start: '2026-03-10' };
    expect(control.answerText).to.equal('10. März 2026 –');
    control.value = null;
    expect(control.answerText).to.equal('');
  });

  for (const lang of ['en', 'de', 'ko', 'ar-EG']) {
    it(`is not cut off in a narrow box in ${lang}`, async () => {
      const { control } = await focused(`${MARCH} clearable lang="${lang}" style="width: 200px; font-size: 16px"`);
      for (const input of parts(control, 'control')) expect(input.scrollWidth).to.be.at.most(input.clientWidth);
      expect(part(control, 'base').scrollWidth).to.be.at.most(200);
    });
  }
});

describe('a date range picker in a form', () => {
  const page = (attributes = '') =>
    mount(`<lumeo-form SEND lang="en-GB">
      <lumeo-form-field label="Stay" ${attributes}>${picker('name="stay"')}</lumeo-form-field>
      <button>Go</button></lumeo-form>`);

  it('takes a model, posts it and gives it back', async () => {
    const { form, $, posted } = await page();
    expect(form.model).to.eql({ stay: null });
    const model = { stay: { start: '2026-03-01', end: '2026-03-05' } };
    form.model = model;
    await click($('button'));
    expect(await posted()).to.eql(['stay.start=2026-03-01&stay.end=2026-03-05']);
    expect([form.model, form.controller.isDirty()]).to.eql([model, false]);
  });

  it('keeps half a range, says nothing between the boxes, and sends the person to the missing half', async () => {
    const { form, $, control, message } = await page('required');
    await fill(control('stay'), '1/3/2026');
    await press('Tab');
    expect([form.model, message('stay')]).to.eql([{ stay: { start: '2026-03-01', end: null } }, '']);
    await click($('button'));
    expect([message('stay'), focusedPart()]).to.eql(['Stay must include an end date.', 'control end']);
    await type('28/2/2026');
    await press('Enter');
    expect(message('stay')).to.equal('Stay must end on or after its start date, 1 March 2026.');
  });

  it('is asked for by a required field', async () => {
    const { $, message } = await page('required');
    await click($('button'));
    expect([message('stay'), focusedPart()]).to.eql(['Stay must be filled in.', 'control start']);
  });

  it('loses its error when a new language makes its text readable', async () => {
    const { form, $, control, message } = await page();
    form.lang = 'en';
    control('stay').focus();
    await typeBoth('24.12.1985', '25.12.1985');
    await click($('button'));
    expect(message('stay')).to.include('real date');
    form.lang = 'de';
    await settled();
    expect([form.model, message('stay')]).to.eql([{ stay: { start: '1985-12-24', end: '1985-12-25' } }, '']);
  });
});
