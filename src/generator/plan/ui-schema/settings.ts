// Both dialects have named settings that each become a part of a hint.
import type { Reading } from './reading.js';
import type { UiHint } from './ui-schema.js';

export interface Setting {
  /** Ends the sentence "It has no effect, as it is not …". */
  expected: string;
  /** Gives nothing for a value that is not as expected. */
  toHint(value: unknown): UiHint | undefined;
}

export const isText = (value: unknown): value is string => typeof value === 'string';

export function textSetting(toHint: (text: string) => UiHint): Setting {
  return { expected: 'text', toHint: (value) => (isText(value) ? toHint(value) : undefined) };
}

export function flagSetting(toHint: (isOn: boolean) => UiHint): Setting {
  return { expected: 'true or false', toHint: (value) => (typeof value === 'boolean' ? toHint(value) : undefined) };
}

/** Gives an empty hint, and adds a note, for a setting that is unknown or has a wrong value. */
export function readSetting(
  setting: Setting | undefined,
  { name, value, pointer }: { name: string; value: unknown; pointer: string },
  reading: Reading,
): UiHint {
  // Serialisers write null for a setting that is not set.
  if (value == null) return {};
  const hint = setting?.toHint(value);
  if (!setting) reading.note(name, pointer);
  else if (!hint) reading.noteWrongType(name, pointer, setting.expected);
  return hint ?? {};
}
