import { expect } from '@open-wc/testing';
import { accessibilityTree, itWithTree } from '../../support/accessibility-tree.js';
import { click, focusedElement } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { field, list, mountReview } from './review-page.js';

const GUESTS = list(
  'guests',
  'Guests',
  field('Name', '<input name="name">') + list('bags', 'Bags', field('Weight', '<input name="kg">')),
);
const address = (legend) =>
  `<fieldset><legend>${legend}</legend>${field('Town', `<input name="${legend}">`)}</fieldset>`;

async function mountParty() {
  const page = await mountReview(`${address('Home')}${GUESTS}${field('Note', '<input name="note">')}`);
  const guests = [
    { name: 'Ada', bags: [] },
    { name: 'Bo', bags: [{ kg: '9' }] },
  ];
  page.form.model = { Home: 'Leeds', guests, note: 'x'.repeat(200) };
  await settled();
  return page;
}

describe('the groups in a review', () => {
  it('show lists row by row, also nested and empty ones', async () => {
    const { lines, linkNames, all } = await mountParty();
    expect(lines().slice(0, -1)).to.eql([
      ...['# Home', 'Town = Leeds'],
      ...['# Guests, row 1', 'Name = Ada', 'Bags = Not provided'],
      ...['# Guests, row 2', 'Name = Bo', '# Bags, row 1', 'Weight = 9'],
    ]);
    expect(linkNames()).to.eql([
      'Change Town',
      'Change Name, Guests, row 1',
      'Change Bags, Guests, row 1',
      'Change Name, Guests, row 2',
      'Change Weight, Guests, row 2, Bags, row 1',
      'Change Note',
    ]);
    expect(all('[role=heading]').map(({ ariaLevel }) => ariaLevel)).to.eql(['2', '2', '2', '3']);
    expect(all('dt').at(-1).closest('[role=group]')).to.equal(null);
  });

  it('follow rows that move and go', async () => {
    const { lines, $ } = await mountParty();
    $('lumeo-form-array').move(1, 0);
    await settled();
    expect(lines().slice(2, 4)).to.eql(['# Guests, row 1', 'Name = Bo']);
    $('lumeo-form-array').removeAt(0);
    $('lumeo-form-array').removeAt(0);
    await settled();
    expect(lines().slice(1, -1)).to.eql(['Town = Leeds', 'Guests = Not provided']);
  });

  it('lead from an empty list to its add button, and leave out one that is hidden', async () => {
    const { link, lines, $ } = await mountReview(`<div>${GUESTS}</div>`);
    await click(link('Guests'));
    expect(focusedElement() === $('[data-action=add]')).to.equal(true);
    $('lumeo-form-array').parentElement.hidden = true;
    await settled();
    expect(lines()).to.eql([]);
  });

  it('keep the rows of a list apart inside a field', async () => {
    const { form, lines } = await mountReview(field('Tags', list('tags', 'Tags', '<input aria-label="Tag">')));
    form.model = { tags: ['a', 'b'] };
    await settled();
    expect(lines()).to.eql(['# Tags, row 1', 'Tag = a', '# Tags, row 2', 'Tag = b']);
  });

  it('give every link a name of its own', async () => {
    const twins = '<input name="tag[]"><input name="tag[]">';
    const { linkNames } = await mountReview(address('Home') + address('Work') + twins);
    expect(linkNames()).to.eql(['Change Town, Home', 'Change Town, Work', 'Change Tag, 1', 'Change Tag, 2']);
  });

  it('start at the heading-level', async () => {
    const { review, all } = await mountParty();
    review.setAttribute('heading-level', '4');
    await settled();
    expect(all('[role=heading]').map(({ ariaLevel }) => ariaLevel)).to.eql(['4', '4', '4', '5']);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`stack and wrap at 320 px, ${dir}`, async () => {
      const { page, review, all } = await mountParty();
      page.dir = dir;
      page.style.width = '320px';
      const [label, value, action] = [...all('[part=answer]').at(-1).children].map((cell) =>
        cell.getBoundingClientRect(),
      );
      expect(review.scrollWidth).to.equal(320);
      expect(value.top).to.be.at.least(label.bottom - 1);
      expect(action.left > value.left).to.equal(dir === 'ltr');
    });
  }

  it('stand beside their labels in a wide review, in one line at any depth', async () => {
    const { page, review, all } = await mountParty();
    page.style.width = '600px';
    const answers = all('[part=answer]').map(({ children }) =>
      [...children].map((cell) => cell.getBoundingClientRect()),
    );
    const starts = (column) => new Set(answers.map((cells) => Math.round(cells[column].left)));
    expect([starts(0).size > 1, starts(1).size]).to.eql([true, 1]);
    for (const [label, value] of answers) expect(value.top).to.be.below(label.bottom);
    expect(review.scrollWidth).to.equal(600);
  });

  for (const [colorScheme, background] of [
    ['light', '#fff'],
    ['dark', '#09090b'],
  ]) {
    it(`pass axe in ${colorScheme}`, async () => {
      const { page, review } = await mountParty();
      Object.assign(page.style, { colorScheme, background, color: 'CanvasText' });
      await expect(review).to.be.accessible();
    });
  }

  itWithTree('are terms, definitions and headings to a screen reader', async () => {
    await mountReview(address('Home'));
    const nodes = (await accessibilityTree()).map(({ role, name }) => `${role} ${name}`.trim());
    expect(nodes).to.include.members(['heading Home', 'term Town', 'definition', 'button Change Town']);
  });
});
