import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import '../../../src/entries/features/conditions.js';
import '../../../src/entries/elements/form-review.js';
import { visit } from '../drafts/drafts-page.js';
import { captureConsole, mount, visibleText } from '../../support/form-page.js';
import { click, fill, focusedElement, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { entriesOf, mountList, unwrapped } from './list-page.js';
import {
  ADD,
  association,
  BUTTONS,
  collection,
  DJANGO_ROWS,
  djangoRow,
  formset,
  hidden,
  management,
  railsRow,
  razorRow,
  table,
  twins,
} from './markup.js';

const warnings = captureConsole('warn');
/** Takes the messages that a test has caused on purpose. */
async function mistakes() {
  await settled();
  return warnings.splice(0);
}
afterEach(() => expect(warnings).to.eql([]));

describe('a Django formset', () => {
  it('is a list in the model, without the fields that only count and order it', async () => {
    const { form, list, controller } = await mountList(formset());
    const line = (id, product) => ({ id, order: '5', product, quantity: 1, DELETE: false });
    expect(form.model).to.eql({ lines: [line('7', 'Axe'), line('8', 'Bolt'), line('', '')] });
    expect([controller.isDirty(), controller.hasUnsavedChanges]).to.eql([false, false]);
    expect(list.rows.map((row) => [row.localName, row.role, row.ariaLabel])[1]).to.eql(['tr', null, 'Lines, row 2']);
  });

  it('posts what a person adds, removes and moves, and a reset takes it all back', async () => {
    const { $, form, press, entries, products, posted, controller, list } = await mountList(formset());
    await press('add');
    await type('Cog');
    expect([focusedElement().id, focusedElement().labels.length]).to.eql(['id_lines-3-product', 1]);
    await press('remove', 2);
    await press('up', 2);
    await press('remove', 0);
    expect([products(), list.rows[0].ariaLabel, controller.isDirty()]).to.eql([['Cog', 'Bolt'], 'Lines, row 1', true]);
    expect(form.model.lines.map(({ id }) => id)).to.eql(['', '8']);
    await click($('#save'));
    const sent = [...new URLSearchParams((await posted())[0])].map((entry) => entry.join('='));
    expect(sent.filter((entry) => /TOTAL|INITIAL|id=|product|ORDER|DELETE/.test(entry))).to.have.members([
      ...['lines-TOTAL_FORMS=3', 'lines-INITIAL_FORMS=2'],
      ...['lines-0-id=7', 'lines-0-product=Axe', 'lines-0-ORDER=1', 'lines-0-DELETE=on'],
      ...['lines-1-id=8', 'lines-1-product=Bolt', 'lines-1-ORDER=2'],
      ...['lines-2-id=', 'lines-2-product=Cog', 'lines-2-ORDER=1'],
    ]);
    form.reset();
    await settled();
    expect([entries(), controller.isDirty()]).to.eql([unwrapped(formset()), false]);
  });

  it('gives an extra form a place only while it is filled in, as Django would not skip it otherwise', async () => {
    const { list, entries, control } = await mountList(formset());
    list.move(2, 0);
    expect(entries(/ORDER/)).to.eql(['lines-2-ORDER=', 'lines-0-ORDER=2', 'lines-1-ORDER=3']);
    await fill(control('lines-2-product'), 'Cog');
    list.add({ product: 'Die' });
    expect(entries(/[23]-ORDER/)).to.eql(['lines-2-ORDER=1', 'lines-3-ORDER=4']);
    await fill(control('lines-2-product'), '');
    expect(entries(/2-ORDER/)).to.eql(['lines-2-ORDER=']);
  });

  it('hides the rows that a refused page has marked, and keeps the indexes free of gaps', async () => {
    const rows =
      djangoRow(0, { id: 7, deleted: true }) +
      djangoRow(1, { product: 'Bolt' }) +
      djangoRow(2, { product: 'Cog', deleted: true });
    const { list, products, entries, $, form } = await mountList(formset(rows, management(3, 1)));
    expect([products(), $('tr').checkVisibility(), form.model.lines.length]).to.eql([['Bolt'], false, 1]);
    list.removeAt(0);
    expect(entries(/TOTAL|DELETE/)).to.eql(['lines-TOTAL_FORMS=2', 'lines-0-DELETE=on', 'lines-1-DELETE=on']);
    expect(list.matches(':state(empty)')).to.equal(true);
  });

  it('shows a refused page’s rows in the order that the person gave them', async () => {
    const row = (key, product, order) => djangoRow(key, { id: key < 2 ? key + 7 : '', product, order });
    const rows = row(0, 'Axe', 3) + row(1, 'Bolt', 1) + row(2, '', '') + row(3, 'Cog', 2);
    const { list, products, entries } = await mountList(formset(rows, management(4, 2)));
    expect(products()).to.eql(['Bolt', 'Cog', 'Axe', '']);
    list.removeAt(3);
    expect(entries(/ORDER|Cog/)).to.eql([
      'lines-1-ORDER=1',
      'lines-2-product=Cog',
      'lines-2-ORDER=2',
      'lines-0-ORDER=3',
    ]);
  });

  it('is restored from a draft, and reviewed without its removed rows', async () => {
    const content = `${formset()}<lumeo-form-review></lumeo-form-review>`;
    const first = await visit(content);
    const list = first.$('lumeo-form-array');
    await first.enter('lines-1-product', 'Big bolt');
    list.removeAt(0);
    list.insert(0);
    await first.enter('lines-2-product', 'Cog');
    const sent = entriesOf(first.form.form);
    first.stored();
    const second = await first.again();
    await until(() => second.form.model.lines[0].product === 'Cog');
    expect(entriesOf(second.form.form)).to.have.members(sent);
    const review = second.$('lumeo-form-review');
    await until(() => visibleText(review).includes('Big bolt'));
    expect(visibleText(review))
      .to.match(/^Lines, row 1 Product Cog/)
      .and.not.contain('Axe');
  });

  it('gives focus to a control that can take it, for an error about the list', async () => {
    const { $, list } = await mountList(formset());
    list.max = 2;
    await click($('#save'));
    expect(focusedElement().name).to.equal('lines-0-product');
  });

  it('does not check a row while its DELETE box is ticked', async () => {
    const { control, controller, list } = await mountList(formset().replaceAll(' hidden>', '>'));
    await fill(control('lines-0-quantity'), '0');
    await click(control('lines-0-DELETE'));
    expect([controller.isValid, controller.errors, list.rows.length]).to.eql([true, {}, 3]);
    await click(control('lines-0-DELETE'));
    expect(controller.isValid).to.equal(false);
  });

  it('stops at MIN_NUM_FORMS and MAX_NUM_FORMS without counting removed rows, but refuses nothing for them', async () => {
    const { list, controller } = await mountList(formset(DJANGO_ROWS, management(3, 2, { min: 2, max: 2 })));
    expect([controller.isValid, list.add(), list.removeAt(0), list.removeAt(0)]).to.eql([true, false, true, false]);
    list.min = 0;
    expect([list.removeAt(0), list.add(), list.add()]).to.eql([true, true, false]);
  });

  it('keeps each record in its own row when it is given a model', async () => {
    const { form, entries, products, controller } = await mountList(formset());
    form.model = { lines: [{ product: 'Cog' }, { id: 8, product: 'Big bolt' }] };
    expect([products(), controller.isDirty()]).to.eql([['Cog', 'Big bolt'], false]);
    expect(entries(/id=|DELETE|product/)).to.have.members([
      ...['lines-0-id=7', 'lines-0-product=Axe', 'lines-0-DELETE=on'],
      ...['lines-1-id=8', 'lines-1-product=Big bolt', 'lines-2-id=', 'lines-2-product=Cog'],
    ]);
    controller.setValue('lines', [
      { id: 8, product: 'B' },
      { id: 7, product: 'A' },
    ]);
    expect(entries(/TOTAL|id=|DELETE|product|ORDER/)).to.eql([
      ...['lines-TOTAL_FORMS=2', 'lines-1-id=8', 'lines-1-product=B', 'lines-1-ORDER=1'],
      ...['lines-0-id=7', 'lines-0-product=A', 'lines-0-ORDER=2'],
    ]);
  });

  it('knows a record by a primary key of another name', async () => {
    const { form, entries } = await mountList(formset().replaceAll('-id"', '-code"'));
    form.model = { lines: [{ code: '8', product: 'Bolt' }] };
    expect(entries(/code|DELETE/)).to.eql(['lines-0-code=7', 'lines-0-DELETE=on', 'lines-1-code=8']);
  });

  it('posts what its rows show after any run of changes', async () => {
    const { list, form, entries, controller, products } = await mountList(formset());
    const changes = [
      (_, __, step) => list.add({ product: `new ${step}` }),
      (one, __, step) => list.insert(one, { product: `new ${step}` }),
      (one) => list.rows.length > 1 && list.removeAt(one),
      (one, other) => list.move(one, other),
      (one, __, step) => controller.setValue(`lines[${one}].product`, `set ${step}`),
      (_, __, step) => controller.setValue(`lines[${list.rows.length}].product`, `last ${step}`),
      (one) => controller.setValue('lines', form.model.lines.slice(one).reverse()),
      () => form.reset(),
    ];
    let seed = 7;
    const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
    for (let step = 0; step < 120; step++) {
      changes[below(changes.length)](below(list.rows.length), below(list.rows.length), step);
      // As Django reads it: each index below the total, without deleted and blank forms, sorted by ORDER.
      const data = new FormData(form.form);
      const forms = Array.from({ length: +data.get('lines-TOTAL_FORMS') }, (_, index) =>
        Object.fromEntries(['id', 'product', 'ORDER', 'DELETE'].map((key) => [key, data.get(`lines-${index}-${key}`)])),
      );
      const stored = forms
        .filter((each) => !each.DELETE && each.product)
        .sort((a, b) => (a.ORDER || 1e3) - (b.ORDER || 1e3));
      expect(
        forms.map(({ id }) => id),
        `step ${step}`,
      ).to.eql(['7', '8', ...Array(forms.length - 2).fill('')]);
      expect([stored.map(({ product }) => product), entries(/product/).length], `step ${step}`).to.eql([
        products().filter(Boolean),
        forms.length,
      ]);
      expect(form.model.lines.map(({ product }) => product)).to.eql(products());
    }
  });

  it('shows a server’s errors on the rows that were posted, in a page or in JSON', async () => {
    const { list, controller, $, server } = await mountList(formset(), 'enhance', null);
    list.removeAt(0);
    list.move(1, 0);
    await click($('#save'));
    const request = await server.request();
    list.move(0, 1);
    const rows =
      djangoRow(0, { id: 7, deleted: true, error: 'Ignored.' }) +
      djangoRow(1, { id: 8, error: 'Sold out.' }) +
      djangoRow(2);
    await request.answer({ headers: { 'content-type': 'text/html' }, body: `<form>${formset(rows)}</form>` });
    await until(() => Object.keys(controller.errors).length);
    expect(controller.errors).to.eql({ 'lines[0].product': ['Sold out.'] });
    await controller.setServerErrors({ lines: [{}, {}, { quantity: ['Too many.'] }], 'lines-1-product': ['Gone.'] });
    expect(controller.errors).to.eql({ 'lines[0].product': ['Gone.'], 'lines[1].quantity': ['Too many.'] });
  });

  it('keeps two formsets apart, though one prefix ends with the other', async () => {
    const prefix = 'old-lines';
    const other = table(
      `name="${prefix}" convention="django"`,
      djangoRow(0, { prefix }),
      djangoRow('__prefix__', { prefix }),
      'old',
    );
    const { page, entries, form } = await mountList(formset() + other + management(1, 0, { prefix }));
    page.querySelectorAll('lumeo-form-array')[1].insert(0, { product: 'Cog' });
    expect(entries(/TOTAL|Cog/)).to.eql(['lines-TOTAL_FORMS=3', 'old-lines-0-product=Cog', 'old-lines-TOTAL_FORMS=2']);
    expect([form.model.lines.length, form.model[prefix].length]).to.eql([3, 2]);
  });

  it('boxes the bare paragraphs of as_p', async () => {
    const bare = (key, error = '') =>
      `${error}<p><input name="lines-${key}-product" value="${key}"></p> <p><input name="lines-${key}-note">${hidden(`initial-lines-${key}-note`)}</p>${BUTTONS}`;
    const { list, press, entries, form } = await mountList(
      `<lumeo-form-array name="lines" convention="django">${management(2, 0)}${bare(0)}${bare(1, '<ul class="errorlist"><li>No.</li></ul>')}<template>${bare('__prefix__')}</template>${ADD}</lumeo-form-array>`,
    );
    expect(list.rows.map((row) => row.children.length)).to.eql([5, 6]);
    await press('remove', 0);
    expect(entries(/-\d-/)).to.eql(['lines-0-product=1', 'lines-0-note=', 'initial-lines-0-note=']);
    expect(form.model).to.eql({ lines: [{ product: '1', note: '' }] });
  });

  it('does not remove a stored row that the server would keep', async () => {
    const { list } = await mountList(formset().replace(/<input type="checkbox"[^>]*>/g, ''));
    expect(list.rows.map((row) => row.querySelector('[data-action=remove]').disabled)).to.eql([true, true, false]);
    expect([list.removeAt(0), list.removeAt(2)]).to.eql([false, true]);
    expect(await mistakes())
      .to.have.length(1)
      .and.match(/can_delete=True/);
  });

  for (const [what, markup, fix] of [
    ['no management form', formset(DJANGO_ROWS, ''), /management_form/],
    [
      'rows outside its container',
      formset().replace('<tbody id="lines">', '<tbody id="lines"></tbody><tbody>'),
      /rows-in/,
    ],
    ['an unknown convention', formset().replace('"django"', '"flask"'), /django, rails, aspnet/],
    [
      'a name that is not the template’s',
      association().replace('name="order[lines_attributes]"', 'name="lines"'),
      /before the index/,
    ],
  ]) {
    it(`says what to mend for ${what}, and the form still submits`, async () => {
      const { $, posted, list } = await mountList(markup);
      expect(list.add()).to.equal(false);
      $('form').requestSubmit();
      expect([...new URLSearchParams((await posted())[0])].map((entry) => entry.join('='))).to.eql(unwrapped(markup));
      expect(await mistakes())
        .to.have.length(1)
        .and.match(fix);
    });
  }

  it('starts afresh after a morph to the page of the saved rows', async () => {
    const { $, list, entries, form } = await mountList(formset());
    list.removeAt(0);
    list.add({ product: 'Cog' });
    const rows = djangoRow(0, { id: 8, product: 'Bolt', order: 1 }) + djangoRow(1, { id: 9, product: 'Cog', order: 2 });
    const saved = formset(rows, management(2, 2));
    Idiomorph.morph($('form'), saved, { morphStyle: 'innerHTML' });
    await settled();
    expect([entries(), form.model.lines.map(({ id }) => id)]).to.eql([unwrapped(saved), ['8', '9']]);
    $('lumeo-form-array').removeAt(1);
    expect(entries(/TOTAL|DELETE/)).to.eql(['lines-TOTAL_FORMS=2', 'lines-1-DELETE=on']);
  });

  it('holds Lumeo’s own fields and controls', async () => {
    const field = (key, name, more = '') =>
      `<lumeo-form-field label="${name}" required ${more}><lumeo-input name="lines-${key}-${name}" value="${key}"></lumeo-input></lumeo-form-field>`;
    const row = (key) =>
      `<div>${field(key, 'pin')}${field(key, 'again', `same-as="lines-${key}-pin"`)}${hidden(`lines-${key}-DELETE`)}</div>`;
    const { $, form, control, message } = await mount(
      `<lumeo-form>${management(2, 2)}<lumeo-form-array name="lines" convention="django">${row(0)}${row(1)}<template>${row('__prefix__')}</template></lumeo-form-array></lumeo-form>`,
    );
    $('lumeo-form-array').removeAt(0);
    $('lumeo-form-array').insert(0, { pin: 'a', again: 'b' });
    expect(entriesOf(form.form).filter((entry) => /-0-/.test(entry))).to.eql([
      'lines-0-pin=0',
      'lines-0-again=0',
      'lines-0-DELETE=on',
    ]);
    await form.validate();
    await settled();
    expect([message('lines-2-again'), message('lines-1-again')]).to.eql(['again must be the same as pin.', '']);
    await fill(control('lines-2-pin'), 'b');
    expect(form.controller.isValid).to.equal(true);
  });

  it('goes on after the page is serialised, and after the server swaps in other rows', async () => {
    const { page, list, $, entries } = await mountList(formset());
    list.removeAt(0);
    list.add();
    const before = entries();
    page.innerHTML = `${page.innerHTML}`;
    await settled();
    expect([entries(), $('lumeo-form').model.lines.map(({ id }) => id)]).to.eql([before, ['8', '', '']]);

    $('[name=lines-INITIAL_FORMS]').value = 1;
    $('tbody').innerHTML = djangoRow(0, { id: 9, product: 'Cog' });
    await settled();
    $('lumeo-form-array').add({ product: 'Die' });
    expect(entries(/TOTAL|product/)).to.eql(['lines-TOTAL_FORMS=2', 'lines-0-product=Cog', 'lines-1-product=Die']);
    expect($('lumeo-form').model.lines.map(({ id }) => id)).to.eql(['9', '']);
  });
});

describe('Rails’s nested attributes', () => {
  const short = (entries) => entries.map((entry) => entry.replaceAll(/order\[lines_attributes]|_attributes/g, ''));

  it('destroys a stored row without checking it, and numbers the others', async () => {
    const { $, control, press, entries, form, controller, posted } = await mountList(association());
    await fill(control('order[lines_attributes][0][product]'), '');
    await press('remove', 0);
    await press('add');
    await type('Cog');
    expect([focusedElement().id, focusedElement().labels.length]).to.eql(['order_lines_attributes_2_product', 1]);
    await press('up', 1);
    expect(short(entries())).to.eql([
      ...['[0][product]=', '[0][position]=1', '[0][_destroy]=1', '[0][id]=7'],
      ...['[2][product]=Cog', '[2][position]=1', '[2][_destroy]=false'],
      ...['[1][product]=Bolt', '[1][position]=2', '[1][_destroy]=false', '[1][id]=8'],
    ]);
    expect(form.model).to.eql({ order: { lines_attributes: [{ product: 'Cog' }, { product: 'Bolt', id: '8' }] } });
    await click($('#save'));
    expect(await posted()).to.have.length(1);
    await controller.setServerErrors({ 'lines[2].product': ['is sold out'] });
    expect(controller.errors).to.eql({ 'order.lines_attributes[0].product': ['is sold out'] });
    form.reset();
    expect(entries()).to.eql(unwrapped(association()));
  });

  it('reads any index, and _destroy as a checkbox or as "true"', async () => {
    const withBox = (row, checked = '') =>
      row.replace(
        /<input type="hidden" (name="[^"]*_destroy]") value="false">/,
        `<input type="hidden" $1 value="0"><input type="checkbox" $1 value="1" ${checked}>`,
      );
    const { list, products, entries, form } = await mountList(
      association(
        railsRow(0, { id: 6, destroy: 'true' }) +
          withBox(railsRow(1, { id: 7 }), 'checked') +
          withBox(railsRow('a8', { id: 8, product: 'Bolt', position: 0 })) +
          railsRow(1798761600000, { product: 'Cog', position: 1 }),
      ),
    );
    expect([products(), form.model.order.lines_attributes.length, form.controller.isValid]).to.eql([
      ['Bolt', 'Cog'],
      2,
      true,
    ]);
    list.removeAt(0);
    expect(short(entries(/a8]\[_destroy|Cog|\[2]\[position/))).to.eql([
      '[a8][_destroy]=1',
      '[2][product]=Cog',
      '[2][position]=0',
    ]);
  });

  it('holds a list in each row', async () => {
    const parts = (line, rows = '') =>
      `<lumeo-form-array name="order[lines_attributes][${line}][parts_attributes]" convention="rails">${rows}<template>${part(line, 'NEW_RECORD')}</template>${ADD}</lumeo-form-array>`;
    const part = (line, key, id = '') => {
      const name = `order[lines_attributes][${line}][parts_attributes][${key}]`;
      return `<fieldset><input name="${name}[code]" value="${id}">${hidden(`${name}[_destroy]`, 'false')}</fieldset>${id && hidden(`${name}[id]`, id)}`;
    };
    const { list, entries, form, controller } = await mountList(
      association(
        railsRow(0, { id: 7, product: 'Axe', more: parts(0, part(0, 0, 70)) }) +
          railsRow(1, { id: 8, product: 'Bolt', more: parts(1, part(1, 0, 80) + part(1, 1, 81)) }),
        railsRow('NEW_RECORD', { more: parts('NEW_RECORD') }),
      ),
    );
    const inner = (index) => list.rows[index].querySelector('lumeo-form-array');
    const first = form.model;
    list.removeAt(0);
    inner(0).removeAt(0);
    list.add({ product: 'Cog', parts_attributes: [{ code: 'c' }] });
    list.insert(0, { product: 'Die' });
    inner(0).add({ code: 'd' });
    inner(2).add({ code: 'cc' });
    expect(form.model.order.lines_attributes.map((line) => line.parts_attributes.map(({ code }) => code))).to.eql([
      ['d'],
      ['81'],
      ['c', 'cc'],
    ]);
    expect(short(entries(/code|_destroy]=1/))).to.have.members([
      ...['[0][_destroy]=1', '[0][parts][0][code]=70', '[2][parts][0][code]=d'],
      ...['[1][parts][0][code]=80', '[1][parts][0][_destroy]=1', '[1][parts][1][code]=81'],
      ...['[3][parts][0][code]=c', '[3][parts][1][code]=cc'],
    ]);
    // Rails counts rows in the order in which they were posted, whatever their keys.
    expect(short(entries(/product/))).to.eql([
      '[0][product]=Axe',
      '[2][product]=Die',
      '[1][product]=Bolt',
      '[3][product]=Cog',
    ]);
    await controller.setServerErrors({ 'lines[2].parts[1].code': ['is taken'] });
    expect(controller.errors).to.eql({ 'order.lines_attributes[1].parts_attributes[0].code': ['is taken'] });
    form.reset();
    expect([form.model, entries(/_destroy]=1/)]).to.eql([first, []]);
  });

  it('works in a plain form, with relative names in the template', async () => {
    const { $, control, posted } = await mount(
      `<form SEND>${association(undefined, '<p><input name="product"></p>')}<button id="save">Save</button></form>`,
    );
    await fill(control('order[lines_attributes][0][product]'), '');
    await click($('[data-action=remove]'));
    await click($('[data-action=add]'));
    await type('Cog');
    await click($('#save'));
    expect(decodeURIComponent((await posted())[0]))
      .to.contain('[0][_destroy]=1')
      .and.contain('[lines_attributes][2][product]=Cog');
  });

  it('runs conditions within a row whose index is not its place', async () => {
    const more = '<p class="note" show-if="product == \'Bolt\'">Heavy</p>';
    const { list, control } = await mountList(
      association(railsRow(0, { id: 7, product: 'Axe', more }) + railsRow(1, { id: 8, product: 'Bolt', more })),
    );
    list.removeAt(0);
    await settled();
    expect(list.rows[0].querySelector('.note').hidden).to.equal(false);
    await fill(control('order[lines_attributes][1][product]'), 'Nut');
    expect([list.rows[0].querySelector('.note').hidden, list.closest('lumeo-form').controller.isValid]).to.eql([
      true,
      true,
    ]);
  });
});

describe('an ASP.NET collection', () => {
  const short = (entries) => entries.map((entry) => entry.replaceAll('Order.Lines', ''));
  const messages = (list) => list.rows.map((row) => row.querySelector('[data-valmsg-for]').textContent);

  it('renumbers names, ids, messages, __Invariant and the twins at the form’s end', async () => {
    const markup =
      collection(razorRow(0, { id: 7, product: 'Axe' }) + razorRow(1, { id: 8, product: 'Bolt', gift: true })) +
      twins(0, 1, '__index__');
    const { $, list, press, entries, form } = await mountList(markup);
    await press('add');
    await press('remove', 0);
    await press('up', 1);
    expect(short(entries())).to.eql([
      ...['[0].Id=0', '[0].Product=', '[0].Price=1.5', '__Invariant=[0].Price', '[0].Gift=false'],
      ...['[1].Id=8', '[1].Product=Bolt', '[1].Price=1.5', '__Invariant=[1].Price', '[1].Gift=true', '[1].Gift=false'],
      '[__index__].Gift=false',
    ]);
    const line = (Id, Product, Gift) => ({ Id, Product, Price: 1.5, Gift });
    expect(form.model).to.eql({ Order: { Lines: [line('0', '', false), line('8', 'Bolt', true)] } });
    await click($('#save'));
    expect([messages(list), focusedElement().id, focusedElement().labels.length]).to.eql([
      ['Name a product.', ''],
      'Order_Lines_0__Product',
      1,
    ]);
    form.reset();
    expect(entries()).to.have.members(unwrapped(markup));
  });

  it('follows .Index entries, which stand before their rows', async () => {
    const row = (key, product) => hidden('Order.Lines.Index', key) + razorRow(key, { product });
    const { list, entries, controller, form } = await mountList(
      collection(row('k-1', 'Axe') + row(17, 'Bolt') + row('k-3', 'Cog')),
    );
    list.removeAt(0);
    list.insert(1, { Product: 'Die' });
    list.move(0, 2);
    expect(short(entries(/Index|Product/))).to.eql([
      '[18].Product=Die',
      '.Index=18',
      '[k-3].Product=Cog',
      '.Index=k-3',
      '[17].Product=Bolt',
      '.Index=17',
    ]);
    expect(form.model.Order.Lines.map(({ Product }) => Product)).to.eql(['Die', 'Cog', 'Bolt']);
    await controller.setServerErrors({ errors: { 'Order.Lines[17].Product': ['Sold out.'] } });
    await settled();
    expect(messages(list)).to.eql(['', '', 'Sold out.']);
  });

  it('keeps files and radio choices in their rows, and renumbers an inner list with its row', async () => {
    const more = (line, parts = '') =>
      `<input type="file" name="Order.Lines[${line}].Photo">${['S', 'L'].map((size) => `<input type="radio" name="Order.Lines[${line}].Size" value="${size}">`).join('')}` +
      `<lumeo-form-array name="Order.Lines[${line}].Parts" convention="aspnet" rows-in="Order_Lines_${line}__Parts"><ul id="Order_Lines_${line}__Parts">${parts}</ul><template>${part(line, 0)}</template></lumeo-form-array>`;
    const part = (line, key, code = '') =>
      `<li><input name="Order.Lines[${line}].Parts[${key}].Code" value="${code}"></li>`;
    const rows =
      razorRow(0, { more: more(0, part(0, 0, 'a')) }) +
      razorRow(1, { more: more(1, part(1, 0, 'b') + part(1, 1, 'c')) });
    const { $, list, entries, controller } = await mountList(collection(rows, razorRow(0, { more: more(0) })));
    controller.setValue('Order.Lines[0].Photo', [new File([''], 'axe.png')]);
    await click($('[name="Order.Lines[0].Size"][value=S]'));
    await click($('[name="Order.Lines[1].Size"][value=L]'));
    list.move(0, 1);
    list.insert(0);
    const inner = (index) => list.rows[index].querySelector('lumeo-form-array');
    inner(0).add({ Code: 'n' });
    inner(1).removeAt(0);
    inner(2).add({ Code: 'z' });
    expect(short(entries(/png|Size|Code/))).to.eql([
      ...['[0].Parts[0].Code=n', '[1].Size=L', '[1].Parts[0].Code=c'],
      ...['[2].Photo=axe.png', '[2].Size=S', '[2].Parts[0].Code=a', '[2].Parts[1].Code=z'],
    ]);
  });
});
