import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/combobox.js';
import { click, doubleClick, paste, press, type } from '../../support/person.js';
import { stage } from '../stage.js';

async function places() {
  const staged = await stage(`<form><lumeo-combobox name="x" multiple free-text aria-label="Places">
    <option value="dc">Washington, D.C.</option><option value="shut" disabled>Closed</option></lumeo-combobox></form>`);
  staged.control.focus();
  return staged;
}

describe('a combobox for several values of any text', () => {
  it('makes a value of each pasted line', async () => {
    const { values } = await places();
    await paste('Oslo\nRome\r\nUlm\n');
    expect(values()).to.eql(['Oslo', 'Rome', 'Ulm']);
  });

  it('lets a label with a comma be typed out', async () => {
    const { values } = await places();
    await type('Washington, D.C.');
    await press('Enter');
    expect(values()).to.eql(['dc']);
  });

  it('refuses the value of a disabled option', async () => {
    const { control, values } = await places();
    await type('shut');
    await press('Enter');
    expect([values(), control.validity.badInput]).to.eql([[], true]);
  });

  it('keeps an option that is double-clicked', async () => {
    const { control, values } = await places();
    await click(control);
    await doubleClick(control.shadowRoot.querySelector('[part~=option]'));
    expect(values()).to.eql(['dc']);
  });
});
