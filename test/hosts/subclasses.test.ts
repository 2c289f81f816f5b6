// A page may register a subclass of any element. The right answer is what the same page does with Lumeo's own tags.
import { expect } from '@open-wc/testing';
import * as library from '../../src/entries/index.js';
import { everyElement, exportedTags } from '../support/every-element.js';
import { captureConsole, messageIn, mount, visibleText } from '../support/form-page.js';
import { click } from '../support/person.js';
import { settled } from '../support/waiting.js';
import { looksOf } from './looks.js';

for (const [tag, Base] of exportedTags(library))
  customElements.define(tag.replace('lumeo', 'my'), class extends Base {});

const asSubclasses = (markup) => markup.replace(/(<\/?)lumeo-/g, '$1my-');
const REQUIRED = '<lumeo-form-field label="A" required><input name="a"></lumeo-form-field><button>Send</button>';

describe('subclasses under other tags', () => {
  const warnings = captureConsole('warn');

  it('check the form that they wrap', async () => {
    const { $ } = await mount(asSubclasses(`<lumeo-form><form SEND>${REQUIRED}</form></lumeo-form>`));
    expect([$('my-form').form === $('form'), $('my-form').checkValidity()]).to.eql([true, false]);
    await click($('button'));
    expect(messageIn($('my-form-field'))).to.equal('A must be filled in.');
  });

  it('keep their controls from a form around them, also when they are defined late', async () => {
    const { $, form } = await mount(`<lumeo-form><input name="b"><late-form>${REQUIRED}</late-form></lumeo-form>`);
    customElements.define('late-form', class extends library.LumeoForm {});
    await settled();
    expect([form.model, $('late-form').model]).to.eql([{ b: '' }, { a: '' }]);
    expect($('[name=a]').form === $('late-form').form).to.equal(true);
  });

  it('of every element hold, show and post what the elements themselves do', async () => {
    const markup = `<lumeo-form SEND>${everyElement(library)}
      <lumeo-flex><lumeo-form-field label="Left"><input name="left"></lumeo-form-field><b>Right</b></lumeo-flex></lumeo-form>`;
    const outcomes = [];
    for (const html of [markup, asSubclasses(markup)]) {
      const { $, page, posted } = await mount(html);
      const form = page.firstElementChild;
      await click($('#send'));
      const looks = looksOf(form).map((line) => line.replace(/^my-/, 'lumeo-'));
      outcomes.push({ posted: await posted(), model: form.model, text: visibleText(form), looks });
      page.remove();
    }
    for (const key in outcomes[0]) expect(outcomes[1][key], key).to.eql(outcomes[0][key]);
    expect(warnings).to.eql([]);
  });

  it('take rules and steps', async () => {
    const { $ } = await mount(
      asSubclasses(`<lumeo-form><lumeo-form-steps>
        <lumeo-form-step name="one"><lumeo-form-field label="A" rule="a == 'yes'"><input name="a" value="no"></lumeo-form-field></lumeo-form-step>
        <lumeo-form-step name="two"><input name="b"></lumeo-form-step></lumeo-form-steps></lumeo-form>`),
    );
    expect(await $('my-form-steps').next()).to.equal(false);
    $('my-form').values = { a: 'yes' };
    expect(await $('my-form-steps').next()).to.equal(true);
    await settled();
    expect($('[name=b]').checkVisibility()).to.equal(true);
  });
});
