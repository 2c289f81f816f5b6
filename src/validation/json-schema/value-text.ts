import { hasParts } from '../../model/compare.js';

/**
 * A value from a schema or a model as text: an ISO string for a date, JSON for an object or a list,
 * `''` for nothing.
 */
export function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON();
  if (hasParts(value)) return JSON.stringify(value);
  return `${value ?? ''}`;
}
