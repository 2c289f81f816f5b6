import { childOf, isObject } from '../../model/access.js';
import { joinPath } from '../../model/path.js';
import { isError, type Finding } from '../../messages/finding.js';
import { ChainContext, type ModelAccess } from './chain-context.js';
import { isPromise } from '../promises.js';
import { isInChosenSet } from './rule-sets.js';
import type { Chain, Condition, Rule, RuleResult, ValidatedObject, ValidatorRules } from './rule.js';
import { toFinding } from './to-finding.js';

/** An async rule that is due to run. */
export interface PendingRule {
  rule: Rule;
  /** Its result, if it has been called already. That happens when a rule is first seen to return a promise. */
  started?: Promise<RuleResult>;
}

/** Receives what `evaluate` finds, and decides when the work that follows from it is done. */
export interface ChainVisitor {
  readonly access: ModelAccess;
  readonly findings: Finding[];
  /** Another chain has to run: for a list's item, of a nested validator, or a dependent one. */
  visit(chain: Chain, scope: ValidatedObject, index?: number): void;
  /** The sync rules have passed. The visitor runs the async ones and, if those pass too, the chain's dependents. */
  defer(context: ChainContext, pending: PendingRule[]): void;
  markRequired?(): void;
}

/** Stands in as the failed rule when a value should be a list or an object and is not. */
const TYPE_RULE: Rule = { code: 'type' };

/** Runs one chain's sync rules for one path. Forms and `validate()` share this, and so cannot disagree. */
export function evaluate(visitor: ChainVisitor, chain: Chain, scope: ValidatedObject, index?: number): void {
  const { selector, ruleSets } = visitor.access.options;
  const isSelected = scope.isSelected && isInChosenSet(chain.ruleSets, ruleSets);
  if (!isSelected && !selector) return;

  const context = new ChainContext(chain, scope, index, visitor.access);
  const isItem = index !== undefined;
  // For an item, the chain's conditions were tested when its list was visited.
  if (!isItem && chain.conditions.length && !allHold(chain.conditions, context)) return;

  // A chain that the selector turns down still leads to its items and nested validators, which it is asked about too.
  const runsChecks =
    !selector ||
    selector({ path: context.path, ruleSets: [...scope.ruleSets, ...chain.ruleSets], selected: isSelected });
  if (chain.each && !isItem) visitItems(visitor, context, runsChecks);
  else runRules(visitor, context, runsChecks, isSelected);
}

function visitItems(visitor: ChainVisitor, context: ChainContext, runsChecks: boolean): void {
  const { chain, scope, value } = context;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) visitor.visit(chain, scope, index);
  } else if (runsChecks && !isEmpty(value)) {
    visitor.findings.push(toFinding({ key: 'list' }, TYPE_RULE, context));
  }
  if (hasDependents(context) && innerChainsPass(context)) visitDependents(visitor, context);
}

function runRules(visitor: ChainVisitor, context: ChainContext, runsChecks: boolean, isSelected: boolean): void {
  const { chain, value } = context;
  const hasNoValue = isEmpty(value);
  let pending: PendingRule[] | undefined;
  let hasFailed = false;
  let hasStopped = false;
  let hasNestedValidator = false;

  for (const rule of chain.rules) {
    if (!runsChecks && !rule.nested) continue;
    // Even after the chain has stopped, a later rule may mark the field as required.
    if (hasStopped && !rule.demandsAnswer) continue;
    if (rule.conditions && !allHold(rule.conditions, context)) continue;
    if (rule.demandsAnswer && (rule.severity ?? 'error') === 'error') visitor.markRequired?.();
    if (hasStopped || (hasNoValue && !rule.judgesEmpty)) continue;

    if (rule.nested) {
      hasNestedValidator = true;
      visitNested(visitor, context, rule, value, isSelected);
      continue;
    }
    if (rule.async) {
      pending ??= [];
      pending.push({ rule });
      continue;
    }
    const result = rule.check!(value, context);
    if (!result) continue;
    if (isPromise(result)) {
      rule.async = true;
      // If a later rule fails, nobody awaits this promise, and its rejection would be reported as unhandled.
      result.catch(() => {});
      pending ??= [];
      pending.push({ rule, started: result });
    } else if (addFindings(result, rule, context, visitor.findings)) {
      hasFailed = true;
      hasStopped = Boolean(chain.stopsAtFirst || rule.stops);
    }
  }

  if (hasFailed) return;
  const runsDependents = hasDependents(context) && (!hasNestedValidator || innerChainsPass(context));
  if (pending) visitor.defer(runsDependents ? context : withoutDependents(context), pending);
  else if (runsDependents) visitDependents(visitor, context);
}

/** Runs a chain's async rules, in order. */
export async function runPendingRules(context: ChainContext, pending: readonly PendingRule[]): Promise<Finding[]> {
  const { signal } = context;
  const findings: Finding[] = [];
  for (const pendingRule of pending) {
    const { rule, started } = pendingRule;
    // The early result is used once. Another run calls the rule again.
    pendingRule.started = undefined;
    signal.throwIfAborted();
    const result = await (started ?? rule.check!(context.value, context));
    const hasError = addFindings(result, rule, context, findings);
    if (hasError && context.chain.stopsAtFirst) break;
  }
  return findings;
}

function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || value === '';
}

function allHold(conditions: readonly Condition[], context: ChainContext): boolean {
  for (const condition of conditions) if (!condition(context)) return false;
  return true;
}

/** Adds what a rule found to `findings`. Returns whether there was an error among it. */
function addFindings(result: RuleResult, rule: Rule, context: ChainContext, findings: Finding[]): boolean {
  if (!result) return false;
  const found = Array.isArray(result) ? result : [toFinding(result, rule, context)];
  for (const finding of found) findings.push(finding);
  return found.some(isError);
}

function visitNested(
  visitor: ChainVisitor,
  context: ChainContext,
  rule: Rule,
  value: unknown,
  isSelected: boolean,
): void {
  if (rule.nested!.entersLists && Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      visitObject(visitor, context, rule, childOf(value, index), isSelected, index);
    }
  } else {
    visitObject(visitor, context, rule, value, isSelected);
  }
}

/** Visits the chains of a rule's nested validator. `value` is the context's value, or its item at `itemIndex`. */
function visitObject(
  visitor: ChainVisitor,
  context: ChainContext,
  rule: Rule,
  value: unknown,
  isSelected: boolean,
  itemIndex?: number,
): void {
  if (isEmpty(value)) return;
  const rules = rule.nested!.blueprintFor(value, context);
  if (!rules || isBeingValidated(value, rules, context)) return;
  const { chain, scope: outer } = context;
  const index = itemIndex ?? context.index;
  const scope: ValidatedObject = {
    blueprint: rules,
    value,
    path: itemIndex === undefined ? context.path : joinPath(context.path, itemIndex),
    steps: index === undefined ? chain.steps : [...chain.steps, index],
    outer,
    ruleSets: chain.ruleSets.length ? [...outer.ruleSets, ...chain.ruleSets] : outer.ruleSets,
    isSelected,
  };
  if (canValidate(rules, value)) {
    for (const nestedChain of rules.chains) visitor.visit(nestedChain, scope);
  } else if (isSelected) {
    visitor.findings.push({ ...toFinding({ key: 'group' }, TYPE_RULE, context), path: scope.path });
  }
}

/** Whether the same rules are already at work on the same object further out, as in a model with a cycle. */
function isBeingValidated(value: unknown, rules: ValidatorRules, context: ChainContext): boolean {
  for (let scope: ValidatedObject | undefined = context.scope; scope; scope = scope.outer) {
    if (scope.blueprint === rules && context.source.objectOf(scope) === value) return true;
  }
  return false;
}

/** Rules for properties need an object that can have properties. */
export function canValidate({ chains }: ValidatorRules, value: unknown): boolean {
  if (isObject(value) && !Array.isArray(value)) return true;
  return !chains.some(({ steps }) => typeof steps[0] === 'string');
}

/** The dependents of a `ruleForEach` chain run once for the list, not for each item. */
function hasDependents({ chain, index }: ChainContext): boolean {
  return chain.dependents.length > 0 && index === undefined;
}

function visitDependents(visitor: ChainVisitor, { chain, scope }: ChainContext): void {
  for (const dependent of chain.dependents) visitor.visit(dependent, scope);
}

function withoutDependents(context: ChainContext): ChainContext {
  const { chain, scope, index, source } = context;
  return chain.dependents.length ? new ChainContext({ ...chain, dependents: [] }, scope, index, source) : context;
}

/**
 * Whether the sync rules of a chain's items and nested validators pass. The real visitor may run those later, so they
 * get a trial run here, whose findings are thrown away.
 */
function innerChainsPass({ chain, scope, index, source }: ChainContext): boolean {
  const trial: ChainVisitor = {
    access: source,
    findings: [],
    defer() {},
    visit: (innerChain, innerScope, innerIndex) => evaluate(trial, innerChain, innerScope, innerIndex),
  };
  evaluate(trial, { ...chain, dependents: [] }, scope, index);
  return !trial.findings.some(isError);
}
