import { dayOf } from './moment-text.js';

/** A value as text, or nothing for an object that has no text of its own and would read `[object Object]`. */
export function ownTextOf(value: unknown): string | undefined {
  try {
    const text = String(value ?? '');
    return typeof value === 'object' && text.includes('[object ') ? undefined : text;
  } catch {
    // It has no prototype.
    return undefined;
  }
}

/** What a box for text shows of any value. */
export function textOf(value: unknown): string {
  return value instanceof Date ? dayOf(value) : (ownTextOf(value) ?? '');
}
