// Web Awesome has no place for an error message; this adds one by hand under each wa-input.
import { html, render } from 'lit';
import '@awesome.me/webawesome/dist/styles/themes/default.css';
import '@awesome.me/webawesome/dist/components/input/input.js';
import { countWithText, fields, messageFor, MIN_LENGTH, PATTERN } from '../page/fields.js';

let form, submitted;
const all = () => [...form.querySelectorAll('wa-input')];

function show(field) {
  const message = messageFor(field.validity);
  if (field.nextSibling.textContent !== message) field.nextSibling.textContent = message;
  return message;
}
async function onInput({ target }) {
  await target.updateComplete;
  if (submitted) show(target);
}
function onSubmit(event) {
  event.preventDefault();
  submitted = true;
  all().filter(show)[0]?.focus();
}

export function mount(container, count) {
  render(
    html`<form novalidate @submit=${onSubmit} @input=${onInput}><div>${fields(count).map(
      ({ name, label, help }) =>
        html`<wa-input name=${name} label=${label} hint=${help} required minlength=${MIN_LENGTH} pattern=${PATTERN}></wa-input><div class="error"></div>`,
    )}</div><button>Submit</button></form>`,
    container,
  );
  form = container.querySelector('form');
}
export const inputAt = (index) => all()[index].shadowRoot.querySelector('input');
export const submit = () => form.requestSubmit();
export const errorCount = () => countWithText(form.querySelectorAll('.error'));
