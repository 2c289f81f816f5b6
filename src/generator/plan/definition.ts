import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { childOf, isObject } from '../../model/access.js';
import { describeValidator } from '../../validation/describe.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { readSchema } from '../../validation/json-schema/read-schema.js';
import { fail, type Schema } from '../../validation/json-schema/schema.js';

/** What a form is generated from. */
export interface Definition {
  schema: Schema;
  /** The Standard Schema or the class that does the checking. A JSON Schema has none. */
  validator?: unknown;
  /** It has our own rules, which know what is required and let blanks pass. */
  hasOwnRules: boolean;
  /** What the form cannot show. */
  notes: Set<string>;
}

/** Without these, Zod and ArkType refuse a whole schema for one rule that JSON Schema has no word for. */
const LIBRARY_OPTIONS = { unrepresentable: 'any', fallback: ({ base }: { base: unknown }) => base };

/** Throws an error that names the cause if no form can be made. `start` points at the schema inside a document. */
export function readDefinition(given: unknown, start = '#'): Definition {
  const standard = (given as Partial<StandardJSONSchemaV1> | null)?.['~standard'];
  const hasOwnRules = standard ? standard.vendor === 'lumeo' : typeof given === 'function';
  // Zod marks the JSON Schemas that it writes as standard ones too, but they may have been edited since.
  const validator = hasOwnRules || (standard && !childOf(given, '$schema')) ? given : undefined;
  const json = hasOwnRules
    ? describeValidator(given)
    : validator
      ? (standard!.jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS }) ??
        fail(
          `This ${standard!.vendor} schema is no Standard JSON Schema. Convert it, and give it as the validator too.`,
        ))
      : given;
  if (!isObject(json)) fail('A schema must be a JSON Schema object, a Standard JSON Schema or an annotated class.');
  const notes = new Set<string>();
  const schema = readSchema(json, start, notes, !validator);
  const flat = flatten(schema);
  if (!flat.properties || flat.prefixItems) {
    fail([`The schema at ${start} must describe an object, with "properties".`, ...notes].join(' '));
  }
  return { schema, validator, hasOwnRules, notes };
}
