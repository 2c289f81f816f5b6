import type { Field } from '../../controller/field.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { nameOfControl, type Control } from '../../form/binding/control.js';
import { toPath } from '../../model/path.js';

/** Of a group of radio buttons, Razor marks only one. */
export const markedControl = ({ controls }: ControlBinding): Control | undefined =>
  controls.find(({ dataset }) => dataset.val === 'true');

/** A rule's message, or with `rule-param` one of its arguments. */
export const dataVal = (control: Control, key: string): string | null => control.getAttribute(`data-val-${key}`);

/** `*.Password` beside `Input.Confirm` is `Input.Password`. */
export const fullName = (control: Control, name: string): string =>
  name.replace(/^\*\./, () => nameOfControl(control).replace(/[^.]*$/, ''));

export const fieldNamed = ({ state }: ControlBinding, name: string): Field | undefined =>
  state.fields.get(toPath(name));
