import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/password-input.js';
import { click, focusedElement, press, type } from '../../support/person.js';
import { describeParity } from '../native-parity.js';
import { stage } from '../stage.js';
import { textCases, textRow } from '../text-parity.js';

describeParity({
  ...textRow,
  tag: 'lumeo-password-input',
  native: (attributes, hasDefault) => `<input type="password" ${attributes} ${hasDefault ? 'value="start"' : ''}>`,
  ours: (attributes, hasDefault) =>
    `<lumeo-password-input ${attributes} ${hasDefault ? 'value="start"' : ''}></lumeo-password-input>`,
  enter: 'alone',
  // A password is never restored, and engines disagree on whether it has a direction.
  except: /going Back|dirname/,
  more: textCases,
});

describe('the reveal button', () => {
  async function typed() {
    const staged = await stage(
      '<form><lumeo-password-input name="x" type="text" autocomplete="current-password"></lumeo-password-input></form>',
    );
    staged.control.focus();
    await type('abcd');
    return { ...staged, box: focusedElement(), button: staged.control.shadowRoot.querySelector('[part=reveal]') };
  }

  it('leaves a password manager a real password box with its name and token', async () => {
    const { box } = await typed();
    expect([box.type, box.name, box.getAttribute('autocomplete')]).to.eql(['password', 'x', 'current-password']);
  });

  it('shows the text, unchecked for spelling, and keeps focus and caret', async () => {
    const { control, box, button } = await typed();
    await press('ArrowLeft', 'ArrowLeft');
    await click(button);
    await type('-');
    expect([box.type, box.spellcheck, control.type, control.value]).to.eql(['text', false, 'password', 'ab-cd']);
    expect([button.ariaLabel, control.matches(':state(revealed)')]).to.eql(['Hide password', true]);
  });

  it('works by keyboard without submitting', async () => {
    const { box, sent } = await typed();
    await press('Tab', 'Enter');
    expect(box.type).to.equal('text');
    await press(' ');
    expect([box.type, sent]).to.eql(['password', []]);
  });

  it('hides the text again for a submit and a reset', async () => {
    const { form, control, box, sent } = await typed();
    control.revealed = true;
    await press('Enter');
    expect([box.type, sent]).to.eql(['password', ['x=abcd']]);
    control.revealed = true;
    form.reset();
    expect(box.type).to.equal('password');
  });
});
