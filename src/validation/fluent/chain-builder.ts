import { rulesOf } from '../annotations/annotation.js';
import type { Chain, Condition, Rule } from '../engine/rule.js';
import type { Site } from '../engine/chain-context.js';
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

const RULES: RuleMakers = {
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
  // A validator that is undefined by mistake must not be taken for the form without arguments.
  setValidator: (...given) => (given.length ? nestedValidator(given[0]) : nestedModel('setValidator(validator)')),
};

/** The methods that write a chain. `collect` gives the chains that a function defines. */
export function chainBuilder(chain: Chain, collect: (define: () => void) => Chain[]): AnyChain {
  const { rules, dependents } = chain;

  function lastRule(modifier: string): Rule {
    if (!rules.length) throw new TypeError(`${modifier} must follow a rule.`);
    return rules.at(-1)!;
  }

  function restrict(modifier: string, condition: Condition, appliesTo = 'all'): void {
    assertChoice(modifier, appliesTo, ['all', 'current']);
    const last = lastRule(modifier);
    for (const target of appliesTo === 'all' ? [...rules, ...dependents] : [last]) {
      // A later condition is the outer one, and may be what makes an earlier one safe to ask.
      target.conditions = [condition, ...(target.conditions ?? [])];
    }
  }

  const actions: Record<string, (...given: never[]) => unknown> = {
    use(annotation: unknown) {
      const { rules: added, name } = rulesOf(annotation);
      rules.push(...added);
      chain.name ??= name;
    },
    withMessage(message: Parameters<AnyChain['withMessage']>[0]) {
      lastRule('withMessage').message =
        typeof message === 'function' ? (site: Site) => message(site.model, site.value, site) : message;
    },
    withName: (name: string) => (chain.name = name),
    withSeverity: (severity: string) => (lastRule('withSeverity').severity = assertSeverity(severity)),
    withErrorCode: (code: string) => (lastRule('withErrorCode').code = code),
    when: (test: unknown, appliesTo?: string) => restrict('when', toCondition(test, true), appliesTo),
    unless: (test: unknown, appliesTo?: string) => restrict('unless', toCondition(test, false), appliesTo),
    cascade: (mode: string) => (chain.stopsAtFirst = assertChoice('cascade', mode, ['stop', 'continue']) === 'stop'),
    dependentRules(define: () => void) {
      assertFunction('dependentRules', define);
      dependents.push(...collect(define));
    },
  };
  for (const [name, make] of Object.entries<(...given: never[]) => Rule>(RULES)) {
    actions[name] = (...given) => rules.push(make(...given));
  }

  const builder: Record<string, unknown> = {};
  for (const [name, act] of Object.entries(actions)) builder[name] = (...given: never[]) => (act(...given), builder);
  return builder as unknown as AnyChain;
}
