import { expect } from '@open-wc/testing';
import { Radios } from 'govuk-frontend';
import '../../src/entries/elements/form-array.js';
import '../../src/entries/elements/form-steps.js';
import '../../src/entries/features/ignore-hidden.js';
import { heldCheck, mount, visibleText } from '../support/form-page.js';
import { click, fill, type } from '../support/person.js';
import { painted, settled, until } from '../support/waiting.js';

const BOX = '<input name="x" required>';
const SELECT = (attributes) => `<select name="x" required ${attributes}><option value="">-</select>`;
const steps = (second) =>
  `<lumeo-form-steps><lumeo-form-step>One</lumeo-form-step><lumeo-form-step>${second}</lumeo-form-step></lumeo-form-steps>`;

describe('ignore-hidden', () => {
  it('follows GOV.UK’s conditional reveal, and posts what is hidden', async () => {
    const option = (value, more = '') =>
      `<label><input type="radio" name="by" value="${value}" ${more}>${value}</label>`;
    const { $, form, control, posted } = await mount(`
      <link rel="stylesheet" href="/node_modules/govuk-frontend/dist/govuk/govuk-frontend.min.css">
      <lumeo-form ignore-hidden SEND><div class="govuk-radios">
        ${option('email', 'data-aria-controls="reveal"')}
        <div class="govuk-radios__conditional govuk-radios__conditional--hidden" id="reveal">
          <label>Address <input type="email" name="address"></label></div>
        ${option('phone')}</div><button>Go</button></lumeo-form>`);
    document.body.classList.add('govuk-frontend-supported');
    new Radios($('.govuk-radios'));
    await until(() => !control('address').checkVisibility());
    const isRefused = () => visibleText(form).includes('Address must be');

    await click($('[value=email]'));
    await fill(control('address'), 'ada@');
    await click($('button'));
    expect(isRefused()).to.equal(true);
    await click($('[value=phone]'));
    await until(() => !isRefused());
    await click($('[value=email]'));
    await until(isRefused);
    await click($('[value=phone]'));
    // The button moves up as the message goes.
    await until(() => !isRefused());
    await click($('button'));
    expect(await posted()).to.eql(['address=ada%40&by=phone']);
    expect(form.model).to.eql({ by: 'phone', address: 'ada@' });
  });

  for (const [what, isIgnored, markup] of [
    ['the hidden attribute', true, '<input name="x" required hidden><input name="y">'],
    ['visibility', true, `<div style="visibility: hidden">${BOX}</div>`],
    [
      'a Lumeo field',
      true,
      '<lumeo-form-field hidden required><lumeo-input name="x"></lumeo-input></lumeo-form-field>',
    ],
    ['a short list', true, `<lumeo-form-array hidden name="l" min="1"><template>${BOX}</template></lumeo-form-array>`],
    ['a hidden part of a later step', true, steps(`<p hidden>${BOX}</p>`)],
    [
      'a widget that is hidden with its select',
      true,
      `<p hidden>${SELECT('hidden')}<span role="combobox">-</span></p>`,
    ],
    ['a later step', false, steps(BOX)],
    ['a closed <details>', false, `<details>${BOX}</details>`],
    ['a clipped select, as Select2 leaves it', false, SELECT('style="position: absolute; clip-path: inset(50%)"')],
    ['a select behind a widget', false, `${SELECT('hidden')}<div><span role="combobox">-</span></div>`],
    ['a checkbox behind its label', false, '<label><input type="checkbox" name="x" required hidden>Terms</label>'],
    ['a required token', false, '<lumeo-form-field required><input type="hidden" name="x"></lumeo-form-field>'],
  ]) {
    it(`${isIgnored ? 'passes over' : 'still checks'} ${what}`, async () => {
      const { page, form } = await mount(`<lumeo-form ignore-hidden>${markup}</lumeo-form>`);
      expect(await form.validate()).to.equal(isIgnored);
      page.hidden = true;
      expect(form.checkValidity(), 'in a form that is hidden as a whole').to.equal(isIgnored);
      form.ignoreHidden = false;
      expect(form.checkValidity(), 'without the attribute').to.equal(false);
    });
  }

  it('passes over the validator’s findings about a control and its group, and shows the server’s', async () => {
    const { $, form, message } = await mount(`<lumeo-form ignore-hidden><div>
      <lumeo-form-field label="Zip"><input name="address.zip"></lumeo-form-field></div></lumeo-form>`);
    form.validator = () => ({ address: 'Unknown.', 'address.zip': 'Wrong.' });
    expect([await form.validate(), message('address.zip')]).to.eql([false, 'Wrong.']);
    $('lumeo-form div').style.visibility = 'hidden';
    await until(() => !Object.keys(form.controller.errors).length);
    await form.controller.setServerErrors({ errors: { 'address.zip': 'Needed.' } });
    await settled();
    expect([form.checkValidity(), form.shadowRoot.querySelector('a').textContent]).to.eql([true, 'Zip: Needed.']);
  });

  it('stops waiting for the async check of a control that a rule of the page hides, and asks again later', async () => {
    const { $, form, field, control, posted } = await mount(`<style>.away lumeo-form-field { display: none }</style>
      <main><lumeo-form ignore-hidden SEND><lumeo-form-field><input name="x"></lumeo-form-field><button>Go</button></lumeo-form></main>`);
    const check = (field('x').asyncValidator = heldCheck());
    await fill(control('x'), 'a');
    await click($('button'));
    await painted();
    $('main').className = 'away';
    expect([await posted(), check.calls[0].signal.aborted]).to.eql([['x=a'], true]);
    $('main').className = '';
    (await until(() => check.calls[1])).resolve('Taken.');
    await until(() => form.controller.errors.x);
  });

  it('does not scold a question that appears after a refused submit', async () => {
    const { $, form } = await mount(
      `<lumeo-form ignore-hidden><input name="y" required><p hidden>${BOX}</p></lumeo-form>`,
    );
    form.reportValidity();
    $('p').hidden = false;
    expect([form.checkValidity(), Object.keys(form.controller.errors)]).to.eql([false, ['y']]);
    form.reportValidity();
    expect(Object.keys(form.controller.errors)).to.eql(['y', 'x']);
  });

  it('looks at no other control during a keystroke', async () => {
    const { control } = await mount(`<lumeo-form ignore-hidden>${BOX}<input name="y"></lumeo-form>`);
    control('x').addEventListener('input', ({ target }) => target.classList.toggle('typed'));
    await click(control('x'));
    await painted();
    let looks = 0;
    control('y').checkVisibility = () => ++looks;
    await type('abc');
    await painted();
    expect(looks).to.equal(0);
  });
});
