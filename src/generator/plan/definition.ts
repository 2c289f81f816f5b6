import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { childOf, isObject } from '../../model/access.js';
import { describeValidator } from '../../validation/describe.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { readSchema } from '../../validation/json-schema/read-schema.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import { HINT_KEYWORDS } from './field-hint.js';

/** What a form is generated from. */
export interface Definition {
  schema: Schema;
  /** The Standard Schema or the class that does the checking. A JSON Schema has none. */
  validator?: unknown;
  /** The validator is made of Lumeo's own rules, which know what is required and let blanks pass. */
  hasOwnRules: boolean;
  /** What the form cannot show. */
  notes: Set<string>;
}

/** Without these, Zod and ArkType refuse a whole schema for one rule that JSON Schema cannot express. */
const LIBRARY_OPTIONS = { unrepresentable: 'any', fallback: ({ base }: { base: unknown }) => base };

/** Tells what kind of schema the author gave, and gets a JSON Schema from it. */
function toJsonSchema(given: unknown): { json: unknown; validator?: unknown; hasOwnRules: boolean } {
  const standard = (given as Partial<StandardJSONSchemaV1> | null)?.['~standard'];
  const hasOwnRules = standard ? standard.vendor === 'lumeo' : typeof given === 'function';
  if (hasOwnRules) return { json: describeValidator(given), validator: given, hasOwnRules };
  // Zod marks the JSON Schemas that it writes as Standard Schemas too, but they may have been edited since.
  if (!standard || childOf(given, '$schema')) return { json: given, hasOwnRules };

  const json = standard.jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS });
  if (json == null) {
    throw new Error(
      `This ${standard.vendor} schema is no Standard JSON Schema. Convert it, and give it as the validator too.`,
    );
  }
  return { json, validator: given, hasOwnRules };
}

/** Throws an error that names the cause if no form can be made. `start` points at the schema inside a document. */
export function readDefinition(given: unknown, start = '#'): Definition {
  const { json, validator, hasOwnRules } = toJsonSchema(given);
  if (!isObject(json)) {
    throw new Error('A schema must be a JSON Schema object, a Standard JSON Schema or an annotated class.');
  }
  const { schema, notes } = readSchema(json, { start, needsPatterns: !validator, extraKeywords: HINT_KEYWORDS });
  const flat = flatten(schema);
  if (!flat.properties || flat.prefixItems) {
    throw new Error([`The schema at ${start} must describe an object, with "properties".`, ...notes].join(' '));
  }
  return { schema, validator, hasOwnRules, notes };
}
