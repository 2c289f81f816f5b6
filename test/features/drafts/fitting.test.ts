import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-steps.js';
import '../../../src/entries/elements/output.js';
import '../../../src/entries/features/conditions.js';
import '../../../src/entries/index.js';
import { click } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { input, list, store, visit } from './drafts-page.js';

const options = (...values) => values.map((value) => `<option>${value}</option>`).join('');
const boxes = (type, ...values) => values.map((value) => `<input type="${type}" name="x" value="${value}">`).join('');
const items = (tag, ...values) => values.map((value) => `<${tag} value="${value}">${value}</${tag}>`).join('');
const ours = (tag, content = '') => `<lumeo-${tag} name="x" aria-label="X">${content}</lumeo-${tag}>`;

describe('a draft in each kind of control', () => {
  for (const [kind, content, value] of [
    ['a textarea', '<textarea name="x"></textarea>', 'a\n<b>'],
    ['a number box', input('x', 'type="number"'), 1.5],
    ['a date box', input('x', 'type="date"'), '2030-01-02'],
    ['radio buttons', boxes('radio', 'a', 'b'), 'b'],
    ['checkboxes', boxes('checkbox', 'a', 'b'), ['a', 'b']],
    ['a select', `<select name="x">${options('a', 'b')}</select>`, 'b'],
    ['a select of several', `<select name="x" multiple>${options('a', 'b')}</select>`, ['b']],
    ['<lumeo-input>', ours('input'), 'Ann'],
    ['<lumeo-switch>', ours('switch'), true],
    ['<lumeo-number-input>', ours('number-input'), 12.5],
    ['<lumeo-date-picker>', ours('date-picker'), '2030-01-02'],
    ['<lumeo-select>', ours('select', items('lumeo-select-item', 'a', 'b')), 'b'],
    ['items without a value', ours('select', items('lumeo-select-item', 'a', 'b').replace(/ value="."/g, '')), 'b'],
    ['<lumeo-combobox>', ours('combobox', options('a', 'b')), 'b'],
    ['<lumeo-radio-group>', ours('radio-group', items('lumeo-radio', 'a', 'b')), 'b'],
    ['<lumeo-checkbox-group>', ours('checkbox-group', items('lumeo-checkbox', 'a', 'b')), ['b']],
  ]) {
    it(`is saved from ${kind}, and restored to it even while a condition hides it`, async () => {
      const first = await visit(`<input name="on" type="checkbox" checked>
        <lumeo-form-section show-if="on">${content}</lumeo-form-section>`);
      first.form.addEventListener('click', () => first.form.controller.setValue('x', value), { capture: true });
      await click(first.control('on'));
      expect(first.stored().values).to.eql({ x: value, on: false });
      const { form, control } = await first.again();
      expect(form.model).to.eql({ on: false });
      await click(control('on'));
      expect(form.model).to.eql({ on: true, x: value });
    });
  }
});

describe('a draft in a form that has changed', () => {
  for (const [change, content, value, wanted] of [
    ['an option has gone', `<select name="x">${options('a', 'b')}</select>`, 'c', 'a'],
    ['an option is disabled', '<select name="x"><option>a<option disabled>c</select>', 'c', 'a'],
    ['an option of ours has gone', ours('select', options('a', 'b')), 'c', 'a'],
    ['a radio button has gone', '<input type="radio" name="x" value="a" checked>', 'c', 'a'],
    ['one of several boxes has gone', boxes('checkbox', 'a', 'b'), ['b', 'c'], ['b']],
    ['text is now a number', input('x', 'type="number" value="3"'), 'many', 3],
    ['text is now a number, and was one', input('x', 'type="number"'), '4', 4],
    ['text is now a day', '<lumeo-date-picker name="x" value="2030-01-02"></lumeo-date-picker>', 'soon', '2030-01-02'],
    ['text is now a checkbox', input('x', 'type="checkbox"'), 'no', false],
    ['a checkbox is now text', input('x', 'value="a"'), true, 'a'],
    ['a list is now text', input('x', 'value="a"'), ['b', 'c'], 'a'],
    ['a field is read-only', input('x', 'value="a" readonly'), 'b', 'a'],
    ['a field is a password', input('x', 'type="password"'), 'b', ''],
    ['the stored value is an object', input('x'), { a: 1 }, ''],
  ]) {
    it(`restores what fits when ${change}`, async () => {
      const key = store({ values: { x: value, name: 'Ann', gone: 'yes', 'x.deep': 1 } });
      const { form } = await visit(content + input('name'), { key });
      expect(form.model).to.eql({ x: wanted, name: 'Ann' });
    });
  }

  it('fills fields and options that arrive late, and keeps their values through a save', async () => {
    const key = store({ values: { city: 'Rome', meal: 'veg', late: 'yes' } });
    const content = `${input('name')}<select name="meal">${options('fish')}</select><late-box name="late"></late-box>`;
    const { form, control, enter, stored } = await visit(content, { key });
    await enter('name', 'Ann');
    expect(stored().values).to.eql({ city: 'Rome', meal: 'veg', late: 'yes', name: 'Ann' });
    form.insertAdjacentHTML('beforeend', input('city'));
    control('meal').insertAdjacentHTML('beforeend', options('veg'));
    customElements.define('late-box', class extends customElements.get('lumeo-input') {});
    await settled();
    expect(form.model).to.eql({ name: 'Ann', meal: 'veg', late: 'yes', city: 'Rome' });
  });

  it('leaves a choice that the person has made before the draft’s option arrives', async () => {
    const { form, $ } = await visit(boxes('radio', 'a'), { key: store({ values: { x: 'b' } }) });
    await click($('input'));
    form.insertAdjacentHTML('beforeend', boxes('radio', 'b'));
    await settled();
    expect(form.model).to.eql({ x: 'a' });
  });

  it('fills a generated form', async () => {
    const { page } = await visit('');
    page.innerHTML = `<lumeo-auto-form draft="${store({ values: { name: 'Ann' } })}"></lumeo-auto-form>`;
    page.firstChild.schema = { type: 'object', properties: { name: { type: 'string' } } };
    await settled();
    expect(page.firstChild.model).to.eql({ name: 'Ann' });
  });
});

describe('a draft of a whole flow', () => {
  for (const isShownAtLast of [true, false]) {
    it(`fills a list that starts hidden and is left ${isShownAtLast ? 'shown' : 'hidden'}, but no total`, async () => {
      const content = `${list('guests', '<input name="bags" type="number">', 'show-if="on"')}
        <input name="on" type="checkbox"><lumeo-output name="total" compute="sum(guests, bags)"></lumeo-output>`;
      const guests = [1, 2, 4].map((bags) => ({ bags }));
      const first = await visit(content, { model: { guests } });
      await click(first.control('on'));
      await first.act('remove', 'guests[0]');
      await first.enter('guests[0].bags', '3');
      for (const row of [2, 3]) {
        await first.act('add');
        await first.enter(`guests[${row}].bags`, `${row * 10}`);
      }
      await first.act('up', 'guests[2]');
      if (!isShownAtLast) await click(first.control('on'));
      expect(first.stored().values).not.to.have.property('total');
      const left = first.form.model;
      const { form, control } = await first.again();
      expect(form.model).to.eql(left);
      if (!isShownAtLast) await click(control('on'));
      const wanted = [3, 20, 4, 30].map((bags) => ({ bags }));
      expect(form.model).to.eql({ on: true, guests: wanted, total: 57 });
    });
  }

  const STEPS = `<lumeo-form-steps>
    <lumeo-form-step name="you" label="You">${input('name', 'required')}</lumeo-form-step>
    <lumeo-form-step name="where" label="Where">${input('city', 'required')}</lumeo-form-step>
    <lumeo-form-step name="end" label="End"></lumeo-form-step></lumeo-form-steps>`;

  it('opens the step that the person was on, and the first one when it is discarded', async () => {
    const first = await visit(STEPS);
    await first.enter('name', 'Ann');
    first.stored();
    await click(first.$('lumeo-form-steps').shadowRoot.querySelector('[exportparts$=next]'));
    const { $, part, form } = await first.again();
    expect([$('lumeo-form-steps').current, form.controller.errors]).to.eql(['where', {}]);
    await click(part('draft-discard'));
    expect([$('lumeo-form-steps').current, form.model.name]).to.eql(['you', '']);
  });

  it('stops at a step that does not pass, and goes on when a late model mends it', async () => {
    const { $, form } = await visit(STEPS, { key: store({ step: 'end', values: { name: 'Ann' } }) });
    expect([$('lumeo-form-steps').current, form.controller.errors]).to.eql(['where', {}]);
    form.model = { city: 'Rome' };
    await settled();
    expect($('lumeo-form-steps').current).to.equal('end');
  });
});
