import { isEqual } from '../model/compare.js';
import { readReply, type Reply } from '../replies/read-reply.js';
import { isError, type Finding, type Findings } from '../validation/finding.js';
import { readFindings } from '../validation/read-findings.js';
import { serverSource, type Field } from './field.js';
import type { FormState } from './form-state.js';

/** Reads a server's reply in place of the built-in reader. No messages under a 2xx status mean success. */
export type ReplyReader = (reply: { status: number; body: unknown }) => Findings | null | undefined;

/** The fields of a form as they stood when it was sent. */
export type Sent = Map<string, [field: Field, value: unknown]>;

export function noteSent(form: FormState): Sent {
  return new Map(form.bound.filter(({ path }) => path).map((field) => [field.path, [field, field.value]]));
}

function isPage(reply: Reply): reply is Reply & { body: string } {
  return typeof reply.body === 'string' && reply.body.trimStart().startsWith('<');
}

/** What a reply says is wrong. No error means success. */
export function findingsOfReply(form: FormState, reply: Reply, sent: Sent, reader?: ReplyReader): Finding[] {
  const own = reader && readFindings(reader(reply));
  const paths = [...sent.keys()];
  const found = own ?? ((isPage(reply) && form.host?.findingsInPage?.(reply.body, paths)) || []);
  if (found.some(isError)) return found;
  return [...found, ...readReply(own ? { ...reply, body: undefined } : reply, paths).findings];
}

/** Replaces the server's last errors. Each follows its field, or goes on the form if the value is no longer that sent. */
export function showServerErrors(form: FormState, findings: readonly Finding[] = [], sent?: Sent): void {
  form.sync();
  const byField = form.sortByOwner(
    findings.map((finding) => {
      const [field, value] = sent?.get(finding.path) ?? [];
      const path = field?.path ?? finding.path;
      const isStale = form.values.isRetired(path) || (field && !(field.binding && isEqual(field.value, value)));
      return { ...finding, path: isStale ? '' : path };
    }),
  );
  for (const field of form.all) field.file(serverSource, byField.get(field));
}
