import { isRecord } from '../../../model/compare.js';
import { readJsonForms } from './read-json-forms.js';
import { readRjsf } from './read-rjsf.js';
import { Reading } from './reading.js';
import type { UiSchema } from './ui-schema.js';

/** Reads either dialect, and leaves the given object untouched. Throws if it is no object, or is past a limit. */
export function readUiSchema(given: unknown): UiSchema {
  if (!isRecord(given)) throw new Error('The UI schema must be an object.');
  const reading = new Reading();
  // In react-jsonschema-form, `type` could only be a property's name, and its value would be an object.
  const isJsonForms = typeof given.type === 'string';
  const { hints, layout } = isJsonForms ? readJsonForms(given, reading) : { hints: readRjsf(given, '#', reading) };
  return { hintAt: (keys) => hints.hintAt(keys), layout, notes: reading.notes };
}
