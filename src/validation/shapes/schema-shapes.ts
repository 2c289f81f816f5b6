import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { jsonSchemaShapes } from './json-schema-shapes.js';
import { inputJsonSchema } from './library-json-schema.js';
import type { Shape } from './shape.js';
import { valibotShapes } from './valibot-shapes.js';
import { yupShapes } from './yup-shapes.js';

interface LibrarySchema {
  '~standard': Partial<StandardJSONSchemaV1.Props>;
  describe?(): unknown;
}

function readShapes(schema: LibrarySchema): Shape[] {
  const { vendor } = schema['~standard'];
  if (vendor === 'yup') return yupShapes(schema.describe!());
  if (vendor === 'valibot' && 'type' in schema) return valibotShapes(schema);
  return jsonSchemaShapes(inputJsonSchema(schema['~standard']));
}

const cache = new WeakMap<object, Shape[]>();

/** The shapes of what another library's schema takes. There are none if it does not tell. */
export function schemaShapes(schema: object): Shape[] {
  if (!cache.has(schema)) {
    try {
      cache.set(schema, readShapes(schema as LibrarySchema));
    } catch {
      // A schema that cannot describe itself can still validate.
      cache.set(schema, []);
    }
  }
  return cache.get(schema)!;
}
