import { create } from '../../element/create.js';
import type { Look, Mark } from './look.js';
import { placeAfter } from './plain-look.js';

const MESSAGE_CLASSES = {
  // Bootstrap shows its feedback only as a sibling of the control, which a group's is not.
  error: 'invalid-feedback d-block',
  warning: 'form-text text-warning-emphasis',
  info: 'form-text',
};

/** Bootstrap 5's styles for errors that a server has found, which do not need `was-validated` on the form. */
export const bootstrapLook: Look = {
  placeFor(controls) {
    const group = controls.at(-1)!.closest('.input-group');
    return group ? [group, 'beforeend'] : placeAfter(controls);
  },

  createSlot: (severity) => create('div', { class: MESSAGE_CLASSES[severity] }),

  marksFor(controls) {
    const marks = controls.map((control): Mark => [control, 'is-invalid']);
    const group = controls.at(-1)!.closest('.input-group');
    // It keeps the group's last corner round. One that has its own feedback has the class already, and must keep it.
    const needsClass = group && !group.querySelector('.invalid-feedback:not([data-lumeo-made]),.invalid-tooltip');
    return needsClass ? [...marks, [group, 'has-validation']] : marks;
  },
};
