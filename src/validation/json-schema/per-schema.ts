import type { Schema } from './schema.js';

/** Gives a function that does the work once for each schema, so that the same schema always gives the same object. */
export function perSchema<Result>(work: (schema: Schema) => Result): (schema: Schema) => Result {
  const results = new WeakMap<Schema, Result>();
  return (schema) => {
    if (!results.has(schema)) results.set(schema, work(schema));
    return results.get(schema)!;
  };
}
