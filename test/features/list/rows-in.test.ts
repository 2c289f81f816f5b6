import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-review.js';
import '../../../src/entries/features/conditions.js';
import { captureConsole, mount, visibleText } from '../../support/form-page.js';
import { click, focusedElement, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { visit } from '../drafts/drafts-page.js';

const BUTTONS = ['up', 'down', 'remove'].map((action) => `<button data-action="${action}">${action}</button>`).join('');
const ROW = `<tr><td><input name="qty" aria-label="Qty" required></td><td>${BUTTONS}</td></tr>`;
const table = (rows = '') => `<table><tbody id="body">${rows}</tbody></table>`;
const list = (attributes, row = ROW, inside = '') =>
  `<lumeo-form-array name="items" ${attributes}>${inside}<template>${row}</template><button data-action="add">add</button></lumeo-form-array>`;
const form = (content) => `<lumeo-form SEND>${content}<button id="go">Go</button></lumeo-form>`;

describe('a list with rows-in', () => {
  const warnings = captureConsole('warn');

  for (const [where, content] of [
    ['inside it', list('rows-in="body" min="1" max="3"', ROW, table())],
    ['before it', table() + list('rows-in="body" min="1" max="3"')],
  ]) {
    it(`keeps its rows in a table ${where}`, async () => {
      const { $, form: element, posted } = await mount(form(content));
      const { rows } = $('tbody');
      const button = (action, index) => rows[index].querySelector(`[data-action=${action}]`);
      expect([rows.length, rows[0].role, rows[0].ariaLabel, button('remove', 0).disabled]).to.eql([
        1,
        null,
        'Items, row 1',
        true,
      ]);
      for (const text of ['2', '3']) {
        await click($('[data-action=add]'));
        await type(text);
      }
      expect($('[data-action=add]').disabled).to.equal(true);
      await click(button('up', 2));
      await click(button('remove', 0));
      expect(focusedElement().value).to.equal('3');
      await click($('#go'));
      expect((await posted()).map(decodeURIComponent)).to.eql(['items[0].qty=3&items[1].qty=2']);
      await element.controller.setServerErrors({ 'items[1].qty': 'Too few.' });
      $('lumeo-form-array').move(1, 0);
      expect(element.controller.errors).to.eql({ 'items[0].qty': ['Too few.'] });
      element.reset();
      expect([rows.length, element.model]).to.eql([1, { items: [{ qty: '' }] }]);
      expect(warnings).to.eql([]);
    });
  }

  it('takes the server’s marked rows, and leaves the container’s other children alone', async () => {
    const rendered =
      '<tr id="heading"><th>Qty</th></tr><tr data-lumeo-row="items[0]"><td><input name="items[0].qty" value="4"></td></tr>';
    const { $, form: element } = await mount(form(table(rendered) + list('rows-in="body"')));
    expect(element.model).to.eql({ items: [{ qty: '4' }] });
    element.model = { items: [] };
    element.model = { items: [{ qty: '1' }, { qty: '2' }] };
    expect([...$('tbody').rows].map((row) => row.id || row.dataset.lumeoRow)).to.eql([
      'heading',
      'items[0]',
      'items[1]',
    ]);
  });

  it('gives the list in each row a container of its own', async () => {
    const tags = `<ul id="tags"></ul>${list('rows-in="tags"', `<li><input>${BUTTONS}</li>`).replace('"items"', '"tags"')}`;
    const { $, form: element } = await mount(form(table() + list('rows-in="body"', `<tr><td>${tags}</td></tr>`)));
    element.model = { items: [{ tags: ['a'] }, { tags: ['b', 'c'] }] };
    await settled();
    await click($('tr:last-child li [data-action=remove]'));
    await click($('tr [data-action=add]'));
    await type('d');
    expect([element.model.items, $('li').role]).to.eql([[{ tags: ['a', 'd'] }, { tags: ['c'] }], null]);
  });

  it('takes a table that is elsewhere out of the form with it, and is reviewed by its rows', async () => {
    const content = `<input type="checkbox" name="wanted" checked>${table()}${list('rows-in="body" show-if="wanted"')}`;
    const { $, form: element, control } = await mount(form(`${content}<lumeo-form-review></lumeo-form-review>`));
    $('lumeo-form-array').add({ qty: '4', id: 9 });
    await until(() => visibleText($('lumeo-form-review')).includes('Qty 4'));
    expect(visibleText($('lumeo-form-review')).match(/Items/g)).to.have.length(1);
    await click(control('wanted'));
    await until(() => $('tbody').hidden);
    await settled();
    expect([element.model, [...new FormData(element.form)]]).to.eql([{ wanted: false }, []]);
    await click(control('wanted'));
    await until(() => !$('tbody').hidden);
    expect([element.model.items, $('[data-action=remove]').disabled]).to.eql([[{ qty: '4', id: 9 }], false]);
  });

  it('is restored from a draft', async () => {
    const first = await visit(table() + list('rows-in="body"'));
    await first.act('add');
    await type('4');
    first.stored();
    const { $ } = await first.again();
    expect((await until(() => $('tbody input'))).value).to.equal('4');
  });

  for (const [what, content, fix] of [
    ['a <tr> with no rows-in', table() + list('min="1"'), 'name that in rows-in'],
    ['an <li> with no rows-in', list('', '<li><input></li>'), 'name that in rows-in'],
    ['an id that names nothing', list('rows-in="nothing" min="1"'), 'rows-in="nothing" names no element'],
    ['a template with two roots', table() + list('rows-in="body" min="1"', ROW + ROW), 'must hold one element'],
  ]) {
    it(`says what to mend for ${what}, and the form still submits`, async () => {
      const { $, posted } = await mount(form(`<input name="note" value="a">${content}`));
      await click($('#go'));
      expect([await posted(), $('[data-action=add]').type, warnings.length]).to.eql([['note=a'], 'button', 1]);
      expect(warnings[0]).to.contain(fix);
    });
  }
});
