import { expect } from '@open-wc/testing';
import '../../../src/entries/index.js';
import { createValidator } from '../../../src/entries/validation.js';
import { mount } from '../../support/form-page.js';
import { settled } from '../../support/waiting.js';

const FILLER = Array.from({ length: 80 }, (_, at) => `<input name="other${at}" value="${at}">`).join('');
const ORDER = `<input name="kind" value="a">
  <lumeo-form-array name="items" max="5"><template>
    <lumeo-form-field label="Name"><input name="name"></lumeo-form-field><input name="count" type="number">
    <lumeo-form-field label="Why" required show-if="count > 2"><input name="why"></lumeo-form-field>
    <p show-if="count == 1">One</p>
    <lumeo-output name="double" compute="count * 2"></lumeo-output>
    <lumeo-form-array name="tags" max="1"><template><input></template></lumeo-form-array>
  </template></lumeo-form-array>
  <lumeo-output name="total" compute="sum(items, double)"></lumeo-output>
  <lumeo-output name="rows" compute="count(items)"></lumeo-output>
  <lumeo-form-field label="Reason" required-if="total > 8"><input name="reason"></lumeo-form-field>
  <lumeo-form-field label="Hint" show-if="late == 'x'"><input name="hint"></lumeo-form-field>`;

const orderRules = () =>
  createValidator((v) => {
    v.ruleFor('items').must((items) => items.length !== 3);
    v.ruleFor('items[0].count').notEmpty().lessThan(3);
    v.ruleFor('late').notEmpty();
    v.ruleForEach('items').setValidator(createValidator((row) => row.ruleFor('name').notEmpty()));
  });

describe('the rules of a long form', () => {
  it('run only for what a row or a field has changed', async () => {
    const { form, $ } = await mount(`<lumeo-form>${ORDER}${FILLER}</lumeo-form>`);
    const list = $('lumeo-form-array');
    const asked = [];
    form.validator = createValidator((v) => {
      v.ruleFor('other40').must((value) => !!asked.push(value));
      v.ruleForEach('items').setValidator(
        createValidator((row) => row.ruleFor('name').must((name) => !!asked.push(name))),
      );
    });
    for (const name of 'ABCD') list.add({ name });
    await settled();
    asked.length = 0;
    list.add({ name: 'E' });
    list.move(2, 3);
    list.removeAt(4);
    form.insertAdjacentHTML('beforeend', '<input name="new">');
    await settled();
    expect([...new Set(asked)].sort()).to.eql(['C', 'D', 'E']);
  });

  it('leave the expressions of other fields alone', async () => {
    const { $ } = await mount(`<lumeo-form>${ORDER}${FILLER}<p id="far" show-if="kind">Far</p></lumeo-form>`);
    const list = $('lumeo-form-array');
    list.add();
    await settled();
    const far = $('#far');
    let looks = 0;
    far.getAttribute = (name) => (looks++, Element.prototype.getAttribute.call(far, name));
    list.add({ count: 3 });
    list.removeAt(0);
    await settled();
    expect([looks, $('[name=total]').value]).to.eql([0, 6]);
  });

  it('take in an expression that comes on an element without controls', async () => {
    const { form, $ } = await mount(`<lumeo-form>${ORDER}${FILLER}</lumeo-form>`);
    form.insertAdjacentHTML('beforeend', `<p id="note" show-if="kind == 'b'">Note</p>`);
    await settled();
    expect($('#note').hidden).to.equal(true);
  });

  for (const seed of [1, 2, 3, 4]) {
    it(`give what a short form gives, after random changes (seed ${seed})`, async () => {
      let state = seed * 7919;
      const pick = (items) => items[(state = (state * 48271) % 2147483647) % items.length];
      const { $ } = await mount(
        `<div><lumeo-form id="long">${ORDER}${FILLER}</lumeo-form><lumeo-form id="short">${ORDER}</lumeo-form></div>`,
      );
      const forms = [$('#long'), $('#short')];
      for (const form of forms) form.validator = orderRules();
      const listOf = (form) => form.querySelector('lumeo-form-array');
      const anyRow = () => pick([...listOf(forms[0]).rows.keys()]);
      const planners = [
        () => {
          const [at, row] = [anyRow() ?? 0, { name: pick(['', 'A']), count: pick([1, 2, 3, null]) }];
          return (form) => listOf(form).insert(at, row);
        },
        () => (form) => listOf(form).add(),
        (at = anyRow()) =>
          (form) =>
            at === undefined || listOf(form).removeAt(at),
        (from = anyRow(), to = anyRow()) =>
          (form) =>
            to === undefined || listOf(form).move(from, to),
        (at = anyRow()) =>
          (form) =>
            listOf(form).rows[at]?.querySelector('lumeo-form-array').add('t'),
        () => (form) => {
          const late = form.querySelector('[name=late]');
          if (late) late.remove();
          else form.insertAdjacentHTML('afterbegin', '<input name="late" value="x">');
        },
      ];
      const stateOf = (form) => {
        const { fields, values } = form.controller.state;
        const { items, total, rows, hint } = values.current;
        const marked = fields.all.filter(({ findings, isRequired }) => findings.length || isRequired);
        return {
          model: { items, total, rows, hint },
          hidden: [...form.querySelectorAll('[show-if]')].map(({ hidden }) => hidden),
          marks: marked.map(({ path, findings, isRequired }) => `${path} ${findings.length} ${isRequired}`).sort(),
        };
      };
      for (let turn = 0; turn < 60; turn++) {
        forms.forEach(pick(planners)());
        await new Promise((resolve) => queueMicrotask(() => queueMicrotask(resolve)));
        expect(stateOf(forms[0]), `turn ${turn}`).to.eql(stateOf(forms[1]));
      }
    });
  }
});
