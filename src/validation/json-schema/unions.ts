// Authors use `anyOf` and `oneOf` for many things. This reads each use as the simplest thing that a form can show.
// The check of a value always uses the union as it was written.
import { allowsNothing } from './constants.js';
import { asConditions, inferDiscriminator } from './discriminator.js';
import { orNull } from './json-types.js';
import type { Schema } from './schema.js';

type Flatten = (schema: Schema) => Schema;

/** The values that a flat schema lists, by `const` or `enum`. */
export const listedValues = (flat: Schema): unknown[] | undefined => ('const' in flat ? [flat.const] : flat.enum);

function isOnlyNull(flat: Schema): boolean {
  const listed = listedValues(flat);
  return listed ? listed.every((value) => value === null) : !!flat.types?.every((type) => type === 'null');
}

/** A name, or `undefined`, for each of the listed values. A title names a value only if there is just one. */
function namesOfValues(flat: Schema): (string | undefined)[] {
  const values = listedValues(flat)!;
  return values.map((_, index) => flat['x-enum-names']?.[index] ?? (values.length === 1 ? flat.title : undefined));
}

/** Whether a branch only adds rules to what the schema around the union has fields for. */
function addsOnlyRules(branch: Schema, around: Schema): boolean {
  const { properties = {}, required = [], items, unions, conditions, types } = branch;
  if (unions || conditions || listedValues(branch) || (items && !around.items)) return false;
  if (types && !(around.type && types.includes(around.type as string))) return false;
  const isKnown = (key: string): boolean => Object.hasOwn(around.properties ?? {}, key);
  // Bare `required` names the properties of whichever schema this one is combined with.
  return Object.keys(properties).every(isKnown) && (!around.type || required.every(isKnown));
}

/** The type that all branches have, if they differ only in rules that one control can hold them to. */
function sharedPlainType(flats: Schema[]): string | undefined {
  const typesOf = (flat: Schema): unknown[] => listedValues(flat)?.map((value) => typeof value) ?? [flat.type];
  const types = new Set(flats.flatMap(typesOf));
  if (types.has('number')) types.delete('integer');
  const [type] = types;
  const isPlain = types.size === 1 && ['string', 'number', 'integer', 'boolean'].includes(type as string);
  return isPlain && !flats.some(({ title }) => title) ? (type as string) : undefined;
}

function readBranches(branches: Schema[], around: Schema, flatten: Flatten): Schema {
  const flats = branches.map(flatten);
  if (!flats.length) return { types: [] };
  if (flats.length === 1 && !('const' in flats[0])) return flats[0];
  if (flats.every(listedValues)) {
    return { enum: flats.flatMap((flat) => listedValues(flat)!), 'x-enum-names': flats.flatMap(namesOfValues) };
  }
  const type = sharedPlainType(flats);
  if (type) return { types: [type] };
  const discriminator = flats.every(({ type }) => type === 'object') && inferDiscriminator(branches);
  if (discriminator) {
    const isRequired = flats.every(({ required }) => required?.includes(discriminator.name));
    return flatten(asConditions(branches, discriminator, isRequired));
  }
  return flats.every((flat) => addsOnlyRules(flat, around)) ? {} : { unions: [branches] };
}

/** Gives the flat schema that stands for a union. `around` has the keywords beside the union. */
export function readUnion(given: Schema[], around: Schema, flatten: Flatten): Schema {
  const possible = given.filter((branch) => !allowsNothing(flatten(branch)));
  const branches = possible.filter((branch) => !isOnlyNull(flatten(branch)));
  if (possible.length && !branches.length) return { const: null };
  const read = readBranches(branches, around, flatten);
  return possible.some((branch) => flatten(branch).nullable) ? orNull(read) : read;
}
