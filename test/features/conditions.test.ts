import { expect } from '@open-wc/testing';
import '../../src/entries/elements/form-section.js';
import '../../src/entries/elements/radio-group.js';
import { captureConsole, heldCheck, mount } from '../support/form-page.js';
import { click, fill, focusedElement, press, type } from '../support/person.js';
import { nextTask, settled, until } from '../support/waiting.js';

/** Another library's control, which rewrites its own `disabled` attribute as some do. */
customElements.define(
  'other-input',
  class extends HTMLElement {
    static formAssociated = true;
    internals = this.attachInternals();
    get value() {
      return this.getAttribute('value');
    }
    connectedCallback() {
      this.internals.setFormValue(this.value);
    }
    formDisabledCallback(isDisabled) {
      if (isDisabled && this.getAttribute('disabled')) this.setAttribute('disabled', '');
    }
  },
);

const FIRM = '<label><input type="checkbox" name="firm"> Firm</label>';
const SEND = '<button>Send</button>';

describe('show-if', () => {
  const warnings = captureConsole('warn');
  afterEach(() => expect(warnings).to.eql([]));

  for (const [kind, control] of Object.entries({
    native: '<input name="vat" value="DE1">',
    "Lumeo's": '<lumeo-input name="vat" value="DE1"></lumeo-input>',
    "another library's": '<other-input name="vat" value="DE1"></other-input>',
  })) {
    it(`keeps a hidden ${kind} control out of the model and the post, and brings it back`, async () => {
      const {
        $,
        form,
        field,
        control: named,
        posted,
      } = await mount(`<lumeo-form SEND>${FIRM}
        <lumeo-form-field label="VAT" show-if="firm">${control}</lumeo-form-field>${SEND}</lumeo-form>`);
      const entries = () => [...new FormData(form.form)].join();
      expect([form.model, entries(), field('vat').checkVisibility()]).to.eql([{ firm: false }, '', false]);
      await click(named('firm'));
      expect([form.model, entries()]).to.eql([{ firm: true, vat: 'DE1' }, 'firm,on,vat,DE1']);
      expect(field('vat').checkVisibility()).to.be.true;
      await click(named('firm'));
      await click($('button'));
      expect(await posted()).to.eql(['']);
    });
  }

  it('drops the errors and the running check of a field that goes, and keeps what was typed', async () => {
    const { $, form, field, control, message, posted } = await mount(`<lumeo-form SEND>${FIRM}
      <lumeo-form-section label="Company" show-if="firm">
        <lumeo-form-field label="Company" required><input name="company.name"></lumeo-form-field>
        <lumeo-form-field label="VAT"><input name="company.vat"></lumeo-form-field>
      </lumeo-form-section>${SEND}</lumeo-form>`);
    const check = (field('company.vat').asyncValidator = heldCheck());
    await click(control('firm'));
    await fill(control('company.vat'), 'DE1');
    await click($('button'));
    await until(() => message('company.name'));
    await click(control('firm'));
    expect([form.controller.errors, check.calls[0].signal.aborted, form.form.checkValidity()]).to.eql([{}, true, true]);
    expect(form.model).to.eql({ firm: false });
    await click($('button'));
    expect(await posted()).to.eql(['']);
    await click(control('firm'));
    expect(form.model.company).to.eql({ name: '', vat: 'DE1' });
  });

  it('follows a chain, whatever its order on the page', async () => {
    const { form, control } = await mount(`<lumeo-form>
      <p show-if="b == 'x'"><input name="c" value="y"></p>
      <p show-if="firm"><input name="b" value="x"></p>${FIRM}</lumeo-form>`);
    expect(form.model).to.eql({ firm: false });
    await click(control('firm'));
    expect(form.model).to.eql({ firm: true, b: 'x', c: 'y' });
    await click(control('firm'));
    expect(form.model).to.eql({ firm: false });
  });

  it('follows a loaded model, a reset and a script’s value, and leaves the form clean', async () => {
    const { $, form, control } = await mount(`<lumeo-form>${FIRM}<p show-if="firm && !locked"><input name="vat"></p>
      <button type="reset">Reset</button></lumeo-form>`);
    form.model = { firm: true, vat: 'DE1', locked: false };
    expect([$('p').hidden, form.model.vat, form.controller.isDirty()]).to.eql([false, 'DE1', false]);
    await click(control('firm'));
    expect($('p').hidden).to.be.true;
    await click($('button'));
    await settled();
    expect([$('p').hidden, form.model.vat]).to.eql([false, 'DE1']);
    form.controller.setValue('locked', true);
    expect(form.model).to.eql({ firm: true, locked: true });
    form.model = { firm: false, vat: 'DE2', locked: false };
    await click(control('firm'));
    expect([form.model.vat, form.controller.dirtyFields]).to.eql(['DE2', ['firm']]);
  });

  it('follows a value that came with no event by the time of a submit', async () => {
    const { $, control, message, heard } = await mount(`<lumeo-form>${FIRM}
      <lumeo-form-field label="VAT" required show-if="firm"><input name="vat"></lumeo-form-field>${SEND}</lumeo-form>`);
    control('firm').checked = true;
    await click($('button'));
    expect([heard('lumeo-valid-submit').length, message('vat')]).to.eql([0, 'VAT must be filled in.']);
    expect(focusedElement().name).to.equal('vat');
  });

  it('gives the model whichever of two alternatives with one name is showing', async () => {
    const { page, form, control } = await mount(`<lumeo-form>${FIRM}</lumeo-form>`);
    form.model = { firm: true, contact: 'office' };
    form.insertAdjacentHTML(
      'beforeend',
      '<p show-if="!firm"><input name="contact"></p><p show-if="firm"><input name="contact"></p>',
    );
    expect([form.model, form.controller.isDirty()]).to.eql([{ firm: true, contact: 'office' }, false]);
    await click(control('firm'));
    await fill(page.querySelector('[name=contact]'), 'home');
    expect([form.model.contact, new FormData(form.form).getAll('contact')]).to.eql(['home', ['home']]);
    await click(control('firm'));
    expect(form.model.contact).to.equal('office');
    await click(control('firm'));
    expect(form.model.contact).to.equal('home');
  });

  it('takes out a control that comes later, and one in a child component', async () => {
    const { $, form, control } = await mount(`<lumeo-form>${FIRM}<div show-if="firm"></div></lumeo-form>`);
    const component = document.createElement('span');
    component.attachShadow({ mode: 'open' }).innerHTML = '<input name="inner" value="1">';
    $('[show-if]').append(component, Object.assign(document.createElement('input'), { name: 'late', required: true }));
    expect([form.model, form.checkValidity()]).to.eql([{ firm: false }, true]);
    await click(control('firm'));
    expect(form.model).to.eql({ firm: true, inner: '1', late: '' });
  });

  it('leaves a control disabled that the author disabled, before or meanwhile', async () => {
    const { form, control } = await mount(`<lumeo-form>${FIRM}
      <p show-if="firm"><input name="a" disabled><input name="b"><input name="c"></p></lumeo-form>`);
    control('b').disabled = true;
    control('c').disabled = false;
    expect(form.model).to.eql({ firm: false });
    await click(control('firm'));
    expect(form.model).to.eql({ firm: true, c: '' });
  });

  it('follows its attribute as it is added, changed and removed', async () => {
    const { $, form } = await mount(`<lumeo-form>${FIRM}<p><input name="vat"></p></lumeo-form>`);
    const seen = [];
    for (const text of ['firm', '!firm', 'firm', null]) {
      if (text) $('p').setAttribute('show-if', text);
      else $('p').removeAttribute('show-if');
      await settled();
      seen.push([$('p').hidden, 'vat' in form.model]);
    }
    expect(seen.map(String)).to.eql(['true,false', 'false,true', 'true,false', 'false,true']);
  });

  it('works in a copy of the page that was taken while it was hidden', async () => {
    const { page, form } = await mount(`<lumeo-form>${FIRM}<p show-if="firm"><input name="vat"></p></lumeo-form>`);
    page.innerHTML = form.outerHTML;
    await settled();
    await click(page.querySelector('[name=firm]'));
    expect(page.firstElementChild.model).to.eql({ firm: true, vat: '' });
  });

  it('leaves the conditions of a form inside it to that form', async () => {
    const { $ } = await mount(`<lumeo-form>${FIRM}
      <lumeo-form><input type="checkbox" name="firm" checked><p show-if="firm">Inner</p></lumeo-form></lumeo-form>`);
    expect($('p').hidden).to.be.false;
  });

  describe('and focus', () => {
    it('moves on when the field that has it is hidden', async () => {
      const { form, control } = await mount(`<lumeo-form>${FIRM}
        <p show-if="!firm"><input name="a"></p><p show-if="!firm"><input name="b"></p><input name="c"></lumeo-form>`);
      await click(control('a'));
      form.controller.setValue('firm', true);
      await settled();
      expect(focusedElement().name).to.equal('c');
    });

    it('moves back when nothing comes after it', async () => {
      const { form, control } = await mount(
        `<lumeo-form>${FIRM}<p disabled-if="firm"><input name="a"></p></lumeo-form>`,
      );
      await click(control('a'));
      form.controller.setValue('firm', true);
      await settled();
      expect(focusedElement().name).to.equal('firm');
    });

    it('moves on when leaving a control hides the one that Tab was heading for', async () => {
      const { control } = await mount(`<lumeo-form><input name="a">
        <p show-if="a != 'X'"><input name="b"></p><input name="c"></lumeo-form>`);
      control('a').addEventListener('blur', ({ target }) => {
        target.value = target.value.toUpperCase();
        target.dispatchEvent(new Event('change', { bubbles: true }));
      });
      await click(control('a'));
      await type('x');
      await press('Tab');
      await nextTask();
      await settled();
      expect(focusedElement().name).to.equal('c');
    });
  });
});

describe('disabled-if', () => {
  it('does what a disabled fieldset does', async () => {
    const inside = `<input name="a" required><lumeo-radio-group name="b" value="x"><lumeo-radio value="x">X</lumeo-radio>
      </lumeo-radio-group><button name="go">Go</button>`;
    const observe = ({ page, form }) => [
      form.model,
      [...new FormData(form.form)],
      form.checkValidity(),
      [...page.querySelectorAll('[name]')].map((control) => [control.matches(':disabled'), control.checkVisibility()]),
    ];
    const native = await mount(`<lumeo-form>${FIRM}<fieldset disabled>${inside}</fieldset></lumeo-form>`);
    const ours = await mount(`<lumeo-form>${FIRM}<div disabled-if="!firm">${inside}</div></lumeo-form>`);
    expect(observe(ours)).to.eql(observe(native));
    native.$('fieldset').disabled = false;
    for (const { control } of [native, ours]) await click(control('firm'));
    expect(observe(ours)).to.eql(observe(native));
  });

  it('holds while any of the conditions around a control does', async () => {
    const { form } = await mount(`<lumeo-form>
      <div show-if="a" disabled-if="b"><p disabled-if="c"><input name="x"></p></div></lumeo-form>`);
    for (const bits of [0, 4, 6, 7, 5, 4, 1, 3, 2, 4]) {
      for (const [index, name] of ['c', 'b', 'a'].entries()) form.controller.setValue(name, !!(bits & (1 << index)));
      expect('x' in form.model, `${bits}`).to.equal(bits === 4);
    }
  });
});
