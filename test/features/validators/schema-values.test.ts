import { expect } from '@open-wc/testing';
import { z } from 'zod';
import '../../../src/entries/index.js';
import { fromJsonSchema } from '../../../src/entries/validation.js';
import { mount } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';
import { until } from '../../support/waiting.js';

const JSON_POST = 'action="URL" method="post" enhance enctype="application/json"';

async function formWith(validator, controls, attributes = JSON_POST) {
  const fields = controls.map((control) => `<lumeo-form-field label="Answer">${control}</lumeo-form-field>`);
  const page = await mount(`<lumeo-form ${attributes}>${fields.join('')}<button>Send</button></lumeo-form>`);
  page.form.validator = validator;
  await page.form.updateComplete;
  const sent = async () => (await click(page.$('button')), (await page.posted()).at(-1));
  return { ...page, sent };
}

describe('a hand-written form with a schema', () => {
  it('passes an optional email that was typed and then cleared', async () => {
    const { $, sent, message } = await formWith(z.object({ email: z.email().optional() }), ['<input name="email">']);
    await fill($('input'), 'x');
    await click($('button'));
    await until(() => message('email'));
    await fill($('input'), '');
    await until(() => !message('email'));
    expect(await sent()).to.equal('{}');
  });

  it('does not take a blank date for 1970', async () => {
    const { $, form, message } = await formWith(z.object({ day: z.coerce.date() }), ['<input name="day" type="date">']);
    await click($('button'));
    await until(() => message('day'));
    expect(form.model).to.eql({ day: null });
  });

  it('sends a last row that holds only an unticked box in JSON', async () => {
    const schema = z.object({ rows: z.array(z.object({ done: z.boolean() })) });
    const boxes = [
      '<input type="checkbox" name="rows[0].done" checked>',
      '<input type="checkbox" name="rows[1].done">',
    ];
    const { sent } = await formWith(schema, boxes);
    expect(JSON.parse(await sent())).to.eql({ rows: [{ done: true }, { done: false }] });
  });

  it('posts a time with its zone if the schema wants one, and as it was typed if not', async () => {
    const schema = z.object({ zoned: z.iso.datetime(), local: z.iso.datetime({ local: true }) });
    const times = ['zoned', 'local'].map(
      (name) => `<input type="datetime-local" name="${name}" value="2024-07-01T23:30">`,
    );
    const { sent } = await formWith(schema, times, 'SEND');
    expect(Object.fromEntries(new URLSearchParams(await sent()))).to.eql({
      zoned: new Date(2024, 6, 1, 23, 30).toJSON(),
      local: '2024-07-01T23:30',
    });
  });

  it('marks and asks for what a JSON Schema requires, and sends its types', async () => {
    const schema = fromJsonSchema({ properties: { age: { type: 'integer' } }, required: ['age'] });
    const { $, field, message, sent } = await formWith(schema, ['<input name="age" inputmode="numeric">']);
    await until(() => field('age').shadowRoot.querySelector('[part=required-mark]'));
    await click($('button'));
    expect(await until(() => message('age'))).to.equal('Answer must be filled in.');
    await fill($('input'), '7');
    expect(await sent()).to.equal('{"age":7}');
  });
});
