import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { type } from 'arktype';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { parseSubmission } from '../../src/entries/server.js';
import { validate } from '../../src/entries/validation.js';

const accept = () => ({});
const parse = (query, validator = accept, options = {}) =>
  parseSubmission(new URLSearchParams(query), validator, options);
const modelOf = async (...given) => (await parse(...given)).value;

const SCHEMAS = {
  Zod: z.object({
    code: z.string(),
    age: z.number().min(18).nullable(),
    day: z.iso.date().nullable(),
    news: z.boolean(),
    size: z.enum(['s', 'm']).nullable(),
    tags: z.array(z.string()),
    items: z.array(z.object({ qty: z.int(), gift: z.boolean() })),
  }),
  ArkType: type({
    code: 'string',
    age: 'number >= 18 | null',
    day: 'string.date.iso | null',
    news: 'boolean',
    size: "'s' | 'm' | null",
    tags: 'string[]',
    items: type({ qty: type('number').narrow(Number.isInteger), gift: 'boolean' }).array(),
  }),
  Valibot: v.object({
    code: v.string(),
    age: v.nullable(v.pipe(v.number(), v.minValue(18))),
    day: v.nullable(v.pipe(v.string(), v.isoDate())),
    news: v.boolean(),
    size: v.nullable(v.picklist(['s', 'm'])),
    tags: v.array(v.string()),
    items: v.array(v.object({ qty: v.number(), gift: v.boolean() })),
  }),
  Yup: yup.object({
    code: yup.string(),
    age: yup.number().min(18).nullable(),
    day: yup.date().nullable(),
    news: yup.boolean(),
    size: yup.string().oneOf(['s', 'm']).nullable(),
    tags: yup.array(yup.string()),
    items: yup.array(yup.object({ qty: yup.number(), gift: yup.boolean() })),
  }),
};

const FORMS = {
  'a filled form': [
    'code=007&age=30&day=2024-02-29&news=on&size=m&tags=1&items[0].qty=2&items.1.qty=3&items[1][gift]=yes',
    {
      code: '007',
      age: 30,
      day: '2024-02-29',
      news: true,
      size: 'm',
      tags: ['1'],
      items: [
        { qty: 2, gift: false },
        { qty: 3, gift: true },
      ],
    },
  ],
  'an untouched form': [
    'code=&age=&day=',
    { code: '', age: null, day: null, news: false, size: null, tags: [], items: [] },
  ],
  'a refused form': [
    'code=1&age=17&day=&tags[]=a&tags[]=b',
    { code: '1', age: 17, day: null, news: false, size: null, tags: ['a', 'b'], items: [] },
  ],
};

for (const [library, schema] of Object.entries(SCHEMAS)) {
  describe(`with ${library}`, () => {
    for (const [name, [query, model]] of Object.entries(FORMS)) {
      it(`gives the browser's verdict on ${name}`, async () => {
        const result = await parse(query, schema);
        assert.deepEqual(result, await validate(schema, model));
        assert.equal(result.isValid, name !== 'a refused form');
      });
    }
  });
}

describe('restoring a model', () => {
  it('takes types from defaults, and values for keys that have no control', async () => {
    const defaults = {
      id: 7,
      code: '',
      age: 0,
      news: true,
      size: null,
      tags: ['x'],
      terms: { read: true },
      items: [{ qty: 1, gift: true }],
    };
    assert.deepEqual(await modelOf('code=007&age=&items[0].qty=2&items[1].qty=3', accept, { defaults }), {
      id: 7,
      code: '007',
      age: null,
      news: false,
      size: null,
      tags: [],
      terms: { read: false },
      items: [
        { qty: 2, gift: false },
        { qty: 3, gift: false },
      ],
    });
  });

  it('asks the defaults only where the schema names no type', async () => {
    const schema = z.object({ code: z.string(), count: z.any() });
    assert.deepEqual(await modelOf('code=007&count=007', schema, { defaults: { code: 0, count: 0 } }), {
      code: '007',
      count: 7,
    });
  });

  it('guesses no type that nothing names', async () => {
    assert.deepEqual(await modelOf('a=1&b=on&c=1&c=2&d[]=1&e[0].f=x'), {
      a: '1',
      b: 'on',
      c: ['1', '2'],
      d: ['1'],
      e: [{ f: 'x' }],
    });
  });

  it('reads a checkbox beside its hidden twin', async () => {
    const schema = z.object({ a: z.boolean(), b: z.boolean(), c: z.boolean(), d: z.boolean() });
    assert.deepEqual(await modelOf('a=true&a=false&b=false&c=0&c=1&d=0', schema), {
      a: true,
      b: false,
      c: true,
      d: false,
    });
  });

  it('drops the empty twin of radio buttons and of a group', async () => {
    const choice = z.enum(['s', 'm']);
    assert.deepEqual(
      await modelOf('size=&size=m&sizes[]=&sizes[]=s', z.object({ size: choice, sizes: z.array(choice) })),
      { size: 'm', sizes: ['s'] },
    );
  });

  it('gives line ends as a textarea does', async () =>
    assert.deepEqual(await modelOf('note=a%0D%0Ab%0Dc'), { note: 'a\nb\nc' }));

  it('keeps a row that sent nothing', async () => {
    const schema = z.object({ rows: z.array(z.object({ done: z.boolean() })) });
    assert.deepEqual(await modelOf('rows[1].done=on&rows.Index=1', schema), {
      rows: [{ done: false }, { done: true }],
    });
  });

  it('leaves out what is optional and was not sent', async () => {
    const schema = z.object({
      note: z.string().optional(),
      address: z.object({ city: z.string() }).optional(),
      plan: z.string().default('free'),
    });
    assert.deepEqual(await modelOf('', schema), { plan: 'free' });
  });

  it('follows the branch of a union that was sent', async () => {
    const schemas = [
      z.discriminatedUnion('by', [
        z.strictObject({ by: z.literal('post'), to: z.string(), signed: z.boolean() }),
        z.strictObject({ by: z.literal('locker'), to: z.number() }),
      ]),
      v.variant('by', [
        v.strictObject({ by: v.literal('post'), to: v.string(), signed: v.boolean() }),
        v.strictObject({ by: v.literal('locker'), to: v.number() }),
      ]),
    ];
    for (const schema of schemas) {
      assert.deepEqual(await modelOf('by=post&to=07', schema), { by: 'post', to: '07', signed: false });
      assert.deepEqual(await modelOf('by=locker&to=07', schema), { by: 'locker', to: 7 });
    }
  });

  it('follows a schema that contains itself', async () => {
    const zodTree = z.object({
      size: z.number(),
      get parts() {
        return z.array(zodTree);
      },
    });
    const valibotTree = v.object({ size: v.number(), parts: v.array(v.lazy(() => valibotTree)) });
    for (const schema of [zodTree, valibotTree]) {
      assert.deepEqual(await modelOf('size=1&parts[0].size=2', schema), { size: 1, parts: [{ size: 2, parts: [] }] });
    }
  });

  it("gives the schema's output, with parts that JSON Schema cannot express", async () => {
    const schema = z.object({
      from: z.coerce.date(),
      to: z.coerce.date().nullable(),
      name: z.string().transform((name) => name.length),
      scores: z.record(z.string(), z.number()),
    });
    assert.deepEqual(await modelOf('from=2024-01-02&to=&name=Ada&scores[x]=1', schema), {
      from: new Date('2024-01-02'),
      to: null,
      name: 3,
      scores: { x: 1 },
    });
  });

  it('lists files, and none for an untouched field', async () => {
    const data = new FormData();
    data.append('photo', new File(['x'], 'a.png'));
    data.append('extra', new File([], ''));
    const files = z.array(z.file());
    for (const validator of [
      accept,
      z.object({ photo: files, extra: files }),
      v.object({ photo: v.array(v.file()), extra: v.array(v.file()) }),
    ]) {
      const { isValid, value } = await parseSubmission(data, validator);
      assert.deepEqual([isValid, value.photo.map(({ name }) => name), value.extra], [true, ['a.png'], []]);
    }
  });

  it('refuses a value of the wrong kind before any rule sees it, and keeps what was typed', async () => {
    let seen;
    const options = { defaults: { age: 0, big: 0, name: '', city: '' } };
    const result = await parse('age=0x1F&big=1e999&name[a]=1&city=a&city=b', (model) => void (seen = model), options);
    assert.deepEqual(seen, { age: null, big: null, name: null, city: null });
    assert.equal(result.isValid, false);
    assert.equal(result.value.age, '0x1F');
    assert.deepEqual(result.errors, {
      age: ['Age must be a number.'],
      big: ['Big must be a number.'],
      name: ['Name was sent as the wrong kind of value.'],
      city: ['City was sent as the wrong kind of value.'],
    });
  });

  it('takes constructor and toString as ordinary names', async () => {
    const model = await modelOf('constructor.prototype.isAdmin=1&toString=x&a.toString.b=1');
    assert.equal(
      JSON.stringify(model),
      '{"constructor":{"prototype":{"isAdmin":"1"}},"toString":"x","a":{"toString":{"b":"1"}}}',
    );
    assert.equal({}.isAdmin, undefined);
  });
});
