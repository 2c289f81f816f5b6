// The rule engine's data. Fluent validators and annotated classes both come down to `ValidatorRules`, which hold
// chains, which hold rules, which may in turn nest another validator.
//
// One bundle may run rules that another has made, even one of an earlier release. So the names of the properties in
// this file must not change. In them, "blueprint" means `ValidatorRules` and "scope" means `ValidatedObject`.

import type { Segment } from '../../model/path.js';
import type { Params, Template } from '../../messages/catalogue.js';
import type { Finding, Severity } from '../../messages/finding.js';
import type { formMessages } from '../../messages/sections/form.js';
import type { ruleMessages } from '../../messages/sections/rules.js';
import type { Description } from '../description.js';
import type { RuleContext } from '../rule-context.js';

/** Why a value failed a rule: the key of a built-in message, and the values of its placeholders. */
export interface Failure {
  key: keyof typeof formMessages | keyof typeof ruleMessages;
  params?: Params;
  /** The path of the field that `{other}` names, from the validated object. */
  other?: string;
}

/** `undefined` if the rule passes. Findings are used as they are, with their own paths and messages. */
export type RuleResult = Failure | Finding[] | undefined;

/** What a built-in rule is told: all that an author's rule is, and a little more. */
export interface CheckContext extends RuleContext {
  readonly value: unknown;
  readonly scope: ValidatedObject;
}

export type Condition = (context: CheckContext) => unknown;

export interface Rule {
  code: string;
  check?(value: unknown, context: CheckContext): RuleResult | Promise<RuleResult>;
  /** In place of `check`: hands the value to another validator. */
  nested?: Nesting;
  /** The rule runs only after the chain's sync rules have passed, at a time that the form chooses. */
  async?: boolean;
  /** The rule also checks `null`, `undefined` and `''`, which otherwise pass. */
  judgesEmpty?: boolean;
  /** The rule makes its field a required one. */
  demandsAnswer?: boolean;
  /** If the rule fails, the rest of the chain is skipped. */
  stops?: boolean;
  message?: Template | ((context: CheckContext) => string);
  severity?: Severity;
  conditions?: readonly Condition[];
  description?: Description;
}

export interface Nesting {
  /** The nested validator's rules for a value. Without a value, the rules that are known in advance, if any are. */
  blueprintFor(value?: unknown, context?: CheckContext): ValidatorRules | undefined;
  /** A list is validated item by item. */
  entersLists?: boolean;
}

/** The rules for one path, as one call of `ruleFor` or `ruleForEach` writes them. */
export interface Chain {
  /** The path, from the validated object. */
  steps: readonly Segment[];
  /** The path holds a list, and the rules are for each of its items. */
  each?: boolean;
  rules: Rule[];
  ruleSets: readonly string[];
  conditions: readonly Condition[];
  /** Chains that run once this one has passed. */
  dependents: Chain[];
  /** The chain ends at its first error. */
  stopsAtFirst?: boolean;
  /** What messages call the value where the page has no label for it. */
  name?: string;
}

/** All the rules of one validator. */
export interface ValidatorRules {
  chains: Chain[];
  /** The rule sets that it declares, even empty ones. `*` means that they are unknown, so any name is accepted. */
  ruleSets: Set<string>;
  /** The model class, if the rules come from its annotations. */
  type?: object;
  /** The function, object or other library's schema, if the rules only call that. */
  wraps?: object;
}

/** The model, or an object within it, together with the validator that is applied to it. */
export interface ValidatedObject {
  blueprint: ValidatorRules;
  /** The object at the time when its validation began. */
  value: unknown;
  path: string;
  /** The object whose validator nests this one's. The model itself has none. */
  outer?: ValidatedObject;
  /** The path from `outer`. */
  steps: readonly Segment[];
  /** The rule sets of the chains that lead here. */
  ruleSets: readonly string[];
  /** Whether the chosen rule sets include every chain that leads here. */
  isSelected: boolean;
}

/** The property under which a fluent validator keeps its `ValidatorRules`. */
export const RULES_KEY: unique symbol = /* @__PURE__ */ Symbol.for('lumeo.blueprint');

export function createChain(steps: readonly Segment[], rules: Rule[] = []): Chain {
  return {
    steps,
    each: false,
    rules,
    ruleSets: [],
    conditions: [],
    dependents: [],
    stopsAtFirst: false,
    name: undefined,
  };
}
