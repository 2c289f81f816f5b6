import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { heldCheck, mount } from '../../support/form-page.js';
import { centreOf, click, fill } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

/** How long a slow finger stays down. It is part of the action, not a wait for anything. */
const HOLD_MS = 150;

async function holdNearEdge(button, meanwhile?) {
  const [x] = centreOf(button);
  const { top } = button.getBoundingClientRect();
  let clicks = 0;
  button.addEventListener('click', () => clicks++);
  await sendMouse({ type: 'move', position: [x, Math.ceil(top) + 3] });
  await sendMouse({ type: 'down' });
  meanwhile?.();
  await new Promise((resolve) => setTimeout(resolve, HOLD_MS));
  const moved = button.getBoundingClientRect().top - top;
  await sendMouse({ type: 'up' });
  await settled();
  return { moved, clicks };
}

for (const [input, button] of [
  ['input', 'button'],
  ['lumeo-input', 'lumeo-button'],
]) {
  describe(`a slow press on a <${button}> under a summary and an <${input}>`, () => {
    const open = () =>
      mount(`<lumeo-form SEND><lumeo-form-summary></lumeo-form-summary>
        <lumeo-form-field label="Email" required><${input} name="email" type="email"></${input}></lumeo-form-field>
        <${button} type="submit" id="save">Save</${button}><${button} type="button" id="cancel">Cancel</${button}></lumeo-form>`);

    it('submits once after an error was corrected', async () => {
      const { $, control, posted } = await open();
      await click($('#save'));
      await fill(control('email'), 'a@b.c');
      expect(await holdNearEdge($('#save'))).to.eql({ moved: 0, clicks: 1 });
      expect(await posted()).to.eql(['email=a%40b.c']);
    });

    it('cancels once although leaving the field brings an error', async () => {
      const { $, control, message } = await open();
      await fill(control('email'), 'a');
      expect(await holdNearEdge($('#cancel'))).to.eql({ moved: 0, clicks: 1 });
      expect(await until(() => message('email'))).to.contain('email address');
    });

    it('cancels once although a check answers meanwhile', async () => {
      const { $, control, field, message } = await open();
      const check = (field('email').asyncValidator = heldCheck());
      await fill(control('email'), 'a@b.c');
      const answer = async () => (await until(() => check.calls[0])).resolve('Taken');
      expect(await holdNearEdge($('#cancel'), answer)).to.eql({ moved: 0, clicks: 1 });
      expect(await until(() => message('email'))).to.equal('Taken');
    });
  });
}
