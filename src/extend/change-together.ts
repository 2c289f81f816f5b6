import type { Field } from '../controller/field.js';
import type { FormController } from '../controller/form-controller.js';

/** What is left to do at the end of `changeTogether`. */
interface Batch {
  /** The paths that the validator has yet to hear of. */
  changed: string[];
  finishers: Set<() => void>;
}

const batches = new WeakMap<FormController, Batch>();

export function inBatch(form: FormController, change: (batch: Batch) => void): void {
  const outer = batches.get(form);
  if (outer) return change(outer);
  const batch: Batch = { changed: [], finishers: new Set() };
  batches.set(form, batch);
  try {
    change(batch);
  } finally {
    batches.delete(form);
  }
  for (const finish of batch.finishers) finish();
  if (batch.changed.length) form.state.runValidator(batch.changed);
}

/** Runs the validator once for all that `change` does by `deriveValue` and `setExcluded`, and not after each. */
export const changeTogether: (form: FormController, change: () => void) => void = inBatch;

export function readAgain(form: FormController, fields: readonly Field[], options?: { force: boolean }): void {
  inBatch(form, ({ changed }) => changed.push(...form.state.readControls(fields, options)));
}
