import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-array.js';
import '../../../src/entries/features/conditions.js';
import { heldCheck, visibleText } from '../../support/form-page.js';
import { click, fill, focusedElement, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { EMPTY, field, FILLED, focusedHeading, mountSteps, step } from './steps-page.js';

const SUMMARY = '<lumeo-form-summary></lumeo-form-summary>';
const AT_END = 'current="third"';
const linksIn = (summary) => [...summary.shadowRoot.querySelectorAll('a')];

/** A validator in the Standard Schema form. */
const validatorOf = (findIssues) => ({
  '~standard': {
    version: 1,
    validate: (value) => (findIssues(value).length ? { issues: findIssues(value) } : { value }),
  },
});

describe('errors in steps', () => {
  describe('a refused Next', () => {
    it('shows the errors of that step alone, and focuses the first', async () => {
      const { form, button, control, heard, timesShown } = await mountSteps();
      await click(button('next'));
      expect(Object.keys(form.controller.errors)).to.eql(['name']);
      expect(timesShown(form.controller.errors.name[0])).to.equal(1);
      expect(focusedElement() === control('name')).to.equal(true);
      expect(heard('lumeo-submit')).to.have.length(0);
    });

    it('fills and focuses the summary, which does not grow in the next step', async () => {
      const { $, button, control, message } = await mountSteps(EMPTY, { before: SUMMARY });
      const summary = $('lumeo-form-summary');
      await click(button('next'));
      expect(linksIn(summary).map(visibleText)).to.eql([message('name')]);
      expect(summary.matches(':focus-within')).to.equal(true);
      await fill(control('name'), 'Ada');
      await press('Enter', 'Tab', 'x', 'Backspace', 'Tab');
      expect(message('town')).not.to.equal('');
      expect(visibleText(summary)).to.equal('');
    });

    it('leaves no errors on the step before after Back', async () => {
      const { form, $, button, control } = await mountSteps(EMPTY, { before: SUMMARY });
      await fill(control('name'), 'Ada');
      await press('Enter');
      await click(button('next'));
      await click(button('back'));
      expect([form.controller.errors, visibleText($('lumeo-form-summary'))]).to.eql([{}, '']);
    });

    it('counts the rows of a list', async () => {
      const list = `<lumeo-form-array name="guests" label="Guests" min="1"><template>${field('guest', '')}</template>
        <button data-action="add">Add</button></lumeo-form-array>`;
      const { form, steps, $, button, timesShown } = await mountSteps(
        step('first') + step('second', list) + step('third'),
      );
      form.model = { guests: [] };
      await click(button('next'));
      await click(button('next'));
      expect([steps.current, timesShown('Guests must have at least 1 row.')]).to.eql(['second', 1]);
      expect(focusedElement() === $('[data-action=add]')).to.equal(true);
      await press('Enter');
      await click(button('next'));
      expect(steps.current).to.equal('third');
    });

    it('finds a validator’s error about an object in the step of its last control', async () => {
      const { form, steps, button, timesShown } = await mountSteps(
        step('first', field('trip.from', '')) + step('second', field('trip.to', '')) + step('third'),
      );
      form.validator = validatorOf(() => [
        { path: ['trip'], message: 'No such trip.' },
        { path: [], message: 'Closed.' },
      ]);
      await click(button('next'));
      expect([steps.current, timesShown('No such trip.')]).to.eql(['second', 0]);
      await click(button('next'));
      expect([steps.current, timesShown('No such trip.'), timesShown('Closed.')]).to.eql(['second', 1, 0]);
    });
  });

  describe('a slow check', () => {
    async function mountChecking() {
      const page = await mountSteps(FILLED, { steps: 'current="second"' });
      const [check, laterCheck] = [heldCheck(), heldCheck()];
      page.field('town').asyncValidator = check;
      page.field('note').asyncValidator = laterCheck;
      page.control('note').value = 'Hello';
      await click(page.button('next'));
      const answer = async (message?) => {
        check.calls[0].resolve(message);
        await settled();
      };
      return { ...page, check, laterCheck, answer, isBusy: () => page.button('next').matches(':state(loading)') };
    }

    it('holds Next with a busy button, through a second click and an echo of current', async () => {
      const { steps, button, answer, isBusy, check, laterCheck } = await mountChecking();
      await click(button('next'));
      steps.current = 'second';
      await settled();
      expect([steps.current, isBusy(), steps.matches(':state(checking)')]).to.eql(['second', true, true]);
      await answer();
      expect([focusedHeading(), isBusy()]).to.eql(['The third step', false]);
      expect([check.calls.length, laterCheck.calls.length]).to.eql([1, 0]);
    });

    it('refuses with its message', async () => {
      const { answer, message, control, isBusy } = await mountChecking();
      await answer('No such town.');
      expect([message('town'), focusedElement() === control('town'), isBusy()]).to.eql(['No such town.', true, false]);
    });

    it('is called off by an edit', async () => {
      const { steps, control, answer, isBusy, check } = await mountChecking();
      const moved = steps.next();
      await fill(control('town'), 'R');
      expect([await moved, isBusy()]).to.eql([false, false]);
      await answer();
      expect([steps.current, check.calls.length]).to.eql(['second', 1]);
    });

    it('is called off by Back', async () => {
      const { steps, button, answer } = await mountChecking();
      await click(button('back'));
      await answer();
      expect(steps.current).to.equal('first');
    });

    it('is not waited for when another field is wrong', async () => {
      const { steps, field, control } = await mountSteps();
      field('nickname').asyncValidator = heldCheck();
      control('nickname').value = 'Ada';
      expect(await steps.next()).to.equal(false);
    });

    it('holds current too', async () => {
      const { steps, field } = await mountSteps(FILLED);
      const check = heldCheck();
      field('town').asyncValidator = check;
      steps.current = 'third';
      (await until(() => check.calls[0])).resolve('No such town.');
      await settled();
      expect(steps.current).to.equal('second');
    });
  });

  describe('in a step that is not showing', () => {
    it('a refused submit opens the first, and each error can be seen once on every step', async () => {
      const { form, steps, control, button, timesShown } = await mountSteps(FILLED, { steps: AT_END });
      control('name').value = control('town').value = '';
      await click(button('submit'));
      const { name, town } = form.controller.errors;
      expect([steps.current, focusedElement() === control('name')]).to.eql(['first', true]);
      expect([timesShown(name[0]), timesShown(town[0])]).to.eql([1, 1]);
      await fill(control('name'), 'Ada');
      await press('Enter');
      expect([steps.current, timesShown(name[0]), timesShown(town[0])]).to.eql(['second', 0, 1]);
      await click(button('back'));
      expect(timesShown(town[0])).to.equal(1);
    });

    it('a summary takes focus above the first, and its links open the others', async () => {
      const { steps, $, control, button } = await mountSteps(FILLED, { steps: AT_END, before: SUMMARY });
      steps.addEventListener('lumeo-step-change', (event) => event.preventDefault());
      control('name').value = control('town').value = '';
      await click(button('submit'));
      expect([steps.current, $('lumeo-form-summary').matches(':focus-within')]).to.eql(['first', true]);
      await click(linksIn($('lumeo-form-summary'))[1]);
      expect([steps.current, focusedElement() === control('town')]).to.eql(['second', true]);
    });

    it('a summary link for an object that spans steps leads to its first control', async () => {
      const content = step('first', field('trip.from', '')) + step('second', field('trip.to', ''));
      const { form, steps, $, control, button } = await mountSteps(content, { before: SUMMARY });
      form.validator = validatorOf(() => [{ path: ['trip'], message: 'No such trip.' }]);
      await steps.next();
      await click(button('submit'));
      await click(linksIn($('lumeo-form-summary'))[0]);
      expect([steps.current, focusedElement() === control('trip.from')]).to.eql(['first', true]);
    });

    it('a server’s reply opens its step', async () => {
      const reply = { status: 422, json: { errors: { town: ['No such town.'] } } };
      const { steps, control, button, heard, timesShown } = await mountSteps(FILLED, { steps: AT_END, reply });
      await click(button('submit'));
      await until(() => heard('lumeo-submit-error').length);
      expect([steps.current, focusedElement() === control('town'), timesShown('No such town.')]).to.eql([
        'second',
        true,
        1,
      ]);
    });

    it('setServerErrors opens its step, and that error does not draw a later refusal back', async () => {
      const { form, steps, control, timesShown } = await mountSteps(FILLED, { steps: AT_END });
      await form.controller.setServerErrors({ errors: { name: ['Banned.'] } });
      await settled();
      expect([steps.current, timesShown('Banned.')]).to.eql(['first', 1]);
      await steps.next();
      await fill(control('town'), '');
      await press('Enter');
      expect([steps.current, focusedElement() === control('town'), timesShown('Banned.')]).to.eql(['second', true, 1]);
    });

    it('a server-error in the page opens the first step that has one, and takes no focus', async () => {
      const content = FILLED.replace(/label="(Town|Note)"/g, '$& server-error="Bad $1."');
      const { steps, timesShown } = await mountSteps(content, { steps: AT_END });
      expect([steps.current, timesShown('Bad Town.'), timesShown('Bad Note.')]).to.eql(['second', 1, 1]);
      expect(focusedElement() === document.body).to.equal(true);
    });
  });

  describe('with conditions', () => {
    const CONDITIONAL =
      step('first', field('invoice', 'type="checkbox"')) +
      step('firm', field('vat'), 'show-if="invoice"') +
      step('end');

    it('skips a step, unchecked and unsent, until its condition is true', async () => {
      const { steps, control, button, progress, posted } = await mountSteps(CONDITIONAL, { reply: { status: 204 } });
      await click(control('invoice'));
      expect(progress()).to.have.length(3);
      expect([await steps.goTo('end'), steps.current]).to.eql([false, 'firm']);
      await click(button('back'));
      await click(control('invoice'));
      await click(button('next'));
      await click(button('submit'));
      expect(await posted()).to.eql(['']);
    });

    it('focuses the next heading when a condition hides the present step', async () => {
      const { form, steps, control } = await mountSteps(CONDITIONAL, { after: '<a href="#help">Help</a>' });
      await click(control('invoice'));
      await steps.next();
      control('vat').focus();
      form.controller.setValue('invoice', false);
      await settled();
      expect(focusedHeading()).to.equal('The end step');
    });
  });
});
