import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/number-input.js';
import { addMessages } from '../../../src/messages/catalogue.js';
import { click, fill, focusedElement, type } from '../../support/person.js';
import { painted, settled, until } from '../../support/waiting.js';
import { field, list, mountReview, REVIEW } from './review-page.js';

const TWO = '<input name="first" value="a"><input name="second" value="b">';
const TALL = '<div style="height:300vh"></div>';

/** Counts how often the review reads each control. */
function countReads(controls) {
  const reads = [];
  for (const control of controls)
    Object.defineProperty(control, 'answerText', { get: () => void reads.push(control.name) });
  return reads;
}

describe('a review of a form that changes', () => {
  it('follows edits, loads and resets, and shows what is sent', async () => {
    const { lines, form, control, $, posted } = await mountReview(`${TWO}<button type="reset">Reset</button>`, 'SEND');
    await fill(control('first'), 'typed');
    expect(lines()).to.eql(['First = typed', 'Second = b']);
    await click($('[type=reset]'));
    expect(lines()).to.eql(['First = a', 'Second = b']);
    form.model = { first: 'loaded', second: '' };
    await settled();
    expect(lines()).to.eql(['First = loaded', 'Second = Not provided']);
    form.controller.setValue('second', 'set');
    await settled();
    expect(lines()).to.eql(['First = loaded', 'Second = set']);
    await click($('#send'));
    expect(await posted()).to.eql(['first=loaded&second=set']);
  });

  it('follows controls that are disabled, added and relabelled', async () => {
    const { lines, $ } = await mountReview(`<fieldset>${TWO}</fieldset>${field('Old', '<input name="c" value="c">')}`);
    $('fieldset').disabled = true;
    $('lumeo-form-field').label = 'New';
    await settled();
    expect(lines()).to.eql(['New = c']);
    $('fieldset').disabled = false;
    $('fieldset').insertAdjacentHTML('afterbegin', '<input name="zero" value="0">');
    await settled();
    expect(lines()).to.eql(['Zero = 0', 'First = a', 'Second = b', 'New = c']);
  });

  it('follows the language', async () => {
    const { lines, page, form, linkNames } = await mountReview(
      '<lumeo-number-input name="sum" value="1234.5"></lumeo-number-input>' +
        list('pets', 'Pets', '<input type="checkbox" name="old">'),
    );
    form.controller.setValue('pets', [{ old: true }]);
    await settled();
    page.lang = 'de-LU';
    await settled();
    expect(lines()[0]).to.equal('Sum = 1234,5');
    addMessages('de-LU', { reviewYes: 'Ja', reviewChangeAnswer: '{label} ändern', row: '{label}, Zeile {position}' });
    await settled();
    expect([lines().slice(1), linkNames()[1]]).to.eql([['# Pets, Zeile 1', 'Old = Ja'], 'Old, Pets, Zeile 1 ändern']);
  });

  it('has the values that a script set without an event when it comes into view', async () => {
    scrollTo(0, 0);
    const { lines, control, review } = await mountReview(TWO + TALL);
    control('first').value = 'silent';
    review.scrollIntoView();
    await until(() => lines()[0] === 'First = silent');
    expect(lines()).to.eql(['First = silent', 'Second = b']);
  });

  it('catches up when it is shown, also out of view', async () => {
    scrollTo(0, 0);
    const { lines, control, $ } = await mountReview(
      `${TWO}${TALL}<div id="panel" style="display:none">${REVIEW}</div>`,
    );
    await fill(control('second'), 'typed');
    $('#panel').style.display = '';
    await until(() => lines().length);
    expect(lines()).to.eql(['First = a', 'Second = typed']);
  });

  it('reads one of 1,000 controls for a keystroke, and none while it is hidden', async () => {
    const inputs = Array.from({ length: 1000 }, (_, index) => `<input name="f${index}" minlength="3">`).join('');
    const { control, page, review, all } = await mountReview(inputs);
    control('f1').focus();
    await painted();
    await settled();
    const reads = countReads(page.querySelectorAll('input'));
    await type('abc');
    expect([new Set(reads), all('[part~=value]')[1].textContent]).to.eql([new Set(['f1']), 'abc']);
    review.hidden = true;
    await settled();
    reads.length = 0;
    await type('de');
    expect(reads).to.eql([]);
  });

  it('reads one row of a list for a keystroke', async () => {
    const { form, page, control } = await mountReview(
      list('rows', 'Rows', field('N', '<input name="n" minlength="2">')) + TALL,
    );
    form.model = { rows: [{ n: '' }, { n: '' }] };
    control('rows[0].n').focus();
    await painted();
    await settled();
    const reads = countReads(page.querySelectorAll('input'));
    await type('abc');
    expect(new Set(reads)).to.eql(new Set(['rows[0].n']));
  });

  it('leaves focus on a Change link, and keeps it in the review if that link goes', async () => {
    const { link, form, control, all } = await mountReview(TWO);
    const second = link('Second');
    second.focus();
    form.model = { first: 'x', second: 'y' };
    control('first').disabled = true;
    await settled();
    expect(focusedElement() === second).to.equal(true);
    control('first').disabled = false;
    control('second').disabled = true;
    await settled();
    expect(focusedElement() === all('[part=base]')[0]).to.equal(true);
  });

  it('lists the answers of another form once it is moved there', async () => {
    const other = await mountReview('<input name="other" value="o">');
    const { review, lines } = await mountReview(TWO);
    other.form.append(review);
    await settled();
    expect(lines()).to.eql(['Other = o']);
  });
});
