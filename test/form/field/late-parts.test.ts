import { expect } from '@open-wc/testing';
import '../../../src/entries/index.js';
import { mount, visibleText } from '../../support/form-page.js';
import { settled } from '../../support/waiting.js';

const partsOf = ({ shadowRoot }) =>
  [...shadowRoot.querySelectorAll('[part],slot[name]')].map((each) => each.getAttribute('part') ?? `slot ${each.name}`);

describe('parts that are made when they are first needed', () => {
  it('give a field its label and help text, in their places', async () => {
    const { field } = await mount('<lumeo-form><lumeo-form-field><input name="a"></lumeo-form-field></lumeo-form>');
    expect(partsOf(field('a'))).to.eql(['base', 'control']);
    Object.assign(field('a'), { helpText: 'Help', label: 'Name', required: true });
    await settled();
    expect(partsOf(field('a'))).to.eql(['base', 'label', 'slot label', 'required-mark', 'control', 'help-text']);
    expect(visibleText(field('a'))).to.equal('Name * Help');
  });

  for (const tag of ['lumeo-input', 'lumeo-password-input', 'lumeo-number-input']) {
    it(`give ${tag} its prefix and suffix, on either side of the text`, async () => {
      const { control } = await mount(`<lumeo-form><${tag} name="a"></${tag}></lumeo-form>`);
      const host = control('a');
      expect(host.shadowRoot.querySelector('slot')).to.equal(null);
      host.innerHTML = '<b slot="suffix">kg</b><b slot="prefix">~</b>';
      await settled();
      const [suffix, prefix, text] = [...host.children, host.shadowRoot.querySelector('input')].map((each) =>
        each.getBoundingClientRect(),
      );
      expect([prefix.width > 0, prefix.right <= text.left, text.right <= suffix.left]).to.eql([true, true, true]);
    });
  }
});
