import type { Model } from '../../model/access.js';
import { parsePath } from '../../model/path.js';
import { createChain, type ValidatorRules, type Chain, type Condition, type Rule } from '../engine/rule.js';
import { rulesOfValidator } from '../engine/find-rules.js';
import { isPromise } from '../promises.js';
import { standardValidator, type RuleValidator } from '../engine/standard-validator.js';
import { toCondition } from '../rules/modifiers.js';
import { nestedValidator } from '../rules/nesting.js';
import { assertFunction } from '../rules/custom.js';
import type { ModelClass } from '../validator.js';
import { chainBuilder } from './chain-builder.js';
import type { ItemOf, ListPath, Path, ValueAt } from './paths.js';
import type { NestedValidator, RuleChain, RuleCondition } from './rule-chain.js';

export interface Otherwise {
  /** The rules that `define` adds run when the others do not. */
  otherwise(define: () => void): void;
}

export interface ValidatorBuilder<T> {
  /** Starts the rules for a path, or with `''` for the whole model. */
  ruleFor<At extends Path<T> | ''>(path: At): RuleChain<T, ValueAt<T, At>>;
  /** Starts the rules for each item of a list. */
  ruleForEach<At extends ListPath<T>>(path: At): RuleChain<T, ItemOf<ValueAt<T, At>>>;
  /** The rules that `define` adds run only when one of these sets is asked for. */
  ruleSet(names: string | readonly string[], define: () => void): void;
  /** The rules that `define` adds run only while the condition holds. */
  when(condition: RuleCondition<T>, define: () => void): Otherwise;
  unless(condition: RuleCondition<T>, define: () => void): Otherwise;
  /** Adds another validator's rules for the same model. */
  include(validator: NestedValidator<T>): void;
}

/** Where new chains go, and what they inherit from the blocks around them. */
interface Block {
  chains: Chain[];
  ruleSets: readonly string[];
  conditions: readonly Condition[];
}

/** One string may hold several names, with commas or spaces between them. */
const RULE_SET_NAME = /[^\s,]+/g;

function builderFor(validatorRules: ValidatorRules): ValidatorBuilder<Model> {
  let block: Block = { chains: validatorRules.chains, ruleSets: [], conditions: [] };

  /** Calls `define` within a changed block, and returns that block's chains. */
  function inBlock(change: Partial<Block>, define: () => void): Chain[] {
    const outer = block;
    block = { ...outer, ...change };
    try {
      define();
      return block.chains;
    } finally {
      block = outer;
    }
  }

  function addChain(path: string, each: boolean, rules: Rule[] = []): RuleChain<unknown, unknown> {
    if (typeof path !== 'string') throw new TypeError(`A rule needs a path such as "address.street", but got ${path}.`);
    const { ruleSets, conditions } = block;
    const chain = { ...createChain(parsePath(path), rules), each, ruleSets, conditions };
    block.chains.push(chain);
    return chainBuilder(chain, (define) => inBlock({ chains: [], ruleSets, conditions: [] }, define));
  }

  function conditional(test: unknown, wanted: boolean, define: () => void): Otherwise {
    inBlock({ conditions: [...block.conditions, toCondition(test, wanted)] }, define);
    return {
      otherwise(defineOthers) {
        conditional(test, !wanted, defineOthers);
      },
    };
  }

  return {
    ruleFor: (path) => addChain(path, false) as never,
    ruleForEach: (path) => addChain(path, true) as never,
    ruleSet(names, define) {
      const ruleSets = `${names}`.match(RULE_SET_NAME);
      if (!ruleSets) throw new TypeError('ruleSet needs a name.');
      for (const name of ruleSets) validatorRules.ruleSets.add(name);
      inBlock({ ruleSets: [...block.ruleSets, ...ruleSets] }, define);
    },
    when: (test, define) => conditional(test, true, define),
    unless: (test, define) => conditional(test, false, define),
    include(validator) {
      addChain('', false, [nestedValidator(validator)]);
    },
  };
}

/** Makes a validator from chains of rules. `self` is that validator, for models that contain their own kind. */
export function createValidator<T = Model>(
  define: (builder: ValidatorBuilder<T>, self: RuleValidator<T>) => unknown,
): RuleValidator<T> {
  assertFunction('createValidator', define);
  const validatorRules: ValidatorRules = { chains: [], ruleSets: new Set() };
  const validator = standardValidator<T>(validatorRules);
  const returned = define(builderFor(validatorRules) as unknown as ValidatorBuilder<T>, validator);
  if (isPromise(returned)) {
    throw new TypeError('createValidator needs its rules at once, so its function must not be async.');
  }
  return validator;
}

/** An annotated or registered class as a Standard Schema. */
export function validatorFor<T>(type: ModelClass<T>): RuleValidator<T> {
  return standardValidator(rulesOfValidator(type));
}
