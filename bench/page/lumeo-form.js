// What every Lumeo contestant and workload shares. The form is plain markup, and the messages are the built-in ones.
import '../../src/entries/elements/button.js';
import '../../src/entries/elements/form.js';
import '../../src/entries/elements/form-field.js';
import { countWithText, fields } from './fields.js';

const allFields = () => [...document.querySelectorAll('lumeo-form-field')];

export function mountFields(container, count, controlFor) {
  const rows = fields(count).map(
    ({ name, label, help }) =>
      `<lumeo-form-field label="${label}" help-text="${help}">${controlFor(name)}</lumeo-form-field>`,
  );
  container.innerHTML = `<lumeo-form><div>${rows.join('')}</div><lumeo-button type="submit">Submit</lumeo-button></lumeo-form>`;
  return container.firstElementChild;
}

export function inputAt(index) {
  const control = allFields()[index].firstElementChild;
  return control.shadowRoot?.querySelector('input') ?? control;
}

export const requiredText = 'must be filled in.';
export const submit = () => document.querySelector('main > *').requestSubmit();
export const errorCount = () =>
  countWithText(allFields().map((field) => field.shadowRoot.querySelector('[part~=error]')));
