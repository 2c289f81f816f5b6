// A control's text, or an entry's, as the type that its path calls for. The browser and the server both read it here.
import { allows, type Shape } from '../shapes/shape.js';

/** Stands for a value that cannot be of the kind that its path calls for. */
export const UNREADABLE: unique symbol = Symbol();

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** What the hidden field beside a checkbox sends, or a "no" among radio buttons. */
const UNTICKED = /^(false|0|off|no)$/i;

export function readsAsNumber(text: string): boolean {
  return NUMBER.test(text.trim()) && Number.isFinite(Number(text));
}

/** Where text is allowed it stays text, so `007` keeps its zeros. For any other type, a blank is `null`. */
export function fromText(text: string, types: readonly Shape[]): unknown {
  if (!types.length) return text;
  for (const { kind, options } of types) {
    if (!options && kind === 'string') return text;
    const chosen = options?.find((option) => `${option}` === text);
    if (chosen !== undefined) return chosen;
  }
  const trimmed = text.trim();
  if (allows(types, 'number') && readsAsNumber(text)) return Number(text);
  if (!trimmed && (allows(types, 'number') || allows(types, 'date') || allows(types, 'boolean'))) return null;
  if (allows(types, 'boolean')) return !UNTICKED.test(trimmed);
  return allows(types, 'date') || allows(types, 'string') ? text : UNREADABLE;
}
