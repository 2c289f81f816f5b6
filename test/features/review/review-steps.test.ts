import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-section.js';
import '../../../src/entries/elements/form-step.js';
import '../../../src/entries/elements/form-steps.js';
import '../../../src/entries/elements/output.js';
import '../../../src/entries/features/conditions.js';
import { click, doubleClick, fill, focusedElement, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { field, list, mountReview, REVIEW } from './review-page.js';

const step = (attributes, content) => `<lumeo-form-step ${attributes}>${content}</lumeo-form-step>`;

const BOOKING = `<lumeo-form-steps>
  ${step('name="you" label="About you"', field('Name', '<input name="name" value="Ada">') + field('Invoice', '<input type="checkbox" name="invoice">'))}
  ${step('name="firm" label="Company" show-if="invoice"', field('Firm', '<input name="company">') + list('sites', 'Sites', '<input>'))}
  ${step('label="Tickets"', field('Seats', '<input name="seats" type="number" value="2">') + field('Total', '<lumeo-output name="total" compute="seats * 10" currency="EUR"></lumeo-output>'))}
  ${step('label="Check"', REVIEW + field('Terms', '<input type="checkbox" name="terms">'))}
</lumeo-form-steps>`;

async function mountAtReview() {
  const page = await mountReview(BOOKING, 'SEND');
  const steps = page.$('lumeo-form-steps');
  await steps.goTo('4');
  await settled();
  return { ...page, steps, button: (part) => steps.shadowRoot.querySelector(`[exportparts="base:${part}"]`) };
}

describe('a review in steps', () => {
  it('lists the steps before it under their labels, and passes axe', async () => {
    const { lines, linkNames, all, page } = await mountAtReview();
    expect(lines()).to.eql(['# About you', 'Name = Ada', 'Invoice = No', '# Tickets', 'Seats = 2', 'Total = €20.00']);
    expect(linkNames()).to.eql(['Change Name', 'Change Invoice', 'Change Seats']);
    expect(all('[role=heading]').map(({ ariaLevel }) => ariaLevel)).to.eql(['3', '3']);
    await expect(page).to.be.accessible();
  });

  it('leads to an answer and back to its link, and sends what it then shows', async () => {
    const { link, lines, steps, button, posted } = await mountAtReview();
    link('Name').focus();
    await press('Enter');
    expect([steps.current, focusedElement().name]).to.eql(['you', 'name']);
    await fill(focusedElement(), 'Bo');
    await press('Enter');
    await until(() => focusedElement() === link('Name'));
    expect([steps.current, lines()[1]]).to.eql(['4', 'Name = Bo']);
    await click(button('submit'));
    expect(await posted()).to.eql(['name=Bo&seats=2&total=20']);
  });

  it('reaches a step without a name by a double click, and follows a total', async () => {
    const { link, lines, steps, button, control } = await mountAtReview();
    await doubleClick(link('Seats'));
    expect([steps.current, focusedElement().name]).to.eql(['3', 'seats']);
    await fill(control('seats'), '3');
    await click(button('next'));
    await until(() => focusedElement() === link('Seats'));
    expect(lines().at(-1)).to.equal('Total = €30.00');
  });

  it('lists a step that a changed answer has brought in', async () => {
    const { link, lines, steps, button, control } = await mountAtReview();
    await click(link('Invoice'));
    await press(' ');
    await click(button('next'));
    expect(steps.current).to.equal('firm');
    await fill(control('company'), 'Acme');
    await click(button('next'));
    expect(lines().slice(2, 6)).to.eql(['Invoice = Yes', '# Company', 'Firm = Acme', 'Sites = Not provided']);
  });

  it('has a value that a script set without an event, and its total, as soon as its step shows', async () => {
    const { lines, steps, control } = await mountAtReview();
    await steps.goTo('you');
    await settled();
    control('seats').value = '5';
    await steps.goTo('4');
    expect(lines().slice(-2)).to.eql(['Seats = 5', 'Total = €50.00']);
  });

  it('stays when a listener refuses the move', async () => {
    const { link, steps } = await mountAtReview();
    steps.addEventListener('lumeo-step-change', (event) => event.preventDefault());
    await click(link('Name'));
    expect(steps.current).to.equal('4');
  });
});

describe('a review beside conditions', () => {
  it('follows a section that comes and goes, and an output without a name', async () => {
    const { lines, control } = await mountReview(`
      ${field('Seats', '<input name="seats" type="number">')}
      <lumeo-form-section label="Party" show-if="seats > 5">${field('Leader', '<input name="leader">')}</lumeo-form-section>
      ${field('Double', '<lumeo-output compute="seats * 2"></lumeo-output>')}<lumeo-output compute="seats"></lumeo-output>`);
    await fill(control('seats'), '1');
    expect(lines()).to.eql(['Seats = 1', 'Double = 2']);
    await type('0');
    expect(lines()).to.eql(['Seats = 10', '# Party', 'Leader = Not provided', 'Double = 20']);
    await type('0');
    expect(lines().at(-1)).to.equal('Double = 200');
    await fill(control('seats'), '2');
    expect(lines()).to.eql(['Seats = 2', 'Double = 4']);
  });
});
