import { controlsOf, writeValue, type FieldState, type FormController } from '../../extend/index.js';
import { isEqual } from '../../model/compare.js';
import type { StoredValue } from './format.js';
import type { Control } from './private-fields.js';

const WITH_OPTIONS =
  'select,lumeo-select,lumeo-radio-group,lumeo-checkbox-group,lumeo-combobox:not([free-text]):has(option,lumeo-select-item)';
const OPTIONS = 'option,lumeo-select-item,lumeo-radio,lumeo-checkbox';
/** A control that a condition has disabled keeps its value, for when it is shown again. */
const LOCKED = '[readonly],:disabled:not([data-lumeo-disabled],[data-lumeo-disabled] *)';

const textOf = (value: unknown): string => `${value ?? ''}`;

/** The values that a person could choose, or nothing for a field whose value is typed or ticked. */
function choicesOf({ value }: FieldState, controls: readonly Control[]): string[] | undefined {
  const [first] = controls;
  const areOptions = first.type === 'radio' || (typeof first.checked === 'boolean' && Array.isArray(value));
  const hasOptions = first.matches(WITH_OPTIONS) && !(first as { loadOptions?: unknown }).loadOptions;
  if (!areOptions && !hasOptions) return undefined;
  const options: readonly Control[] = hasOptions
    ? [...first.querySelectorAll<Control>(OPTIONS)].filter((option) => !option.hasAttribute('disabled'))
    : controls.filter((control) => !control.matches(LOCKED));
  return options.map((option) => option.value ?? option.getAttribute('value')!);
}

/** Gives a field as much of a value as fits it. Says whether that is the end of it, or more may fit later. */
export function restoreValue(form: FormController, field: FieldState, value: StoredValue): boolean {
  const controls = controlsOf(field);
  const { path, value: before } = field;
  if (controls.every((control) => control.matches(LOCKED))) return false;
  if (Array.isArray(value) !== Array.isArray(before)) return false;
  const choices = choicesOf(field, controls);
  const write = (wanted: unknown): void => {
    // Radio buttons that are disabled read as empty, whichever is ticked.
    if (field.disabled || !isEqual(wanted, field.value)) writeValue(form, path, wanted, 'draft');
  };

  if (choices) {
    const items = [value].flat();
    // Any choice but that of a native select can be left empty.
    if (controls[0].localName !== 'select') choices.push('');
    const offered = items.filter((item) => choices.includes(textOf(item)));
    const isWhole = offered.length === items.length;
    if (isWhole || offered.length) write(isWhole ? value : offered);
    return isWhole;
  }
  if ((typeof value === 'boolean') !== (typeof before === 'boolean')) return false;
  write(value);
  // Only the control knows what it can hold. A box for a number drops a word, and a slider rounds.
  if (textOf(field.value) !== textOf(value)) write(before);
  return true;
}
