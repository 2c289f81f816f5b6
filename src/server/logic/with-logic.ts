import { hasParts } from '../../model/compare.js';
import type { Model } from '../../model/access.js';
import type { Segment } from '../../model/path.js';
import type { ValidationResult } from '../../validation/validate.js';
import type { Shape } from '../../validation/shapes/shape.js';
import type { Declarations } from '../../validation/logic/declarations.js';
import type { LogicOutcome } from './form-logic.js';

/** Adds the logic's errors to a validator's result, and takes out what it says about fields that are out of the form. */
export function withLogic(
  result: ValidationResult<unknown>,
  model: Model,
  { dropped, errors: logicErrors }: LogicOutcome,
): ValidationResult<unknown> {
  const stillInForm = (messages: Record<string, string[]>): [string, string[]][] =>
    Object.entries(messages).filter(([path]) => !dropped.has(path));
  const errors = new Map(stillInForm(result.errors));
  for (const [path, message] of logicErrors) errors.set(path, [...new Set([message, ...(errors.get(path) ?? [])])]);
  const isValid = !errors.size;
  return {
    isValid,
    value: isValid && result.value !== model ? dropped.removeFrom(result.value) : model,
    errors: Object.fromEntries(errors),
    warnings: Object.fromEntries(stillInForm(result.warnings)),
  };
}

/**
 * A schema that misses a hidden field gives no output, so the model stands in for it. The keys that the schema does not
 * know are removed in place, as a caller relies on it to keep out a posted `isAdmin`.
 */
export function removeUnknownKeys(
  value: unknown,
  shapes: Shape[],
  declared: Declarations,
  steps: Segment[] = [],
): void {
  if (!hasParts(value)) return;
  const isList = Array.isArray(value);
  const types = shapes.filter(({ kind }) => kind === (isList ? 'array' : 'object'));
  if (!types.length) return;
  const listsItsKeys = types.every(({ keys }) => keys?.length);
  for (const [key, child] of Object.entries(value)) {
    const step = isList ? Number(key) : key;
    const childShapes = types.flatMap(({ at }) => at?.(step) ?? []).filter(({ kind }) => kind !== 'undefined');
    const isKnown =
      childShapes.length || types.some(({ keys }) => keys?.includes(key)) || declared.isInLogic(steps, key);
    if (listsItsKeys && !isKnown) delete value[key];
    else removeUnknownKeys(child, childShapes, declared, [...steps, step]);
  }
}
