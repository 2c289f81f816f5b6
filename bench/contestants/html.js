// The floor: plain HTML and a few lines of constraint validation.
import { countWithText, fields, messageFor, MIN_LENGTH, PATTERN } from '../page/fields.js';

let form, inputs;

function show(input) {
  const message = messageFor(input.validity);
  const place = input.parentNode.lastElementChild;
  if (place.textContent !== message) {
    place.textContent = message;
    input.ariaInvalid = String(Boolean(message));
  }
  return message;
}

export const markupOf = (list) =>
  `<form novalidate><div>${list
    .map(
      ({ name, label, help }) =>
        `<div class="field"><label for="${name}">${label}</label>` +
        `<input id="${name}" name="${name}" required minlength="${MIN_LENGTH}" pattern="${PATTERN}" aria-describedby="${name}-help ${name}-error">` +
        `<div class="help" id="${name}-help">${help}</div><div class="error" id="${name}-error"></div></div>`,
    )
    .join('')}</div><button>Submit</button></form>`;

export function attach(container) {
  form = container.firstElementChild;
  inputs = [...form.querySelectorAll('input')];
  let submitted = false;
  form.addEventListener('input', (event) => submitted && show(event.target));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submitted = true;
    inputs.filter(show)[0]?.focus();
  });
}

export function mount(container, count) {
  container.innerHTML = markupOf(fields(count));
  attach(container);
}
export const inputAt = (index) => inputs[index];
export const submit = () => form.requestSubmit();
export const errorCount = () => countWithText(form.querySelectorAll('.error'));
