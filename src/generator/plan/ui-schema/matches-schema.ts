// JSON Forms gives a rule's value to Ajv, which accepts `undefined`. Our validator throws at it.
import { accepts } from '../../../validation/json-schema/accepts.js';
import type { Schema } from '../../../validation/json-schema/schema.js';

export function matchesSchema(value: unknown, schema: Schema): boolean {
  if (value === undefined) return allowsUndefined(schema);
  try {
    // The copy has no property whose value is undefined.
    const json: unknown = JSON.parse(JSON.stringify(value));
    return accepts(schema, json);
  } catch {
    // A value that JSON cannot hold, such as one with a cycle, matches no schema.
    return false;
  }
}

/** It is of no type and equals no constant. The keywords for one type, such as `minLength`, let it pass. */
function allowsUndefined(schema: Schema): boolean {
  const { type, types, not, allOf = [], anyOf, oneOf } = schema;
  if (type || types || schema.enum || 'const' in schema) return false;
  const branch = schema.if && (allowsUndefined(schema.if) ? schema.then : schema.else);
  return (
    (!not || !allowsUndefined(not)) &&
    (!branch || allowsUndefined(branch)) &&
    allOf.every(allowsUndefined) &&
    (!anyOf || anyOf.some(allowsUndefined)) &&
    (!oneOf || oneOf.filter(allowsUndefined).length === 1)
  );
}
