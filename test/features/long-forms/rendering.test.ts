import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-steps.js';
import '../../../src/messages/locales/de.js';
import { messageIn, mount } from '../../support/form-page.js';
import { click, type } from '../../support/person.js';
import { painted, settled, until } from '../../support/waiting.js';

const COUNT = 400;
const LAST = COUNT - 1;

const fieldsFor = (count, first = 0) =>
  Array.from({ length: count }, (_, index) => first + index)
    .map(
      (at) => `<lumeo-form-field label="F${at}" required><lumeo-input name="f${at}"></lumeo-input></lumeo-form-field>`,
    )
    .join('');

async function mountLong({ count = COUNT, before = '' } = {}) {
  const page = await mount(`<lumeo-form>${before}${fieldsFor(count)}<button>Go</button></lumeo-form>`);
  scrollTo(0, 0);
  await painted();
  const fields = [...page.page.querySelectorAll('lumeo-form-field')];
  return { ...page, fields, countShowing: (text) => fields.filter((field) => messageIn(field).includes(text)).length };
}

function isOnScreen(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** Resolves as the next frame is about to be painted, after any work that the form has asked to do in that frame. */
async function beforePaint() {
  for (let turn = 0; turn < 10; turn++) await undefined;
  await new Promise(requestAnimationFrame);
}

const byName = (value) => Object.fromEntries(Array.from({ length: COUNT }, (_, at) => [`f${at}`, value]));

describe('rendering a long form', () => {
  it('has its verdicts, its focus and the screen right in the first frame of a refusal, and the rest soon', async () => {
    const { form, fields, control, countShowing } = await mountLong();
    form.requestSubmit();
    expect(Object.keys(form.controller.errors)).to.have.length(COUNT);
    expect([document.activeElement === control('f0'), control(`f${LAST}`).validity.valid]).to.eql([true, false]);
    await beforePaint();
    expect(fields.filter(isOnScreen).filter((field) => !messageIn(field))).to.have.length(0);
    expect(countShowing('must be')).to.be.within(2, COUNT / 2);
    await until(() => countShowing('must be') === COUNT);
  });

  it('renders a short form whole', async () => {
    const { form, countShowing } = await mountLong({ count: 100 });
    form.requestSubmit();
    await beforePaint();
    expect(countShowing('must be')).to.equal(100);
  });

  for (const [what, act, text] of [
    ['a reset', (form) => form.reset(), ''],
    ['a loaded model', (form) => (form.model = byName('x')), ''],
    ['a change of language', (form) => (form.lang = 'de'), 'muss ausgefüllt'],
  ]) {
    it(`shows ${what} on screen first`, async () => {
      const { form, fields } = await mountLong();
      await form.validate();
      const isRight = (field) => (text ? messageIn(field).includes(text) : !messageIn(field));
      await settled();
      act(form);
      await beforePaint();
      expect([fields.filter(isOnScreen).every(isRight), isRight(fields[LAST])]).to.eql([true, false]);
      await until(() => fields.every(isRight));
    });
  }

  it('shows a server’s errors on screen first', async () => {
    const { form, fields, countShowing } = await mountLong();
    await form.controller.setServerErrors({ errors: byName(['Taken.']) });
    await beforePaint();
    expect([messageIn(fields[0]), messageIn(fields[LAST])]).to.eql(['Taken.', '']);
    await until(() => countShowing('Taken.') === COUNT);
  });

  it('brings the fields that are scrolled to up to date before they are painted, and keeps them in place', async () => {
    const { form, fields } = await mountLong();
    form.requestSubmit();
    await beforePaint();
    const far = fields[COUNT - 50];
    far.scrollIntoView();
    await new Promise((resolve) => setTimeout(resolve));
    await beforePaint();
    expect([messageIn(far), fields.every(messageIn)]).to.eql([`F${COUNT - 50} must be filled in.`, false]);
    await until(() => fields.every(messageIn));
    await painted();
    expect(far.getBoundingClientRect().top).to.be.closeTo(0, 30);
  });

  it('describes a control by its error as it takes focus, and follows its edits at once', async () => {
    const { form, control, fields } = await mountLong();
    form.requestSubmit();
    await beforePaint();
    const last = control(`f${LAST}`);
    last.focus({ preventScroll: true });
    await undefined;
    const { ariaInvalid, ariaDescription } = last.shadowRoot.querySelector('input');
    expect([ariaInvalid, ariaDescription]).to.eql(['true', `F${LAST} must be filled in.`]);
    await type('x');
    await until(() => fields.slice(0, LAST).every(messageIn));
    expect(messageIn(fields[LAST])).to.equal('');
  });

  for (const [what, wait] of [
    ['the form’s updateComplete', ({ form }) => form.updateComplete],
    ['a field’s updateComplete', ({ fields }) => fields[0].updateComplete],
    ['validate()', ({ form }) => form.validate()],
  ]) {
    for (const isLate of [false, true]) {
      it(`is whole for a program that awaits ${what}, ${isLate ? 'a frame later' : 'at once'}`, async () => {
        const page = await mountLong({ before: '<lumeo-form-summary></lumeo-form-summary>' });
        page.form.requestSubmit();
        if (isLate) await beforePaint();
        await wait(page);
        expect(page.countShowing('must be')).to.equal(COUNT);
        expect(page.$('lumeo-form-summary').shadowRoot.querySelectorAll('a')).to.have.length(COUNT);
      });
    }
  }

  it('starts its summary in the first frame, with focus, and then lists every error in order', async () => {
    const { form, $, control } = await mountLong({ before: '<lumeo-form-summary></lumeo-form-summary>' });
    const summary = $('lumeo-form-summary');
    const links = () => [...summary.shadowRoot.querySelectorAll('a')];
    form.requestSubmit();
    await beforePaint();
    expect(document.activeElement).to.equal(summary);
    expect(links().length).to.be.within(20, COUNT / 2);
    await until(() => links().length === COUNT);
    expect(links().map(({ textContent }) => textContent)).to.eql(Object.values(form.controller.errors).flat());
    await click(links()[LAST]);
    await until(() => document.activeElement === control(`f${LAST}`));
  });

  it('shows a tall summary from its heading, and stays at a field whose link is followed before the list is whole', async () => {
    const { form, $, fields } = await mountLong({ before: '<lumeo-form-summary></lumeo-form-summary>' });
    const summary = $('lumeo-form-summary').shadowRoot;
    fields[LAST].scrollIntoView();
    form.requestSubmit();
    await beforePaint();
    expect([isOnScreen(summary.querySelector('h2')), summary.querySelectorAll('a').length < COUNT]).to.eql([
      true,
      true,
    ]);
    summary.querySelector('a').click();
    await until(() => fields.every(messageIn) && summary.querySelectorAll('a').length === COUNT);
    await painted();
    expect(isOnScreen(fields[0])).to.equal(true);
  });

  it('ends right if it is refused twice and reset before it has caught up', async () => {
    const { form, fields, $ } = await mountLong({ before: '<lumeo-form-summary></lumeo-form-summary>' });
    for (const act of ['requestSubmit', 'requestSubmit', 'reset']) {
      form[act]();
      await painted();
    }
    await until(() => !fields.some((field) => messageIn(field) || field.matches(':state(invalid)')));
    expect($('lumeo-form-summary').shadowRoot.querySelectorAll('a')).to.have.length(0);
  });

  describe('with steps', () => {
    const labelOf = (field) => field.shadowRoot?.querySelector('[part=label]').textContent;
    const mountSteps = (more = '') =>
      mount(`<lumeo-form><lumeo-form-steps>
        <lumeo-form-step name="a"><input name="a"></lumeo-form-step>
        <lumeo-form-step name="b">${fieldsFor(30)}</lumeo-form-step>
        <lumeo-form-step name="c">${fieldsFor(30, 30)}${more}</lumeo-form-step>
      </lumeo-form-steps></lumeo-form>`);

    it('builds the fields of a step as it shows, and checks them all the same', async () => {
      const taken = '<lumeo-form-field server-error="Taken."><input name="z"></lumeo-form-field>';
      const { form, field, $ } = await mountSteps();
      expect([labelOf(field('f0')), form.controller.isValid]).to.eql([undefined, false]);
      await $('lumeo-form-steps').next();
      expect([labelOf(field('f0')), labelOf(field('f30'))]).to.eql(['F0*', undefined]);
      expect((await mountSteps(taken)).form.controller.errors).to.eql({ z: ['Taken.'] });
    });

    it('builds a field that is moved out of a hidden step, and all for a program that waits', async () => {
      const { form, field } = await mountSteps();
      form.prepend(field('f0'));
      await settled();
      expect([labelOf(field('f0')), labelOf(field('f1'))]).to.eql(['F0*', undefined]);
      await form.updateComplete;
      expect(labelOf(field('f59'))).to.equal('F59*');
    });
  });
});
