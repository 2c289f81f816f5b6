import { expect } from '@open-wc/testing';
import { heldCheck, messageIn, mount, visibleText } from '../../support/form-page.js';
import { click, fill, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

const field = (name) => `<lumeo-form-field label="Qty"><input name="${name}" minlength="2"></lumeo-form-field>`;

describe('fields that come, go and move', () => {
  it('takes a removed field out of the checks and the post', async () => {
    const { form, posted } = await mount('<lumeo-form SEND><input name="a" value="1"></lumeo-form>');
    form.insertAdjacentHTML('afterbegin', '<lumeo-form-field required><input name="firm.name"></lumeo-form-field>');
    form.validator = (model) => ({ 'firm.name': model.firm?.name ? null : 'Needed' });
    expect(await form.validate()).to.equal(false);
    form.firstElementChild.remove();
    expect(form.model).to.eql({ a: '1' });
    form.requestSubmit();
    expect(await posted()).to.eql(['a=1']);
  });

  it('keeps the state of a field that is renamed, moved or given a new control', async () => {
    const page = await mount(`<lumeo-form>${field('a')}<section></section><button>Go</button></lumeo-form>`);
    const { controller } = page.form;
    await fill(page.control('a'), 'x');
    await press('Tab');
    controller.createMessageStore().add('a', 'Mine');
    page.control('a').name = 'b';
    page.$('section').append(page.field('b'));
    await settled();
    page.control('b').replaceWith(page.control('b').cloneNode());
    await settled();
    expect(controller.errors).to.eql({ b: ['Qty must be at least 2 characters.', 'Mine'] });
    expect([controller.touchedFields, controller.dirtyFields, controller.model]).to.eql([['b'], ['b'], { b: 'x' }]);
  });

  it('frees a control that leaves for another form', async () => {
    const { $, control } = await mount(
      `<lumeo-form><lumeo-form-field label="A" required><input name="a"></lumeo-form-field></lumeo-form><form id="other"></form>`,
    );
    $('#other').append(control('a'));
    await settled();
    expect([control('a').form, control('a').validity.valid, control('a').getAttributeNames()]).to.eql([
      $('#other'),
      true,
      ['name'],
    ]);
  });

  it('keeps its state when the whole form is moved', async () => {
    const { page, form, message, control, posted } = await mount(`<lumeo-form SEND>${field('a')}</lumeo-form>`);
    control('a').value = 'x';
    await form.validate();
    page.appendChild(document.createElement('section')).append(form);
    await settled();
    expect(message('a')).to.contain('at least 2');
    control('a').value = 'xy';
    form.requestSubmit();
    expect(await posted()).to.eql(['a=xy']);
  });

  it('lets value, id, error and a running check follow a row that a framework renders', async () => {
    const { $, form, page } = await mount(
      `<lumeo-form><div>${[0, 1, 2].map((row) => field(`items[${row}].qty`)).join('')}</div><button>Go</button></lumeo-form>`,
    );
    const renumber = () => page.querySelectorAll('input').forEach((input, row) => (input.name = `items[${row}].qty`));
    const [first, wrong, slow] = $('lumeo-form > div').children;
    form.model = { items: [1, 2, 3].map((id) => ({ id, qty: `${id}0` })) };
    const check = (slow.asyncValidator = heldCheck());
    await fill(wrong.firstChild, 'x');
    await fill(slow.firstChild, '99');
    await press('Tab');

    first.insertAdjacentHTML('beforebegin', field('new'));
    renumber();
    expect(form.model.items).to.eql([{ qty: '' }, { id: 1, qty: '10' }, { id: 2, qty: 'x' }, { id: 3, qty: '99' }]);
    slow.after(wrong);
    first.remove();
    renumber();
    check.calls[0].resolve('Sold out');
    await settled();
    expect(form.model.items).to.eql([{ qty: '' }, { id: 3, qty: '99' }, { id: 2, qty: 'x' }]);
    expect(form.controller.errors).to.eql({
      'items[1].qty': ['Sold out'],
      'items[2].qty': ['Qty must be at least 2 characters.'],
    });
    expect(form.controller.touchedFields).to.eql(['items[1].qty', 'items[2].qty']);

    wrong.remove();
    await settled();
    slow.insertAdjacentHTML('afterend', field('items[2].qty'));
    expect(form.model.items[2]).to.eql({ qty: '' });
  });

  it('renders only the edited field at a keystroke', async () => {
    const names = Array.from({ length: 30 }, (_, index) => `f${index}`);
    const { form, control, field: fieldOf } = await mount(`<lumeo-form>${names.map(field).join('')}</lumeo-form>`);
    await form.validate();
    await settled();
    const touched = new Set();
    for (const name of names) {
      fieldOf(name).addController({ hostUpdate: () => touched.add(name) });
      const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
      Object.defineProperty(control(name), 'value', { set, get: () => (touched.add(name), get.call(control(name))) });
    }
    await fill(control('f7'), 'abc');
    expect([...touched]).to.eql(['f7']);
  });
});

describe('controls in a child component’s shadow root', () => {
  async function mountChild() {
    const page = await mount(`<lumeo-form SEND><input name="a" value="1"><div></div></lumeo-form>`);
    const root = page.$('lumeo-form > div').attachShadow({ mode: 'open' });
    root.innerHTML = `<lumeo-form-field label="Street" required><lumeo-input name="street"></lumeo-input></lumeo-form-field>
      <lumeo-form-field label="City"><input name="city" value="Rome" minlength="2"></lumeo-form-field><input type="checkbox" name="home" checked>
      <lumeo-button type="submit" name="do" value="save">Save</lumeo-button>`;
    await settled();
    return { ...page, root, street: root.querySelector('lumeo-input'), city: root.querySelector('input') };
  }

  it('are validated, reset and sent like any other', async () => {
    const { form, root, street, city, posted } = await mountChild();
    await fill(city, 'O');
    street.focus();
    await settled();
    expect(messageIn(city.parentElement)).to.contain('at least 2');
    form.form.reset();
    await settled();
    await click(root.querySelector('lumeo-button'));
    expect(form.controller.errors).to.eql({ street: ['Street must be filled in.'] });
    await fill(street, 'Elm');
    await press('Enter');
    expect((await posted()).map((body) => body.split('&').sort())).to.eql([
      ['a=1', 'city=Rome', 'do=save', 'home=on', 'street=Elm'],
    ]);
  });

  it('send nothing for a radio group without a choice', async () => {
    await import('../../../src/entries/elements/radio-group.js');
    const { form, root } = await mountChild();
    root.innerHTML = '<lumeo-radio-group name="size"><lumeo-radio value="s">Small</lumeo-radio></lumeo-radio-group>';
    expect([form.model, [...new FormData(form.form).keys()]]).to.eql([{ a: '1', size: null }, ['a']]);
  });

  it('may be slotted into a field from outside', async () => {
    const { $, form, control } = await mount('<lumeo-form><div><input name="a"></div></lumeo-form>');
    const root = $('lumeo-form > div').attachShadow({ mode: 'open' });
    root.innerHTML = '<lumeo-form-field label="A" required><slot></slot></lumeo-form-field>';
    await form.validate();
    await settled();
    expect([visibleText(form), control('a').ariaLabel]).to.eql(['A * A must be filled in.', 'A']);
  });
});

describe('another library’s form-associated element', () => {
  it('works in a field, even if it is defined late and hides its validity', async () => {
    const { $, form, posted } = await mount(
      `<lumeo-form SEND><lumeo-form-field label="Stars"><other-rating name="stars"></other-rating></lumeo-form-field></lumeo-form>`,
    );
    form.model = { stars: '9' };
    customElements.define(
      'other-rating',
      class extends HTMLElement {
        static formAssociated = true;
        #internals = this.attachInternals();
        #value = '';
        constructor() {
          super();
          this.attachShadow({ mode: 'open', delegatesFocus: true }).innerHTML = '<input>';
          this.shadowRoot.addEventListener('input', ({ target }) => (this.value = target.value));
        }
        get value() {
          return this.#value;
        }
        set value(value) {
          this.shadowRoot.firstChild.value = this.#value = value;
          this.#internals.setFormValue(value);
          this.#internals.setValidity({ rangeOverflow: value > 5 }, 'Too many');
        }
      },
    );
    await settled();
    const inner = $('other-rating').shadowRoot.firstChild;
    form.requestSubmit();
    expect([inner.value, inner.ariaLabel, inner.ariaInvalid, inner.matches(':focus')]).to.eql([
      '9',
      'Stars',
      'true',
      true,
    ]);
    await fill(inner, '4');
    form.requestSubmit();
    expect(await posted()).to.eql(['stars=4']);
  });
});

describe('two fields whose controls share a name', () => {
  it('both name their controls, although only the enabled one holds the value', async () => {
    const { form, page } = await mount(`<lumeo-form>
      <lumeo-form-field label="Old"><input name="a" value="1" disabled></lumeo-form-field>
      <lumeo-form-field label="New"><input name="a" value="2"></lumeo-form-field></lumeo-form>`);
    const labels = [...page.querySelectorAll('input')].map(({ ariaLabel }) => ariaLabel);
    expect([form.model, labels]).to.eql([{ a: '2' }, ['Old', 'New']]);
  });
});
