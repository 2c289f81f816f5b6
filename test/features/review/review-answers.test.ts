import { expect } from '@open-wc/testing';
import '../../../src/entries/index.js';
import { captureConsole, mount } from '../../support/form-page.js';
import { click, fill, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { field, mountReview, REVIEW } from './review-page.js';

const MASK = '••••••••';
const options = (tag, chosen = 'selected') =>
  `<${tag} value="r" ${chosen}>Red</${tag}><${tag} value="g">Green</${tag}>`;
const both = (tag, chosen = 'selected') => `${options(tag, chosen)}<${tag} value="b" ${chosen}>Blue</${tag}>`;

class OtherControl extends HTMLElement {
  static formAssociated = true;
  value: unknown = this.getAttribute('value');
}
customElements.define('other-control', OtherControl);

const ANSWERS = [
  ['<lumeo-input name="a" value="Ada"></lumeo-input>', 'Ada'],
  ['<lumeo-input name="a" value="80"><span slot="suffix">kg</span></lumeo-input>', '80 kg'],
  ['<lumeo-textarea name="a" value="One&#10;Two"></lumeo-textarea>', 'One\nTwo'],
  ['<lumeo-number-input name="a" value="1234.5"></lumeo-number-input>', '1234.5'],
  ['<lumeo-number-input name="a" value="1234.5" lang="de"></lumeo-number-input>', '1234,5'],
  ['<lumeo-date-picker name="a" value="2026-03-01" lang="de"></lumeo-date-picker>', '1. März 2026'],
  [`<lumeo-select name="a">${options('lumeo-select-item')}</lumeo-select>`, 'Red'],
  [`<lumeo-select name="a" multiple>${both('lumeo-select-item')}</lumeo-select>`, 'Red\nBlue'],
  [`<lumeo-combobox name="a" value="g">${options('lumeo-select-item', '')}</lumeo-combobox>`, 'Green'],
  [`<lumeo-radio-group name="a" value="g">${options('lumeo-radio', '')}</lumeo-radio-group>`, 'Green'],
  [`<lumeo-checkbox-group name="a">${both('lumeo-checkbox', 'checked')}</lumeo-checkbox-group>`, 'Red\nBlue'],
  ['<lumeo-checkbox name="a" checked></lumeo-checkbox>', 'Yes'],
  ['<lumeo-switch name="a"></lumeo-switch>', 'No'],
  ['<input name="a" value="<b>007</b>">', '<b>007</b>'],
  ['<textarea name="a">One\n\nTwo</textarea>', 'One\n\nTwo'],
  [`<select name="a">${options('option')}</select>`, 'Red'],
  [`<select name="a" multiple>${both('option')}</select>`, 'Red\nBlue'],
  ['<input type="hidden" name="a" value="0"><input type="checkbox" name="a" checked>', 'Yes'],
  ['<label><input type="checkbox" name="a[]" value="1" checked> A*</label>', 'A*'],
  ['<input type="number" name="a" value="1990.50" step="any" lang="de">', '1990,50'],
  ['<input type="number" name="a" value="0">', '0'],
  ['<input type="range" name="a" value="30">', '30'],
  ['<input type="color" name="a" value="#ff0000">', '#ff0000'],
  ['<input type="date" name="a" value="2026-03-01">', 'March 1, 2026'],
  ['<input type="time" name="a" value="17:05" lang="de">', '17:05'],
  ['<input type="time" name="a" value="17:05:09" step="1" lang="de">', '17:05:09'],
  ['<input type="datetime-local" name="a" value="2026-03-29T02:30" lang="de">', '29. März 2026 um 02:30'],
  ['<other-control name="a" value="x1"></other-control>', 'x1'],
  [`<other-control name="a" value="g">${options('option', '')}</other-control>`, 'Green'],
  ['<input name="a" autocomplete="billing cc-number" value="4000 0566 5566 5556">', `${MASK} 5556`],
  ['<input name="a" autocomplete="cc-number" value="4000">', MASK],
  ['<input name="a" autocomplete="cc-csc" value="123">', MASK],
  ['<lumeo-input name="a" autocomplete="one-time-code" value="123456"></lumeo-input>', MASK],
];

const SKIPPED = [
  '<input name="a" value="  ">',
  '<input name="a" type="password">',
  '<input name="a" type="file">',
  '<input name="a" type="date">',
  '<select name="a"><option value="">Choose</option></select>',
  '<label><input type="radio" name="a" value="1">One</label><label><input type="radio" name="a" value="2">Two</label>',
  '<lumeo-select name="a" placeholder="Choose"></lumeo-select>',
  '<lumeo-number-input name="a"><span slot="prefix">€</span></lumeo-number-input>',
  `<lumeo-checkbox-group name="a">${options('lumeo-checkbox', '')}</lumeo-checkbox-group>`,
];

/** A question for each control, with a name of its own. */
const questions = (controls) =>
  controls.map((control, index) => field(index, control.replaceAll('name="a', `name="a${index}`))).join('');

describe('the answers in a review', () => {
  const warnings = captureConsole('warn');

  it('read as their controls show them, in the order of the page', async () => {
    const { lines } = await mountReview(questions(ANSWERS.map(([control]) => control)));
    expect(lines()).to.eql(ANSWERS.map(([, text], index) => `${index} = ${text}`));
    expect(warnings).to.eql([]);
  });

  it('include a skipped question, with its link', async () => {
    const { lines, linkNames } = await mountReview(questions(SKIPPED));
    expect(lines()).to.eql(SKIPPED.map((_, index) => `${index} = Not provided`));
    expect(linkNames()).to.eql(SKIPPED.map((_, index) => `Change ${index}`));
  });

  it('word a month and a week, where the browser has such inputs', async () => {
    const { lines, control } = await mountReview(
      '<input name="month" type="month" value="2026-03"><input name="week" type="week" value="2026-W07">',
    );
    expect(lines()).to.eql([
      `Month = ${control('month').type === 'month' ? 'March 2026' : '2026-03'}`,
      `Week = ${control('week').type === 'week' ? 'Week 7, 2026' : '2026-W07'}`,
    ]);
  });

  it('take their labels from native markup', async () => {
    const choices = (kind) =>
      ['Tea', 'Milk', 'Juice']
        .map(
          (text, index) =>
            `<label><input type="${kind}" name="${kind}" value="${index}" ${index ? 'checked' : ''}>${text}</label>`,
        )
        .join('');
    const { lines } = await mountReview(`
      <label>Town: <input name="a" value="Leeds"></label>
      <fieldset><legend>Drink</legend>${choices('radio')}</fieldset>
      <fieldset><legend>Extras *</legend>${choices('checkbox')}</fieldset>
      <p id="asks">Your pet</p><input name="b" aria-labelledby="asks" value="Cat">`);
    expect(lines()).to.eql(['Town = Leeds', 'Drink = Juice', 'Extras = Milk\nJuice', 'Your pet = Cat']);
  });

  it('name files with their sizes', async () => {
    const { lines, form } = await mountReview(
      '<input type="file" name="one"><lumeo-file-upload name="many" multiple></lumeo-file-upload>',
    );
    const files = [new File(['x'.repeat(1500)], 'a.pdf'), new File(['xy'], '<b>.txt')];
    form.model = { one: [files[0]], many: files };
    await settled();
    expect(lines()).to.eql(['One = a.pdf (1.5 kB)', 'Many = a.pdf (1.5 kB)\n<b>.txt (2 bytes)']);
  });

  it('are one for a field around several values', async () => {
    const part = (label, value) => `<label>${label} <input name="born.${label}" value="${value}"></label>`;
    const { lines, linkNames } = await mountReview(
      field('Born', part('Day', 27) + part('Month', 3) + part('Year', 1990)) +
        field('Phone', '<input name="code" value="+44"><input name="number" value="113 496">'),
    );
    expect(lines()).to.eql(['Born = Day: 27\nMonth: 3\nYear: 1990', 'Phone = +44 113 496']);
    expect(linkNames()).to.eql(['Change Born', 'Change Phone']);
  });

  it('show the text of options that come late', async () => {
    const { lines, form, control } = await mountReview(
      '<lumeo-select name="ours"></lumeo-select><select name="native"></select><lumeo-combobox name="town"></lumeo-combobox>',
    );
    form.model = { ours: 'g', native: 'g' };
    await settled();
    control('ours').innerHTML = options('lumeo-select-item', '');
    control('native').innerHTML = options('option', '');
    control('town').loadOptions = async () => [{ value: 'lds', label: 'Leeds' }];
    control('town').focus();
    await type('Le');
    await until(() => control('town').shadowRoot.querySelector('[role=option]'));
    await click(control('town').shadowRoot.querySelector('[role=option]'));
    expect(lines()).to.eql(['Ours = Green', 'Native = Green', 'Town = Leeds']);
  });

  it('show text that cannot be read, and a number once it is tidied', async () => {
    const { lines, control } = await mountReview(
      '<lumeo-date-picker name="day"></lumeo-date-picker><lumeo-number-input name="sum"></lumeo-number-input>',
    );
    await fill(control('day'), 'soon');
    await fill(control('sum'), '1,234');
    await press('Tab');
    expect(lines()).to.eql(['Day = soon', 'Sum = 1234']);
  });

  it('let a control say how it reads', async () => {
    const { lines, form, control } = await mountReview(
      '<other-control name="stars" label="Rating"></other-control><other-control name="place"></other-control>',
    );
    Object.defineProperty(control('stars'), 'answerText', { get: () => `${control('stars').value} of 5` });
    control('place').value = { x: 1 };
    form.controller.notifyFieldChanged('place');
    form.controller.setValue('stars', 4);
    await settled();
    expect(lines()).to.eql(['Rating = 4 of 5', 'Place = Provided']);
  });

  it('never hold a password, even one that is being shown', async () => {
    const { lines, control, review } = await mountReview(
      '<lumeo-password-input name="ours" revealed></lumeo-password-input><input name="native" type="password">',
    );
    review.hidden = true;
    control('native').type = 'text';
    await fill(control('ours'), 'hunter2');
    await fill(control('native'), 'hunter2-and-more');
    review.hidden = false;
    await until(() => lines()[1] === `Native = ${MASK}`);
    expect(lines()[0]).to.equal(`Ours = ${MASK}`);
    expect(review.shadowRoot.innerHTML).not.to.include('hunter2');
  });

  it('leave out what is no answer, and give a read-only one no link', async () => {
    const { lines, linkNames } = await mountReview(`
      <input type="hidden" name="token" value="t"><input aria-label="Search" value="s"><input name="off" disabled>
      <div data-no-review><input name="trap"></div><input name="id" value="7" readonly>
      <div hidden><input name="tab" value="sent"></div>`);
    expect([lines(), linkNames()]).to.eql([['Id = 7', 'Tab = sent'], ['Change Tab']]);
  });

  it('are missed, once, by a review outside a form', async () => {
    const { page, $ } = await mount(REVIEW);
    page.append($('lumeo-form-review'));
    await settled();
    expect(warnings).to.eql(['<lumeo-form-review>: it has no answers to list. Put it in a <lumeo-form>.']);
  });
});
