// Each control whose value is not plain typed text, on its way through a model, a post, a draft and a review.
import { expect } from '@open-wc/testing';
import '../../src/entries/elements/phone-input.js';
import { fromJsonSchema } from '../../src/entries/index.js';
import { parseSubmission } from '../../src/entries/server.js';
import { visit } from '../features/drafts/drafts-page.js';
import { captureConsole, mount } from '../support/form-page.js';
import { click, fill, type } from '../support/person.js';
import { settled, until } from '../support/waiting.js';

const text = { type: 'string' };
const number = { type: 'number' };
const listOf = (items) => ({ type: 'array', items });
const OPTIONS = '<option value="a">Apple</option><option value="b">Berry</option>';

/** The tag with its attributes, the schema, the value, and how a review reads it in British English. */
const CASES = [
  ['number-input currency="EUR"', number, 1234.5, '€1,234.50'],
  ['number-input percent fraction-digits="2"', number, 0.1435, '14.35%'],
  ['otp-input', text, '007007', '••••••••'],
  ['mask-input mask="aa-000"', text, 'AB007', 'AB-007'],
  ['mask-input mask="aa-000" keep-format', text, 'AB-007', 'AB-007'],
  ['mask-input mask="0000 0000 0000 0000" autocomplete="cc-number"', text, '4242424242424242', '•••••••• 4242'],
  ['phone-input', text, '+493023125000', '+49 30 23125000'],
  ['time-picker', text, '21:30', '21:30'],
  ['date-time-picker', text, '2030-01-02T21:30', /^2 January 2030.* 21:30$/],
  [
    'date-range-picker',
    { type: 'object', properties: { start: text, end: text } },
    { start: '2030-01-02', end: '2030-02-05' },
    /^2 January.*5 February 2030$/,
  ],
  ['slider', number, 30, '30'],
  ['slider range', listOf(number), [20, 80], /^20.+80$/],
  ['rating', number, 4, '4 of 5 stars'],
  ['tag-input', listOf(text), ['007', 'a, b'], '007\na, b'],
  ['tag-input', listOf(text), ['one'], 'one'],
  ['combobox multiple', listOf(text), ['a', 'b'], 'Apple\nBerry'],
];

const fieldWith = (opening) => {
  const [tag] = opening.split(' ');
  const options = tag === 'combobox' ? OPTIONS : '';
  return `<lumeo-form-field label="X"><lumeo-${opening} name="x">${options}</lumeo-${tag}></lumeo-form-field>`;
};

const mountWith = (opening) =>
  mount(`<lumeo-form lang="en-GB" SEND enctype="multipart/form-data">${fieldWith(opening)}<button>Go</button>
    <lumeo-form-review></lumeo-form-review></lumeo-form>`);

async function received(server, schema) {
  const { headers, body } = await server.request();
  const request = new Request(server.url, {
    method: 'POST',
    headers: { 'content-type': headers['content-type'] },
    body,
  });
  // Unlike a server's, Firefox's Request has no stream.
  if (!request.body) Object.defineProperty(request, 'body', { value: new Blob([body]).stream() });
  return parseSubmission(request, fromJsonSchema({ type: 'object', properties: { x: schema } }));
}

const reviewOf = ($) => $('lumeo-form-review').shadowRoot.querySelector('[part~=value]').textContent;

for (const [opening, schema, value, answer] of CASES) {
  describe(`<lumeo-${opening}> with ${JSON.stringify(value)}`, () => {
    it('gives the model back, shows it in a review, and gives it to the server', async () => {
      const { $, form, server } = await mountWith(opening);
      form.model = { x: value };
      await settled();
      expect([form.model, [...form.controller.dirtyFields]]).to.eql([{ x: value }, []]);
      expect(reviewOf($)).to[answer instanceof RegExp ? 'match' : 'equal'](answer);
      await click($('button'));
      expect(await received(server, schema)).to.deep.include({ value: { x: value }, errors: {} });
    });

    const isSecret = /otp|cc-/.test(opening);
    it(isSecret ? 'is kept out of a draft' : 'comes back from a draft', async () => {
      const first = await visit(`<input name="on" type="checkbox">${fieldWith(opening)}`);
      const empty = first.form.model.x;
      first.form.addEventListener('click', () => first.form.controller.setValue('x', value), { capture: true });
      await click(first.control('on'));
      const { values, objects } = first.stored();
      expect({ ...values, ...objects }).to.eql(isSecret ? { on: true } : { on: true, x: value });
      const { form } = await first.again();
      expect(form.model).to.eql({ on: true, x: isSecret ? empty : value });
    });

    it("shows a server's error about it, or about a part of it, until it is changed", async () => {
      const { form, message } = await mountWith(opening);
      form.model = { x: value };
      const [part] = typeof value === 'object' ? Object.keys(value) : [];
      form.controller.setServerErrors({ errors: { [part ? `x.${part}` : 'x']: ['Not this.'] } });
      await settled();
      expect(message('x')).to.equal('Not this.');
      form.controller.setValue('x', null);
      await settled();
      expect(message('x')).to.equal('');
    });
  });
}

for (const [tag, value] of [
  ['date-picker', '2030-01-02'],
  ['time-picker', '09:30'],
  ['date-time-picker', '2030-01-02T09:30'],
]) {
  describe(`unfinished text in <lumeo-${tag}>`, () => {
    it('does not come back from a draft as a cleared answer', async () => {
      const first = await visit(fieldWith(`${tag} value="${value}"`));
      await fill(first.control('x'), '9:3');
      first.stored();
      expect((await first.again()).form.model).to.eql({ x: value });
    });

    it('is shown in a review', async () => {
      const { $, control } = await mountWith(tag);
      await fill(control('x'), '9:3');
      await until(() => reviewOf($) === '9:3');
    });
  });
}

describe('an empty <lumeo-date-range-picker>', () => {
  const warnings = captureConsole('warn');

  it('takes a pair of blanks from a model, and gives the server no value', async () => {
    const { $, form, server } = await mountWith('date-range-picker');
    form.model = { x: { start: null, end: '' } };
    await click($('button'));
    const schema = { type: 'object', required: ['start', 'end'], properties: { start: text, end: text } };
    expect(await received(server, schema)).to.deep.include({ value: {}, errors: {} });
    expect(warnings).to.eql([]);
  });
});

describe('<lumeo-signature-pad>', () => {
  it('gives the model and the server one PNG, and is named in a review', async () => {
    const { $, form, control, server } = await mountWith('signature-pad');
    control('x').focus();
    await type('Ada');
    await click($('button'));
    const [file] = form.model.x;
    const { value } = await received(server, { type: 'string', format: 'binary' });
    expect([value.x.type, value.x.name, file.type]).to.eql(['image/png', file.name, 'image/png']);
    expect(reviewOf($)).to.match(/^Signed/);
  });

  it('is kept out of a draft', async () => {
    const { control, stored } = await visit(`<input name="on" type="checkbox">${fieldWith('signature-pad')}`);
    control('x').focus();
    await type('Ada');
    await click(control('on'));
    expect(stored().values).to.eql({ on: true });
  });
});
