// This file must not import the steps before its test does.
import { expect } from '@open-wc/testing';
import { mount, visibleText } from '../../support/form-page.js';
import { fill, focusedElement, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

describe('steps that are defined after their form', () => {
  it('open a server’s error, and keep focus and what was typed', async () => {
    const { $, control, form, posted } = await mount(`<lumeo-form><form SEND><lumeo-form-steps>
      <lumeo-form-step name="first"></lumeo-form-step>
      <lumeo-form-step name="second">
        <lumeo-form-field label="Town" server-error="No such town."><input name="town"></lumeo-form-field>
      </lumeo-form-step>
      <lumeo-form-step name="third"><input name="note" aria-label="Note"></lumeo-form-step>
    </lumeo-form-steps><button>Send</button></form></lumeo-form>`);
    await fill(control('note'), 'Hi');
    await import('../../../src/entries/elements/form-steps.js');
    await settled();
    expect([$('lumeo-form-steps').current, focusedElement().textContent]).to.eql(['second', 'Second']);
    expect(visibleText(form).match(/No such town|Send/g)).to.eql(['No such town']);
    await press('Tab', 'R', 'Enter', 'Tab', 'Enter');
    expect(await posted()).to.eql(['town=R&note=Hi']);
  });
});
