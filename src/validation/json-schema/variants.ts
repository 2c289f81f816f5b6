// Where no property tells the branches of a union apart, or a value may have several types, a person chooses.
import { hasParts, isBlank, isRecord } from '../../model/compare.js';
import { readsAsNumber } from '../conversion/from-text.js';
import { accepts } from './accepts.js';
import { wordsOfTitle } from './discriminator.js';
import { asFlat, flatten } from './flatten.js';
import { editedTypes, isImpossible } from './json-types.js';
import { keysIn, valueOfKey } from './key-steps.js';
import { merge } from './merge.js';
import { namedKeys } from './object-keys.js';
import { isFile, isFixed, isNumeric } from './schema-traits.js';
import type { Schema } from './schema.js';
import { listedValues } from './unions.js';
import { perSchema } from './per-schema.js';

/** One of the things that a person can choose for a value. */
export interface Variant {
  /** What stands for this choice: a branch of the union, or the schema of one type. */
  branch: Schema;
  /** The flat schema of the value once this is chosen. It may have variants again. */
  schema: Schema;
  title?: string;
}

const TYPE_BRANCHES: Record<string, Schema> = Object.fromEntries(
  ['string', 'number', 'integer', 'boolean', 'array', 'object'].map((type) => [type, { type }]),
);

/** The last resort, which takes any value. */
export const JSON_BRANCH: Schema = { 'x-control': 'json' };

const BRANCHES_OF_ANY = [TYPE_BRANCHES.string, TYPE_BRANCHES.number, TYPE_BRANCHES.boolean, JSON_BRANCH];

const NUMBER_FORMAT = /^(u?int\d+|float|double|decimal)$/;

/** A schema with one of these is about text, or says which control it wants. */
const TELLING_KEYWORDS = ['format', 'pattern', 'minLength', 'maxLength', 'x-control', 'x-data-type', 'x-extensions'];

/** Whether a flat schema says nothing about the type of its value. */
export function isAny(flat: Schema): boolean {
  if (flat.type || flat.types || listedValues(flat) || openUnion(flat)) return false;
  return TELLING_KEYWORDS.every((keyword) => flat[keyword] === undefined);
}

const openUnion = ({ unions, chosenUnions }: Schema): Schema[] | undefined =>
  unions?.find((union) => !chosenUnions?.includes(union));

function toVariant(flat: Schema, branch: Schema, union?: Schema[]): Variant {
  const own = flatten(branch);
  const schema: Schema = { ...merge(flat, own), title: flat.title, description: flat.description ?? own.description };
  if (union) schema.chosenUnions = [...(flat.chosenUnions ?? []), union];
  // Leaving any variant blank gives null, if the value as a whole may be that.
  if (flat.nullable) schema.nullable = true;
  // An unticked box would not tell "no" from "no answer".
  if (schema.type === 'boolean' && !listedValues(schema)) schema.enum = [true, false];
  if (flat.default !== undefined) schema.default = accepts(branch, flat.default) ? flat.default : own.default;
  const title = own.title ?? branch.typeName;
  if (schema.type !== 'object') schema.chosenAs = branch === JSON_BRANCH ? 'JSON' : title;
  return { branch, schema: asFlat(schema), title: title && wordsOfTitle(title) };
}

function findVariants(flat: Schema): Variant[] | undefined {
  if (listedValues(flat) || isFile(flat)) return undefined;
  const union = openUnion(flat);
  const types = editedTypes(flat);
  if (!union && types.length < 2 && !isAny(flat)) return undefined;
  const branches = union ?? (types.length ? types.map((type) => TYPE_BRANCHES[type]) : BRANCHES_OF_ANY);
  const variants = branches
    .map((branch) => toVariant(flat, branch, union))
    .filter(({ schema }) => !isImpossible(schema));
  return variants.length ? variants : undefined;
}

/** What a person can choose from for a value, if there is a choice. The same schema gives the same objects. */
export const variantsOf: (flat: Schema) => Variant[] | undefined = perSchema(findVariants);

/** The variant that shows while there is no value. A constant would be an answer that nobody gave. */
export const firstVariant = (variants: Variant[]): Variant =>
  variants.find(({ schema }) => schema.default !== undefined) ??
  variants.find(({ schema }) => !isFixed(schema)) ??
  variants[0];

/** Pydantic and ASP.NET write "number or string" for a number that may come as text, and mean one field for a number. */
export function isDecimal([number, text, other]: Variant[]): boolean {
  const isPair = !other && isNumeric(number.schema) && text?.schema.type === 'string';
  if (!isPair || number.title || text.title || text.schema.enum) return false;
  const isListOfTypes = text.branch === TYPE_BRANCHES.string;
  return isListOfTypes ? NUMBER_FORMAT.test(`${number.schema.format}`) : number.schema.type === 'number';
}

export function hasTypeOf(flat: Schema, value: unknown): boolean {
  if (flat.prefixItems || flat.type === 'array') return Array.isArray(value);
  if (flat.type === 'object') return isRecord(value);
  return !flat.type || typeof value === (isNumeric(flat) ? 'number' : flat.type);
}

/** The keys of a value's answers that the variant has no field for. */
export function strayKeys({ schema }: Variant, value: unknown): string[] {
  if (!isRecord(value)) return [];
  return keysIn(value).filter((key) => !isBlank(valueOfKey(value, key)) && !namedKeys(schema).has(key));
}

const countStrayKeys = (variant: Variant, value: unknown): number => strayKeys(variant, value).length;

/** Whether a variant that is chosen can go on showing a value, although that may be unfinished. */
export function canShow(variant: Variant, all: Variant[], value: unknown): boolean {
  if (!hasTypeOf(variant.schema, value)) return false;
  const isFilledByParts = hasParts(value) && variant.schema.type;
  if (!isFilledByParts) return accepts(variant.branch, value);
  return all.every((other) => countStrayKeys(variant, value) <= countStrayKeys(other, value));
}

/** The variant that a value belongs to: one that accepts it, or else the one that comes closest. */
export function variantFor(variants: Variant[], value: unknown): Variant {
  const isNumberAsText = typeof value === 'string' && readsAsNumber(value) && isDecimal(variants);
  if (value == null || isNumberAsText) return firstVariant(variants);
  let candidates = variants;
  const prefer = (test: (variant: Variant) => boolean): void => {
    const passing = candidates.length > 1 ? candidates.filter(test) : [];
    if (passing.length) candidates = passing;
  };
  prefer(({ schema, branch }) => hasTypeOf(schema, value) || (!schema.types && accepts(branch, value)));
  prefer(({ branch }) => accepts(branch, value));
  prefer(({ schema }) => !isFixed(schema) || schema.const === value);
  const fewest = Math.min(...candidates.map((variant) => countStrayKeys(variant, value)));
  prefer((variant) => countStrayKeys(variant, value) === fewest);
  return candidates[0];
}
