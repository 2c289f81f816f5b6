import { expect } from '@open-wc/testing';
import { registerMessages } from '../../../src/messages/register-messages.js';
import { visibleText } from '../../support/form-page.js';
import { click, focusedElement } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { EMPTY, FILLED, mountSteps, step } from './steps-page.js';

describe('how steps look and read', () => {
  it('lists the steps in order, with the finished ones as links and the present one marked', async () => {
    const { progress } = await mountSteps(FILLED, { steps: 'current="second"' });
    const read = (item) => [
      item.part.value,
      item.getAttribute('aria-current'),
      item.querySelector('[href]')?.ariaLabel,
    ];
    expect(progress()[0].parentElement.localName).to.equal('ol');
    expect(progress().map(read)).to.eql([
      ['step finished', null, 'The first step, finished'],
      ['step current', 'step', undefined],
      ['step', null, undefined],
    ]);
  });

  it('gives its headings the level that is asked for, and their position as a description', async () => {
    const { button } = await mountSteps(FILLED, { steps: 'heading-level="3"' });
    await click(button('next'));
    const heading = focusedElement();
    const description = heading.getRootNode().getElementById(heading.getAttribute('aria-describedby'));
    expect([heading.ariaLevel, description.textContent]).to.eql(['3', 'Step 2 of 3']);
  });

  it('makes do for steps without a name or a label', async () => {
    const { steps, progress } = await mountSteps(
      '<lumeo-form-step name="aboutYou"></lumeo-form-step><lumeo-form-step></lumeo-form-step>',
    );
    expect(progress().map(visibleText)).to.eql(['About you', 'Step 2 of 2']);
    expect([await steps.goTo('2'), steps.current]).to.eql([true, '2']);
  });

  it('follows the language', async () => {
    const { page, offered } = await mountSteps();
    registerMessages('eo', { stepNext: 'Sekva' });
    page.lang = 'eo';
    await settled();
    expect(offered()).to.equal('Sekva');
  });

  it('numbers the steps in the language’s digits', async () => {
    const { page, progress } = await mountSteps();
    page.lang = 'fa';
    await settled();
    expect(progress()[1].querySelector('a').dataset.mark).to.equal('۲');
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`fits eight steps into one row of 320 pixels, ${dir}`, async () => {
      const content = [...'abcdefgh'].map((name) => step(name.repeat(60))).join('');
      const { page, steps, progress } = await mountSteps(content);
      Object.assign(page, { dir, style: 'width: 320px' });
      await steps.next();
      const boxes = progress().map((item) => item.getBoundingClientRect());
      expect(page.scrollWidth).to.equal(320);
      expect(new Set(boxes.map(({ top }) => top)).size).to.equal(1);
      expect(Math.min(...boxes.flatMap(({ width, height }) => [width, height]))).to.be.at.least(24);
      expect(boxes[0].left < boxes[1].left).to.equal(dir === 'ltr');
    });
  }

  for (const [scheme, background] of Object.entries({ light: '#fff', dark: '#09090b' })) {
    it(`passes axe in ${scheme} on every step, with and without errors`, async () => {
      const { page, form, steps, control } = await mountSteps(EMPTY, {
        before: '<lumeo-form-summary></lumeo-form-summary>',
      });
      page.style.cssText = `color-scheme: ${scheme}; color: CanvasText; background: ${background}`;
      // The buttons' colours are still changing.
      const buttons = [...steps.shadowRoot.querySelectorAll('lumeo-button')];
      await until(() => buttons.every((button) => !button.shadowRoot.getAnimations().length));
      for (const name of ['name', 'town']) {
        await expect(form).to.be.accessible();
        await steps.next();
        await expect(form).to.be.accessible();
        control(name).value = 'x';
        await steps.next();
      }
      page.style.width = '320px';
      await expect(form).to.be.accessible();
    });
  }
});
