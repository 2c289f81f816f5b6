import { humanize, type Finding, type Findings } from '../messages/finding.js';
import { isEqual } from '../model/compare.js';
import { serverSource } from './finding-source.js';
import type { FormState } from './form-state.js';
import type { SentFields } from './sent-fields.js';

/** Reads a server's reply in place of the built-in reader. No messages under a 2xx status mean success. */
export type ReplyReader = (reply: { status: number; body: unknown }) => Findings | null | undefined;

/** The hook behind `setServerErrors`. The first feature that has it answers. */
export interface ReplyHooks {
  /** Reads a `Response` or a reply's body. It gives the function that shows the errors, as a later reply may overtake it. */
  readReply?(replyOrBody: unknown, sent: SentFields, state: FormState): Promise<() => void>;
}

export function clearServerErrors(state: FormState): void {
  showServerErrors(state, []);
}

/** Replaces the server's last errors. Each follows its field, or goes on the form if the value is no longer that sent. */
export function showServerErrors(state: FormState, findings: readonly Finding[], sent?: SentFields): void {
  state.sync();
  const rerouted = findings.map((finding) => {
    const { field, value } = sent?.get(finding.path) ?? {};
    const path = field?.path ?? finding.path;
    const hasChanged = field && !(field.binding && isEqual(field.value, value));
    if (!hasChanged && !state.values.isRetired(path)) return { ...finding, path };
    return { ...finding, path: '', subject: (field ?? state.fields).labelOf(path) || humanize(path) };
  });
  const byField = state.fields.groupByOwner(rerouted);
  for (const field of state.fields.all) field.setFindings(serverSource, byField.get(field));
}
