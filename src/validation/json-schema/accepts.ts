import { checkValue } from './check-value.js';
import type { Schema } from './schema.js';

/** Whether a value passes a schema as `readSchema` gave it. A flat schema cannot check a value. */
export function accepts(schema: Schema, value: unknown): boolean {
  return value !== undefined && checkValue(value, schema, { firstErrorOnly: true })?.length === 0;
}
