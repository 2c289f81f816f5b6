import { expect, fixture } from '@open-wc/testing';
import { fromJsonSchema, validate } from '../../../src/entries/validation.js';
import { withName } from '../../../src/form/feedback/named-text.js';
import { fillTemplate } from '../../../src/messages/catalogue.js';
import '../../../src/messages/locales/ar.js';
import { sayForm } from '../../../src/messages/sections/form.js';
import { sayMask } from '../../../src/messages/sections/mask.js';
import { mount } from '../../support/form-page.js';
import { click } from '../../support/person.js';

/** Some parts of a text node, in the order in which they are drawn from left to right. */
function fromTheLeft(node: Node, parts: string[]): string[] {
  function leftOf(part: string): number {
    const start = node.textContent.indexOf(part);
    expect(start, part).to.be.at.least(0);
    const range = new Range();
    range.setStart(node, start);
    range.setEnd(node, start + part.length);
    // WebKit adds an empty rectangle where the direction changes.
    return Math.min(...[...range.getClientRects()].filter(({ width }) => width > 1).map(({ left }) => left));
  }
  return [...parts].reverse().sort((one, other) => leftOf(one) - leftOf(other));
}

async function drawn(text: string, dir: string, parts: string[]): Promise<string[]> {
  const line = await fixture(`<p dir="${dir}" style="white-space: nowrap; font-size: 24px"></p>`);
  line.textContent = text;
  return fromTheLeft(line.firstChild, parts);
}

function textNodeWith(root: Node, text: string): Node | undefined {
  if (root instanceof Text) return root.data.includes(text) ? root : undefined;
  const children = [...root.childNodes, (root as Element).shadowRoot].filter(Boolean);
  return children.map((child) => textNodeWith(child, text)).find(Boolean);
}

describe('a value in the other direction', () => {
  // The last column has parts of the message as they must stand on the screen, from the left.
  for (const [what, lang, template, params, parts] of [
    ['a label that ends in a sign', 'he', 'השדה {label} חובה', { label: 'C++' }, 'חובה C ++ השדה'],
    ['a label that starts with a number', 'he', '{label} חובה', { label: '2 Items' }, 'חובה 2 Items'],
    ['a label before a number', 'he', 'השדה {label}: {count} תווים', { label: 'PIN', count: 4 }, 'תווים 4 PIN השדה'],
    [
      'a label that only ends in Latin',
      'he',
      '{label}: {count} תווים',
      { label: 'קוד PIN', count: 4 },
      'תווים 4 PIN קוד',
    ],
    ['a negative number as text', 'he', 'לפחות {min}', { min: '-5' }, '- 5 לפחות'],
    ['negative numbers', 'he', 'ערכים: {values}', { values: [-5, -7] }, '7 5 ערכים'],
    ['a range', 'ar', 'بين {range}', { range: '10–20' }, '10 20 بين'],
    ['a day in ISO form', 'ar', 'بعد {min}', { min: '2024-03-15' }, '2024 03 15 بعد'],
    ['a file name', 'he', 'הסירו {file}', { file: '1 report (2).pdf' }, '1 report pdf הסירו'],
    ['a list of extensions', 'he', 'סוגים: {types}', { types: ['.pdf', 'png'] }, 'png . pdf סוגים'],
    [
      'a Hebrew label before a number',
      'en',
      'Field {label}: {count} left',
      { label: 'שם', count: 4 },
      'Field שם 4 left',
    ],
    ['a Hebrew list', 'en', 'One of {values}', { values: ['אחד', 'שני'] }, 'One אחד שני'],
    ['two values and no words', 'en', '{label}: {answer}', { label: 'שם', answer: '4 Main' }, 'שם 4 Main'],
    ['the label of an English sentence', 'he', '{label} must be filled in.', { label: 'שם' }, 'שם must in .'],
    ['an override that is not closed', 'en', 'Remove {file} or go', { file: 'a\u202ebc' }, 'Remove or go'],
    ['an end with no start', 'en', 'Remove {file} or go', { file: '\u2069\u202ebc' }, 'Remove or go'],
    ['a start with no end', 'he', 'הסירו {file} או צאו', { file: 'a\u2066b' }, 'צאו או a הסירו'],
  ] as const) {
    it(`keeps its place and its order: ${what}`, async () => {
      const wanted = parts.split(' ');
      const dir = lang === 'en' ? 'ltr' : 'rtl';
      expect(await drawn(fillTemplate(template, lang, params), dir, wanted)).to.eql(wanted);
    });
  }

  it('keeps its place in a row’s name, in a message, in another message', async () => {
    const row = fillTemplate('{label}, שורה {position}', 'he', { label: 'Lines', position: 2 });
    const rule = fillTemplate('{label} must be 5 or more!', 'he', { label: 'כמות' });
    const text = fillTemplate('בתוך {row}: {rule}', 'he', { row, rule });
    const wanted = ['כמות', 'must', 'more', '!', 'שורה', 'Lines', 'בתוך'];
    expect(await drawn(text, 'rtl', wanted)).to.eql(wanted);
  });

  it('keeps its place when a row’s name goes before a field’s', async () => {
    const text = withName(withName('مطلوب', 'IBAN', 'ar'), 'الحسابات', 'ar');
    const wanted = ['مطلوب', 'IBAN', 'الحسابات'];
    expect(await drawn(text, 'rtl', wanted)).to.eql(wanted);
  });

  it('keeps its place in a list of fields', async () => {
    const schema = fromJsonSchema({ anyOf: ['town', 'שם', 'עיר', 'zip'].map((key) => ({ required: [key] })) });
    const [text] = Object.values((await validate(schema, {})).errors).flat();
    const wanted = ['Town', 'שם', 'עיר', 'Zip'];
    expect(await drawn(text, 'ltr', wanted)).to.eql(wanted);
  });

  for (const [lang, label, part, wanted] of [
    ['ar', 'C++', 'يجب', ['C', '++', 'يجب']],
    // No file is loaded for Urdu.
    ['ur', 'نام', 'must', ['نام', 'must', '.']],
  ] as const) {
    it(`keeps its place at its field and in the summary, in ${lang}`, async () => {
      const { $ } = await mount(`<lumeo-form lang="${lang}" dir="rtl"><lumeo-form-summary></lumeo-form-summary>
        <lumeo-form-field label="${label}" required><input name="a"></lumeo-form-field><button>Send</button></lumeo-form>`);
      await click($('button'));
      for (const place of [$('lumeo-form-field'), $('lumeo-form-summary')]) {
        const node = textNodeWith(place, part);
        expect(fromTheLeft(node, [...wanted])).to.eql(wanted);
        expect(node.textContent.split(label), 'the label, once').to.have.length(2);
      }
    });
  }
});

describe('a message whose parts run one way', () => {
  it('has nothing added', () => {
    expect(sayForm('required', 'ar', { label: 'الاسم' })).to.equal('يجب ملء حقل «الاسم».');
    expect(sayForm('min', 'en', { label: 'Größe', min: -5 })).to.equal('Größe must be -5 or more.');
    expect(sayForm('required', 'ur', { label: 'Name' })).to.equal('Name must be filled in.');
    expect(fillTemplate('{a}, {b} או {c}', 'he', { a: 1234.5, b: '13:30', c: 'יום 2' })).to.equal(
      '1,234.5, 13:30 או יום 2',
    );
  });

  it('is not isolated twice, and nor is a value that stands alone', () => {
    expect(sayMask('maskDigits', 'ar', { label: 'رمز', count: 4, format: '00-00' })).not.to.include('\u2068');
    expect(fillTemplate('{value}', 'he', { value: 'שם Name' })).to.equal('שם Name');
  });
});
