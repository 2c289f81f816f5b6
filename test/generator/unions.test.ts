import { expect } from '@open-wc/testing';
import { click, fill, press, type } from '../support/person.js';
import { settled } from '../support/waiting.js';
import { choose, expectAccessible, generate, object, optionsOf, text } from './generated-page.js';

const card = object({ number: { ...text, title: 'Card number' }, holder: text }, ['number'], { title: 'CardPayment' });
const phone = object({ number: { ...text, title: 'Phone number' }, pin: text, holder: text }, ['pin'], {
  title: 'Phone',
});
const chosenIn = (select) => select.selectedOptions[0].text;

describe('a union with no discriminator', () => {
  it('gets a chooser, and each branch keeps what was typed in it', async () => {
    const { form, choosers, control, names, sent } = await generate(object({ pay: { anyOf: [card, phone] } }, ['pay']));
    const [chooser] = choosers();
    expect([optionsOf(chooser), chooser.parentElement.label]).to.eql([['Card payment', 'Phone'], 'Kind of Pay']);
    await fill(control('pay.number'), '4111');
    await fill(control('pay.holder'), 'Ada');
    await choose(chooser, 'Phone');
    expect([names(), form.model]).to.eql([
      ['pay.number', 'pay.pin', 'pay.holder'],
      { pay: { pin: '', holder: 'Ada' } },
    ]);
    expect(chooser.matches(':focus-within')).to.equal(true);
    await expectAccessible(form);
    await choose(chooser, 'Card payment');
    expect(await sent()).to.eql({ pay: { number: '4111', holder: 'Ada' } });
  });

  it('follows a loaded value, a reset and a script, and is not dirty for that', async () => {
    const model = { pay: { number: '555', pin: '1', id: 7 } };
    const { form, choosers } = await generate(object({ pay: { oneOf: [{ ...card, maxProperties: 2 }, phone] } }));
    form.model = model;
    await settled();
    expect([chosenIn(choosers()[0]), form.model, form.controller.isDirty()]).to.eql(['Phone', model, false]);
    await choose(choosers()[0], 'Card payment');
    expect(form.controller.isDirty()).to.equal(true);
    form.reset();
    await settled();
    expect([chosenIn(choosers()[0]), form.model, form.controller.isDirty()]).to.eql(['Phone', model, false]);
    form.model = {};
    form.controller.setValue('pay', { pin: '2' });
    await settled();
    expect([chosenIn(choosers()[0]), form.model]).to.eql(['Phone', { pay: { pin: '2' } }]);
  });

  it('names untitled branches by what sets them apart, also at the top of the schema', async () => {
    const { choosers, control, names, sent, shown } = await generate(
      object({ name: text }, [], { oneOf: [object({ email: text }, ['email']), object({ fax: text }, ['fax'])] }),
    );
    expect(optionsOf(choosers()[0])).to.eql(['Email', 'Fax']);
    await fill(control('name'), 'Ada');
    await press('Tab');
    await type('F');
    expect([names(), await shown()]).to.eql([['name', 'fax'], { fax: 'Fax must be filled in.' }]);
    await fill(control('fax'), '1');
    expect(await sent()).to.eql({ name: 'Ada', fax: '1' });
  });

  it('has a chooser of its own in each row, which moves with it', async () => {
    const items = { type: ['string', 'integer'] };
    const { form, choosers, control, $ } = await generate(object({ a: { items } }), { model: { a: ['7', 8] } });
    $('lumeo-form-array').move(0, 1);
    expect([form.model.a, choosers().map(chosenIn)]).to.eql([
      [8, '7'],
      ['Whole number', 'Text'],
    ]);
    await choose(choosers()[0], 'Text');
    await fill(control('a[0]'), '9');
    expect(form.model.a).to.eql(['9', '7']);
  });

  it('lets a row go past one of another kind', async () => {
    const { form, $ } = await generate(object({ r: { items: { oneOf: [text, { type: 'array', items: text }] } } }), {
      model: { r: ['a', 'b', ['x']] },
    });
    await click($('[data-lumeo-row="r[0]"] [data-action=remove]'));
    await click($('[data-lumeo-row="r[0]"] [data-action=down]'));
    expect([await form.validate(), form.model]).to.eql([true, { r: [['x'], 'b'] }]);
  });

  it('keeps a field for each key of a loaded value that uses several branches', async () => {
    const model = { a: '1', b: '2' };
    const { form, choosers, names } = await generate(
      { type: 'object', anyOf: ['a', 'b', 'c'].map((key) => object({ [key]: text })) },
      { model },
    );
    await choose(choosers()[0], 'C');
    expect([names().sort(), form.model]).to.eql([['a', 'b', 'c'], model]);
  });

  it('stays at the branch that is chosen, although another would take what was typed there', async () => {
    const anyOf = [
      { ...text, title: 'Code', minLength: 5 },
      { ...text, title: 'Name' },
    ];
    const { form, choosers, control } = await generate(object({ a: { anyOf } }));
    await fill(control('a'), 'ab');
    await choose(choosers()[0], 'Name');
    expect(form.model).to.eql({});
    await choose(choosers()[0], 'Code');
    expect([chosenIn(choosers()[0]), form.model]).to.eql(['Code', { a: 'ab' }]);
  });

  it('sends a constant only once it is chosen', async () => {
    const { form, choosers } = await generate(object({ width: { anyOf: [{ const: 'auto' }, { type: 'integer' }] } }));
    expect(form.model).to.eql({});
    await choose(choosers()[0], 'auto');
    expect(form.model).to.eql({ width: 'auto' });
  });

  it('has no chooser where one control will do', async () => {
    const { choosers, control, sent } = await generate(
      object({
        size: { anyOf: [{ type: 'integer' }, { type: 'number' }] },
        price: { anyOf: [{ type: 'number' }, text] },
        count: { type: ['integer', 'string'], format: 'int32', pattern: '^\\d+$' },
        host: {
          anyOf: [
            { ...text, format: 'ipv4' },
            { ...text, format: 'hostname' },
          ],
        },
      }),
    );
    for (const [name, typed] of Object.entries({ size: '2.5', price: '3', count: '4', host: 'a.example' })) {
      await fill(control(name), typed);
    }
    expect([choosers(), await sent()]).to.eql([[], { size: 2.5, price: 3, count: 4, host: 'a.example' }]);
  });

  it('says to fill in one of several fields', async () => {
    const anyOf = [{ required: ['email'] }, { required: ['phone'] }];
    const { choosers, control, shown } = await generate(object({ email: text, phone: text }, [], { anyOf }));
    expect([choosers(), await shown()]).to.eql([[], { email: 'Fill in Email or Phone.' }]);
    await fill(control('phone'), '1');
    expect(await shown()).to.eql({});
  });

  it('opens a recursive one as deep as the person goes', async () => {
    const $defs = { rule: { anyOf: [text, object({ not: { $ref: '#/$defs/rule' } }, ['not'], { title: 'Not' })] } };
    const { choosers, control, button, sent } = await generate(
      object({ rule: { $ref: '#/$defs/rule' } }, ['rule'], { $defs }),
    );
    await choose(choosers()[0], 'Not');
    await choose(choosers()[1], 'Not');
    await click(button('Add Not'));
    await fill(control('rule.not.not'), 'x');
    expect(await sent()).to.eql({ rule: { not: { not: 'x' } } });
  });
});

describe('a value of any type', () => {
  it('can be text, a number, a yes or no, or JSON', async () => {
    const { form, choosers, control, shown } = await generate(object({ a: {} }, ['a']));
    await fill(control('a'), '1');
    expect(form.model).to.eql({ a: '1' });
    await choose(choosers()[0], 'Yes or no');
    await choose(control('a'), 'No');
    expect(form.model).to.eql({ a: false });
    await choose(choosers()[0], 'JSON');
    await fill(control('a'), '{"b.c": [');
    expect(await shown()).to.eql({ a: 'A must be JSON, such as {"size": 2}.' });
    await type('null]}');
    expect([await shown(), form.model]).to.eql([{}, { a: { 'b.c': [null] } }]);
    await fill(control('a'), 'null');
    expect([await shown(), form.model]).to.eql([{}, { a: null }]);
    await choose(choosers()[0], 'Text');
    expect([chosenIn(choosers()[0]), form.model]).to.eql(['Text', { a: '1' }]);
  });

  it('can be one of a list of objects', async () => {
    const { control, sent } = await generate(object({ a: { enum: [{ x: 1 }, [2]], enumNames: ['One', 'Two'] } }));
    await choose(control('a'), 'Two');
    expect(await sent()).to.eql({ a: [2] });
  });
});
