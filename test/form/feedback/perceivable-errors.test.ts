import { expect } from '@open-wc/testing';
import { accessibilityTree, focusedNode, itWithTree } from '../../support/accessibility-tree.js';
import { mount, visibleText } from '../../support/form-page.js';
import { click, fill, focusedElement, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

const TWO_FIELDS = `<lumeo-form-field label="Name" required><input name="name"></lumeo-form-field>
  <lumeo-form-field label="Email" required><lumeo-input name="email" type="email"></lumeo-input></lumeo-form-field><button>Go</button>`;

describe('the accessibility tree', () => {
  for (const control of [
    '<input name="x">',
    '<textarea name="x"></textarea>',
    '<select name="x"><option value="">-</select>',
    '<lumeo-input name="x"></lumeo-input>',
    '<lumeo-textarea name="x"></lumeo-textarea>',
    '<lumeo-checkbox name="x"></lumeo-checkbox>',
  ]) {
    itWithTree(`has the name, help, required state and error of ${control}`, async () => {
      const page = await mount(
        `<lumeo-form><lumeo-form-field label="Town" help-text="Yours" required>${control}</lumeo-form-field></lumeo-form>`,
      );
      page.control('x').focus();
      await settled();
      expect(await focusedNode()).to.include({ name: 'Town', description: 'Yours', invalid: 'false' });
      // The tree has this state for text boxes only.
      expect(focusedElement().ariaRequired).to.equal('true');
      page.form.requestSubmit();
      await settled();
      expect(await focusedNode()).to.include({ name: 'Town', description: page.message('x'), invalid: 'true' });
    });
  }

  itWithTree('does not call a required native control invalid before its error shows', async () => {
    const { control } = await mount(
      '<lumeo-form><lumeo-form-field label="Town"><input name="x" type="email" value="a"></lumeo-form-field></lumeo-form>',
    );
    control('x').focus();
    expect(await focusedNode()).to.include({ invalid: 'false' });
  });

  itWithTree('names a group, and leaves its options their own names', async () => {
    const { form } = await mount(`<lumeo-form><lumeo-form-field label="Size" required>
      <label><input type="radio" name="x" value="s"> Small</label><label><input type="radio" name="x" value="l"> Large</label></lumeo-form-field></lumeo-form>`);
    form.requestSubmit();
    await settled();
    expect(await focusedNode()).to.include({ name: 'Small', description: 'Choose an option for Size.' });
    expect((await accessibilityTree()).find(({ role }) => role === 'radiogroup')).to.include({
      name: 'Size',
      invalid: 'true',
      required: true,
    });
  });

  itWithTree('adds the error to a description of the author’s', async () => {
    const { form } = await mount(
      '<lumeo-form><label>Town <input name="x" required aria-describedby="hint"></label><p id="hint">Yours.</p></lumeo-form>',
    );
    form.requestSubmit();
    await settled();
    expect(await focusedNode()).to.include({
      name: 'Town',
      description: 'Yours. Town must be filled in.',
      invalid: 'true',
    });
  });
});

describe('announcements', () => {
  /** What polite live regions in these elements would say. */
  function listen(...elements) {
    const said = [];
    const observer = new MutationObserver((records) => {
      for (const { target, addedNodes } of records) {
        if (addedNodes.length && target.closest('[aria-live]')?.ariaLive === 'polite') said.push(target.textContent);
      }
    });
    for (const { shadowRoot } of elements) observer.observe(shadowRoot, { childList: true, subtree: true });
    return said;
  }

  it('tell of a new error once, and not again while it stands', async () => {
    const { form, $, field, control } = await mount(
      `<lumeo-form><lumeo-form-summary></lumeo-form-summary>${TWO_FIELDS}</lumeo-form>`,
    );
    const said = listen(form, $('lumeo-form-summary'), field('email'));
    await fill(control('email'), 'a');
    await press('Tab', 'Shift+Tab');
    await type('bc');
    expect(said).to.eql(['Email must be an email address, like name@example.com.']);
  });

  it('leave a refused submit to the move of focus, unless focus stays', async () => {
    const { $, form, field, control } = await mount(`<lumeo-form>${TWO_FIELDS}</lumeo-form>`);
    const said = listen(form, field('name'), field('email'));
    await click($('button'));
    expect(said).to.eql([]);
    form.reset();
    control('name').focus();
    await press('Enter');
    expect(said).to.eql(['Name must be filled in.']);
  });
});

describe('the summary', () => {
  const mountForm = () => mount(`<lumeo-form><lumeo-form-summary></lumeo-form-summary>${TWO_FIELDS}</lumeo-form>`);

  it('takes focus at a refusal, and leads to each control by keyboard', async () => {
    const { $, control } = await mountForm();
    const summary = $('lumeo-form-summary');
    expect(visibleText(summary)).to.equal('');
    await click($('button'));
    expect(visibleText(summary)).to.equal('There is a problem Name must be filled in. Email must be filled in.');
    expect(document.activeElement).to.equal(summary);
    await press('Tab', 'Tab', 'Enter');
    expect([document.activeElement, location.hash]).to.eql([control('email'), '']);
    await type('a@b');
    expect(visibleText(summary)).to.equal('There is a problem Name must be filled in.');
  });

  it('is the only place for an error without a field', async () => {
    const { form } = await mountForm();
    form.controller.createMessageStore().add('', 'Closed today');
    await settled();
    expect(visibleText(form).match(/Closed today/g)).to.have.length(1);
    form.reset();
    form.querySelector('lumeo-form-summary').remove();
    await settled();
    expect(visibleText(form)).to.match(/^Closed today Name/);
  });
});

describe('an error with no visible place', () => {
  for (const [what, markup, expected] of [
    [
      'a hidden field',
      '<lumeo-form-field hidden label="Town" required><input name="x"></lumeo-form-field>',
      'Town must be filled in.',
    ],
    ['a bare control', '<label for="x">Town:</label><input id="x" name="x" required>', 'Town must be filled in.'],
    ['a control without a name or label', '<input required>', 'This field must be filled in.'],
  ]) {
    it(`shows at the top for ${what}`, async () => {
      const { $, form } = await mount(`<lumeo-form>${markup}<button>Go</button></lumeo-form>`);
      await click($('button'));
      expect(visibleText(form.shadowRoot.querySelector('[part=messages]'))).to.equal(expected);
      expect(form.matches(':focus-within') && !$('button').matches(':focus')).to.equal(true);
    });
  }

  it('opens a closed <details> instead', async () => {
    const { $, form, control } = await mount(
      `<lumeo-form><details><summary>More</summary>${TWO_FIELDS}</details></lumeo-form>`,
    );
    form.requestSubmit();
    await settled();
    expect([$('details').open, focusedElement()]).to.eql([true, control('name')]);
    expect(visibleText(form).match(/Name must/g)).to.have.length(1);
  });
});
