// Base styles only (no Lumo or Aura theme). The message is chosen in the `validated` event, as in
// the docs. The field package has no form of its own, so submit calls validate() on each field.
import { html, render } from 'lit';
import '@vaadin/text-field';
import { countWithText, fields, messageFor, MIN_LENGTH, PATTERN } from '../page/fields.js';

let form, submitted;
const all = () => [...form.querySelectorAll('vaadin-text-field')];
const onValidated = ({ target }) => {
  target.errorMessage = messageFor(target.inputElement.validity);
};
// Vaadin revalidates on input only while invalid; this covers valid -> invalid too.
const onInput = ({ target }) => submitted && !target.parentNode.invalid && target.parentNode.validate();
function onSubmit(event) {
  event.preventDefault();
  submitted = true;
  all()
    .filter((field) => !field.validate())[0]
    ?.focus();
}

export function mount(container, count) {
  render(
    html`<style>vaadin-text-field + * { margin-top: 12px; } form { width: 280px; }</style>
    <form novalidate @submit=${onSubmit} @input=${onInput}><div>${fields(count).map(
      ({ name, label, help }) =>
        html`<vaadin-text-field style="width: 100%" name=${name} label=${label} helper-text=${help} required minlength=${MIN_LENGTH} pattern=${PATTERN} @validated=${onValidated}></vaadin-text-field>`,
    )}</div><button>Submit</button></form>`,
    container,
  );
  form = container.querySelector('form');
}
export const inputAt = (index) => all()[index].inputElement;
export const submit = () => form.requestSubmit();
export const errorCount = () => countWithText(form.querySelectorAll('[slot=error-message]:not([hidden])'));
