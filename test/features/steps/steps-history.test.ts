import { expect } from '@open-wc/testing';
import { click, fill, focusedElement } from '../../support/person.js';
import { painted, settled, until } from '../../support/waiting.js';
import { heldCheck } from '../../support/form-page.js';
import { EMPTY, FILLED, focusedHeading, mountPage, mountSteps, step } from './steps-page.js';

const ROUTER_STATE = { position: 7, key: 'router' };

/** Does something that makes the browser go through so many entries, and waits until it has. */
async function traversing(count, act) {
  let heard = 0;
  const hear = () => heard++;
  await painted();
  addEventListener('popstate', hear);
  await act();
  await until(() => heard >= count);
  removeEventListener('popstate', hear);
  await settled();
}

const back = (count = 1) => traversing(count, () => history.back());
const forward = (count = 1) => traversing(count, () => history.forward());

describe('steps with history', () => {
  const hasLeftPage = () => history.state.isPageBefore === true;
  const mountWithHistory = (content = FILLED) => mountSteps(content, { steps: 'history' });

  async function mountAtEnd() {
    const page = await mountWithHistory();
    await page.steps.next();
    await page.steps.next();
    return page;
  }

  beforeEach(() => {
    history.replaceState({ isPageBefore: true }, '');
    history.pushState(ROUTER_STATE, '');
  });

  it('moves by Back and Forward, keeps the page’s state and URL, and leaves from the first step', async () => {
    const { href } = location;
    const { steps } = await mountAtEnd();
    expect(location.href).to.equal(href);
    expect(history.state).to.include(ROUTER_STATE);
    await back();
    expect(focusedHeading()).to.equal('The second step');
    await forward();
    expect(steps.current).to.equal('third');
    await back();
    await back();
    expect(steps.current).to.equal('first');
    expect(history.state).to.include(ROUTER_STATE);
    await back();
    expect(hasLeftPage()).to.equal(true);
  });

  it('writes nothing without the attribute, and adds no entry for current', async () => {
    const plain = await mountSteps(FILLED);
    await plain.steps.next();
    expect(history.state).to.eql(ROUTER_STATE);
    const { steps } = await mountWithHistory();
    steps.current = 'third';
    await settled();
    await back();
    expect(hasLeftPage()).to.equal(true);
  });

  it('does not let Forward skip a step that no longer passes', async () => {
    const { steps, control, message } = await mountAtEnd();
    await back();
    await fill(control('town'), '');
    await forward(2);
    expect(steps.current).to.equal('second');
    expect(message('town')).not.to.equal('');
    await fill(control('town'), 'Rome');
    await forward();
    expect(steps.current).to.equal('third');
  });

  it('stays when Back follows a Forward that is waiting for a check', async () => {
    const { steps, field } = await mountAtEnd();
    await back();
    const check = (field('town').asyncValidator = heldCheck());
    await forward();
    await back();
    check.calls[0].resolve();
    await settled();
    expect(steps.current).to.equal('second');
    await back();
    expect(steps.current).to.equal('first');
  });

  it('lets Back leave the page from a detour whose step no longer passes', async () => {
    const { steps, control } = await mountAtEnd();
    await steps.goTo('first', { returnTo: 'third' });
    control('name').value = '';
    await back(4);
    expect(hasLeftPage()).to.equal(true);
  });

  it('undoes a Back that the page cancels', async () => {
    const { steps } = await mountAtEnd();
    steps.addEventListener('lumeo-step-change', (event) => event.preventDefault(), { once: true });
    await back(2);
    expect(steps.current).to.equal('third');
    await back();
    expect(steps.current).to.equal('second');
  });

  it('piles up no entries by its own Back button, however fast Next follows', async () => {
    const { steps, button } = await mountAtEnd();
    await traversing(1, () => click(button('back')));
    await forward();
    await traversing(1, () => steps.back().then(() => steps.next()));
    expect(steps.current).to.equal('third');
    await back();
    await back();
    await back();
    expect([steps.current, hasLeftPage()]).to.eql(['first', true]);
  });

  it('leaves the page by one Back after a reset', async () => {
    const { form, steps } = await mountAtEnd();
    form.reset();
    await back(3);
    expect([steps.current, hasLeftPage()]).to.eql(['first', true]);
  });

  it('shows the heading after Back, wherever the page was scrolled to', async () => {
    const tall = '<div style="height:3000px"></div>';
    const { button } = await mountWithHistory(step('first', tall) + step('second', tall));
    await click(button('next'));
    await back();
    await painted();
    expect(focusedElement().getBoundingClientRect().top).to.be.within(0, innerHeight);
  });

  it('returns from a detour by Back', async () => {
    const { steps } = await mountAtEnd();
    await steps.goTo('first', { returnTo: 'third' });
    await back();
    expect(steps.current).to.equal('third');
  });

  it('passes over the entry of a step that has been hidden', async () => {
    const { steps, $ } = await mountAtEnd();
    $('[name=second]').hidden = true;
    await back(2);
    expect(steps.current).to.equal('first');
    await forward(2);
    expect(steps.current).to.equal('third');
  });

  it('starts at the entry’s step when it is rendered again, as far as the values pass', async () => {
    (await mountAtEnd()).page.remove();
    const filled = await mountWithHistory();
    expect(filled.steps.current).to.equal('third');
    filled.page.remove();
    const { steps, form } = await mountWithHistory(EMPTY);
    expect([steps.current, form.controller.errors]).to.eql(['first', {}]);
    await back(3);
    expect(hasLeftPage()).to.equal(true);
  });

  it('keeps two forms on a page apart', async () => {
    const form = `<lumeo-form><lumeo-form-steps history>${step('a') + step('b')}</lumeo-form-steps></lumeo-form>`;
    const { page } = await mountPage(form + form);
    const both = [...page.querySelectorAll('lumeo-form-steps')];
    const currents = () => both.map(({ current }) => current).join();
    for (const steps of both) await steps.next();
    await back();
    expect(currents()).to.equal('b,a');
    await forward();
    await both[0].back();
    await settled();
    expect(currents()).to.equal('a,b');
  });

  it('leaves a state alone that has no room for its keys', async () => {
    history.replaceState('page 3', '');
    const { steps } = await mountAtEnd();
    expect([steps.current, history.state]).to.eql(['third', 'page 3']);
  });
});
