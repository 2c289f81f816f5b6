import type { PostedPaths } from './feature.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';

/** The fields that were sent and their values, by the paths that they had then. */
export type SentFields = Map<string, { field: Field; value: unknown }> & { postedPaths?: PostedPaths };

export function sentFieldsOf({ fields, features }: FormState): SentFields {
  const named = fields.bound.filter(({ path }) => path);
  const sent: SentFields = new Map(named.map((field) => [field.path, { field, value: field.binding!.read() }]));
  sent.postedPaths = features.ask('postedPaths');
  return sent;
}
