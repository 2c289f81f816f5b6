// What every Lumeo contestant and workload shares. The form is plain markup, and the messages are the built-in ones.
import '../../src/entries/elements/button.js';
import '../../src/entries/elements/form.js';
import '../../src/entries/elements/form-field.js';
import { countWithText, fields } from './fields.js';

/** Its user defines the list and the input. */
export const LIST = `<lumeo-form-array name="items" label="Items"><template>
  <lumeo-form-field label="Name"><lumeo-input name="name" required></lumeo-input></lumeo-form-field>
  <lumeo-form-field label="Note"><lumeo-input name="note"></lumeo-input></lumeo-form-field>
</template></lumeo-form-array>`;

const allFields = () => [...document.querySelectorAll('lumeo-form-field')];

export function mountFields(container, count, controlFor) {
  const rows = fields(count).map(
    ({ name, label, help }) =>
      `<lumeo-form-field label="${label}" help-text="${help}">${controlFor(name)}</lumeo-form-field>`,
  );
  container.innerHTML = `<lumeo-form><div>${rows.join('')}</div><lumeo-button type="submit">Submit</lumeo-button></lumeo-form>`;
  return container.firstElementChild;
}

export function inputOf(field) {
  const control = field.firstElementChild;
  return control.shadowRoot?.querySelector('input') ?? control;
}

export const inputAt = (index) => inputOf(allFields()[index]);
export const errorOf = (field) => field.shadowRoot.querySelector('[part~=error]');

export const requiredText = 'must be filled in.';
export const submit = () => document.querySelector('main > *').requestSubmit();
export const errorCount = () => countWithText(allFields().map(errorOf));
