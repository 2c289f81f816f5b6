import type { SentFields } from '../../controller/sent-fields.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { formElementOf } from '../../form/form-feature.js';
import { isError, type Finding } from '../../messages/finding.js';
import { getAt } from '../../model/access.js';
import { isEqual } from '../../model/compare.js';
import { readReply, type Reply } from '../../replies/read-reply.js';
import { statusFindings } from '../../replies/status-findings.js';
import { readFindings } from '../../validation/read-findings.js';
import { findingsInPage } from './page-reply.js';
import { pathsAsPosted, toModelPaths } from './posted-paths.js';
import { withRailsRowPaths } from './rails-json.js';

function isPage(body: unknown): body is string {
  return typeof body === 'string' && body.trimStart().startsWith('<');
}

/** A list with no rows sends nothing, and a server may refuse just that. */
function emptyListsOf(scope?: FormScope): string[] {
  if (!scope) return [];
  const { fields, values } = scope.state;
  return fields.unbound.map(({ path }) => path).filter((path) => isEqual(getAt(values.current, path), []));
}

/** What a reply says is wrong, by the author's `replyReader` or else by ours. No error means success. */
export function findingsOfReply(reply: Reply, sent: SentFields, scope?: FormScope): Finding[] {
  const ownReader = scope && formElementOf(scope)?.replyReader;
  let found: Finding[] = [];
  if (ownReader) found = readFindings(ownReader(reply));
  else if (scope && isPage(reply.body)) found = toModelPaths(findingsInPage(reply.body, sent, scope.visibleForm), sent);
  if (found.some(isError)) return [...statusFindings(reply), ...found];
  // The author's reader has had the last word on the body, but the status still counts.
  const body = ownReader ? undefined : withRailsRowPaths(reply.body, sent);
  const paths = [...pathsAsPosted(sent), ...emptyListsOf(scope)];
  return [...found, ...toModelPaths(readReply({ ...reply, body }, paths).findings, sent)];
}
