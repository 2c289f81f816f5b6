import { fromText, UNREADABLE } from '../validation/conversion/from-text.js';
import { allows, type Shape } from '../validation/shapes/shape.js';

function restoreOne(value: string | File, types: readonly Shape[]): unknown {
  if (typeof value === 'string') return fromText(value, types);
  return !types.length || allows(types, 'file') ? value : UNREADABLE;
}

/** The value for a path that holds a single one. Several may still have been sent under its name. */
export function restoreValue(values: readonly (string | File)[], types: readonly Shape[]): unknown {
  if (values.length === 1) return restoreOne(values[0], types);
  // Rails puts an empty hidden field before radio buttons.
  const filled = new Set(values.filter(Boolean));
  if (filled.size < 2) return restoreOne([...filled][0] ?? '', types);
  // ASP.NET puts a hidden field after each checkbox, and Rails puts one before.
  return allows(types, 'boolean') ? values.some((value) => restoreOne(value, types) === true) : UNREADABLE;
}
