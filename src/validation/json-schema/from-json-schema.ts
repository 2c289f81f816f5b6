import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { wordFinding } from '../../messages/finding.js';
import { toLocale } from '../accept-language.js';
import { isObject, type Model } from '../../model/access.js';
import { parsePath } from '../../model/path.js';
import type { ValueSource } from '../conversion/to-schema-types.js';
import { OWN_LOGIC } from '../logic/own-logic.js';
import { OPEN_SESSION } from '../session.js';
import { jsonSchemaShapes } from '../shapes/json-schema-shapes.js';
import { JSON_SCHEMA_VENDOR, jsonSchemaOf } from './json-schema-of.js';
import { JsonSchemaSession } from './json-schema-session.js';
import { checkLogic } from './logic/keywords.js';
import { LogicSession } from './logic/logic-session.js';
import { SchemaLogic } from './logic/schema-logic.js';
import { readSchema } from './read-schema.js';

/** A validator made from a JSON Schema. Other libraries can run it, and `<lumeo-auto-form>` can show it. */
export type JsonSchemaValidator<T = Model> = StandardSchemaV1<T, T> & StandardJSONSchemaV1<T, T>;

/**
 * Makes a validator for the browser and the server from a JSON Schema, with the verdicts of a form that is generated
 * from it. Throws an error that names the cause if the schema or its logic is broken.
 */
export function fromJsonSchema<T = Model>(jsonSchema: object): JsonSchemaValidator<T> {
  const json = jsonSchemaOf(jsonSchema);
  if (!isObject(json) || Array.isArray(json)) {
    throw new TypeError('fromJsonSchema needs a JSON Schema as an object, or a Standard JSON Schema.');
  }
  const { schema } = readSchema(json, { start: '#', needsPatterns: true, extraKeywords: [] });
  const shapes = jsonSchemaShapes(schema);
  const logic = checkLogic(schema) ? new SchemaLogic(schema, shapes) : undefined;
  const open = (source: ValueSource): JsonSchemaSession | LogicSession =>
    logic ? new LogicSession(logic, source) : new JsonSchemaSession(schema, shapes, source);

  function validate(value: unknown, options?: StandardSchemaV1.Options): StandardSchemaV1.Result<T> {
    const session = open('data');
    const wording = { locale: toLocale(options?.libraryOptions?.locale), labelOf: () => undefined };
    const issues = session
      .runOnce(value as Model)
      .map((finding) => ({ message: wordFinding(finding, wording), path: parsePath(finding.path) }));
    return issues.length ? { issues } : { value: session.output as T };
  }

  const describe = (): Model => json;
  return {
    '~standard': {
      version: 1,
      vendor: JSON_SCHEMA_VENDOR,
      validate,
      jsonSchema: { input: describe, output: describe },
    },
    [OPEN_SESSION]: open,
    [OWN_LOGIC]: logic,
  } as JsonSchemaValidator<T>;
}
