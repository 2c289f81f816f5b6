import { withBranches } from './branches.js';
import type { Schema } from './schema.js';
import { variantsOf, type Variant } from './variants.js';

export type ChooseVariant = (variants: Variant[]) => Variant;

/** The flat schema of an object as its value stands: with the branches that apply, and the variants that are chosen. */
export function effectiveSchema(flat: Schema, value: unknown, choose: ChooseVariant): Schema {
  const schema = withBranches(flat, value);
  const variants = variantsOf(schema);
  return variants ? effectiveSchema(choose(variants).schema, value, choose) : schema;
}
