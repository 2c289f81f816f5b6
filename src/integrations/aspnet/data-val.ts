// Reads the `data-val-*` attributes that Razor writes on a control.
import type { Field } from '../../controller/field.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { nameOfControl, type Control } from '../../form/binding/control.js';
import { nameOf } from '../../messages/field-name.js';
import { sayForm } from '../../messages/sections/form.js';
import { pathOfName } from '../../form/binding/model-name.js';

/** The field's control that has `data-val="true"`. In a group of radio buttons, Razor marks only one. */
export const markedControl = ({ controls }: ControlBinding): Control | undefined =>
  controls.find(({ dataset }) => dataset.val === 'true');

/** The key `range` gives that rule's message, and `range-min` one of its arguments. */
export const dataVal = (control: Control, key: string): string | null => control.getAttribute(`data-val-${key}`);

/** The rule's message, or a general one if Razor wrote none. */
export function ruleMessage({ locale, path, field }: ControlBinding, control: Control, rule: string): string {
  return dataVal(control, rule) || sayForm('refused', locale, { label: nameOf(path, field!) });
}

/** Resolves a name that is relative to the control's own: `*.Password` beside `Input.Confirm` is `Input.Password`. */
export function fullName(control: Control, name: string): string {
  if (!name.startsWith('*.')) return name;
  const ownName = nameOfControl(control);
  const prefix = ownName.slice(0, ownName.lastIndexOf('.') + 1);
  return prefix + name.slice('*.'.length);
}

export const fieldNamed = ({ state }: ControlBinding, name: string): Field | undefined =>
  state.fields.get(pathOfName(state, name));
