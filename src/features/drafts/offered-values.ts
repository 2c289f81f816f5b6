// The options of a field, which decide what a draft stores of its value and what it may restore.
import { keyNameOf, keyOf, labelOf } from '../../element/option-key.js';
import { matches, selectAll } from '../../element/selecting.js';
import { baseTagOf } from '../../element/subclasses.js';
import { isRecord } from '../../model/compare.js';
import { controlsOf, type FieldState } from '../../extend/index.js';
import { isStorable, type StoredValue } from './format.js';
import type { Control } from './private-fields.js';

const WITH_OPTIONS =
  'select,lumeo-select,lumeo-radio-group,lumeo-checkbox-group,lumeo-combobox:not([free-text]):has(option,lumeo-select-item)';
const OPTIONS = 'option,lumeo-select-item,lumeo-radio,lumeo-checkbox';
/** A control that a condition has disabled keeps its value, for when it is shown again. */
export const LOCKED = '[readonly],:disabled:not([data-lumeo-disabled],[data-lumeo-disabled] *)';

export function hasLoader(control: Control & { loadOptions?: unknown }): boolean {
  return !!control.loadOptions;
}

/** The values that a person could choose, by their keys, or nothing for a field whose value is typed or ticked. */
export function choicesOf({ value }: FieldState, controls: readonly Control[]): Map<string, unknown> | undefined {
  const [first] = controls;
  const areOptions = first.type === 'radio' || (typeof first.checked === 'boolean' && Array.isArray(value));
  const hasOptions = matches(first, WITH_OPTIONS) && !hasLoader(first);
  if (!areOptions && !hasOptions) return undefined;
  const options: readonly Control[] = hasOptions
    ? selectAll<Control>(first, OPTIONS).filter((option) => !option.hasAttribute('disabled'))
    : controls.filter((control) => !control.matches(LOCKED));
  const values = options.map((option) => option.value ?? option.getAttribute('value'));
  return new Map(values.map((each) => [keyOf(each, first), each]));
}

/** What a draft holds of a field's value, or nothing if it cannot be stored. */
export function toStored(field: FieldState): StoredValue | undefined {
  const { value } = field;
  const controls: readonly Control[] = controlsOf(field);
  const [control] = controls;
  const name = keyNameOf(control);
  const hasChoices = [value].flat().some(isRecord) && !!choicesOf(field, controls);
  const shorten = (item: unknown): unknown => {
    if (!isRecord(item) || item[name] == null) return item;
    // The page has the rest of an option's object, which need not lie in storage.
    if (hasChoices) return { [name]: item[name] };
    const needsStandIn = baseTagOf(control) === 'lumeo-combobox' && !isStorable(item as unknown);
    return needsStandIn ? { label: labelOf(item), [name]: item[name] } : item;
  };
  const stored = Array.isArray(value) ? value.map(shorten) : shorten(value);
  return isStorable(stored) ? stored : undefined;
}
