import { expect } from '@open-wc/testing';
import { captureConsole, visibleText } from '../../support/form-page.js';
import { click, fill, focusedElement, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { EMPTY, field, FILLED, focusedHeading, mountSteps, step } from './steps-page.js';

describe('moving between steps', () => {
  const warnings = captureConsole('warn');

  it('shows the first step alone, and leaves focus where it is', async () => {
    const { steps, control, offered, changes } = await mountSteps();
    expect([steps.current, steps.getAttribute('current')]).to.eql(['first', 'first']);
    expect(visibleText(steps)).to.contain('Step 1 of 3 The first step');
    expect(['name', 'town'].map((name) => control(name).checkVisibility())).to.eql([true, false]);
    expect(control('town').disabled).to.equal(false);
    expect(offered()).to.equal('Next');
    expect(focusedElement() === document.body).to.equal(true);
    expect(changes).to.eql([]);
  });

  it('is completed by keyboard, and sends the whole form once', async () => {
    const { control, offered, posted, changes } = await mountSteps(EMPTY, { steps: 'submit-label="Book"' });
    await fill(control('name'), 'Ada');
    await press('Enter');
    expect([focusedHeading(), offered()]).to.eql(['The second step', 'Back Next']);
    await press('Tab', 'R', 'Tab', 'Tab', 'Enter');
    expect([focusedHeading(), offered()]).to.eql(['The third step', 'Back Book']);
    await press('Tab', 'Enter');
    expect(await posted()).to.eql(['name=Ada&nickname=&town=R&note=']);
    expect(changes).to.eql(['first>second', 'second>third']);
  });

  it('takes Enter from a control of ours', async () => {
    const inputs =
      '<lumeo-input name="a" aria-label="A"></lumeo-input><lumeo-input name="b" aria-label="B"></lumeo-input>';
    const { steps, control } = await mountSteps(step('first', inputs) + step('second'));
    await fill(control('a'), 'x');
    await press('Enter');
    expect(steps.current).to.equal('second');
  });

  it('goes back without a check, by the button and by the progress', async () => {
    const { steps, control, button, progress } = await mountSteps(FILLED, { steps: 'current="third"' });
    await click(button('back'));
    await fill(control('town'), '');
    await click(progress()[0].querySelector('a'));
    expect([steps.current, focusedHeading()]).to.eql(['first', 'The first step']);
    await click(progress()[2]);
    expect(steps.current).to.equal('first');
    expect(await steps.back()).to.equal(false);
  });

  it('scrolls the new heading into view', async () => {
    const tall = '<div style="height:3000px"></div>';
    const { button } = await mountSteps(step('first', tall) + step('second', tall));
    await click(button('next'));
    expect(focusedElement().getBoundingClientRect().top).to.be.within(0, innerHeight);
  });

  it('stops a jump ahead at the first step that does not pass, without errors there', async () => {
    const { steps, control, form } = await mountSteps();
    control('name').value = 'Ada';
    expect(await steps.goTo('third')).to.equal(false);
    expect([steps.current, form.controller.errors]).to.eql(['second', {}]);
    control('town').value = 'Rome';
    expect(await steps.goTo('third')).to.equal(true);
    expect(await steps.next()).to.equal(false);
  });

  it('names the steps when asked for one that is not there', async () => {
    const { steps } = await mountSteps();
    expect(await steps.goTo('last').catch(String)).to.equal(
      'RangeError: No step is named "last". There are: first, second, third.',
    );
  });

  it('stays when lumeo-step-change is cancelled, even if the page echoes it', async () => {
    const { steps, button, changes } = await mountSteps(FILLED);
    steps.addEventListener('lumeo-step-change', (event) => {
      steps.current = event.detail.to;
      event.preventDefault();
    });
    await click(button('next'));
    expect([steps.current, changes]).to.eql(['first', ['first>second']]);
  });

  it('goes to the first step at a reset', async () => {
    const { steps, $ } = await mountSteps(FILLED, {
      steps: 'current="third"',
      after: '<button type="reset">Clear</button>',
    });
    await click($('[type=reset]'));
    expect(steps.current).to.equal('first');
  });

  it('tells the author that it needs a form', async () => {
    const { steps, page } = await mountSteps(FILLED);
    page.append(steps);
    expect(await steps.next()).to.equal(false);
    expect(warnings.join()).to.contain('Put the steps in one');
  });

  describe('current', () => {
    it('goes there quietly, and not past a step that does not pass', async () => {
      const { steps, control, form, changes } = await mountSteps();
      steps.current = 'third';
      control('name').value = 'Ada';
      await settled();
      expect([steps.current, steps.getAttribute('current'), changes]).to.eql(['second', 'second', ['first>second']]);
      expect(form.controller.errors).to.eql({});
      expect(focusedElement() === document.body).to.equal(true);
    });

    it('may be set before the steps exist', async () => {
      const { steps } = await mountSteps('', { steps: 'current="second"' });
      steps.insertAdjacentHTML('beforeend', step('first'));
      await settled();
      steps.insertAdjacentHTML('beforeend', step('second'));
      await settled();
      expect(steps.current).to.equal('second');
    });

    it('does not leave focus in the step that it hides', async () => {
      const { steps, control } = await mountSteps(FILLED);
      control('name').focus();
      steps.setAttribute('current', 'second');
      await settled();
      expect(focusedHeading()).to.equal('The second step');
    });
  });

  describe('steps that change', () => {
    it('skips a hidden step, and counts it once it shows', async () => {
      const { steps, $, progress } = await mountSteps(step('a') + step('b', '', 'hidden') + step('c'));
      expect(await steps.goTo('b')).to.equal(false);
      await steps.next();
      expect(visibleText($('[name=c]'))).to.equal('Step 2 of 2 The c step');
      Object.assign($('[name=b]'), { hidden: false, label: 'Company' });
      await settled();
      expect(progress().map(visibleText)).to.eql(['The a step', 'Company', 'The c step']);
    });

    for (const [how, takeAway] of Object.entries({
      hidden: (it) => (it.hidden = true),
      removed: (it) => it.remove(),
    })) {
      it(`moves on, with focus, when the present step is ${how}`, async () => {
        const { $, control, changes } = await mountSteps(FILLED, { steps: 'current="second"' });
        control('town').focus();
        takeAway($('[name=second]'));
        await settled();
        expect(focusedHeading()).to.equal('The third step');
        takeAway($('[name=third]'));
        await settled();
        expect([focusedHeading(), changes]).to.eql(['The first step', ['second>third', 'third>first']]);
      });
    }

    it('stays on a step that is rendered anew, and on its own when it is moved', async () => {
      const { steps, form, changes } = await mountSteps(FILLED, { steps: 'current="second"' });
      steps.replaceChildren();
      await settled();
      steps.innerHTML = FILLED;
      form.append(steps);
      await settled();
      expect([visibleText(steps).includes('Step 2 of 3'), changes]).to.eql([true, []]);
    });

    it('starts on a step that is put first before anyone has begun', async () => {
      const { steps } = await mountSteps();
      steps.insertAdjacentHTML('afterbegin', step('welcome'));
      await settled();
      expect(steps.current).to.equal('welcome');
    });
  });

  describe('a detour from the last step', () => {
    const mountAtEnd = () =>
      mountSteps(
        step('a', field('name', '')) + step('b', field('town', '')) + step('c', '', 'hidden') + step('d') + step('end'),
        {
          steps: 'current="end"',
        },
      );

    it('goes back at once, and Enter returns', async () => {
      const { steps, control } = await mountAtEnd();
      void steps.goTo('a', { returnTo: 'end' });
      expect(control('name').checkVisibility()).to.equal(true);
      await fill(control('name'), 'Ada');
      await press('Enter');
      expect(steps.current).to.equal('end');
      await steps.goTo('a');
      await steps.next();
      expect(steps.current).to.equal('b');
    });

    it('stops at a step that no longer passes, and at one that is new', async () => {
      const { steps, control, $, changes } = await mountAtEnd();
      await steps.goTo('a', { returnTo: 'end' });
      control('town').required = true;
      $('[name=c]').hidden = false;
      await steps.next();
      control('town').value = 'Rome';
      await steps.next();
      await steps.next();
      expect(changes).to.eql(['end>a', 'a>b', 'b>c', 'c>end']);
    });
  });
});
