import { expect } from '@open-wc/testing';
import { registerRenderer } from '../../src/entries/elements/auto-form.js';
import '../../src/messages/locales/de.js';
import { visibleText } from '../support/form-page.js';
import { click, fill, focusedElement } from '../support/person.js';
import { settled, until } from '../support/waiting.js';
import { expectAccessible, generate, object, text } from './generated-page.js';

const script = (schema) => `<script type="application/json">${JSON.stringify(schema)}</script>`;
const list = (items, more?) => ({ type: 'array', items, ...more });

describe('what an author controls in a generated form', () => {
  it('takes hints from the schema and from a property', async () => {
    const schema = object({
      a: { ...text, 'x-control': 'textarea', 'x-placeholder': 'Write' },
      b: { enum: [1, 2], 'x-order': 1 },
      source: { ...text, default: 'web' },
      rows: list(object({ on: { type: 'boolean' } })),
    });
    const hints = { b: { control: 'radio' }, source: { hidden: true }, 'rows[].on': { control: 'switch' } };
    const { names, control, sent, $ } = await generate(schema, { hints, model: { rows: [{ on: true }] } });
    expect(names().map((name) => control(name).localName)).to.eql([
      'lumeo-radio-group',
      'lumeo-textarea',
      'lumeo-switch',
    ]);
    await click($('lumeo-radio'));
    expect([control('a').placeholder, await sent()]).to.eql(['Write', { b: 1, source: 'web', rows: [{ on: true }] }]);
  });

  it('builds around hand-written fields and other children, and moves none of them', async () => {
    const schema = object({ a: text, b: { type: 'integer', minimum: 5 }, c: text, d: object({ e: text }) }, ['b'], {
      additionalProperties: false,
    });
    const children = `<p>Intro</p>${script(schema)}<lumeo-form-field label="Mine"><input name="b"></lumeo-form-field>
      <lumeo-form-field label="Deep"><input name="d.e"></lumeo-form-field><input type="hidden" name="csrf" value="t"><p>Small print</p>`;
    const { form, names, control, shown, sent, field } = await generate(undefined, {
      children,
      attributes: 'heading="Hello" submit-label="Send"',
    });
    expect(visibleText(form)).to.equal('Hello Intro A Mine * C D Deep Small print Send');
    await fill(control('b'), '3');
    expect(await shown()).to.eql({ b: 'Mine must be 5 or more.' });
    await fill(control('b'), '6');
    expect(await sent()).to.eql({ b: 6, csrf: 't' });
    field('b').remove();
    await settled();
    expect([names(), control('b').localName]).to.eql([['a', 'b', 'c', 'd.e'], 'lumeo-number-input']);
  });

  it('uses a renderer, even one that is registered late', async () => {
    const schema = object({ stars: { type: 'integer', format: 'stars', maximum: 5 } });
    const { control, sent } = await generate(schema);
    await fill(control('stars'), '4');
    registerRenderer('stars', ({ schema }) =>
      Object.assign(document.createElement('input'), { type: 'range', max: schema.maximum }),
    );
    await settled();
    expect([control('stars').type, await sent()]).to.eql(['range', { stars: 4 }]);
  });

  it('has a summary that leads to an empty list, and shows a server’s errors on a row', async () => {
    const reply = { status: 422, json: { errors: { 'rows.0.sku': ['Sold out'] } } };
    const schema = object({ rows: list(object({ sku: text }), { minItems: 1 }) }, ['rows']);
    const { form, $, message } = await generate(schema, { attributes: 'summary', reply, model: { rows: [] } });
    await click($('lumeo-button[type=submit]'));
    await click($('lumeo-form-summary').shadowRoot.querySelector('a'));
    expect(focusedElement().getRootNode().host.dataset.action).to.equal('add');
    await click($('[data-action=add]'));
    form.requestSubmit();
    expect(await until(() => message('rows[0].sku'))).to.equal('Sold out');
    await expectAccessible(form);
  });

  it('fills a form that it wraps, and is the same after being serialised and parsed', async () => {
    const schema = object({ a: text, rows: list(text, { minItems: 1 }) }, ['rows']);
    const { page, $ } = await generate(undefined, {
      children: `${script(schema)}<form></form>`,
      attributes: 'summary',
    });
    const outline = () => [visibleText(page), [...new FormData($('form')).keys()], page.querySelectorAll('*').length];
    const before = outline();
    page.innerHTML = `${page.innerHTML}`;
    await settled();
    expect([outline(), before[1]]).to.eql([before, ['a', 'rows[0]']]);
  });

  it('follows the page’s language', async () => {
    const { form } = await generate(object({ rows: list(text) }));
    form.lang = 'de';
    await settled();
    expect(visibleText(form)).to.equal('Rows Noch nichts hinzugefügt. Zu „Rows“ hinzufügen Absenden');
  });

  it('keeps what was typed when the schema changes', async () => {
    const { form, control, $ } = await generate(
      object({ a: text, gone: text, in: object({ b: text }), rows: list(object({ c: text })) }),
    );
    $('lumeo-form-array').add({ c: 'row', id: 1 });
    for (const name of ['gone', 'in.b', 'a']) await fill(control(name), name);
    const kept = control('a');
    const long = { ...text, maxLength: 999 };
    form.schema = object({
      fresh: { ...text, default: 'new' },
      a: text,
      in: object({ b: long }),
      rows: list(object({ c: long })),
    });
    expect(form.model).to.eql({ fresh: 'new', a: 'a', in: { b: 'in.b' }, rows: [{ c: 'row', id: 1 }] });
    expect([kept.matches(':focus-within'), control('in.b').localName, form.controller.isDirty('in.b')]).to.eql([
      true,
      'lumeo-textarea',
      true,
    ]);
  });
});
