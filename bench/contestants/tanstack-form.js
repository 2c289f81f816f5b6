// As in the Lit guide: one controller on the host, a field() directive per input, onChange validators.
import { html, LitElement } from 'lit';
import { TanStackFormController } from '@tanstack/lit-form';
import { countWithText, fields, MIN_LENGTH, REQUIRED, TOO_SHORT } from '../page/fields.js';

const validators = { onChange: ({ value }) => (!value ? REQUIRED : value.length < MIN_LENGTH ? TOO_SHORT : undefined) };

class TanstackForm extends LitElement {
  constructor(list) {
    super();
    this.list = list;
    this.form = new TanStackFormController(this, {
      defaultValues: Object.fromEntries(list.map(({ name }) => [name, ''])),
      onSubmitInvalid: () =>
        this.querySelector(`#${list.find(({ name }) => !this.form.api.getFieldMeta(name).isValid).name}`).focus(),
    });
  }
  createRenderRoot() {
    return this;
  } // light DOM, for the shared page.css
  onSubmit(event) {
    event.preventDefault();
    this.form.api.handleSubmit();
  }
  render() {
    return html`<form @submit=${this.onSubmit}><div>${this.list.map(({ name, label, help }) =>
      this.form.field(
        { name, validators },
        (field) => html`<div class="field"><label for=${name}>${label}</label><input
        id=${name} name=${name} aria-describedby="${name}-help ${name}-error" aria-invalid=${!field.state.meta.isValid}
        .value=${field.state.value} @blur=${() => field.handleBlur()} @input=${(event) => field.handleChange(event.target.value)}
      ><div class="help" id="${name}-help">${help}</div><div class="error" id="${name}-error">${field.state.meta.errors[0]}</div></div>`,
      ),
    )}</div><button>Submit</button></form>`;
  }
}
customElements.define('tanstack-form', TanstackForm);

let host;
export function mount(container, count) {
  host = container.appendChild(new TanstackForm(fields(count)));
}
export const inputAt = (index) => host.querySelectorAll('input')[index];
export const submit = () => host.querySelector('form').requestSubmit();
export const errorCount = () => countWithText(host.querySelectorAll('.error'));
