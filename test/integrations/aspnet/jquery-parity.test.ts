import { expect } from '@open-wc/testing';
import { settled } from '../../support/waiting.js';
import { input, shownIn, span, SUMMARY, withJQuery, withLumeo } from './razor-page.js';

/** Rules, attributes, values that pass and values that fail. */
const AGREED = [
  [{ required: 'Needed.' }, '', ['a', '0', '  '], ['']],
  [{ required: 'Needed.' }, 'type="checkbox"', ['true'], []],
  [{ required: 'Needed.' }, 'type="hidden"', [''], []],
  [{ required: 'Needed.' }, 'style="display:none"', [''], []],
  [{ required: 'Needed.' }, 'disabled', [''], []],
  [{ required: 'Needed.', email: 'Email.' }, 'type="email"', ['a@b', 'a@b.c'], ['', 'a', 'a@@b']],
  [{ url: 'Url.' }, 'type="url"', ['', 'https://example.com/a', 'ftp://example.com'], ['example.com', 'mailto:a@b.c']],
  [{ creditcard: 'Card.' }, '', ['', '4111 1111 1111 1111'], ['4111111111111112', 'x']],
  [{ number: 'Number.' }, '', ['', '-1.5', '1,000', '.5'], ['x', '1,2.3,4', '0x10', '-']],
  [{ length: 'Length.', 'length-min': 2, 'length-max': 3 }, '', ['', 'ab', 'abc'], ['a', 'abcd']],
  [{ length: 'Length.', 'length-max': 3 }, 'maxlength="3"', ['a'], ['abcd']],
  [{ minlength: 'Short.', 'minlength-min': 2 }, '', ['', 'ab'], ['a']],
  [{ maxlength: 'Long.', 'maxlength-max': 2 }, '', ['ab'], ['abc']],
  [{ range: 'Range.', 'range-min': 0, 'range-max': 10 }, 'type="number"', ['', '0', '10'], ['-1', '11']],
  [{ number: 'Number.', range: 'Range.', 'range-min': 1.5, 'range-max': 9 }, '', ['1.5'], ['1.4', 'x']],
  [{ regex: 'Format.', 'regex-pattern': 'a|ab|\\d+' }, '', ['', 'a', '12'], ['ab', '1x', 'x1']],
  [{ equalto: 'Differs.', 'equalto-other': '*.Other' }, '', ['same'], ['', 'Same']],
  [{ fileextensions: 'Kind.', 'fileextensions-extensions': 'png,jpg' }, '', ['', 'a.PNG'], ['a.gif', 'png']],
];

/** Rules, attributes, a value, and whether jQuery and Lumeo pass it. Each is in docs/aspnet.md. */
const DIFFERENT = [
  [{ phone: 'No.' }, '', 'call me', true, false],
  [{ email: 'No.' }, 'type="email"', 'zoë@example.com', false, true],
  [{ email: 'No.' }, 'type="email"', 'a b@c', false, true],
  [{ url: 'No.' }, '', 'http://intranet', false, true],
  [{ creditcard: 'No.' }, '', '18', false, true],
  [{ number: 'No.' }, '', '1,5', false, true],
  [{ number: 'No.' }, '', '1.2.3', false, true],
  [{ regex: 'No.', 'regex-pattern': '^\\p{L}+$' }, '', 'Zoë', false, true],
  [{ range: 'No.', 'range-min': 1, 'range-max': 10 }, '', '10.4', false, true],
  [{ range: 'No.', 'range-min': 1, 'range-max': 2000 }, '', '1,000', false, true],
  [{ range: 'No.', 'range-min': 1, 'range-max': 2 }, '', '1,5', false, true],
  [{ range: 'No.', 'range-min': '01/01/2020', 'range-max': '01/01/2030' }, 'type="date"', '2024-01-01', false, true],
  [{ range: 'No.', 'range-min': 'True', 'range-max': 'True' }, 'type="checkbox" checked', 'true', false, true],
];

const OTHER = '<input name="Rows[0].Other" value="same">';
const row = (rules, attributes, value, index) => input(`Rows[0].F${index}`, rules, `${attributes} value="${value}"`);

async function submitBoth(content) {
  const theirs = await withJQuery(content);
  theirs.querySelector('button').click();
  const { $ } = await withLumeo(content);
  $('button').click();
  await settled();
  const ours = shownIn($('form'));
  // Our summary puts the field's name before a message that lacks it.
  return [shownIn(theirs), { ...ours, summary: ours.summary.map((text) => text.split(': ').at(-1)) }];
}

describe('the same Razor form, with jQuery’s scripts and with Lumeo', () => {
  it('shows the same messages, classes and summary', async () => {
    const cases = AGREED.flatMap(([rules, attributes, good, bad]) =>
      [...good, ...bad].map((value) => ({ rules, attributes, value, fails: bad.includes(value) })),
    );
    const rows = cases.map(({ rules, attributes, value }, index) => row(rules, attributes, value, index));
    const [theirs, ours] = await submitBoth(SUMMARY + OTHER + rows.join(''));
    expect(ours.controls).to.eql(cases.flatMap(({ fails }, index) => (fails ? `Rows[0].F${index}` : [])));
    expect(ours).to.eql(theirs);
  });

  it('treats selects, radio buttons and spans that keep their text alike', async () => {
    const [theirs, ours] = await submitBoth(`${SUMMARY}
      <select name="Size" data-val="true" data-val-required="Size."><option value="">Choose</option></select>${span('Size')}
      <input type="radio" name="Pay" value="a" data-val="true" data-val-required="Pay."><input type="radio" name="Pay" value="b">
      <span class="field-validation-valid" data-valmsg-for="Pay" data-valmsg-replace="false">*</span>
      <input name="Off" data-val="false" data-val-required="Off.">`);
    expect(ours.spans).to.eql({ Size: 'Size.', Pay: '*' });
    expect(ours).to.eql(theirs);
  });

  it('differs where the docs say so', async () => {
    const rows = DIFFERENT.map(([rules, attributes, value], index) => row(rules, attributes, value, index));
    const [theirs, ours] = await submitBoth(rows.join(''));
    const passes = ({ spans }, index) => !spans[`Rows[0].F${index}`];
    const verdicts = DIFFERENT.map((each, index) => [...each.slice(0, 3), passes(theirs, index), passes(ours, index)]);
    expect(verdicts).to.eql(DIFFERENT);
  });

  it('shows markup in a message as text, where jQuery renders it', async () => {
    const [theirs, ours] = await submitBoth(input('A', { required: '<b>No.</b>' }));
    expect([theirs.spans.A, ours.spans.A]).to.eql(['No.', '<b>No.</b>']);
  });
});
