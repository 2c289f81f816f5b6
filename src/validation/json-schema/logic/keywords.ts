// The keywords of a schema's logic. A generated form needs this too, so it does not import the engine that runs them.
import { compile } from '../../../expressions/compile.js';
import { ExpressionError } from '../../../expressions/expression-error.js';
import type { ExpressionKey, FieldLogic } from '../../logic/logic-field.js';
import { mistakeIn } from '../../logic/mistake.js';
import { SCHEMA_LIST_KEYWORDS, SUBSCHEMA_KEYWORDS, type KeywordRule } from '../keywords.js';
import { IS_NULL, type Schema } from '../schema.js';
import { perSchema } from '../per-schema.js';

export const EXPRESSION_KEYWORDS: Record<ExpressionKey, string> = {
  showIf: 'x-show-if',
  disabledIf: 'x-disabled-if',
  compute: 'x-compute',
  requiredIf: 'x-required-if',
  rule: 'x-rule',
};
const MESSAGE_KEYWORD = 'x-message-rule';
const NAMES = [...Object.values(EXPRESSION_KEYWORDS), MESSAGE_KEYWORD];

export const LOGIC_KEYWORDS: KeywordRule[] = [
  { names: NAMES, expected: 'text', accepts: (value) => typeof value === 'string' },
];

const hasLogic = (schema: Schema): boolean => NAMES.some((name) => name in schema);

/** The logic that a flat schema has for its own value, if it has any. */
export function logicOf(flat: Schema): FieldLogic | undefined {
  if (!hasLogic(flat)) return undefined;
  const keywords = Object.entries({ ...EXPRESSION_KEYWORDS, messageRule: MESSAGE_KEYWORD });
  return Object.fromEntries(keywords.map(([key, keyword]) => [key, flat[keyword]]));
}

/** The schemas directly in one, each with the steps of a pointer to it. */
function* subschemasOf(schema: Schema): Generator<[steps: string, Schema]> {
  if (schema.if === IS_NULL) return yield ['', schema.else!];
  for (const keyword of SUBSCHEMA_KEYWORDS) if (schema[keyword]) yield [`/${keyword}`, schema[keyword] as Schema];
  for (const keyword of [...SCHEMA_LIST_KEYWORDS, 'properties', 'patternProperties']) {
    // `readSchema` has put the target of a `$ref` first in `allOf`.
    const hasRef = keyword === 'allOf' && schema.typeName !== undefined;
    for (const [key, part] of Object.entries((schema[keyword] ?? {}) as Record<string, Schema>)) {
      if (hasRef) yield [key === '0' ? '/$ref' : `/allOf/${Number(key) - 1}`, part];
      else yield [`/${keyword}/${key}`, part];
    }
  }
}

/** Each schema with logic in or under this one, and the shortest way to it. */
function* schemasWithLogic(root: Schema): Generator<[Schema, pointer: string]> {
  // A map also visits what is added during the loop.
  const pointers = new Map([[root, '#']]);
  for (const [schema, pointer] of pointers) {
    if (hasLogic(schema)) yield [schema, pointer];
    for (const [steps, part] of subschemasOf(schema)) if (!pointers.has(part)) pointers.set(part, pointer + steps);
  }
}

/** Whether there is logic in a schema or anywhere under it. */
export const holdsLogic: (schema: Schema) => boolean = perSchema((schema) => !schemasWithLogic(schema).next().done);

function checkKeyword(keyword: string, text: unknown, pointer: string): void {
  if (typeof text !== 'string') throw new TypeError(`The ${keyword} of "${pointer}" must be text.`);
  try {
    if (keyword !== MESSAGE_KEYWORD) compile(text, { row: '', has: () => false });
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw mistakeIn({ keyword, owner: pointer, text }, error.message, error.position);
  }
}

/** Tells whether a schema has any logic. Throws for an expression that cannot be read, and names its place. */
export function checkLogic(schema: Schema): boolean {
  const found = [...schemasWithLogic(schema)];
  for (const [owner, pointer] of found) {
    for (const keyword of NAMES) if (keyword in owner) checkKeyword(keyword, owner[keyword], pointer);
  }
  return found.length > 0;
}
