import { isEqual } from '../model/compare.js';
import { readReply, type Reply } from '../replies/read-reply.js';
import { statusFindings } from '../replies/status-findings.js';
import { isError, type Finding, type Findings } from '../messages/finding.js';
import { readFindings } from '../validation/read-findings.js';
import { serverSource } from './field.js';
import type { FormState } from './form-state.js';
import type { SentValues } from './sent-values.js';

/** Reads a server's reply in place of the built-in reader. No messages under a 2xx status mean success. */
export type ReplyReader = (reply: { status: number; body: unknown }) => Findings | null | undefined;

function isPage(reply: Reply): reply is Reply & { body: string } {
  return typeof reply.body === 'string' && reply.body.trimStart().startsWith('<');
}

/** What a reply says is wrong. No error means success. */
export function findingsOfReply(form: FormState, reply: Reply, sent: SentValues, reader?: ReplyReader): Finding[] {
  const own = reader && readFindings(reader(reply));
  const paths = [...sent.fields.keys()];
  const found = own ?? ((isPage(reply) && form.host?.findingsInPage?.(reply.body, paths)) || []);
  if (found.some(isError)) return [...statusFindings(reply), ...found];
  return [...found, ...readReply(own ? { ...reply, body: undefined } : reply, paths).findings];
}

/** Replaces the server's last errors. Each follows its field, or goes on the form if the value is no longer that sent. */
export function showServerErrors(form: FormState, findings: readonly Finding[] = [], sent?: SentValues): void {
  form.sync();
  const byField = form.sortByOwner(
    findings.map((finding) => {
      const [field, value] = sent?.fields.get(finding.path) ?? [];
      const path = field?.path ?? finding.path;
      const isStale = form.values.isRetired(path) || (field && !(field.binding && isEqual(field.value, value)));
      return { ...finding, path: isStale ? '' : path };
    }),
  );
  for (const field of form.all) field.file(serverSource, byField.get(field));
}
