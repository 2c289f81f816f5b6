import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { childOf } from '../../model/access.js';
import { inputJsonSchema } from '../shapes/library-json-schema.js';

export const JSON_SCHEMA_VENDOR = 'lumeo-json-schema';

/** The JSON Schema itself, or that of a Standard JSON Schema. */
export function jsonSchemaOf(given: unknown): unknown {
  const standard = (given as Partial<StandardJSONSchemaV1> | null)?.['~standard'];
  // Zod marks the JSON Schemas that it writes as Standard Schemas too, but they may have been edited since.
  return standard && !childOf(given, '$schema') ? inputJsonSchema(standard) : given;
}
