import { expect } from '@open-wc/testing';
import '../../../src/entries/index.js';
import { mount } from '../../support/form-page.js';

describe('state that the browser hands back', () => {
  it('is ignored when another kind of control saved it', async () => {
    const { control } = await mount('<lumeo-input name="a" value="kept"></lumeo-input>');
    control('a').formStateRestoreCallback('lumeo-checkbox true', 'restore');
    expect(control('a').value).to.equal('kept');
  });

  it('is taken as it comes from autofill', async () => {
    const { control } = await mount('<lumeo-input name="a"></lumeo-input>');
    control('a').formStateRestoreCallback('Elm Street', 'autocomplete');
    expect(control('a').value).to.equal('Elm Street');
  });

  for (const [tag, optionTag] of [
    ['lumeo-select', 'option'],
    ['lumeo-combobox', 'option'],
    ['lumeo-radio-group', 'lumeo-radio'],
  ]) {
    it(`chooses the option of a ${tag} that autofill names`, async () => {
      const options = ['de', 'fr'].map((value) => `<${optionTag} value="${value}">In ${value}</${optionTag}>`);
      const { control } = await mount(`<${tag} name="a" value="de">${options.join('')}</${tag}>`);
      control('a').formStateRestoreCallback('fr', 'autocomplete');
      expect(control('a').value).to.equal('fr');
    });
  }
});
