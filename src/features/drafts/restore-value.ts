import { modelValue } from '../../element/control-protocol.js';
import { keyOf } from '../../element/option-key.js';
import { baseTagOf } from '../../element/subclasses.js';
import { ownTextOf } from '../../element/value-text.js';
import { controlsOf, writeValue, type FieldState, type FormController } from '../../extend/index.js';
import { isEqual, isRecord } from '../../model/compare.js';
import type { StoredValue } from './format.js';
import { choicesOf, hasLoader, LOCKED } from './offered-values.js';
import type { Control } from './private-fields.js';

/** Only the control knows what it can hold. A box for a number drops a word, and a slider rounds. */
function holds(control: Control, value: StoredValue): boolean {
  if (typeof value === 'boolean') return true;
  const held = modelValue in control ? control[modelValue] : control.value;
  if (isEqual(held, value)) return true;
  if (value instanceof Date) return !!held;
  if (Array.isArray(value) !== Array.isArray(held)) return false;
  const text = ownTextOf(value);
  return text !== undefined && text === ownTextOf(held);
}

/** Gives a field as much of a value as fits it. Says whether that is the end of it, or more may fit later. */
export function restoreValue(form: FormController, field: FieldState, value: StoredValue): boolean {
  const controls: readonly Control[] = controlsOf(field);
  const [control] = controls;
  const { path, value: before } = field;
  if (controls.every((each) => each.matches(LOCKED))) return false;
  const choices = choicesOf(field, controls);
  // Another library's control may hold `null` until it has a list.
  const mayBeList = !choices && before === null;
  if (Array.isArray(value) !== Array.isArray(before) && !mayBeList) return false;
  const write = (wanted: unknown): void => {
    // Radio buttons that are disabled read as empty, whichever is ticked.
    if (field.disabled || !isEqual(wanted, field.value)) writeValue(form, path, wanted, 'draft');
  };

  if (choices) {
    const items: unknown[] = [value].flat();
    // Any choice but that of a native select can be left empty.
    if (control.localName !== 'select') choices.set('', '');
    const loaded = [before].flat().filter(isRecord);
    const wholeOf = (item: unknown): unknown => {
      const key = keyOf(item, control);
      return [loaded.find((record) => keyOf(record, control) === key), choices.get(key)].find(isRecord) ?? item;
    };
    const offered = items.filter((item) => choices.has(keyOf(item, control))).map(wholeOf);
    const isWhole = offered.length === items.length;
    if (isWhole || offered.length) write(Array.isArray(value) ? offered : offered[0]);
    return isWhole;
  }
  const isKeyOnly = isRecord(value) && Object.keys(value).length === 1;
  // The rest of the object comes with the options.
  if (isKeyOnly && baseTagOf(control) === 'lumeo-combobox' && !hasLoader(control)) return false;
  if ((typeof value === 'boolean') !== (typeof before === 'boolean')) return false;
  write(value);
  if (!holds(control, value)) write(before);
  return true;
}
