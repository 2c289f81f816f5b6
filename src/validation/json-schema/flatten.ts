import { checkValue } from './check-value.js';
import { IS_NULL, type Schema } from './schema.js';

const flats = new WeakMap<Schema, Schema>();
const branched = new WeakMap<Schema, WeakMap<Schema, Schema>>();

const pairs = new WeakMap<Schema, WeakMap<Schema, Schema>>();
const joined = new WeakMap<Schema, Schema[]>();

function remember(known: typeof pairs, a: Schema, b: Schema, make: () => Schema): Schema {
  const results = known.get(a) ?? new WeakMap<Schema, Schema>();
  if (!results.has(b)) known.set(a, results.set(b, make()));
  return results.get(b)!;
}

/** Makes nothing new when one holds the other, or a type that narrows its own recursive property would never recur. */
function both(a: Schema, b: Schema): Schema {
  if (a.choosesBranch) return a;
  return remember(pairs, a, b, () => {
    const [first, second] = [a, b].map((each) => joined.get(each) ?? [each]);
    const allOf = [...new Set([...first, ...second])];
    if (allOf.length === second.length) return b;
    if (allOf.length === first.length) return a;
    const pair = { allOf };
    joined.set(pair, allOf);
    return pair;
  });
}

/** What two schemas say together. Where they differ, the second is shown; validation still asks both. */
function merge(a: Schema, b: Schema): Schema {
  const merged = { ...a, ...b };
  for (const key of ['required', 'conditions']) {
    if (a[key] && b[key]) merged[key] = [...new Set([a[key], b[key]].flat())];
  }
  if (a.items && b.items) merged.items = both(a.items, b.items);
  if (a.properties && b.properties) {
    const properties = (merged.properties = { ...a.properties, ...b.properties });
    for (const [key, own] of Object.entries(a.properties)) {
      if (Object.hasOwn(b.properties, key)) properties[key] = both(own, b.properties[key]);
    }
  }
  // A tuple has places only, whatever object it is combined with.
  if (merged.prefixItems && merged.properties) {
    merged.properties = Object.fromEntries(
      Object.entries(merged.properties).filter(([key]) => /^(0|[1-9]\d{0,3})$/.test(key)),
    );
  }
  if (a.enum && b.enum) merged['x-enum-names'] = b['x-enum-names'];
  return merged;
}

/** All that a schema says whatever the value is, as one object with a single `type`. */
export function flatten(node: Schema, known = flats): Schema {
  let flat = known.get(node);
  if (flat) return flat;
  const { allOf = [], if: condition, ...own } = node;
  const parts = condition === IS_NULL ? [node.else!] : allOf;
  flat = parts.reduce<Schema>((sum, part) => merge(sum, flatten(part, known)), {});
  // Pydantic titles each class with its name, which would label a billing and a shipping address alike.
  if (flat.title === own.typeName) delete flat.title;
  if (condition && condition !== IS_NULL) own.conditions = [node];
  // A tuple is a group whose keys are its places.
  if (own.prefixItems) own.properties = { ...own.prefixItems } as unknown as Schema['properties'];
  flat = merge(flat, own);
  const types = [flat.type ?? flat['x-type'] ?? []].flat() as string[];
  if (types.includes('null') || flat.enum?.includes(null)) flat.nullable = true;
  flat.type = flat.properties ? 'object' : flat.items ? 'array' : types.find((type) => type !== 'null');
  if (!flat.type) delete flat.type;
  known.set(node, flat);
  return flat;
}

/** A flat schema with the branches that apply to a value. The same branches give the same object. */
export function withBranches(flat: Schema, value: unknown): Schema {
  for (let at = 0, rule; (rule = flat.conditions?.[at]); at++) {
    const errors = checkValue(value, rule.if!, true);
    // The check of the whole model runs out of steps too, and says so.
    if (!errors) break;
    const branch = errors.length ? rule.else : rule.then;
    if (!branch) continue;
    const { title, description } = flat;
    flat = remember(branched, flat, branch, () => ({ ...merge(flat, flatten(branch)), title, description }));
  }
  return flat;
}
