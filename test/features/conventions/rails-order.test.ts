// Rails lists the errors of nested records in the order in which they were posted.
import { expect } from '@open-wc/testing';
import '../../../src/entries/features/inline-messages.js';
import { mount, visibleText } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { entriesOf, mountList, unwrapped } from './list-page.js';
import { association, railsRow } from './markup.js';

const productAt = (key) => `order[lines_attributes][${key}][product]`;
const stored = (key, product, position) => railsRow(key, { id: `${key + 7}`, product, position });
const flagged = (rows) => rows.replaceAll(/<input required[^>]*>/g, '<div class="field_with_errors">$&</div>');
const refused = (rows) =>
  `<div id="error_explanation"><h2>Not saved</h2><ul><li>Lines[0] product is short</li>
    <li>Lines[1] product is sold out</li></ul></div>${association(flagged(rows))}`;

const errorsByProduct = ({ controller, products }) =>
  Object.fromEntries(products().map((name, at) => [name, controller.errors[`order.lines_attributes[${at}].product`]]));

describe('a row that a Rails controller has built without a position', () => {
  const BUILT = association(railsRow(0) + stored(1, 'Axe', 20) + stored(2, 'Bolt', 10));
  const placesIn = (form) =>
    entriesOf(form)
      .filter((entry) => /position/.test(entry))
      .map((entry) => entry.replace('order[lines_attributes]', ''));

  it('is posted with the place in which it shows, for as long as it is filled in', async () => {
    const { $, control, entries, products } = await mountList(BUILT);
    await fill(control(productAt(0)), 'Cog');
    expect(products()).to.eql(['Bolt', 'Axe', 'Cog']);
    expect(placesIn($('form'))).to.eql(['[2][position]=1', '[1][position]=2', '[0][position]=3']);
    expect([...new Set(entries().map((entry) => /\d/.exec(entry)[0]))]).to.eql(['2', '1', '0']);
    await fill(control(productAt(0)), '');
    expect(entries()).to.eql(unwrapped(BUILT));
  });

  for (const wrapper of ['lumeo-form', 'div']) {
    it(`loses that place on a reset, in a ${wrapper}`, async () => {
      const { $, control } = await mount(`<${wrapper}><form>${BUILT}</form></${wrapper}>`);
      await fill(control(productAt(0)), 'Cog');
      expect(placesIn($('form'))).to.contain('[0][position]=3');
      $('form').reset();
      await until(() => placesIn($('form')).includes('[0][position]='));
      expect(entriesOf($('form'))).to.eql(unwrapped(BUILT));
    });
  }

  it('gets none for values that it was rendered with', async () => {
    const { $, control } = await mountList(association(stored(0, 'Axe', 10) + railsRow(1, { product: 'Cog' })));
    await fill(control(productAt(0)), 'Adze');
    expect(placesIn($('form'))).to.eql(['[0][position]=10', '[1][position]=']);
  });

  it('leaves positions that a person can type to them', async () => {
    const { $, control } = await mountList(BUILT.replaceAll(/type="hidden"(?= name="[^"]*position)/g, ''));
    await fill(control('order[lines_attributes][0][position]'), '15');
    await fill(control(productAt(0)), 'Cog');
    expect(placesIn($('form'))).to.eql(['[0][position]=15', '[1][position]=20', '[2][position]=10']);
  });
});

describe('Rails’s different errors about several rows', () => {
  const UNSORTED = stored(0, 'x', '') + stored(1, 'Anvil', 1);
  const PLACED = { x: ['Product is short'], Anvil: ['Product is sold out'] };

  it('follow the post with enhance, when the rows show in another order', async () => {
    const reply = { status: 422, headers: { 'content-type': 'text/html' }, body: `<form>${refused(UNSORTED)}</form>` };
    const page = await mountList(association(UNSORTED), 'enhance', reply);
    expect(page.products()).to.eql(['Anvil', 'x']);
    await click(page.$('#save'));
    await until(() => page.heard('lumeo-submit-error')[0]);
    expect(errorsByProduct(page)).to.eql(PLACED);
  });

  it('go to their rows on a page that has them in the order of their positions', async () => {
    const page = await mountList(refused(stored(0, 'x', 9) + stored(1, 'Anvil', 10)), 'inline-messages');
    expect(errorsByProduct(page)).to.eql(PLACED);
  });

  for (const [when, rows] of [
    ['the first has no position', UNSORTED],
    ['the last has no position', stored(0, 'x', 1) + railsRow(1)],
    ['they are not rendered by position', stored(0, 'x', 2) + stored(1, 'Anvil', 1)],
    ['a person types the positions', (stored(0, 'x', 1) + stored(1, 'Anvil', 2)).replaceAll('type="hidden"', '')],
  ]) {
    it(`stay in the page’s list if ${when}`, async () => {
      const page = await mountList(refused(rows), 'inline-messages');
      await settled();
      expect(visibleText(page.$('#error_explanation'))).to.match(/is short.*is sold out/);
      expect(visibleText(page.list)).not.to.match(/is short|is sold out/);
    });
  }
});
