import { create } from '../../element/create.js';
import { isCheckable, type Control } from '../../form/binding/control.js';
import { sayInline } from '../../messages/sections/inline.js';
import type { Look, Mark } from './look.js';

/** The components that have an error class of their own. Radios and checkboxes have none. */
const CONTROL_CLASSES = ['govuk-input', 'govuk-textarea', 'govuk-select', 'govuk-file-upload'];
const WRAPPERS = '.govuk-date-input,.govuk-input__wrapper,.govuk-file-upload-wrapper,.govuk-drop-zone';
const REVEALED = '.govuk-radios__conditional,.govuk-checkboxes__conditional';

/** What stands between a question's label and hint, and the end of its group. */
function answerAround(control: Control): Element {
  const box = control.closest(isCheckable(control) ? '.govuk-radios,.govuk-checkboxes' : WRAPPERS);
  return box ?? control.closest('label') ?? control;
}

/** GOV.UK Frontend's error message: above the control, with a bar beside the whole question. */
export const govukLook: Look = {
  placeFor: ([control]) => [answerAround(control), 'beforebegin'],

  createSlot(severity, locale) {
    if (severity !== 'error') return create('div', { class: 'govuk-hint' });
    const prefix = create('span', { class: 'govuk-visually-hidden' }, sayInline('errorPrefix', locale));
    return create('p', { class: 'govuk-error-message' }, prefix, ' ');
  },

  marksFor(controls) {
    const marks = controls.flatMap((control) =>
      CONTROL_CLASSES.filter((name) => control.classList.contains(name)).map((name): Mark => [
        control,
        `${name}--error`,
      ]),
    );
    // A revealed question that has no group of its own must not put the bar on the question around it.
    const group = answerAround(controls[0]).closest(`.govuk-form-group,${REVEALED}`);
    return group?.matches('.govuk-form-group') ? [...marks, [group, 'govuk-form-group--error']] : marks;
  },
};
