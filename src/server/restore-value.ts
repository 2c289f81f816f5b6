import type { Kind, Shape } from './shape.js';

/** Stands for a value that cannot be of the kind that its path calls for. */
export const UNREADABLE: unique symbol = Symbol();

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** What the hidden field beside a checkbox sends, or a "no" among radio buttons. */
const UNTICKED = /^(false|0|off|no|)$/i;

export function allows(shapes: readonly Shape[], kind: Kind): boolean {
  return shapes.some((shape) => shape.kind === kind);
}

/** Gives one entry's value its type. Where text is allowed it stays text, so `007` keeps its zeros. */
function restoreOne(value: string | File, shapes: readonly Shape[]): unknown {
  if (!shapes.length) return value;
  if (typeof value !== 'string') return allows(shapes, 'file') ? value : UNREADABLE;
  for (const { kind, options } of shapes) {
    if (!options && kind === 'string') return value;
    const chosen = options?.find((option) => `${option}` === value);
    if (chosen !== undefined) return chosen;
  }
  const trimmed = value.trim();
  if (allows(shapes, 'number') && NUMBER.test(trimmed) && Number.isFinite(Number(trimmed))) return Number(trimmed);
  if (!trimmed && (allows(shapes, 'number') || allows(shapes, 'date'))) return null;
  if (allows(shapes, 'boolean')) return !UNTICKED.test(trimmed);
  return allows(shapes, 'date') || allows(shapes, 'string') ? value : UNREADABLE;
}

/** The value for a path that holds a single one. Several may still have been sent under its name. */
export function restoreValue(values: readonly (string | File)[], shapes: readonly Shape[]): unknown {
  if (values.length === 1) return restoreOne(values[0], shapes);
  // ASP.NET puts a hidden field after each checkbox, and Rails puts one before.
  if (allows(shapes, 'boolean')) return values.some((value) => restoreOne(value, shapes) === true);
  // Rails also puts an empty hidden field before radio buttons.
  const filled = new Set(values.filter(Boolean));
  return filled.size > 1 ? UNREADABLE : restoreOne([...filled][0] ?? '', shapes);
}
