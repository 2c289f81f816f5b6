// Constraint validation; the error replaces the help text. Material refreshes a message only on
// reportValidity(), so after a failed submit that is called on input.
import { html, render } from 'lit';
import '@material/web/textfield/outlined-text-field.js';
import { countWithText, fields, MIN_LENGTH, PATTERN } from '../page/fields.js';

let form, submitted;
const all = () => [...form.querySelectorAll('md-outlined-text-field')];

export function mount(container, count) {
  render(
    html`<style>md-outlined-text-field { display: flex; width: 280px; margin-bottom: 12px; }</style>
    <form @submit=${(event) => event.preventDefault()}
      @invalid=${{
        handleEvent: () => {
          submitted = true;
        },
        capture: true,
      }}
      @input=${({ target }) => submitted && target.reportValidity()}><div>${fields(count).map(
        ({ name, label, help }) =>
          html`<md-outlined-text-field name=${name} label=${label} supporting-text=${help} required minlength=${MIN_LENGTH} pattern=${PATTERN}></md-outlined-text-field>`,
      )}</div><button>Submit</button></form>`,
    container,
  );
  form = container.querySelector('form');
}
export const inputAt = (index) => all()[index].shadowRoot.querySelector('input');
export const submit = () => form.requestSubmit();
export const errorCount = () =>
  countWithText(
    all().map((field) =>
      field.shadowRoot.querySelector('md-outlined-field[error]')?.shadowRoot.querySelector('.supporting-text'),
    ),
  );
