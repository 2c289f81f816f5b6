// A discriminator is the property that tells the branches of a union apart.
import { humanize } from '../../messages/finding.js';
import { isObject } from '../../model/access.js';
import { constantsOf, partsOf, propertyOf } from './constants.js';
import type { Schema } from './schema.js';
import { textOf } from './value-text.js';

interface Discriminator {
  name: string;
  valuesByBranch: unknown[][];
}

function tellsApart({ valuesByBranch }: Discriminator): boolean {
  const all = valuesByBranch.flat();
  return new Set(all).size === all.length && !all.some(isObject) && valuesByBranch.every((values) => values.length);
}

const titleOf = (schema: Schema): string | undefined => partsOf(schema).find(({ title }) => title)?.title;

/** A title that is a class's name, such as `CardPayment`, becomes words. */
export const wordsOfTitle = (title: string): string =>
  /^[A-Z][a-z\d]+([A-Z][a-z\d]+)+$/.test(title) ? humanize(title) : title;

/** The discriminator as a choice of every branch's values, and each branch as an `if` on it. */
export function asConditions(branches: Schema[], { name, valuesByBranch }: Discriminator, isRequired: boolean): Schema {
  const titles = branches.map((branch) => titleOf(propertyOf(branch, name)));
  const hasOneTitle = titles.every((title) => title === titles[0]);
  const names = valuesByBranch.flatMap((values, index) => {
    const title = titleOf(branches[index]) ?? (hasOneTitle ? undefined : titles[index]);
    // A branch's title can name its value only if it has just one.
    return values.map(() => (values.length === 1 && title ? wordsOfTitle(title) : undefined));
  });
  const choice: Schema = { enum: valuesByBranch.flat(), 'x-enum-names': names };
  if (hasOneTitle && titles[0]) choice.title = titles[0];
  const conditions = branches.map((branch, index) => ({
    if: { properties: { [name]: { enum: valuesByBranch[index] } }, required: [name] },
    then: branch,
  }));
  const own = { type: 'object', properties: { [name]: choice }, required: isRequired ? [name] : [], chosenBy: name };
  return { allOf: [own, ...conditions] };
}

/** Looks for a property that lists other values in each branch. */
export function inferDiscriminator(branches: Schema[]): Discriminator | undefined {
  return partsOf(branches[0])
    .flatMap(({ properties }) => Object.keys(properties ?? {}))
    .map((name) => ({ name, valuesByBranch: branches.map((branch) => constantsOf(propertyOf(branch, name)) ?? []) }))
    .find(tellsApart);
}

/** OpenAPI's rule: the keys of `mapping` that point at the branch, or else the name of the branch's type. */
function mappedValues(mapping: Record<string, string>, { typeName }: Schema): string[] {
  const keys = Object.keys(mapping).filter((key) => textOf(mapping[key]).split('/').pop() === typeName);
  return typeName && !keys.length ? [typeName] : keys;
}

/**
 * Rewrites, in place, a union that has OpenAPI's `discriminator`. The property alone then picks the branch, as it does
 * on the server, although a value may fit several.
 */
export function applyDeclaredDiscriminator(union: Schema): void {
  const keyword = union.oneOf ? 'oneOf' : 'anyOf';
  const branches = union[keyword];
  if (!branches?.length) return;
  // ASP.NET declares it on the base type that the branches share.
  const inherited = partsOf(branches[0]).find(
    (part) => part.discriminator && branches.every((branch) => partsOf(branch).includes(part)),
  );
  const declared = union.discriminator ?? (branches.length > 1 ? inherited?.discriminator : undefined);
  const name = declared?.propertyName;
  if (typeof name !== 'string' || !name) return;
  const mapping = declared!.mapping ?? {};

  const mapped = branches.map((branch) => mappedValues(mapping, branch));
  const listed = branches.map((branch, index) => constantsOf(propertyOf(branch, name)) ?? mapped[index]);
  // The branches may all inherit one `enum` from their base class.
  const discriminator = [listed, mapped].map((valuesByBranch) => ({ name, valuesByBranch })).find(tellsApart);
  if (!discriminator) return;
  delete union[keyword];
  union.allOf = [...(union.allOf ?? []), asConditions(branches, discriminator, true)];
}
