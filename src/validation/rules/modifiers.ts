import { isPromise } from '../promises.js';
import type { Condition } from '../engine/rule.js';
import type { Severity } from '../../messages/finding.js';
import type { RuleContext } from '../rule-context.js';
import { assertFunction } from './custom.js';

export function assertChoice<Word extends string>(modifier: string, given: string, allowed: readonly Word[]): Word {
  if (allowed.includes(given as Word)) return given as Word;
  throw new TypeError(`${modifier} does not know "${given}". Use one of: ${allowed.join(', ')}.`);
}

/** A misspelt severity would otherwise stop a rule from blocking. */
export function assertSeverity(severity: string): Severity {
  return assertChoice('The severity', severity, ['error', 'warning', 'info']);
}

/** A condition that holds while an author's test gives `wanted`: true for `when`, false for `unless`. */
export function toCondition(test: unknown, wanted: boolean): Condition {
  assertFunction(wanted ? 'when' : 'unless', test);
  return (context) => {
    const answer = (test as (model: unknown, context: RuleContext) => unknown)(context.model, context);
    if (isPromise(answer)) throw new TypeError(`The condition for "${context.path}" must not be async.`);
    return Boolean(answer) === wanted;
  };
}
