import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { heldCheck, visibleText } from '../../support/form-page.js';
import { aimAt, click, doubleClick, fill, focusedElement, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { EMPTY, field, FILLED, focusedHeading, mountPage, mountSteps, step } from './steps-page.js';

/** Steps of one size, so that each step's buttons are where those of the last one were. */
const ALIKE = ['a', 'b', 'c'].map((name) => step(name, field(`${name}1`, 'value="x"'))).join('');
const ALL_SENT = 'name=x&nickname=&town=x&note=';

async function holdEnter(meanwhile?) {
  await sendKeys({ down: 'Enter' });
  await meanwhile?.();
  for (let repeat = 0; repeat < 3; repeat++) await sendKeys({ down: 'Enter' });
  await sendKeys({ up: 'Enter' });
  await settled();
}

describe('the buttons of steps', () => {
  describe('one gesture', () => {
    it('moves one step by a double click, and does not press the Submit that comes under the pointer', async () => {
      const { steps, button, heard } = await mountSteps(ALIKE, { steps: 'current="b"' });
      const position = await aimAt(button('next'));
      await doubleClick(button('next'));
      expect(steps.shadowRoot.elementFromPoint(...position) === button('submit')).to.equal(true);
      expect([focusedHeading(), heard('lumeo-submit').length]).to.eql(['The c step', 0]);
      await doubleClick(button('back'));
      expect(steps.current).to.equal('b');
    });

    it('moves one step by a double click that has tidied a value', async () => {
      const { steps, button, control, heard } = await mountSteps(ALIKE, { steps: 'current="b"' });
      control('b1').onblur = () => control('b1').dispatchEvent(new Event('input', { bubbles: true }));
      control('b1').focus();
      await doubleClick(button('next'));
      expect([steps.current, heard('lumeo-submit').length]).to.eql(['c', 0]);
    });

    it('does not send when a slow check ends in the middle of a second press', async () => {
      const { steps, button, field, heard } = await mountSteps(ALIKE, { steps: 'current="b"' });
      const check = (field('b1').asyncValidator = heldCheck());
      await doubleClick(button('next'));
      await sendMouse({ type: 'down' });
      check.calls[0].resolve();
      await until(() => steps.current === 'c');
      await sendMouse({ type: 'up' });
      await settled();
      expect(heard('lumeo-submit')).to.have.length(0);
    });

    for (const place of ['field', 'button']) {
      it(`moves one step by Enter held in a ${place}, even if the page focuses the next field`, async () => {
        const { steps, button, control, field, heard } = await mountSteps(ALIKE, { steps: 'current="b"' });
        const check = (field('b1').asyncValidator = heldCheck());
        (place === 'field' ? control('b1') : button('next')).focus();
        await holdEnter(async () => {
          (await until(() => check.calls[0])).resolve();
          await until(() => steps.current === 'c');
          control('c1').focus();
        });
        expect(heard('lumeo-submit')).to.have.length(0);
      });
    }

    it('sends once, with a busy button', async () => {
      const { button, server, heard } = await mountSteps(FILLED, { steps: 'current="third"', reply: null });
      await doubleClick(button('submit'));
      const request = await server.request();
      await click(button('submit'));
      expect(button('submit').matches(':state(loading)')).to.equal(true);
      await request.answer({ status: 204 });
      await until(() => heard('lumeo-submit-success').length);
      await settled();
      expect(button('submit').matches(':state(loading)')).to.equal(false);
      expect((await server.requests()).map(({ body }) => body)).to.eql([ALL_SENT]);
    });
  });

  it('shows the success above a form that is back at its first step, after reset-on-success', async () => {
    const { steps, $, button, form } = await mountSteps(FILLED, {
      form: 'reset-on-success',
      steps: 'current="third"',
      after: '<p slot="success">Thank you.</p>',
    });
    await click(button('submit'));
    await until(() => $('[slot=success]').checkVisibility());
    expect([steps.current, focusedHeading(), form.controller.errors]).to.eql(['first', 'The first step', {}]);
  });

  describe('other submits', () => {
    const SAVE = '<button name="save" value="1" formnovalidate>Save for later</button>';

    it('sends by a formnovalidate button from any step', async () => {
      const { steps, $, posted } = await mountSteps(EMPTY, { after: SAVE });
      await click($('[name=save]'));
      expect([await posted(), steps.current]).to.eql([['name=&nickname=&town=&note=&save=1'], 'first']);
    });

    it('does not press that button for Enter, although it comes first', async () => {
      const { control, posted } = await mountSteps(FILLED, { before: SAVE });
      control('name').focus();
      await press('Enter', 'Tab', 'Enter', 'Tab', 'Enter');
      expect(await posted()).to.eql([ALL_SENT]);
    });

    it('checks and sends the whole form for requestSubmit()', async () => {
      const { form, steps, control, posted } = await mountSteps(FILLED);
      control('town').value = '';
      form.requestSubmit();
      expect([steps.current, focusedElement() === control('town')]).to.eql(['second', true]);
      control('town').value = 'x';
      form.requestSubmit();
      expect(await posted()).to.eql([ALL_SENT]);
    });

    it('takes a requestSubmit() for Next when a control makes it for Enter', async () => {
      const { form, steps, control, heard } = await mountSteps(FILLED);
      control('name').onkeydown = (event) => {
        event.preventDefault();
        form.requestSubmit();
      };
      control('name').focus();
      await press('Enter');
      expect([steps.current, heard('lumeo-submit').length]).to.eql(['second', 0]);
    });
  });

  for (const tag of ['button', 'lumeo-button']) {
    const own = (action) => `<${tag} data-action="${action}">Own ${action}</${tag}>`;

    it(`offers a shared <${tag}> in place of ours, where it fits`, async () => {
      const { form, steps, $, offered, heard } = await mountSteps(FILLED + own('back'), { after: own('next') });
      const ownOffered = () => visibleText(form).match(/Own \w+/g);
      expect([ownOffered(), offered()]).to.eql([['Own next'], '']);
      await doubleClick($('[data-action=next]'));
      expect([ownOffered(), offered()]).to.eql([['Own back', 'Own next'], '']);
      await click($('[data-action=next]'));
      expect([ownOffered(), offered()]).to.eql([['Own back'], 'Submit']);
      await click($('[data-action=back]'));
      expect([steps.current, heard('lumeo-submit').length]).to.eql(['second', 0]);
      steps.remove();
      expect(ownOffered()).to.eql(['Own next']);
    });

    it(`lets a <${tag}> in one step stand for that step alone, and for Enter`, async () => {
      const { steps, $, control, field, offered } = await mountSteps(
        FILLED.replace('</lumeo-form-step>', `${own('next')}$&`),
      );
      const check = (field('name').asyncValidator = heldCheck());
      $('[data-action]').disabled = true;
      await fill(control('name'), 'Ada');
      await press('Enter');
      expect([check.calls.length, offered()]).to.eql([0, '']);
      $('[data-action]').disabled = false;
      await press('Enter');
      expect($('[data-action]').hasAttribute('data-lumeo-busy')).to.equal(true);
      check.calls[0].resolve();
      await settled();
      expect([steps.current, offered()]).to.eql(['second', 'Back Next']);
    });
  }

  describe('around a real form', () => {
    const BOOK = '<button name="do" value="book" style="display:flex">Book</button>';
    const inSteps = (content) => `<lumeo-form-steps>${content}</lumeo-form-steps>`;
    const PLACES = {
      'in the last step': inSteps(FILLED.replace(/<\/lumeo-form-step>$/, `${BOOK}$&`)),
      'in the steps': inSteps(FILLED + BOOK),
      'after the steps': inSteps(FILLED) + BOOK,
    };

    for (const [place, content] of Object.entries(PLACES)) {
      it(`sends by the author’s button ${place}, which is offered last`, async () => {
        const { $, control, offered, posted } = await mountPage(
          `<lumeo-form><form SEND>${content}</form></lumeo-form>`,
        );
        const book = $('[name=do]');
        // A disabled default button would stop Enter.
        book.disabled = true;
        expect(book.checkVisibility()).to.equal(false);
        control('name').focus();
        await press('Enter', 'Tab', 'Enter');
        book.disabled = false;
        expect([book.checkVisibility(), offered()]).to.eql([true, 'Back']);
        await press('Tab', 'Enter');
        expect(await posted()).to.eql([`${ALL_SENT}&do=book`]);
      });
    }

    it('is one long form that can be posted with no script', async () => {
      const { page, server, posted, targetFrame } = await mountPage('');
      const frame = document.createElement('iframe');
      frame.srcdoc = `<lumeo-form><form action="${server.url}" method="post" target="${targetFrame().name}">
        ${PLACES['after the steps']}</form></lumeo-form>`;
      await new Promise((onload) => page.append(Object.assign(frame, { onload })));
      const inside = frame.contentDocument;
      const shown = () => [...inside.querySelectorAll('input,button')].filter((each) => each.checkVisibility()).length;
      expect(shown()).to.equal(5);
      inside.querySelector('button').click();
      expect(await posted()).to.eql([`${ALL_SENT}&do=book`]);
    });
  });
});
