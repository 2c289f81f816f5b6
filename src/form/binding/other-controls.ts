// Another library's control may hold a value of any type, or only text, and no standard says which.
import { describeControl } from '../../element/control-protocol.js';
import { ownTextOf, textOf } from '../../element/value-text.js';
import { clone } from '../../model/compare.js';
import type { Control } from './control.js';

const TEXT_TYPES = /^(text|search|tel|url|email|password|number|color|date|time|month|week)/;

/** The controls that have been seen with a value that is no text, each with the value that it had at first. */
const firstValues = new WeakMap<Control, unknown>();

const isText = (value: unknown): boolean => typeof value === 'string';

function isOtherControl(control: Control): boolean {
  return control.localName.includes('-') && !(describeControl in control);
}

/** A control that names a type of `<input>` and has no value yet is taken at its word. */
export function holdsAnyValue(control: Control): boolean {
  if (!isOtherControl(control)) return false;
  const { value, type } = control;
  const looksLikeText = isText(value) || (value == null && TEXT_TYPES.test(type!));
  if (firstValues.has(control) || looksLikeText) return firstValues.has(control);
  // With no value at all, it may yet turn out to hold text.
  if (value !== undefined) firstValues.set(control, clone(value));
  return true;
}

/** Gives a copy, as the control may change its object in place. */
export function readAnyValue(control: Control, asDefault: boolean): unknown {
  let value: unknown = control.value;
  if (asDefault) {
    const first = firstValues.get(control);
    // `defaultValue` is often just the text of an attribute.
    value = isText(control.defaultValue) && !isText(first) ? first : (control.defaultValue ?? first);
  }
  return value === undefined ? '' : clone(value);
}

/** A select of another library compares its value with the text of its options, and a list of words stays one. */
function suit(item: unknown, control: Control): unknown {
  if (typeof item === 'object') return item;
  const text = textOf(item);
  const options = [...control.querySelectorAll<Control>('*')];
  const wantsText =
    options.some((option) => (option.value ?? option.getAttribute('value')) === text) ||
    (Array.isArray(control.value) && control.value.length > 0 && control.value.every(isText));
  return wantsText ? text : item;
}

/** Gives another library's control a value as it is. Says whether that is done, or the control must be given text. */
export function writeAnyValue(control: Control, value: unknown): boolean {
  // A control that holds text so far may still take an object, for which there is no text to give it anyway.
  const isWorthTrying = ownTextOf(value) === undefined && isOtherControl(control) && !TEXT_TYPES.test(control.type!);
  if (!holdsAnyValue(control) && !isWorthTrying) return false;
  const before: unknown = control.value;
  const isList = Array.isArray(before) || Array.isArray(value);
  const wanted = isList ? [value ?? []].flat().map((item) => suit(item, control)) : suit(value, control);
  try {
    control.value = clone(wanted) as string;
  } catch {
    return false;
  }
  if (isText(control.value)) return isText(wanted);
  if (!firstValues.has(control)) firstValues.set(control, before);
  return true;
}
