import { checkValue } from './check-value.js';
import { flatten } from './flatten.js';
import { merge } from './merge.js';
import { PairCache } from './pair-cache.js';
import type { Schema } from './schema.js';

const cache = new PairCache();

/** The title and the description stay, so that a group keeps its label whichever branch applies. */
function addBranch(flat: Schema, branch: Schema): Schema {
  const { title, description } = flat;
  return cache.get(flat, branch, () => ({ ...merge(flat, flatten(branch)), title, description }));
}

/** Adds to a flat schema each `then` or `else` that applies to a value. The same branches give the same object. */
export function withBranches(flat: Schema, value: unknown): Schema {
  let result = flat;
  // A branch may bring conditions of its own, so the list can grow during the loop.
  for (let index = 0; index < (result.conditions?.length ?? 0); index++) {
    const condition = result.conditions![index];
    const errors = checkValue(value, condition.if!, { firstErrorOnly: true });
    // The check ran out of steps. So will the check of the whole model, which reports it.
    if (!errors) break;
    const branch = errors.length ? condition.else : condition.then;
    if (branch) result = addBranch(result, branch);
  }
  return result;
}
