import type { Schema } from './schema.js';

/** Rewrites, in place, the few keywords that the validator would misread. */
export function adaptKeywords(schema: Schema): void {
  // OpenAPI 3.0 writes an exclusive limit as a flag beside `minimum` or `maximum`.
  if (typeof schema.exclusiveMinimum === 'boolean') {
    schema.exclusiveMinimum = schema.exclusiveMinimum ? schema.minimum : undefined;
  }
  if (typeof schema.exclusiveMaximum === 'boolean') {
    schema.exclusiveMaximum = schema.exclusiveMaximum ? schema.maximum : undefined;
  }

  const { format = '' } = schema;
  // The schema calls a file a string, but the model holds a `File`.
  if (format === 'binary') delete schema.type;
  // The format `time` asks for a UTC offset, which nobody types.
  if (format === 'time') replaceFormat(schema, 'time-local');
  // The validator's pattern for `url` freezes the page on a long host name.
  if (format === 'url') replaceFormat(schema, 'uri');
  // The validator looks formats up in a plain object, where it would find a name such as "constructor".
  if (format in Object.prototype) delete schema.format;
}

/** The author's format stays as the data type, so that a renderer can still match it. */
function replaceFormat(schema: Schema, format: string): void {
  schema['x-data-type'] ??= schema.format;
  schema.format = format;
}
