// `anyOf` and `oneOf` are written for many things. Each becomes one that a form can show, and blame on one field.
import { flatten } from './flatten.js';
import { textOf, type Schema } from './schema.js';

const unionKey = (node: Schema): 'oneOf' | 'anyOf' => (node.oneOf ? 'oneOf' : 'anyOf');

/** Schemas are still changing, so nothing about them may be remembered. */
const peek = (node: Schema): Schema => flatten(node, new WeakMap());

const valuesOf = (node: Schema): unknown[] | undefined => ('const' in node ? [node.const] : node.enum);

/** Rewrites "or null", a lone branch and a choice of constants. Says whether a real union is left. */
export function simplifyUnion(node: Schema): boolean {
  const key = unionKey(node);
  const all = node[key];
  if (!all) return false;
  const branches = all.filter((branch) => branch.type !== 'null' && branch.const !== null);
  const flats = branches.map(peek);
  if (branches.length < all.length) node.nullable = true;
  delete node[key];
  if (branches.length < 2 && !('const' in (flats[0] ?? {}))) {
    node.allOf = [...branches, ...(node.allOf ?? [])];
  } else if (flats.every(valuesOf)) {
    node.enum = flats.flatMap((flat) => valuesOf(flat)!);
    node['x-enum-names'] = flats.flatMap((flat) => flat.enum?.map((_, at) => flat['x-enum-names']?.[at]) ?? flat.title);
  } else {
    node[key] = branches;
  }
  return key in node;
}

/** Turns a union of objects into a choice with an `if` for each branch. Gives the keyword if it can have no fields. */
export function discriminate(node: Schema): string | undefined {
  const key = unionKey(node);
  const branches = node[key]!;
  const flats = branches.map(peek);
  const given = node.discriminator?.propertyName;
  const propertyName = typeof given === 'string' ? given : undefined;
  const mapping = node.discriminator?.mapping ?? {};
  const mapped = ({ typeName }: Schema): unknown[] | undefined => {
    const names = Object.keys(mapping).filter((name) => textOf(mapping[name]).split('/').pop() === typeName);
    return typeName && !names.length ? [typeName] : names;
  };
  for (const name of propertyName ? [propertyName] : Object.keys(flats[0].properties ?? {})) {
    const tags = flats.map(
      ({ properties }, at) => valuesOf(peek(properties?.[name] ?? {})) ?? (propertyName ? mapped(branches[at])! : []),
    );
    const values = tags.flat();
    if (!tags.every(({ length }) => length) || new Set(values).size < values.length) continue;
    const names = tags.flatMap((own, at) => own.map(() => (own.length > 1 ? undefined : flats[at].title)));
    const choice: Schema = { enum: values, 'x-enum-names': names, choosesBranch: true };
    delete node[key];
    node.allOf = [
      ...(node.allOf ?? []),
      { type: 'object', properties: { [name]: choice }, required: [name] },
      ...branches.map((then, at) => ({ if: { properties: { [name]: { enum: tags[at] } }, required: [name] }, then })),
    ];
    return undefined;
  }
  // Branches that only add rules to the properties beside them need no fields of their own.
  const beside = peek(node).properties ?? {};
  const addsFields = ({ properties = {}, type }: Schema): boolean =>
    type === 'array' || Object.keys(properties).some((name) => !Object.hasOwn(beside, name));
  if (flats.some(addsFields)) return key;
  // Of several plain types, such as Pydantic's "number or string" for a decimal, the field is for the first open one.
  const first = Math.max(
    0,
    flats.findIndex((flat) => !valuesOf(flat)),
  );
  branches.unshift(...branches.splice(first, 1));
  node['x-type'] = flats[first].type;
  return undefined;
}
