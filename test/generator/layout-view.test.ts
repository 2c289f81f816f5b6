import { expect } from '@open-wc/testing';
import '../../src/entries/elements/form-steps.js';
import '../../src/entries/elements/form-summary.js';
import { create } from '../../src/element/create.js';
import { readUiSchema } from '../../src/generator/plan/ui-schema/read-ui-schema.js';
import { holdDisabled } from '../../src/generator/view/hold.js';
import { LayoutView } from '../../src/generator/view/layout-view.js';
import { layoutStyles } from '../../src/generator/view/layout.styles.js';
import { placeNodes } from '../../src/generator/view/place-nodes.js';
import { mount, visibleText } from '../support/form-page.js';
import { click, fill, press, type } from '../support/person.js';
import { settled, until } from '../support/waiting.js';

const control = (name, more = {}) => ({ type: 'Control', scope: `#/properties/${name}`, ...more });
const column = (...elements) => ({ type: 'VerticalLayout', elements });
const row = (...elements) => ({ type: 'HorizontalLayout', elements });
const group = (label, elements, more = {}) => ({ type: 'Group', label, elements, ...more });
const step = (label, elements, more = {}) => ({ type: 'Category', label, elements, ...more });
const steps = (...elements) => ({ type: 'Categorization', elements });
const whenTicked = (effect) => ({
  rule: { effect, condition: { scope: '#/properties/tick', schema: { const: true } } },
});

/** `controls` gives each input's attributes by its name. */
async function arranged(uiSchema, controls, { hasSummary = false } = {}) {
  const page = await mount(`
    <lumeo-form action="URL" method="post" enhance enctype="application/json">
      ${hasSummary ? '<lumeo-form-summary></lumeo-form-summary>' : ''}<div id="fields"></div>
    </lumeo-form>`);
  const { form, $ } = page;
  const view = new LayoutView(form.controller);
  const place = (nodes, parent, end) => placeNodes(nodes, parent, end, new Set());
  const elements = new Map(
    Object.entries(controls).map(([name, attributes]) => [
      name,
      create('lumeo-form-field', { label: name }, create('input', { name, ...attributes })),
    ]),
  );

  async function arrange(given, names = [...elements.keys()]) {
    const fields = new Map(names.map((name) => [name, elements.get(name)]));
    const options = { model: () => form.model, submitLabel: 'Book', place };
    place(view.arrange(readUiSchema(given).layout, fields, options), $('#fields'), null);
    await settled();
  }

  await arrange(uiSchema);
  if (!view.hasSteps) form.append(create('button', {}, 'Send'));
  await settled();
  const stepButton = (name) => $('lumeo-form-steps').shadowRoot.querySelector(`[exportparts="base:${name}"]`);
  return {
    ...page,
    view,
    arrange,
    stepButton,
    seen: () => [...form.querySelectorAll('input')].filter((each) => each.checkVisibility()).map(({ name }) => name),
    sent: async () => JSON.parse((await page.posted()).at(-1)),
  };
}

const tick = { type: 'checkbox' };

describe('a layout', () => {
  before(() => document.adoptedStyleSheets.push(layoutStyles.styleSheet));

  it('shows fields in its own order, in groups, and its words as text', async () => {
    const label = { type: 'Label', text: '<img src=x>' };
    const { $, form, seen } = await arranged(column(control('b'), group('<b>Home</b>', [label, control('a')])), {
      a: {},
      b: {},
    });
    expect(seen()).to.eql(['b', 'a']);
    expect(visibleText($('fieldset'))).to.equal('<b>Home</b> <img src=x> a');
    await expect(form).to.be.accessible();
  });

  it('puts a row side by side, and stacks it where it is narrow', async () => {
    const { page, field } = await arranged(row(control('a'), control('b')), { a: {}, b: {} });
    const drop = () => field('b').getBoundingClientRect().top - field('a').getBoundingClientRect().top;
    page.style.width = '600px';
    expect(drop()).to.equal(0);
    page.style.width = '300px';
    expect(drop()).to.be.above(0);
  });

  it('puts a field that it does not name beside its neighbour, and hides a group without fields', async () => {
    const layout = column(group('One', [control('b')]), group('Two', [control('gone')]), control('d'));
    const { $, form } = await arranged(layout, { a: {}, b: {}, c: {}, d: {} });
    expect(visibleText($('fieldset'))).to.equal('One a b c');
    expect(visibleText(form)).to.equal('One a b c d Send');
  });

  it('touches no node when it is given again', async () => {
    const layout = () => steps(step('You', [group('Name', [row(control('a'), control('b', whenTicked('SHOW')))])]));
    const { $, arrange } = await arranged(layout(), { a: {}, b: {} });
    const records = [];
    const observer = new MutationObserver((more) => records.push(...more));
    observer.observe($('#fields'), { subtree: true, childList: true, attributes: true });
    await arrange(layout());
    expect(records.length).to.equal(0);
  });

  it('keeps the focus as a field beside it comes and goes', async () => {
    const layout = (...names) => steps(step('You', [row(...names.map((name) => control(name)))]));
    const page = await arranged(layout('a', 'b'), { a: {}, b: {} });
    await click(page.control('b'));
    await page.arrange(layout('b'), ['b']);
    expect(page.seen()).to.eql(['b']);
    await type('A');
    await page.arrange(layout('a', 'b'));
    await type('da');
    expect([page.seen(), page.form.model.b]).to.eql([['a', 'b'], 'Ada']);
  });

  it('keeps what was typed, and leaves nothing behind, when another takes its place', async () => {
    const page = await arranged(group('Old', [control('a', whenTicked('SHOW')), control('b')]), {
      a: { value: 'x' },
      b: {},
    });
    await click(page.control('b'));
    await type('Ada');
    await page.arrange(column(control('b'), row(control('a'))));
    expect(visibleText(page.form)).to.equal('b a Send');
    await click(page.$('button'));
    expect(await page.sent()).to.eql({ a: 'x', b: 'Ada' });
  });

  it('gives its fields back as they were when it is cleared', async () => {
    const { $, view, field } = await arranged(group('Old', [control('a', whenTicked('SHOW'))]), { a: {} });
    const element = field('a');
    view.clear();
    expect([$('fieldset'), element.parentNode, element.hidden, view.hasRules]).to.eql([null, null, false, false]);
  });
});

describe("a layout's rules", () => {
  it('hide a field, whose value is still sent', async () => {
    const page = await arranged(column(control('tick'), control('a', whenTicked('HIDE'))), { tick, a: {} });
    await fill(page.control('a'), 'Ada');
    await click(page.control('tick'));
    expect(page.seen()).to.eql(['tick']);
    await click(page.$('button'));
    expect(await page.sent()).to.eql({ tick: true, a: 'Ada' });
  });

  it('keep the mouse and the keyboard from a disabled field, whose value is still sent', async () => {
    const layout = column(control('tick'), group('More', [control('a')], whenTicked('ENABLE')));
    const page = await arranged(layout, { tick, a: { value: 'Ada' } });
    await click(page.control('a'));
    await type('x');
    page.control('tick').focus();
    await press('Tab', 'Enter');
    expect(await page.sent()).to.eql({ tick: false, a: 'Ada' });
    await click(page.control('tick'));
    await press('Tab');
    await type('Bo');
    expect(page.form.model.a).to.equal('Bo');
  });

  it('can enable one field of a disabled group', async () => {
    const fields = [control('a'), control('b', whenTicked('DISABLE'))];
    const { field } = await arranged(group('More', fields, whenTicked('ENABLE')), { a: {}, b: {} });
    expect([field('a').inert, field('b').inert]).to.eql([true, false]);
  });

  it('leave a field disabled that they did not disable', async () => {
    const page = await arranged(column(control('tick'), control('a', whenTicked('SHOW'))), { tick, a: {} });
    holdDisabled(page.field('a'), true);
    await click(page.control('tick'));
    expect([page.seen(), page.field('a').inert]).to.eql([['tick', 'a'], true]);
  });

  for (const effect of ['SHOW', 'ENABLE']) {
    it(`let a person mend an error in a field that ${effect} holds back`, async () => {
      const layout = column(control('tick'), group('More', [control('a'), control('b')], whenTicked(effect)));
      const page = await arranged(layout, { tick, a: { required: '' }, b: {} });
      await click(page.$('button'));
      expect(visibleText(page.form).split(page.message('a')).length).to.equal(2);
      expect(page.field('b').matches('[hidden],[inert]')).to.equal(true);
      await type('Ada');
      await press('Enter');
      expect(await page.sent()).to.include({ a: 'Ada' });
      page.form.reset();
      await settled();
      expect(page.field('a').matches('[hidden],[inert]')).to.equal(true);
    });
  }

  it("show a hidden field for as long as it has a server's error", async () => {
    const page = await arranged(column(control('a', whenTicked('SHOW'))), { a: {} });
    page.form.controller.setServerErrors({ a: ['Taken'] });
    await settled();
    expect(visibleText(page.form)).to.equal('a Taken Send');
    page.form.reset();
    await settled();
    expect(page.seen()).to.eql([]);
  });
});

describe("a layout's steps", () => {
  const trip = steps(
    step('You', [control('tick')]),
    step('Firm', [control('firm')], whenTicked('SHOW')),
    step('Tax', [control('tax', whenTicked('SHOW')), control('gone')]),
    step('End', [control('note')]),
  );
  const controls = { tick, firm: {}, tax: {}, note: {} };

  it('are skipped while a rule hides them or all their fields', async () => {
    const page = await arranged(trip, controls);
    await click(page.stepButton('next'));
    expect(page.seen()).to.eql(['note']);
    expect(visibleText(page.stepButton('submit'))).to.equal('Book');
    await click(page.stepButton('back'));
    await click(page.control('tick'));
    await click(page.stepButton('next'));
    expect(page.seen()).to.eql(['firm']);
  });

  for (const hasSummary of [false, true]) {
    it(`open at a hidden one that has an error, ${hasSummary ? 'with' : 'without'} a summary`, async () => {
      const page = await arranged(trip, { ...controls, firm: { required: '' } }, { hasSummary });
      await click(page.stepButton('next'));
      await click(page.stepButton('submit'));
      expect(page.seen()).to.eql(['firm']);
      await click(page.control('firm'));
      await type('Acme');
      expect(page.seen()).to.eql(['firm']);
      await press('Enter');
      await until(() => page.seen()[0] === 'note');
      await click(page.stepButton('submit'));
      expect(await page.sent()).to.include({ firm: 'Acme' });
    });
  }

  it('show a hidden field that keeps Next from going on', async () => {
    const layout = steps(step('You', [control('tick'), control('a', whenTicked('SHOW'))]), step('End', [control('b')]));
    const page = await arranged(layout, { tick, a: { required: '' }, b: {} });
    await click(page.stepButton('next'));
    await type('Ada');
    expect([page.seen(), page.form.model.a]).to.eql([['tick', 'a'], 'Ada']);
  });
});
