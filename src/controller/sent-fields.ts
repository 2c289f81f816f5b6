import type { Field } from './field.js';
import type { FormState } from './form-state.js';

/** The fields that were sent and their values, by the paths that they had then. */
export type SentFields = Map<string, { field: Field; value: unknown }>;

export function sentFieldsOf({ fields }: FormState): SentFields {
  const named = fields.bound.filter(({ path }) => path);
  return new Map(named.map((field) => [field.path, { field, value: field.binding!.read() }]));
}
