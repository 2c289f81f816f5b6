import { isObject, type Model } from '../../../model/access.js';
import { isRecord } from '../../../model/compare.js';
import { readSchema } from '../../../validation/json-schema/read-schema.js';
import { EXPECTED_SCOPE, keysOfScope } from './json-forms-scope.js';
import { matchesSchema } from './matches-schema.js';
import type { Reading } from './reading.js';
import type { UiRule } from './ui-schema.js';

type Condition = UiRule['holds'];

const EFFECTS = ['show', 'hide', 'enable', 'disable'] as const;

/** Reads the rule of the element at `pointer`. One that is not understood in full is dropped, with a note. */
export function readRule(given: unknown, pointer: string, reading: Reading): UiRule | undefined {
  if (given == null) return undefined;
  if (!isRecord(given)) return void reading.noteWrongType('rule', pointer, 'an object');
  const effect = EFFECTS.find((name) => name.toUpperCase() === given.effect);
  if (!effect) return dropRule('effect', `${pointer}/rule`, 'SHOW, HIDE, ENABLE or DISABLE', reading);
  const holds = readCondition(given.condition, `${pointer}/rule/condition`, reading);
  return holds && { effect, holds };
}

function dropRule(name: string, pointer: string, expected: string, reading: Reading): undefined {
  reading.note(name, pointer, `is not ${expected}, so its rule has no effect`);
  return undefined;
}

function readCondition(given: unknown, pointer: string, reading: Reading): Condition | undefined {
  if (isRecord(given) && (given.type === 'AND' || given.type === 'OR')) return readCombination(given, pointer, reading);
  if (!isRecord(given) || (given.type !== 'LEAF' && given.schema === undefined)) {
    return dropRule('condition', pointer, 'one with a schema, or of the type LEAF, AND or OR', reading);
  }
  const keys = keysOfScope(given.scope);
  if (!keys) return dropRule('scope', pointer, EXPECTED_SCOPE, reading);
  const { expectedValue } = given;
  const test = given.type === 'LEAF' ? (value: unknown) => value === expectedValue : readTest(given, pointer, reading);
  return test && ((model) => test(keys.reduce(ownValue, model)));
}

function ownValue(parent: unknown, key: string): unknown {
  return isObject(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
}

function readCombination(given: Model, pointer: string, reading: Reading): Condition | undefined {
  const { type, conditions } = given;
  if (!Array.isArray(conditions)) return dropRule('conditions', pointer, 'a list', reading);
  const parts = reading.within(given, pointer, () =>
    conditions.map((part, index) => readCondition(part, `${pointer}/conditions/${index}`, reading)),
  );
  if (!parts.every((part) => !!part)) return undefined;
  return (model) => parts[type === 'AND' ? 'every' : 'some']((holds) => holds(model));
}

function readTest(given: Model, pointer: string, reading: Reading): ((value: unknown) => boolean) | undefined {
  const { failWhenUndefined } = given;
  const report = (problem: string): void => reading.note('schema', pointer, problem.replace(/\.$/, ''));
  try {
    const { schema, notes } = readSchema(given.schema, { start: '#', needsPatterns: true, extraKeywords: [] });
    for (const note of notes) report(`is not read in full: ${note}`);
    return (value) => !(failWhenUndefined && value === undefined) && matchesSchema(value, schema);
  } catch (error) {
    report(`cannot be read, so its rule has no effect: ${(error as Error).message}`);
    return undefined;
  }
}
