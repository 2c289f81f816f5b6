import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isObject } from '../../model/access.js';
import { describeValidator } from '../../validation/describe.js';
import { asFlat, flatten } from '../../validation/json-schema/flatten.js';
import { JSON_SCHEMA_VENDOR, jsonSchemaOf } from '../../validation/json-schema/json-schema-of.js';
import { readSchema } from '../../validation/json-schema/read-schema.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import { checkLogic, LOGIC_KEYWORDS } from '../../validation/json-schema/logic/keywords.js';
import { merge } from '../../validation/json-schema/merge.js';
import { hasTypeOf, isAny, variantsOf } from '../../validation/json-schema/variants.js';
import { assertSatisfiable } from './unsatisfiable.js';
import { HINT_KEYWORDS } from './field-hint.js';

/** What a form is generated from. */
export interface Definition {
  schema: Schema;
  /** The same, flat, and narrowed to an object, which a form's model always is. */
  root: Schema;
  /** The Standard Schema or the class that does the checking. A JSON Schema has none. */
  validator?: unknown;
  /** The validator is made of Lumeo's own rules, which know what is required and let blanks pass. */
  hasOwnRules: boolean;
  /** For the author: what has no effect. */
  notes: Set<string>;
}

/** Tells what kind of schema the author gave, and gets a JSON Schema from it. */
function toJsonSchema(given: unknown): { json: unknown; validator?: unknown; hasOwnRules: boolean } {
  const standard = (given as Partial<StandardSchemaV1> | null)?.['~standard'];
  const hasOwnRules = standard ? standard.vendor === 'lumeo' : typeof given === 'function';
  if (hasOwnRules) return { json: describeValidator(given), validator: given, hasOwnRules };
  const json = jsonSchemaOf(given);
  if (!standard || json === given) return { json, hasOwnRules };

  if (json == null) {
    throw new Error(
      `This ${standard.vendor} schema is no Standard JSON Schema. Convert it, and give it as the validator too.`,
    );
  }
  // A converter describes values, and may have no way to check them.
  const hasOwnCheck = 'validate' in standard && standard.vendor !== JSON_SCHEMA_VENDOR;
  return { json, validator: hasOwnCheck ? given : undefined, hasOwnRules };
}

/** Throws an error that names the cause if no form can be made. `start` points at the schema inside a document. */
export function readDefinition(given: unknown, start = '#'): Definition {
  const { json, validator, hasOwnRules } = toJsonSchema(given);
  if (!isObject(json)) {
    throw new Error('A schema must be a JSON Schema object, a Standard JSON Schema or an annotated class.');
  }
  const { schema, notes } = readSchema(json, {
    start,
    needsPatterns: !validator,
    extraKeywords: [...HINT_KEYWORDS, ...LOGIC_KEYWORDS],
  });
  const flat = flatten(schema);
  const kinds = variantsOf(flat)?.map((variant) => variant.schema) ?? [flat];
  const isEmpty = isAny(flat) && !flat.conditions;
  if (isEmpty || !kinds.some((kind) => hasTypeOf(kind, {}))) {
    throw new Error([`The schema at ${start} must describe an object, with "properties".`, ...notes].join(' '));
  }
  if (!validator) assertSatisfiable(schema);
  checkLogic(schema);
  const root = flat.type === 'object' ? flat : asFlat(merge(flat, { types: ['object'] }));
  return { schema, root, validator, hasOwnRules, notes };
}
