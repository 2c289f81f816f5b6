import { expect } from '@open-wc/testing';
import { captureConsole } from '../support/form-page.js';
import { click, fill, press, type } from '../support/person.js';
import { settled, until } from '../support/waiting.js';
import { generate, object, text } from './generated-page.js';

const day = { type: 'string', format: 'date' };
const integer = { type: 'integer', minimum: 1, maximum: 10 };
const stay = object({ start: day, end: day }, ['start', 'end'], { format: 'date-range' });

/** The schema, the element that it gets, and a value. */
const CASES = [
  [
    { ...text, format: 'one-time-code', pattern: '^\\d{4}$' },
    'lumeo-otp-input[length="4"]:not([alphanumeric])',
    '0042',
  ],
  [{ ...text, format: 'otp', pattern: '^[A-Z0-9]+$', maxLength: 3 }, 'lumeo-otp-input[alphanumeric]', 'A1B'],
  [{ ...text, 'x-mask': '00-00' }, 'lumeo-mask-input', '0102'],
  [{ ...text, 'x-mask': '00-00', 'x-keepFormat': true }, 'lumeo-mask-input[keep-format]', '01-02'],
  [{ ...text, format: 'time' }, 'lumeo-time-picker', '09:30:00'],
  [{ ...text, format: 'time', 'x-control': 'time' }, 'lumeo-input[type=time]', '09:30:00'],
  [{ ...text, format: 'date-time', 'x-clearable': true }, 'lumeo-date-time-picker[clearable]', '2030-01-02T09:30:15Z'],
  [stay, 'lumeo-date-range-picker', { start: '2030-01-02', end: '2030-01-05' }],
  [{ type: 'number', 'x-currency': 'EUR' }, 'lumeo-number-input[currency=EUR]:not([step])', 12.5],
  [{ type: 'number', format: 'percent', maximum: 1 }, 'lumeo-number-input[percent]', 0.125],
  [{ type: 'number', format: 'percent', maximum: 100 }, 'lumeo-number-input:not([percent])', 12.5],
  [{ ...integer, format: 'slider' }, 'lumeo-slider[min="1"][max="10"]', 7],
  [{ type: 'array', items: integer, minItems: 2, maxItems: 2, 'x-control': 'slider' }, 'lumeo-slider[range]', [2, 7]],
  [{ ...integer, maximum: 22, multipleOf: 5, format: 'slider' }, 'lumeo-slider[min="5"][max="20"][step="5"]', 10],
  [
    { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 0.7, multipleOf: 0.1, format: 'slider' },
    'lumeo-slider[min="0.1"][max="0.6"]',
    0.5,
  ],
  [{ type: 'integer', minimum: 1000, format: 'slider' }, 'lumeo-number-input', 2500],
  [{ ...integer, minimum: 0, format: 'rating' }, 'lumeo-number-input', 0],
  [{ ...integer, format: 'rating' }, 'lumeo-rating[max="10"]', 7],
  [{ type: 'array', items: text, format: 'tags' }, 'lumeo-tag-input', ['a', '007']],
  [{ type: 'array', items: { enum: [1, 2] }, 'x-control': 'combobox' }, 'lumeo-combobox[multiple]', [1, 2]],
  [{ enum: ['s', 'l'], 'x-control': 'radio', 'x-appearance': 'cards' }, 'lumeo-radio-group[appearance=cards]', 'l'],
];

describe('a control that a format or a hint asks for', () => {
  const warnings = captureConsole('warn');

  for (const [schema, selector, value] of CASES) {
    it(`is ${selector}, which sends a loaded value and a default as they are`, async () => {
      const page = await generate(object({ x: schema, y: { ...schema, default: value } }), { model: { x: value } });
      expect([page.control('x').matches(selector), page.names()]).to.eql([true, ['x', 'y']]);
      expect([await page.sent(), warnings]).to.eql([{ x: value, y: value }, []]);
    });

    it(`is ${selector}, which sends nothing when it is optional and untouched`, async () => {
      const { sent, isMarked } = await generate(object({ x: schema }));
      expect([await sent(), isMarked('x')]).to.eql([{}, false]);
    });
  }

  it('is marked and asked for when it is required, also where it holds an object or a list', async () => {
    const tags = { type: 'array', items: { ...text, maxLength: 2 }, minItems: 1, format: 'tags' };
    const { control, isMarked, shown } = await generate(object({ stay, tags }, ['stay', 'tags']));
    expect([isMarked('stay'), Object.keys(await shown())]).to.eql([true, ['stay', 'tags']]);
    control('tags').focus();
    await type('a,long,');
    expect((await shown()).tags).to.match(/2 characters or fewer/);
  });

  it('sends a typed time with its seconds', async () => {
    const { control, sent } = await generate(object({ x: { ...text, format: 'time' } }));
    await fill(control('x'), '9:30 pm');
    expect(await sent()).to.eql({ x: '21:30:00' });
  });

  it('sends a signature as a data URL', async () => {
    const { control, form, sent } = await generate(object({ x: { ...text, format: 'signature' } }));
    control('x').focus();
    await type('Ada');
    await press('Tab');
    await until(() => form.model.x);
    await settled();
    expect((await sent()).x).to.match(/^data:image\/png;name=.*;base64,iVBOR/);
  });

  it('shows a loaded signature, sends it as it came, and lets a person clear it', async () => {
    const x = Object.assign(document.createElement('canvas'), { width: 9, height: 9 }).toDataURL();
    const { control, form, posted, shown } = await generate(object({ x: { ...text, format: 'signature' } }, ['x']), {
      model: { x },
    });
    expect(control('x').answerText).to.equal('Signed');
    form.requestSubmit();
    expect(await posted()).to.eql([JSON.stringify({ x })]);
    await click(control('x').shadowRoot.querySelector('[part=clear]'));
    expect(await shown()).to.eql({ x: 'Sign or type your name for X.' });
  });

  it('refuses a loaded signature that is no image', async () => {
    const { form, shown } = await generate(object({ x: { ...text, format: 'signature' } }), { model: { x: '/7.png' } });
    await until(() => !form.querySelector('[name=x]').validity.valid);
    expect([Object.keys(await shown()), form.model]).to.eql([['x'], { x: '/7.png' }]);
  });

  it('holds a signature as a file, for the format binary', async () => {
    const { control, form } = await generate(object({ x: { ...text, format: 'binary', 'x-control': 'signature' } }));
    control('x').focus();
    await type('Ada');
    expect(form.model.x.type).to.equal('image/png');
  });

  it('comes from a widget of a UI schema', async () => {
    const uiSchema = { a: { 'ui:widget': 'range' }, b: { 'ui:widget': 'RatingWidget' }, c: { 'ui:widget': 'time' } };
    const { control } = await generate(object({ a: integer, b: integer, c: text }), { uiSchema });
    await until(() => control('c')?.localName === 'lumeo-time-picker');
    expect([control('a').localName, control('b').localName]).to.eql(['lumeo-slider', 'lumeo-rating']);
  });

  it('is the usual one, with a word to the author, if the schema does not suit it', async () => {
    const { control } = await generate(object({ x: { ...text, 'x-control': 'rating' } }));
    expect(control('x').localName).to.equal('lumeo-input');
    expect(`${warnings}`).to.include('x asks for the control "rating", which needs an integer from 1 to a maximum.');
  });

  it('is a plain input for a phone number, on a page that has not brought the phone input', async () => {
    const { control } = await generate(object({ x: { ...text, format: 'phone' } }));
    expect(control('x').matches('lumeo-input[type=tel]')).to.be.true;
  });
});
