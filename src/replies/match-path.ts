import { lineage, toPath } from '../model/path.js';

/** Gives the field, or the group or list of fields, that a server means by a name. */
export type PathMatcher = (name: string) => string | undefined;

/** No real name is longer, and the cap keeps the cost of a match constant. */
export const LONGEST_NAME = 400;

/** How many steps may come before the field's own path, as `data` and `attributes` do in `/data/attributes/email`. */
const LONGEST_PREFIX = 4;

/** A step of a server's name, between dots, slashes or brackets. */
const NAME_STEP = /[^./[\]]+/g;

/** A path's first key. If that key is a list, the pattern takes the whole path. */
const FIRST_KEY = /^[^.[]*(\[.*)?/;

/** All but letters, digits and commas. Rails posts nested records as `items_attributes` and reports them as `items`. */
const INSIGNIFICANT = /_attributes|[^\p{L}\p{M}\d,]/gu;

/** Makes `Items[0].unit_price` equal `items.0.unitPrice`. A comma ends each number, or `[1][2]` would equal `[12]`. */
function normalize(name: string): string {
  return name.toLowerCase().replace(/\d+/g, '$&,').replace(INSIGNIFICANT, '');
}

/** Matches names to a form's paths whatever their letter case, separators, brackets or prefix. */
export function pathMatcher(paths: readonly string[]): PathMatcher {
  const fields = new Set<string | undefined>(paths);
  const groups = new Set(paths.flatMap((path) => lineage(path).slice(1)));
  const byFullName = new Map<string, string>();
  // A form may post `user[email]` and hear back about `email`. A short name that two paths share means neither.
  const byShortName = new Map<string, string | undefined>();
  for (const path of new Set([...groups, ...paths])) {
    byFullName.set(normalize(path), path);
    const shortName = normalize(path.replace(FIRST_KEY, ''));
    if (shortName) byShortName.set(shortName, byShortName.has(shortName) ? undefined : path);
  }

  /** A row number or a real group cannot be dropped as a prefix: without it the rest would name another field. */
  function mayBePrefix(step: string): boolean {
    const path = byFullName.get(step);
    const isGroup = path !== undefined && groups.has(path);
    return !isGroup && !/^\d/.test(step);
  }

  return (name) => {
    if (!name || name.length > LONGEST_NAME) return undefined;
    const exactPath = toPath(name);
    if (fields.has(exactPath)) return exactPath;

    const steps = name.match(NAME_STEP)?.map(normalize) ?? [];
    // The field that contains what is named, as `tags` contains `tags[1]`.
    let containingField: string | undefined;
    for (let start = 0; start < steps.length && start <= LONGEST_PREFIX; start++) {
      let nameSoFar = '';
      let path: string | undefined;
      for (const step of steps.slice(start)) {
        nameSoFar += step;
        path = byFullName.get(nameSoFar);
        if (fields.has(path)) containingField ??= path;
      }
      if (path) return path;
      if (!mayBePrefix(steps[start])) break;
    }
    return containingField ?? byShortName.get(normalize(name));
  };
}
