import { expect } from '@open-wc/testing';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import * as rules from '../../src/entries/validation.js';
import { messageIn } from '../support/form-page.js';
import { click, fill } from '../support/person.js';
import { deferred, settled, until } from '../support/waiting.js';
import { generate, object, text } from './generated-page.js';

const address = z.object({
  street: z.string().min(1, 'Give a street.'),
  zip: z.string().regex(/^\d{5}$/, 'Five digits.'),
});
const order = z.object({
  email: z.email(),
  note: z.string().min(3).optional(),
  born: z.iso.date().optional(),
  at: z.iso.datetime(),
  rating: z.literal([1, 2, 3]),
  gift: z.boolean().optional(),
  age: z.int().nullable(),
  billing: address,
  shipping: address.optional(),
  items: z.array(z.object({ sku: z.string(), qty: z.int().min(1, 'One or more.'), tags: z.array(z.string()) })).min(1),
  pay: z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), pan: z.string() }),
    z.object({ by: z.literal('cash') }),
  ]),
  spot: z.tuple([z.number(), z.number()]),
});
const good = {
  email: 'a@example.com',
  at: '2025-03-04T05:06:07.089Z',
  rating: 2,
  age: null,
  billing: { street: 'Elm', zip: '12345' },
  items: [
    { sku: 'A', qty: 1, tags: [] },
    { sku: 'B', qty: 2, tags: ['x'] },
  ],
  pay: { by: 'card', pan: '4111' },
  spot: [1.5, 2],
};
const bad = { ...good, shipping: { zip: '1' }, items: [good.items[0], { sku: '', qty: 0, tags: [] }] };

describe('a form from Zod', () => {
  const spellings = {
    'the schema itself': order,
    'its JSON Schema': z.toJSONSchema(order),
    'its draft 7 with $refs': z.toJSONSchema(order, { target: 'draft-7', reused: 'ref' }),
    'its OpenAPI 3.0': JSON.parse(
      JSON.stringify(z.toJSONSchema(order.omit({ spot: true }).loose(), { target: 'openapi-3.0' })),
    ),
  };
  for (const [spelling, schema] of Object.entries(spellings)) {
    it(`posts a good model unchanged, and puts each error on its field, given ${spelling}`, async () => {
      const { form, sent, shown, problems } = await generate(schema, { model: good });
      expect([problems(), await sent()]).to.eql([[], good]);
      form.model = bad;
      const isOwn = schema === order;
      expect(await shown()).to.eql({
        'shipping.street': isOwn ? 'Give a street.' : 'Street must be filled in.',
        'shipping.zip': isOwn ? 'Five digits.' : 'Zip must be in the format asked for.',
        'items[1].sku': 'Sku must be filled in.',
        'items[1].qty': isOwn ? 'One or more.' : 'Qty must be 1 or more.',
      });
      expect(Object.keys(form.controller.errors).length).to.equal(4);
    });
  }

  it('words blanks itself, and asks for an optional object’s fields only once it is begun', async () => {
    const { shown, isMarked, control, form } = await generate(
      order.pick({ email: true, rating: true, shipping: true, pay: true }),
    );
    expect(await shown()).to.eql({
      email: 'Email must be filled in.',
      rating: 'Choose an option for Rating.',
      'pay.by': 'Choose an option for By.',
    });
    expect([isMarked('email'), isMarked('shipping.street')]).to.eql([true, false]);
    await fill(control('shipping.zip'), '1');
    expect(isMarked('shipping.street')).to.equal(true);
    await fill(control('shipping.zip'), '');
    expect([isMarked('shipping.street'), 'shipping' in form.model]).to.eql([false, false]);
  });

  it('waits for an async refinement, and sends the schema’s output', async () => {
    const answer = deferred();
    const name = z
      .string()
      .trim()
      .refine(() => answer.promise);
    const { form, posted, heard } = await generate(z.object({ name }), { model: { name: ' Ada ' } });
    form.requestSubmit();
    await settled();
    expect(heard('lumeo-valid-submit')).to.eql([]);
    answer.resolve(true);
    expect(await posted()).to.eql(['{"name":"Ada"}']);
  });
});

describe('a form from ArkType', () => {
  it('is checked by the schema, also by rules that JSON Schema has no word for', async () => {
    const code = type('string').narrow((value, context) => value !== 'x' || context.reject({ message: 'Not x.' }));
    const schema = type({ code, 'size?': "'s' | 'l' | null", rows: type({ qty: 'number.integer > 0' }).array() });
    const { form, sent, shown } = await generate(schema, { model: { code: 'x', rows: [{ qty: 1 }, {}] } });
    expect(await shown()).to.eql({ code: 'Not x.', 'rows[1].qty': 'Qty must be filled in.' });
    form.model = { code: 'y', size: null, rows: [{ qty: 3 }] };
    expect(await sent()).to.eql({ code: 'y', size: null, rows: [{ qty: 3 }] });
  });
});

describe('a form from an annotated class', () => {
  const { annotate, required, display, dataType, range, validateComplexType, emailAddress } = rules;
  class Address {
    street = '';
  }
  class Line {
    qty = 1;
  }
  class Customer {
    name = '';
    bio = '';
    email = '';
    home = new Address();
    lines = [];
    validate() {
      return { bio: this.bio.includes('!') ? 'Calmer.' : null };
    }
  }
  annotate(Address, { street: [required()] });
  annotate(Line, { qty: [range(1, 9)] });
  annotate(Customer, {
    name: [required(), display({ name: 'Full name', description: 'As on your card', prompt: 'Ada' })],
    bio: [dataType('multilineText')],
    email: [emailAddress(), display({ order: 1 })],
    home: [validateComplexType()],
    work: [validateComplexType(Address)],
    lines: [validateComplexType(Line)],
  });

  it('follows display and dataType', async () => {
    const { names, field, control, isMarked } = await generate(Customer);
    expect(names()).to.eql(['email', 'name', 'bio', 'home.street', 'work.street']);
    expect([field('name').label, field('name').helpText, control('name').placeholder]).to.eql([
      'Full name',
      'As on your card',
      'Ada',
    ]);
    expect([control('bio').localName, control('email').type, isMarked('name')]).to.eql([
      'lumeo-textarea',
      'email',
      true,
    ]);
  });

  it('puts each error on its nested or row field, and posts a good model unchanged', async () => {
    const { form, shown, sent, $, control } = await generate(Customer);
    await click($('[data-action=add]'));
    expect(form.model.lines).to.eql([{ qty: 1 }]);
    await fill(control('lines[0].qty'), '12');
    expect(await shown()).to.eql({
      name: 'Full name must be filled in.',
      'home.street': 'Street must be filled in.',
      'lines[0].qty': 'Qty must be from 1 to 9.',
    });
    const model = { name: 'Ada', bio: '', home: { street: 'Elm' }, lines: [{ qty: 2 }, { qty: 3 }] };
    form.model = model;
    expect(await sent()).to.eql(model);
  });
});

describe('a validator on top of a schema', () => {
  it('adds its findings, and re-runs only the rules that read what changed', async () => {
    const runs = [];
    const answer = deferred();
    const validator = rules.createValidator((v) => {
      v.ruleFor('a')
        .must((value) => (runs.push(['a', value]), value !== 'no'))
        .withMessage('Not no.');
      v.ruleFor('b')
        .mustAsync((value) => (runs.push(['b', value]), answer.promise))
        .withMessage('Taken.');
    });
    const schema = object({ a: { type: 'string', minLength: 2 }, b: text });
    const { form, control, field, message } = await generate(schema, {
      validator,
      validateOn: 'change',
      model: { b: 'x' },
    });
    const verdict = form.validate();
    await until(() => field('b').isValidating);
    runs.length = 0;
    await fill(control('a'), 'n');
    expect(message('a')).to.equal('A must be at least 2 characters.');
    await fill(control('a'), 'no');
    answer.resolve(false);
    expect(await verdict).to.equal(false);
    await settled();
    expect([message('a'), messageIn(field('b'))]).to.eql(['Not no.', 'Taken.']);
    expect(runs.filter(([name]) => name === 'b')).to.eql([]);
  });
});

describe('a form from a converter', () => {
  it("of Valibot's runs the rules that JSON Schema lacks", async () => {
    const { form, sent } = await generate(toStandardJsonSchema(v.object({ name: v.pipe(v.string(), v.trim()) })));
    await fill(form.querySelector('[name=name]'), ' Zoë ');
    expect(await sent()).to.eql({ name: 'Zoë' });
  });

  it('that cannot validate is checked by its JSON Schema', async () => {
    const input = () => object({ name: { ...text, minLength: 2 } }, ['name']);
    const converter = { '~standard': { version: 1, vendor: 'converter', jsonSchema: { input, output: input } } };
    const { form, sent, shown } = await generate(converter);
    await fill(form.querySelector('[name=name]'), 'Z');
    expect(await shown()).to.have.keys('name');
    await fill(form.querySelector('[name=name]'), 'Zoë');
    expect(await sent()).to.eql({ name: 'Zoë' });
  });
});
