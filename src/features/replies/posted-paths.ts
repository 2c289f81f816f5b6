// A server knows a row by the index that it was posted with, which in a list with a `convention` need not be its place.
import type { SentFields } from '../../controller/sent-fields.js';
import { isError, type Finding } from '../../messages/finding.js';
import { lineage } from '../../model/path.js';

/** The paths that a server's reply may name. */
export function pathsAsPosted(sent: SentFields): string[] {
  const posted = [...(sent.postedPaths ?? [])];
  const renamed = new Set(posted.map(([, path]) => path));
  const groups = new Set(posted.flatMap(([path]) => lineage(path).slice(1)));
  const inRows = posted.map(([path]) => path).filter((path) => !groups.has(path));
  return [...[...sent.keys()].filter((path) => !renamed.has(path)), ...inRows];
}

/** Gives each finding the path that its value had in the model. */
export function toModelPaths(findings: Finding[], { postedPaths }: SentFields): Finding[] {
  if (!postedPaths) return findings;
  // Django renders the errors of a row that is to be deleted, though they are not why it refuses.
  const aboutKeptRows = findings.filter(({ path }) => postedPaths.get(path) !== null);
  return (aboutKeptRows.some(isError) ? aboutKeptRows : findings).map((finding) =>
    postedPaths.has(finding.path) ? { ...finding, path: postedPaths.get(finding.path) ?? '' } : finding,
  );
}
