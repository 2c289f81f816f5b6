import { expect } from '@open-wc/testing';
import '../../src/entries/elements/form-section.js';
import '../../src/entries/elements/output.js';
import { captureConsole, heldCheck, messageIn, mount, visibleText } from '../support/form-page.js';
import { click, fill, press } from '../support/person.js';
import { settled } from '../support/waiting.js';

const FIRM = '<label><input type="checkbox" name="firm"> Firm</label>';
const SEND = '<button>Send</button>';

describe('required-if', () => {
  for (const tag of ['input', 'lumeo-input']) {
    it(`makes a field with an <${tag}> what \`required\` makes it, while it is true`, async () => {
      const { $, form, field, control, message } = await mount(`<lumeo-form>${FIRM}
        <lumeo-form-field label="VAT" required-if="firm"><${tag} name="vat"></${tag}></lumeo-form-field>
        <lumeo-form-field label="VAT" required><${tag} name="always"></${tag}></lumeo-form-field>${SEND}</lumeo-form>`);
      const observe = (name) => {
        const input = control(name).shadowRoot?.querySelector('input') ?? control(name);
        return [visibleText(field(name)), input.ariaRequired, control(name).validity.valid];
      };
      await click($('button'));
      expect(observe('vat')).to.eql(['VAT', null, true]);
      await click(control('firm'));
      await settled();
      expect(observe('vat')).to.eql(observe('always'));
      expect(message('vat')).to.equal('VAT must be filled in.');
      await click(control('firm'));
      await settled();
      expect([observe('vat'), Object.keys(form.controller.errors)]).to.eql([['VAT', null, true], ['always']]);
    });
  }

  it('takes message-required', async () => {
    const { $, message } = await mount(`<lumeo-form><lumeo-form-field required-if="true" message-required="Enter it">
      <input name="vat"></lumeo-form-field>${SEND}</lumeo-form>`);
    await click($('button'));
    expect(message('vat')).to.equal('Enter it');
  });
});

describe('rule', () => {
  const STAY = `<lumeo-form><input name="from" value="2027-03-05">
    <lumeo-form-field label="Departure" rule="to > from" message-rule="{label} must be after your arrival.">
      <input name="to"></lumeo-form-field>${SEND}</lumeo-form>`;

  it('is skipped while the field is blank, shows on leaving, and follows the other field', async () => {
    const { form, control, message } = await mount(STAY);
    expect(form.checkValidity()).to.be.true;
    await fill(control('to'), '2027-03-01');
    await settled();
    expect([message('to'), control('to').validationMessage]).to.eql(['', 'Departure must be after your arrival.']);
    await press('Tab');
    await settled();
    expect(message('to')).to.equal('Departure must be after your arrival.');
    await fill(control('from'), '2027-02-01');
    await settled();
    expect([message('to'), form.checkValidity()]).to.eql(['', true]);
  });

  it('comes after the rules of the markup and before the async check', async () => {
    const { $, field, control, message } = await mount(`<lumeo-form>
      <lumeo-form-field label="Seats" rule="seats % 2 == 0"><input name="seats" type="number" max="6"></lumeo-form-field>
      ${SEND}</lumeo-form>`);
    const check = (field('seats').asyncValidator = heldCheck());
    const seen = [];
    for (const text of ['7', '3']) {
      await fill(control('seats'), text);
      await click($('button'));
      seen.push(message('seats'));
    }
    expect(seen).to.eql([
      'Seats must be 6 or less.',
      'Seats does not meet the conditions of this form. Enter a different answer.',
    ]);
    expect(check.calls).to.eql([]);
  });

  it('goes with a field that is hidden, and with its attribute', async () => {
    const { form, field, control } = await mount(`<lumeo-form>${FIRM}
      <lumeo-form-field rule="n > 5" show-if="!firm"><input name="n" value="1"></lumeo-form-field></lumeo-form>`);
    const verdicts = [form.checkValidity()];
    for (let clicks = 0; clicks < 2; clicks++) {
      await click(control('firm'));
      verdicts.push(form.checkValidity());
    }
    field('n').removeAttribute('rule');
    expect([...verdicts, form.checkValidity()]).to.eql([false, true, false, true]);
  });

  it('is left alone on another library’s element', async () => {
    const { form } = await mount('<lumeo-form><div rule="a|b"><input name="n" value="1"></div></lumeo-form>');
    expect(form.checkValidity()).to.be.true;
  });
});

describe('conditions in lists', () => {
  const GUESTS = `<lumeo-form>${FIRM}<input name="child" value="outer">
    <lumeo-form-array name="guests" label="Guests" show-if="!firm" min="1"><template>
      <input type="checkbox" name="child">
      <lumeo-form-field label="Age" required show-if="child"><input name="age"></lumeo-form-field>
      <button data-action="remove">Remove</button><button data-action="up">Up</button></template>
      <button data-action="add">Add</button></lumeo-form-array>
    <lumeo-output name="heads" compute="count(guests)"></lumeo-output></lumeo-form>`;

  it('go by their own row, also after rows have moved and gone', async () => {
    const { $, form, control } = await mount(GUESTS);
    const list = $('lumeo-form-array');
    await click($('[data-action=add]'));
    await click(control('guests[1].child'));
    await fill(control('guests[1].age'), '7');
    expect(form.model.guests).to.eql([{ child: false }, { child: true, age: '7' }]);
    list.move(1, 0);
    expect(form.model.guests).to.eql([{ child: true, age: '7' }, { child: false }]);
    list.removeAt(0);
    await click(control('guests[0].child'));
    expect([form.model.guests, form.model.heads]).to.eql([[{ child: true, age: '' }], 1]);
  });

  it('take a whole list out, with its rows’ ids, and bring it back', async () => {
    const { $, form, control } = await mount(GUESTS);
    const guests = [
      { id: 1, child: true, age: '7' },
      { id: 2, child: false },
    ];
    for (const firm of [false, true]) {
      form.model = { firm, child: 'outer', guests };
      if (!firm) await click(control('firm'));
      expect([form.model, form.checkValidity()]).to.eql([{ firm: true, child: 'outer', heads: 0 }, true]);
      await click(control('firm'));
      await settled();
      expect(form.model).to.eql({ firm: false, child: 'outer', guests, heads: 2 });
      const buttons = [...$('lumeo-form-array').querySelectorAll('button')];
      expect(buttons.map(({ disabled }) => disabled)).to.eql([false, true, false, false, false]);
    }
  });

  it('keep the ids of rows that are made and written while their list is hidden', async () => {
    const { form, control } = await mount(GUESTS.replace('min="1"', ''));
    form.model = { firm: true, child: '', guests: [{ id: 1, child: false }] };
    form.controller.setValue('guests[0].child', true);
    expect(form.model).to.eql({ firm: true, child: '', heads: 0 });
    await click(control('firm'));
    expect(form.model.guests).to.eql([{ id: 1, child: true, age: '' }]);
  });

  it('disable a list’s buttons, and do not count its rows', async () => {
    const { $, form, control } = await mount(`<lumeo-form>${FIRM}
      <lumeo-form-array name="tags" max="1" disabled-if="firm"><template><input></template>
      <button data-action="add">Add</button></lumeo-form-array></lumeo-form>`);
    await click(control('firm'));
    await settled();
    expect([form.model, $('button').disabled]).to.eql([{ firm: true }, true]);
    form.controller.setValue('tags', ['a', 'b']);
    expect([form.model, form.checkValidity()]).to.eql([{ firm: true }, true]);
    await click(control('firm'));
    await settled();
    expect([form.model.tags, form.checkValidity(), $('button').disabled]).to.eql([['a', 'b'], false, true]);
  });

  it('can be about the list as a whole', async () => {
    const { $, control } = await mount(`<lumeo-form>${FIRM}
      <lumeo-form-array name="owners" label="Owners" required-if="firm" rule="sum(owners, share) == 100"
        message-rule="The shares must add up to 100."><template><input name="share" value="60"></template>
      <button data-action="add">Add</button></lumeo-form-array><button id="send">Send</button></lumeo-form>`);
    const seen = [];
    const actions = [
      () => click($('#send')),
      () => click(control('firm')),
      () => click($('[data-action=add]')),
      () => fill(control('owners[0].share'), '100'),
    ];
    for (const act of actions) {
      await act();
      await settled();
      seen.push(messageIn($('lumeo-form-array')));
    }
    expect(seen).to.eql(['', 'Owners must be filled in.', 'The shares must add up to 100.', '']);
  });

  it('find their row by the names in it, where a server made the rows', async () => {
    const row = (index, checked) => `<input type="checkbox" name="guests[${index}].child" ${checked}>
      <lumeo-form-section show-if="child"><input name="guests[${index}].age"></lumeo-form-section>`;
    const { form } = await mount(`<lumeo-form>${row(0, '')}${row(1, 'checked')}</lumeo-form>`);
    expect(form.model.guests).to.eql([{ child: false }, { child: true, age: '' }]);
  });
});

describe('an expression with a mistake', () => {
  const warnings = captureConsole('warn');

  for (const [text, position, cause] of [
    ['firm &&', 7, 'found the end'],
    ['nope(firm)', 1, 'nope'],
    ['firm && vat', 9, 'cycle'],
  ]) {
    it(`"${text}" is reported once, and its field stays visible and is checked`, async () => {
      const { $, field, control, message } = await mount(`<lumeo-form>${FIRM}
        <lumeo-form-field label="VAT" required hidden show-if="${text}"><input name="vat"></lumeo-form-field>
        ${SEND}</lumeo-form>`);
      await click(control('firm'));
      await click($('button'));
      expect([field('vat').hidden, message('vat')]).to.eql([false, 'VAT must be filled in.']);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(`<lumeo-form-field>: show-if="${text}" has a mistake at character ${position}`);
      expect(warnings[0]).to.contain(cause);
    });
  }

  it('in a rule refuses any value, and in required-if asks for one', async () => {
    const { $, message } = await mount(`<lumeo-form>
      <lumeo-form-field label="A" rule="a >"><input name="a" value="1"></lumeo-form-field>
      <lumeo-form-field label="B" required-if="("><input name="b"></lumeo-form-field>${SEND}</lumeo-form>`);
    await click($('button'));
    expect([message('a'), message('b')]).to.eql([
      'A cannot be checked, because of a fault in this form.',
      'B must be filled in.',
    ]);
  });

  it('in a total that would be posted blocks the form, until it is mended', async () => {
    const { $, form, heard } = await mount(`<lumeo-form><lumeo-output name="a" compute="b + 1"></lumeo-output>
      <lumeo-output name="b" compute="a + 1"></lumeo-output>${SEND}</lumeo-form>`);
    await click($('button'));
    expect([heard('lumeo-valid-submit'), form.model, warnings.length]).to.eql([[], { a: null, b: null }, 2]);
    expect(visibleText(form)).to.contain('A total cannot be worked out');
    $('lumeo-output').compute = '1';
    await settled();
    expect([form.checkValidity(), form.model]).to.eql([true, { a: 1, b: 2 }]);
  });

  it('that names what the form lacks is reported at a submit', async () => {
    const { $ } = await mount(`<lumeo-form>${FIRM}<p show-if="!frim"></p>${SEND}</lumeo-form>`);
    expect(warnings).to.eql([]);
    await click($('button'));
    expect(warnings).to.eql([
      '<p>: show-if="!frim" has a mistake at character 2: the form has no "frim", which counts as blank.',
    ]);
  });

  it('outside a <lumeo-form> is reported', async () => {
    await mount('<form><lumeo-form-field show-if="a"><input name="b"></lumeo-form-field></form>');
    expect(warnings).to.eql(['<lumeo-form-field>: a condition needs a <lumeo-form> around it.']);
  });
});
