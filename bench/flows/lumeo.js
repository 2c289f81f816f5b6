import '../../src/entries/elements/form.js';
import '../../src/entries/elements/form-field.js';
import '../../src/entries/elements/form-steps.js';
import '../../src/entries/elements/input.js';
import '../../src/entries/features/conditions.js';
import { flowOf, HIDING_ANSWER } from '../page/flow.js';

function fieldMarkup({ name, label, help, required, dependsOn }) {
  const condition = dependsOn ? `show-if="${dependsOn} != '${HIDING_ANSWER}'"` : '';
  return (
    `<lumeo-form-field label="${label}" help-text="${help}" ${condition}>` +
    `<lumeo-input name="${name}" ${required ? 'required' : ''}></lumeo-input></lumeo-form-field>`
  );
}

const stepMarkup = ({ name, label, fields }) =>
  `<lumeo-form-step name="${name}" label="${label}">${fields.map(fieldMarkup).join('')}</lumeo-form-step>`;

export function mount(container, count) {
  container.innerHTML = `<lumeo-form><lumeo-form-steps>${flowOf(count).map(stepMarkup).join('')}</lumeo-form-steps></lumeo-form>`;
}
export const next = () => document.querySelector('lumeo-form-steps').next();
