import { expect, fixture } from '@open-wc/testing';
import '../../../src/entries/elements/input.js';

describe('an unedited box that changes its own text', () => {
  it('shows its default again when a new type allows it', async () => {
    const control = await fixture('<lumeo-input aria-label="Code" value="abc"></lumeo-input>');
    control.type = 'number';
    expect(control.value).to.equal('');
    control.type = 'text';
    expect(control.value).to.equal('abc');
  });

  it('still follows a new default', async () => {
    const control = await fixture('<lumeo-input aria-label="Level" type="range" value="80"></lumeo-input>');
    control.max = '50';
    expect(control.value).to.equal('50');
    control.defaultValue = '20';
    expect(control.value).to.equal('20');
  });
});
