// Between what controls hold and what a model holds.
import { hasTag, isFile } from '../../element/any-window.js';
import { defaultModelValue, modelValue } from '../../element/control-protocol.js';
import { momentText } from '../../element/moment-text.js';
import { keyOf } from '../../element/option-key.js';
import { textOf } from '../../element/value-text.js';
import { isCheckable, isDisabled, isHidden, type Control } from './control.js';
import { holdsAnyValue, readAnyValue, writeAnyValue } from './other-controls.js';

const listOf = (value: unknown): unknown[] => [value ?? []].flat();

function readSelect(select: HTMLSelectElement, asDefault: boolean): string | string[] {
  const options = [...select.options];
  const chosen = options.filter((option) => (asDefault ? option.defaultSelected : option.selected));
  if (select.multiple) return chosen.map(({ value }) => value);
  // A drop-down whose markup chooses nothing starts with its first enabled option.
  const fallback = asDefault && select.size < 2 ? options.find(({ disabled }) => !disabled) : undefined;
  return (chosen.pop() ?? fallback)?.value ?? '';
}

/** The value of one control that is neither a checkbox nor a radio button, or the one that a reset would give it. */
export function readSingle(control: Control, asDefault = false): unknown {
  if (modelValue in control) return asDefault ? control[defaultModelValue] : control[modelValue];
  if (control.files) return asDefault ? [] : [...control.files];
  if (hasTag(control, 'select')) return readSelect(control, asDefault);
  if (holdsAnyValue(control)) return readAnyValue(control, asDefault);
  const type = control.type!;
  // A range and a colour have a value even when the markup gives none.
  const readsDefault = asDefault && (control.defaultValue || !/^(range|color)$/.test(type));
  const text = (readsDefault ? control.defaultValue : undefined) ?? control.value ?? '';
  if (type === 'number' || type === 'range') return text === '' ? null : +text;
  return /^(date|time|month|week)/.test(type) ? text || null : text;
}

/** The value of the controls that share a name. With `isList`, even a single checkbox gives a list. */
export function readControls(controls: readonly Control[], isList: boolean, { asDefault = false } = {}): unknown {
  const [first] = controls;
  if (modelValue in first || !isCheckable(first)) return readSingle(first, asDefault);
  const isTicked = (control: Control): boolean | undefined =>
    asDefault ? (control.defaultChecked ?? control.hasAttribute('checked')) : control.checked;
  const ticked = controls.filter((control) => (controls.length < 2 || !isDisabled(control)) && isTicked(control));
  if (first.type === 'radio') return ticked[0]?.value ?? null;
  return isList ? ticked.map(({ value }) => value) : ticked.length > 0;
}

/** `undefined` brings back the default of the markup. */
export function writeControls(controls: readonly Control[], isList: boolean, value: unknown): void {
  const [first] = controls;
  if (value === undefined) {
    if (first.formResetCallback) return controls.forEach((control) => control.formResetCallback!());
    value = readControls(controls, isList, { asDefault: true });
  }
  if (modelValue in first) {
    first[modelValue] = value;
    return;
  }
  const keys = (): string[] => listOf(value).map((item) => keyOf(item, first));
  if (isCheckable(first)) {
    const isChoice = isList || first.type === 'radio';
    const chosen = isChoice ? keys() : undefined;
    for (const control of controls) {
      control.checked =
        chosen?.includes(keyOf(control.value, first)) ?? (!!value && value !== 'false' && value !== '0');
    }
  } else if (first.files) {
    const transfer = new DataTransfer();
    for (const file of listOf(value)) if (isFile(file)) transfer.items.add(file);
    first.files = transfer.files;
  } else if (hasTag(first, 'select') && first.multiple) {
    const chosen = keys();
    for (const option of first.options) option.selected = chosen.includes(option.value);
  } else if (!writeAnyValue(first, value)) {
    const takesKey = hasTag(first, 'select') || isHidden(first);
    const wanted = takesKey ? keyOf(value, first) : (momentText(value, first) ?? textOf(value));
    // Writing the same text would move the caret. Unreadable text has the value '', and must still be cleared.
    if (!wanted || first.value !== wanted) first.value = wanted;
  }
}
