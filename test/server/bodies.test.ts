import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { z } from 'zod';
import { joinPath } from '../../src/model/path.js';
import { readReply, toReply } from '../../src/replies/read-reply.js';
import { parseSubmission, problemResponse } from '../../src/entries/server.js';
import { fuzzing } from '../support/fuzzing.js';

const [FORM, JSON_TYPE, MULTIPART] = [
  'application/x-www-form-urlencoded',
  'application/json',
  'multipart/form-data; boundary=X',
];
const FUZZ = fuzzing(300);
const accept = () => ({});
const post = (body, type) =>
  new Request('http://localhost/', {
    method: 'POST',
    body,
    duplex: 'half',
    headers: type ? { 'content-type': type } : {},
  });
const parse = (body, type, limits) => parseSubmission(post(body, type), accept, { limits });
const part = (name, value, more = '') =>
  `--X\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${value}\r\n`;
const legacy = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');

describe('ordinary variety', () => {
  const model = { prénom: 'Zoë €' };
  const [query, json, parts] = [
    `${new URLSearchParams(model)}`,
    JSON.stringify(model),
    `${part('prénom', 'Zoë €')}--X--\r\n`,
  ];
  const spellings = {
    'URL-encoded with a byte-order mark and a line end': [`\uFEFF${query}\r\n`, FORM],
    'URL-encoded without escapes': ['prénom=Zoë €', FORM.toUpperCase()],
    'URL-encoded in a legacy charset': ['pr%E9nom=Zo%EB+%80', `${FORM}; charset=windows-1252`],
    'JSON with a byte-order mark': [`\uFEFF${json}`, 'Application/JSON'],
    'JSON in UTF-16': [Buffer.from(`\uFEFF${json}`, 'utf16le'), JSON_TYPE],
    'JSON in a legacy charset': [legacy(json), 'application/vnd.api+json; charset="ISO-8859-1"'],
    'multipart with capitals and a quoted boundary': [parts, 'Multipart/Form-Data; Boundary="X"'],
    'multipart with LF and a byte-order mark': [`\uFEFF${parts.replaceAll('\r', '')}`, MULTIPART],
    'multipart in a legacy charset': [legacy(parts), `${MULTIPART}; charset=windows-1252`],
  };
  for (const [name, [body, type]] of Object.entries(spellings))
    it(name, async () => assert.deepEqual((await parse(body, type)).value, model));

  it('a charset named by the form or by a part', async () => {
    assert.equal((await parse('_charset_=Shift_JIS&a=%83e%83X%83g', FORM)).value.a, 'テスト');
    assert.equal((await parse(legacy(`${part('a', 'é')}${part('_charset_', 'latin1')}--X--`), MULTIPART)).value.a, 'é');
    assert.equal(
      (await parse(legacy(`${part('a', 'é', '\r\nContent-Type: text/plain; charset=latin1')}--X--`), MULTIPART)).value
        .a,
      'é',
    );
  });

  it("a GET's query", async () =>
    assert.deepEqual((await parseSubmission(new Request(`http://localhost/?${query}#a`), accept)).value, model));

  it('a form that sent nothing', async () => assert.equal((await parse(null)).isValid, true));

  it('a file, byte for byte', async () => {
    const bytes = Uint8Array.from({ length: 512 }, (_, at) => at);
    const data = new FormData();
    data.append('scan', new File([bytes], 'né "1"; name=x.pdf', { type: 'application/pdf' }));
    const [file] = (await parse(data)).value.scan;
    assert.deepEqual(
      [file.name, file.type, new Uint8Array(await file.arrayBuffer())],
      ['né "1"; name=x.pdf', 'application/pdf', bytes],
    );
  });
});

describe('a body that cannot be read', () => {
  const cases = [
    ['broken JSON', '{"a":', JSON_TYPE, /not well-formed JSON/],
    ['empty JSON', '', JSON_TYPE, /not well-formed JSON/],
    ['a JSON list', '[]', JSON_TYPE, /JSON object/],
    ['another media type', 'a=1', 'text/plain', /“text\/plain”/],
    ['an unknown charset', 'a=1', `${FORM}; charset=klingon`, /“klingon”/],
    ['an undeclared charset', 'a=%E9', FORM, /not UTF-8/],
    ['no boundary', `${part('a', 1)}--X--`, 'multipart/form-data', /multipart/],
    ['no last boundary', part('a', 1), MULTIPART, /multipart/],
    [
      'a dropped connection',
      new ReadableStream({ pull: (stream) => stream.error(new Error()) }),
      FORM,
      /did not arrive whole/,
    ],
    ['a value that is also a group', 'a=1&a.b=2', FORM, /“a” both/],
    ['a group that is also a value', 'a.b=2&a=1', FORM, /“a” both/],
    ['__proto__ in a name', 'a[__proto__][b]=1', FORM, /__proto__/],
    ['__proto__ in JSON', '{"a":{"__proto__":{}}}', JSON_TYPE, /__proto__/],
    ['a deep name', `a${'.a'.repeat(32)}=1`, FORM, /path depth limit of 32/],
    ['deep JSON', '{"a":'.repeat(100_000), JSON_TYPE, /path depth limit of 32/],
    ['a high index', 'a[10001]=1', FORM, /list index limit of 10,000/],
    ['a long repeated list', 'a=1&'.repeat(10_002), FORM, /list index limit/],
    ['a long JSON list', JSON.stringify({ a: Array(10_002).fill(0) }), JSON_TYPE, /list index limit/],
    ['a long name', `${'a'.repeat(1001)}=1`, FORM, /name length limit of 1,000/],
    ['many skipped rows', Array.from({ length: 11 }, (_, at) => `a${at}[10000]=1`).join('&'), FORM, /100,000 entries/],
    ['many parts', part('a', 1).repeat(100_002), MULTIPART, /100,000 entries/],
    ['much JSON', `{"a":[${'{},'.repeat(100_000)}`, JSON_TYPE, /100,000 entries/],
  ];
  for (const [name, body, type, message] of cases) {
    it(`names the cause of ${name}`, async () => {
      const { isValid, errors } = await parse(body, type);
      assert.equal(isValid, false);
      assert.match(errors[''][0], message);
    });
  }

  it('stops reading at the body size limit', async () => {
    let pulls = 0;
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(100).fill(pulls++)) });
    assert.match((await parse(endless, FORM, { bodySize: 1000 })).errors[''][0], /body size limit of 1,000 bytes/);
    assert.ok(pulls < 15);
  });

  it('takes input right up to each adjusted limit', async () => {
    for (const [name, limit] of Object.entries({
      bodySize: 10,
      entries: 5,
      pathDepth: 3,
      listIndex: 2,
      nameLength: 8,
    })) {
      assert.equal((await parse('a[2].bcd=1', FORM, { [name]: limit })).isValid, true, name);
      assert.equal((await parse('a[2].bcd=1', FORM, { [name]: limit - 1 })).isValid, false, name);
    }
  });

  it("throws only for the programmer's mistakes", async () => {
    await assert.rejects(parseSubmission({ a: 1 }, accept), /standard Request/);
    await assert.rejects(parse('', FORM, { bodySize: '1mb' }), /"bodySize" must be a number/);
    const used = post('a=1', FORM);
    await used.text();
    await assert.rejects(parseSubmission(used, accept), /read already/);
  });
});

describe('names that objects have already', () => {
  it('are ordinary names, and hide no method of the class of the defaults', async () => {
    class Order {
      qty = 0;
      total() {
        return this.qty * 2;
      }
    }
    const body = 'qty=2&total=1&toString=a&constructor[prototype][planted]=b';
    const { value } = await parseSubmission(post(body, FORM), accept, { defaults: new Order() });
    assert.deepEqual({ ...value }, { qty: 2, toString: 'a', constructor: { prototype: { planted: 'b' } } });
    assert.deepEqual([value.total(), new Order().planted, {}.planted], [4, undefined, undefined]);
  });
});

describe('given anything', () => {
  it('gives a verdict', async () => {
    const schema = z.object({
      a: z.array(z.object({ b: z.number() })),
      b: z.object({ a: z.boolean() }).nullable(),
      length: z.array(z.file()),
    });
    const token = fc.constantFrom(
      ...'a b length constructor __proto__ 0 1 . [ ] [] = = & & % %E9 { } " : , --X -- \r\n'.split(' '),
      part('a', 1),
      part('b', 1, '; filename="f"'),
    );
    const property = fc.asyncProperty(
      fc.array(token, { maxLength: 30, size: 'max' }),
      fc.constantFrom(FORM, JSON_TYPE, MULTIPART),
      fc.constantFrom(schema, accept),
      async (tokens, type, validator) => {
        const { isValid, errors } = await parseSubmission(post(tokens.join(''), type), validator);
        assert.equal(isValid, !Object.keys(errors).length);
      },
    );
    await fc.assert(property, FUZZ);
  });

  const key = fc.constantFrom('a', 'é', '名 前', 'constructor', 'toString', 'length', 'a&b="c"');
  const text = fc.string({ unit: 'binary' }).map((value) => value.replaceAll('\r', ''));
  const group = (value) => fc.dictionary(key, value, { minKeys: 1, maxKeys: 3, noNullPrototype: true });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer(), fc.boolean()),
      fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
      group(tie('value')),
    ),
  }));
  const entriesOf = (held, path) =>
    typeof held === 'object'
      ? Object.entries(held).flatMap(([step, child]) =>
          entriesOf(child, joinPath(path, Array.isArray(held) ? +step : step)),
        )
      : [[path, `${held}`]];

  it('gives back the model that was sent, in every encoding', async () => {
    const property = fc.asyncProperty(group(value), async (model) => {
      const entries = entriesOf(model, '');
      const data = new FormData();
      for (const entry of entries) data.append(...entry);
      for (const request of [post(new URLSearchParams(entries)), post(data), post(JSON.stringify(model), JSON_TYPE)]) {
        assert.deepEqual((await parseSubmission(request, accept, { defaults: model })).value, model);
      }
    });
    await fc.assert(property, FUZZ);
  });

  it('answers with a problem that the reader puts back on the same fields', async () => {
    const paths =
      'email type title status errors message detail name path field key data value source items[0].name items[1].name'.split(
        ' ',
      );
    const property = fc.asyncProperty(fc.subarray(['', 'items', ...paths], { minLength: 1 }), async (refused) => {
      const findings = refused.map((path) => ({ path, message: `See example.com/${path}` }));
      const response = problemResponse(Object.fromEntries(findings.map(({ path, message }) => [path, message])));
      assert.deepEqual([response.status, response.headers.get('content-type')], [422, 'application/problem+json']);
      assert.deepEqual(readReply(await toReply(response), paths).findings, findings);
    });
    await fc.assert(property, FUZZ);
  });
});
