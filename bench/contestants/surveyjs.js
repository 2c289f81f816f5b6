// One page of text questions. The button is hand-written, as for the other peers.
import { countWithText, fields, MIN_LENGTH, REQUIRED, TOO_SHORT } from '../page/fields.js';
import { mountSurvey, questionFor } from '../page/survey.js';

let root, survey;

export function mount(container, count) {
  root = container;
  container.innerHTML = '<div></div><button>Submit</button>';
  container.lastChild.addEventListener('click', submit);
  survey = mountSurvey(container.firstChild, {
    checkErrorsMode: 'onValueChanged',
    showNavigationButtons: false,
    elements: fields(count).map((field) => ({
      ...questionFor(field),
      isRequired: true,
      requiredErrorText: REQUIRED,
      validators: [{ type: 'text', minLength: MIN_LENGTH, text: TOO_SHORT }],
    })),
  });
}
export const inputAt = (index) => root.querySelectorAll('input')[index];
export const submit = () => survey.tryComplete();
export const errorCount = () => countWithText(root.querySelectorAll('.sd-error'));
