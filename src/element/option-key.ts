// An option's value may be an object. The model holds the object, and options are matched and posted by its key.
import type { Model } from '../model/access.js';
import { isRecord } from '../model/compare.js';
import { reportMistake } from './mistakes.js';
import { ownTextOf, textOf } from './value-text.js';

export function keyNameOf(control: Element): string {
  return control.getAttribute('value-key') || 'id';
}

/** What to show for an object that no option labels. */
export function labelOf(record: Model): string | undefined {
  const label = [record.label, record.name, record.title].find((text) => text && typeof text === 'string');
  return (label as string | undefined) ?? ownTextOf(record);
}

function findKey(record: Model, control: Element): string | undefined {
  const key = record[keyNameOf(control)];
  return ownTextOf(key == null || ArrayBuffer.isView(key) ? record : key);
}

/** The text that stands for a value among a control's options, and in the post. */
export function keyOf(value: unknown, control: Element): string {
  if (!isRecord(value)) return textOf(value);
  const key = findKey(value, control);
  if (key !== undefined) return key;
  // A framework may set `value-key` just after the value.
  queueMicrotask(() => {
    if (findKey(value, control) !== undefined) return;
    const fix = 'Set value-key to the member that identifies it.';
    reportMistake(control, `A value is an object with no "${keyNameOf(control)}" to match and post it by. ${fix}`);
  });
  return labelOf(value) ?? '';
}
