import { lineage, toPath } from '../model/path.js';

/** Gives the field, or the group or list of fields, that a server means by a name. */
export type PathMatcher = (name: string) => string | undefined;

/** No real name is longer, and the cap keeps the cost of a match constant. */
export const LONGEST_NAME = 400;

/** Keeps letters and numbers only. Rails posts nested records as `items_attributes` and reports them as `items`. */
function squash(name: string): string {
  return name
    .toLowerCase()
    .replace(/\d+/g, '$&,')
    .replace(/_attributes|[^\p{L}\p{M}\d,]/gu, '');
}

/** Matches names to a form's paths whatever their letter case, separators, brackets or prefix. */
export function pathMatcher(paths: readonly string[]): PathMatcher {
  const fields = new Set(paths);
  const parents = new Set(paths.flatMap((path) => lineage(path).slice(1)));
  const known = new Map<string, string>();
  // A form may post `user[email]` and hear back about `email`. A short name that two paths share means neither.
  const short = new Map<string, string | undefined>();
  for (const path of new Set([...parents, ...fields])) {
    const rest = squash(path.replace(/^[^.[]*(\[.*)?/, ''));
    known.set(squash(path), path);
    if (rest) short.set(rest, short.has(rest) ? undefined : path);
  }

  return (name) => {
    if (!name || name.length > LONGEST_NAME) return;
    if (fields.has(toPath(name))) return toPath(name);
    const steps = name.match(/[^./[\]]+/g)?.map(squash) ?? [];
    // The field that holds what is named, as `tags` holds `tags[1]`.
    let holder;
    for (const [start, first] of steps.slice(0, 5).entries()) {
      let key = '';
      let found;
      for (const step of steps.slice(start)) if (fields.has((found = known.get((key += step)))!)) holder ??= found;
      if (found) return found;
      // A row number or a real group is no prefix: without it the rest would name another field.
      if (/^\d/.test(first) || parents.has(known.get(first)!)) break;
    }
    return holder ?? short.get(squash(name));
  };
}
