import type { Finding, Findings } from '../messages/finding.js';
import { isEqual } from '../model/compare.js';
import type { Field } from './field.js';
import { serverSource } from './finding-source.js';
import type { FormState } from './form-state.js';

/** Reads a server's reply in place of the built-in reader. No messages under a 2xx status mean success. */
export type ReplyReader = (reply: { status: number; body: unknown }) => Findings | null | undefined;

/** The fields that were sent and their values, by the paths that they had then. */
export type SentFields = Map<string, { field: Field; value: unknown }>;

export function sentFieldsOf({ fields }: FormState): SentFields {
  const named = fields.bound.filter(({ path }) => path);
  return new Map(named.map((field) => [field.path, { field, value: field.binding!.read() }]));
}

/** Replaces the server's last errors. Each follows its field, or goes on the form if the value is no longer that sent. */
export function showServerErrors(state: FormState, findings: readonly Finding[] = [], sent?: SentFields): void {
  state.sync();
  const rerouted = findings.map((finding) => {
    const { field, value } = sent?.get(finding.path) ?? {};
    const path = field?.path ?? finding.path;
    const hasChanged = field && !(field.binding && isEqual(field.value, value));
    return { ...finding, path: hasChanged || state.values.isRetired(path) ? '' : path };
  });
  const byField = state.fields.groupByOwner(rerouted);
  for (const field of state.fields.all) field.setFindings(serverSource, byField.get(field));
}
