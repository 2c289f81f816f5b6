import type { Field } from './field.js';
import type { FormState } from './form-state.js';

/**
 * Takes fields out of the model and of every check, until the returned function puts them back.
 * Their controls keep their values. A field that two features have taken out comes back when both have let it.
 */
export function excludeFields(state: FormState, fields: readonly Field[]): () => void {
  let isExcluded = true;
  const count = (step: 1 | -1): void => {
    for (const field of fields) field.countExclusion(step);
    state.sync(fields);
  };
  count(1);
  return () => {
    if (isExcluded) count(-1);
    isExcluded = false;
  };
}
