// Between what controls hold and what a model holds.
import { defaultModelValue, modelValue } from '../../element/control-protocol.js';
import { isCheckable, isDisabled, type Control } from './control.js';

const textOf = (value: unknown): string =>
  (value instanceof Date ? value.toJSON()?.slice(0, 10) : `${value ?? ''}`) ?? '';
const listOf = (value: unknown): unknown[] => [value ?? []].flat();

/** The value of one control that is neither a checkbox nor a radio button, or the one that a reset would give it. */
function readSingle(control: Control, isDefault?: boolean): unknown {
  if (modelValue in control) return control[isDefault ? defaultModelValue : modelValue];
  if (control.files) return isDefault ? [] : [...control.files];
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options];
    const chosen = options.filter((option) => (isDefault ? option.defaultSelected : option.selected));
    if (control.multiple) return chosen.map(({ value }) => value);
    return (
      (
        chosen.pop() ??
        ((isDefault && control.size < 2 && options.find(({ disabled }) => !disabled)) as HTMLOptionElement)
      )?.value ?? ''
    );
  }
  const type = control.type!;
  // These have a value even when the markup gives none.
  const readsDefault = isDefault && (control.defaultValue || !/^(range|color)$/.test(type));
  const text = (readsDefault ? control.defaultValue : undefined) ?? control.value ?? '';
  if (type === 'number' || type === 'range') return text === '' ? null : +text;
  return /^(date|time|month|week)/.test(type) ? text || null : text;
}

/** The value of the controls that share a name. With `isList`, even a single checkbox gives a list. */
export function readControls(controls: readonly Control[], isList: boolean, isDefault?: boolean): unknown {
  const first = controls[0];
  if (modelValue in first || !isCheckable(first)) return readSingle(first, isDefault);
  const ticked = controls.filter(
    (control) =>
      (controls.length < 2 || !isDisabled(control)) &&
      (isDefault ? (control.defaultChecked ?? control.hasAttribute('checked')) : control.checked),
  );
  if (first.type === 'radio') return ticked[0]?.value ?? null;
  return isList ? ticked.map(({ value }) => value) : ticked.length > 0;
}

export function writeControls(controls: readonly Control[], isList: boolean, value: unknown): void {
  const [first] = controls;
  if (value === undefined) {
    if (first.formResetCallback) return controls.forEach((control) => control.formResetCallback!());
    value = readControls(controls, isList, true);
  }
  if (modelValue in first) return void (first[modelValue] = value);
  const texts = listOf(value).map(textOf);
  if (isCheckable(first)) {
    const isChoice = isList || first.type === 'radio';
    for (const control of controls) {
      control.checked = isChoice ? texts.includes(control.value!) : !!value && value !== 'false';
    }
  } else if (first.files) {
    const transfer = new DataTransfer();
    for (const file of listOf(value)) if (file instanceof File) transfer.items.add(file);
    first.files = transfer.files;
  } else if (first instanceof HTMLSelectElement && first.multiple) {
    for (const option of first.options) option.selected = texts.includes(option.value);
  } else {
    const wanted = Array.isArray(first.value) ? (texts as unknown as string) : textOf(value);
    // Writing the same text would move the caret. Unreadable text has the value '', and must still be cleared.
    if (!wanted || first.value !== wanted) first.value = wanted;
  }
}

/** What a control would add to its form's data, for one that the browser leaves out because it is in another tree. */
export function entryValues(control: Control): (string | File)[] {
  if (isDisabled(control)) return [];
  if (isCheckable(control)) return control.checked ? [control.value ?? 'on'] : [];
  const value = readSingle(control);
  if (value === null && control.localName.endsWith('radio-group')) return [];
  return Array.isArray(value) ? value : [textOf(control.value)];
}
