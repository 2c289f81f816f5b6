import { rulesForChain } from '../annotations/annotation.js';
import type { Chain, CheckContext, Condition, Rule } from '../engine/rule.js';
import { equal, noneOf, notEqual, oneOf } from '../rules/equality.js';
import { length } from '../rules/length.js';
import { assertChoice, assertSeverity, toCondition } from '../rules/modifiers.js';
import { nestedModel, nestedValidator } from '../rules/nesting.js';
import { range } from '../rules/range.js';
import { assertFunction, custom, predicate } from '../rules/custom.js';
import { precisionScale } from '../rules/precision.js';
import { empty, mustBeTrue, notEmpty, notNull } from '../rules/presence.js';
import { base64, creditCard, emailAddress, fileExtensions, matches, phone, url } from '../rules/text.js';
import type { RuleChain } from './rule-chain.js';

type AnyChain = RuleChain<unknown, unknown>;
type ModifierName = `with${string}` | 'when' | 'unless' | 'cascade' | 'dependentRules' | 'use';
type RuleMakers = { [Name in Exclude<keyof AnyChain, ModifierName>]: (...given: Parameters<AnyChain[Name]>) => Rule };

const RULE_MAKERS: RuleMakers = {
  notNull,
  notEmpty: () => notEmpty(),
  empty,
  mustBeTrue: () => mustBeTrue(),
  equal,
  notEqual,
  oneOf: (values) => oneOf('oneOf', values),
  noneOf: (values) => noneOf('noneOf', values),
  length: (min, max = min) => length('length', min, max),
  minimumLength: (min) => length('minimumLength', min, Infinity),
  maximumLength: (max) => length('maximumLength', 0, max),
  lessThan: (at) => range('lessThan', undefined, { at, isExclusive: true }),
  lessThanOrEqualTo: (at) => range('lessThanOrEqualTo', undefined, { at }),
  greaterThan: (at) => range('greaterThan', { at, isExclusive: true }, undefined),
  greaterThanOrEqualTo: (at) => range('greaterThanOrEqualTo', { at }, undefined),
  inclusiveBetween: (min, max) => range('inclusiveBetween', { at: min }, { at: max }),
  exclusiveBetween: (min, max) =>
    range('exclusiveBetween', { at: min, isExclusive: true }, { at: max, isExclusive: true }),
  precisionScale,
  matches,
  emailAddress,
  phone,
  url,
  creditCard,
  base64,
  fileExtensions,
  must: (test) => predicate('must', test),
  mustAsync: (test) => predicate('mustAsync', test, true),
  custom,
  // The arguments are counted, so that a validator which is undefined by mistake throws and is not taken for none.
  setValidator: (...given) => (given.length ? nestedValidator(given[0]) : nestedModel('setValidator(validator)')),
};

/** Makes the methods that add to a chain. `collect` calls a function and returns the chains that it defined. */
export function chainBuilder(chain: Chain, collect: (define: () => void) => Chain[]): AnyChain {
  const { rules, dependents } = chain;

  function lastRule(modifier: string): Rule {
    if (!rules.length) throw new TypeError(`${modifier} must follow a rule.`);
    return rules.at(-1)!;
  }

  function addCondition(modifier: string, condition: Condition, appliesTo = 'all'): void {
    assertChoice(modifier, appliesTo, ['all', 'current']);
    const last = lastRule(modifier);
    const targets = appliesTo === 'all' ? [...rules, ...dependents] : [last];
    for (const target of targets) {
      // A later condition is tested first, as it may be the guard that keeps an earlier one from throwing.
      target.conditions = [condition, ...(target.conditions ?? [])];
    }
  }

  const actions: Record<string, (...given: never[]) => void> = {
    use(annotation: unknown) {
      const { rules: added, name } = rulesForChain(annotation);
      rules.push(...added);
      chain.name ??= name;
    },
    withMessage(message: Parameters<AnyChain['withMessage']>[0]) {
      lastRule('withMessage').message =
        typeof message === 'function'
          ? (context: CheckContext) => message(context.model, context.value, context)
          : message;
    },
    withName(name: string) {
      chain.name = name;
    },
    withSeverity(severity: string) {
      lastRule('withSeverity').severity = assertSeverity(severity);
    },
    withErrorCode(code: string) {
      lastRule('withErrorCode').code = code;
    },
    when(test: unknown, appliesTo?: string) {
      addCondition('when', toCondition(test, true), appliesTo);
    },
    unless(test: unknown, appliesTo?: string) {
      addCondition('unless', toCondition(test, false), appliesTo);
    },
    cascade(mode: string) {
      chain.stopsAtFirst = assertChoice('cascade', mode, ['stop', 'continue']) === 'stop';
    },
    dependentRules(define: () => void) {
      assertFunction('dependentRules', define);
      dependents.push(...collect(define));
    },
  };
  for (const [name, make] of Object.entries<(...given: never[]) => Rule>(RULE_MAKERS)) {
    actions[name] = (...given) => rules.push(make(...given));
  }

  const builder: Record<string, unknown> = {};
  for (const [name, action] of Object.entries(actions)) {
    builder[name] = (...given: never[]) => {
      action(...given);
      return builder;
    };
  }
  return builder as unknown as AnyChain;
}
