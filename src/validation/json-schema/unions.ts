// Authors use `anyOf` and `oneOf` for many things. Each use is rewritten here, in place, into a simpler form in which
// every error belongs to one field.
import { flatten } from './flatten.js';
import type { Schema } from './schema.js';
import { textOf } from './value-text.js';

export const unionKeyword = (schema: Schema): 'oneOf' | 'anyOf' => (schema.oneOf ? 'oneOf' : 'anyOf');

/** The schemas are still being rewritten, so the shared cache would keep a stale result. */
const flattenUncached = (schema: Schema): Schema => flatten(schema, new WeakMap());

/** The values that a schema lists, by `const` or `enum`. */
const listedValues = (schema: Schema): unknown[] | undefined => ('const' in schema ? [schema.const] : schema.enum);

/** A name, or `undefined`, for each of the listed values. */
function namesOfValues(flat: Schema): (string | undefined)[] {
  return flat.enum ? flat.enum.map((_, index) => flat['x-enum-names']?.[index]) : [flat.title];
}

/**
 * Turns "or null" into `nullable`, a lone branch into `allOf`, and a choice of constants into `enum`.
 * Returns true if a union is left for `resolveUnion`.
 */
export function simplifyUnion(schema: Schema): boolean {
  const keyword = unionKeyword(schema);
  const given = schema[keyword];
  if (!given) return false;
  const branches = given.filter((branch) => branch.type !== 'null' && branch.const !== null);
  const flats = branches.map(flattenUncached);
  if (branches.length < given.length) schema.nullable = true;
  delete schema[keyword];

  if (branches.length < 2 && !flats.some((flat) => 'const' in flat)) {
    schema.allOf = [...branches, ...(schema.allOf ?? [])];
  } else if (flats.every(listedValues)) {
    schema.enum = flats.flatMap((flat) => listedValues(flat)!);
    schema['x-enum-names'] = flats.flatMap(namesOfValues);
  } else {
    schema[keyword] = branches;
  }
  return keyword in schema;
}

/**
 * Rewrites a union that is left after `simplifyUnion`. Returns false if its branches have fields of their own,
 * but no property tells which branch is meant.
 */
export function resolveUnion(schema: Schema): boolean {
  const branches = schema[unionKeyword(schema)]!;
  const flats = branches.map(flattenUncached);
  const discriminator = findDiscriminator(schema, branches, flats);
  if (discriminator) {
    replaceWithConditions(schema, discriminator, flats);
    return true;
  }

  // Branches that only add rules to the properties beside the union need no fields of their own.
  const shared = flattenUncached(schema).properties ?? {};
  const addsFields = ({ properties = {}, type }: Schema): boolean =>
    type === 'array' || Object.keys(properties).some((name) => !Object.hasOwn(shared, name));
  if (flats.some(addsFields)) return false;

  // Of several plain types, such as Pydantic's "number or string" for a decimal, the field is for the first that takes
  // any value. That branch moves to the front, as only the first branch's errors are shown.
  const firstOpen = flats.findIndex((flat) => !listedValues(flat));
  const index = Math.max(firstOpen, 0);
  const [preferred] = branches.splice(index, 1);
  branches.unshift(preferred);
  schema['x-type'] = flats[index].type;
  return true;
}

/** The property that tells a union's branches apart, and its values for each branch. */
interface Discriminator {
  name: string;
  valuesByBranch: unknown[][];
}

/** Tries the property that `discriminator` names, or else each property of the first branch. */
function findDiscriminator(union: Schema, branches: Schema[], flats: Schema[]): Discriminator | undefined {
  const declared = union.discriminator?.propertyName;
  const isDeclared = typeof declared === 'string' && declared !== '';
  const candidates = isDeclared ? [declared] : Object.keys(flats[0].properties ?? {});
  for (const name of candidates) {
    const valuesByBranch = flats.map(({ properties }, index) => {
      const listed = listedValues(flattenUncached(properties?.[name] ?? {}));
      return listed ?? (isDeclared ? mappedValues(union, branches[index]) : []);
    });
    const allValues = valuesByBranch.flat();
    const areDistinct = new Set(allValues).size === allValues.length;
    if (areDistinct && valuesByBranch.every((values) => values.length)) return { name, valuesByBranch };
  }
  return undefined;
}

/** OpenAPI's rule: the keys of `mapping` that point at the branch, or else the name of the branch's type. */
function mappedValues(union: Schema, { typeName }: Schema): string[] {
  const mapping = union.discriminator?.mapping ?? {};
  const keys = Object.keys(mapping).filter((key) => textOf(mapping[key]).split('/').pop() === typeName);
  return typeName && !keys.length ? [typeName] : keys;
}

/** The discriminator becomes a required choice, and each branch an `if` on it. */
function replaceWithConditions(union: Schema, { name, valuesByBranch }: Discriminator, flats: Schema[]): void {
  const keyword = unionKeyword(union);
  // A branch's title can name its value only if it has just one.
  const titles = valuesByBranch.flatMap((values, index) =>
    values.length === 1 ? [flats[index].title] : values.map(() => undefined),
  );
  const choice: Schema = { enum: valuesByBranch.flat(), 'x-enum-names': titles, isDiscriminator: true };
  const conditions = union[keyword]!.map((branch, index) => ({
    if: { properties: { [name]: { enum: valuesByBranch[index] } }, required: [name] },
    then: branch,
  }));
  delete union[keyword];
  union.allOf = [
    ...(union.allOf ?? []),
    { type: 'object', properties: { [name]: choice }, required: [name] },
    ...conditions,
  ];
}
