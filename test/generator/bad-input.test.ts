import { expect } from '@open-wc/testing';
import { endpoint } from '../support/endpoint.js';
import { captureConsole, visibleText } from '../support/form-page.js';
import { fill } from '../support/person.js';
import { settled, until } from '../support/waiting.js';
import { generate, object, text } from './generated-page.js';

const JSON_TEXT = JSON.stringify(object({ a: { ...text, title: 'Größe €' } }), null, 2).replaceAll('\n', '\r\n');
const units = (string) => [...string].map((character) => character.charCodeAt(0));
const fileOf = (bytes) => URL.createObjectURL(new Blob([new Uint8Array(bytes)]));

describe('a definition', () => {
  const warnings = captureConsole('warn');
  captureConsole('error');

  const savings = {
    'UTF-8 with a byte-order mark': new TextEncoder().encode(`\ufeff${JSON_TEXT}`),
    'UTF-16 LE': units(`\ufeff${JSON_TEXT}`).flatMap((unit) => [unit & 255, unit >> 8]),
    'UTF-16 BE without a mark': units(JSON_TEXT).flatMap((unit) => [unit >> 8, unit & 255]),
    'Windows-1252': units(JSON_TEXT.replace('€', '\x80')),
  };
  for (const [saving, bytes] of Object.entries(savings)) {
    it(`gives the same form when saved as ${saving}`, async () => {
      const { form, names } = await generate(undefined, { src: fileOf(bytes) });
      await until(() => names().length);
      await settled();
      expect([visibleText(form), warnings.length]).to.eql(['Größe € Submit', saving === 'Windows-1252' ? 1 : 0]);
    });
  }

  it('is refused, not garbled, when UTF-8 has a stray byte', async () => {
    const encode = (string) => [...new TextEncoder().encode(string)];
    const { problems } = await generate(undefined, {
      src: fileOf([...encode('{"title":\n"ö'), 0xe9, ...encode('"}')]),
    });
    expect(await until(() => problems()[0])).to.contain('damaged at line 2, column 3.');
  });

  it('takes null for a keyword as not set', async () => {
    const { names, problems } = await generate(object({ a: { ...text, description: null, maxLength: null } }));
    expect([names(), problems()]).to.eql([['a'], []]);
  });

  it('may come after the model, from inside a document, and blocks a submit until then', async () => {
    const source = await endpoint();
    const model = { a: 'x', rows: ['1', '2'] };
    const { form, names, sent, heard } = await generate(undefined, { src: `${source.url}#/components/Pet`, model });
    form.requestSubmit();
    expect(heard('lumeo-valid-submit')).to.eql([]);
    await (
      await source.request()
    ).answer({ json: { openapi: '3.1.0', components: { Pet: object({ a: text, rows: { items: text } }) } } });
    await until(() => names().length);
    expect([names(), await sent()]).to.eql([['a', 'rows[0]', 'rows[1]'], model]);
  });

  it('gives up on a file when it leaves the page, and asks again when it is back', async () => {
    const slow = await endpoint();
    const { page, form, names } = await generate(undefined, { src: slow.url });
    await slow.request();
    form.remove();
    await until(async () => (await slow.request()).aborted);
    page.append(form);
    await (await slow.request(1)).answer({ json: object({ a: text }) });
    await until(() => names().length);
  });

  it('ignores a slow file once another has been asked for', async () => {
    const slow = await endpoint();
    const { form, names } = await generate(undefined, { src: slow.url });
    const request = await slow.request();
    form.src = (await endpoint({ json: object({ b: text }) })).url;
    await until(() => names().length);
    await request.answer({ json: object({ a: text }) });
    await slow.requests();
    await settled();
    expect(names()).to.eql(['b']);
  });

  for (const [reply, cause] of [
    [{ status: 404 }, 'could not be loaded: the server answered 404.'],
    [{ body: '{\r\n  "type": "object",\r\n}' }, 'is not JSON: “}” is unexpected at line 3, column 1.'],
    [{ body: '<!doctype html>' }, '“<!doctype html>” is unexpected at line 1, column 1.'],
    [{ body: '{"a": [1,' }, 'it ends too soon at line 1, column 10.'],
    [{ body: '['.repeat(100_000) }, 'it ends too soon at line 1, column 100001.'],
    [{ body: '{"a": [{}, []]} x' }, '“x” is unexpected at line 1, column 17.'],
    [{ body: 'null' }, 'A schema must be a JSON Schema object'],
  ]) {
    it(`says in place: ${cause}`, async () => {
      const { problems } = await generate(undefined, { src: (await endpoint(reply)).url });
      expect(await until(() => problems()[0])).to.contain(cause);
    });
  }

  const nested = (depth) => (depth ? object({ a: nested(depth - 1) }) : text);
  const doubling = Array.from({ length: 20 }, (_, at) =>
    object({ l: { $ref: `#/$defs/${at + 1}` }, r: { $ref: `#/$defs/${at + 1}` } }),
  );
  for (const [schema, cause] of [
    [object({ a: { $ref: '#/$defs/gone' } }), '"$ref": "#/$defs/gone" at #/properties/a points at nothing.'],
    [object({ a: { allOf: [{ $ref: '#/properties/a' }] } }), '#/properties/a refers to itself'],
    [object({ a: { type: 'text' } }), '"type" at #/properties/a must be a JSON type'],
    [object({ a: { ...text, required: 'a' } }), '"required" at #/properties/a must be a list of names.'],
    [object({ a: { pattern: '(' } }), '"pattern" at #/properties/a is no JavaScript regular expression.'],
    [object({ a: 'string' }), '#/properties/a must be a schema'],
    [{ type: 'array' }, 'must describe an object'],
    [nested(33), 'past the depth limit of 32 levels.'],
    [{ $ref: '#/$defs/0', $defs: { ...[...doubling, text] } }, 'the limit of 5000 fields.'],
  ]) {
    it(`says in place, keeps what was typed and sends nothing: ${cause}`, async () => {
      const { form, control, problems } = await generate(object({ a: text }));
      await fill(control('a'), 'x');
      form.schema = schema;
      expect(problems()[0]).to.contain(cause);
      expect(await form.validate()).to.equal(false);
      form.schema = object({ a: text });
      expect([problems(), form.model, await form.validate()]).to.eql([[], { a: 'x' }, true]);
    });
  }

  it('never fetches a remote $ref', async () => {
    const remote = await endpoint({ json: text });
    const { problems } = await generate(object({ a: { $ref: new URL(remote.url, location.href).href } }));
    expect(problems()[0]).to.contain('never fetched');
    expect(await remote.requests()).to.eql([]);
  });

  it('tells only the console of what does no harm', async () => {
    const { names, problems } = await generate(
      object({
        a: { ...text, minlength: 2, 'x-control': 'dial' },
        map: { type: 'object', additionalProperties: text },
        either: { anyOf: [object({ x: text }), object({ y: text })] },
        'b.c': text,
      }),
    );
    expect([names(), problems()]).to.eql([['a', 'either.x', '%~b%2Ec'], []]);
    expect(warnings.map((warning) => /"(.*?)"/.exec(warning)[1])).to.eql(['minlength', 'dial']);
  });

  it('keeps titles and descriptions as text', async () => {
    const words = { title: '<img src=x>', description: '<b>{label}</b>' };
    const { form } = await generate(
      object({ a: { enum: ['<i>'], ...words }, b: object({ c: { items: text, ...words } }, [], words) }),
    );
    expect(form.querySelector('img,b,i')).to.equal(null);
    expect(visibleText(form).split('<b>{label}</b>').length).to.equal(4);
  });
});
