import { childOf, isObject } from '../../model/access.js';
import { joinPath } from '../../model/path.js';
import { isError, type Finding } from '../../messages/finding.js';
import { isPromise, type Blueprint, type Chain, type Condition, type Outcome, type Rule } from './rule.js';
import { isInChosenSet } from './rule-sets.js';
import { Site, type Scope, type Source } from './chain-context.js';
import { toFinding } from './to-finding.js';

/** An async rule that is due, with its answer if it has been asked already. */
export interface Question {
  rule: Rule;
  asked?: Promise<Outcome>;
}

/** Takes what comes of evaluating a unit. */
export interface Walk {
  readonly source: Source;
  readonly findings: Finding[];
  /** Another unit follows from this one. */
  visit(chain: Chain, scope: Scope, index?: number): void;
  /** The unit has passed so far. Its dependents are now the walk's to visit, once the questions have passed too. */
  defer(site: Site, questions: Question[]): void;
  demandAnswer?(): void;
}

const TYPE_RULE: Rule = { code: 'type' };

function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || value === '';
}

function holds(conditions: readonly Condition[], site: Site): boolean {
  for (const condition of conditions) if (!condition(site)) return false;
  return true;
}

/** Adds what a rule found, and says whether that blocks. */
function record(outcome: Outcome, rule: Rule, site: Site, findings: Finding[]): boolean {
  if (!outcome) return false;
  const found = Array.isArray(outcome) ? outcome : [toFinding(outcome, rule, site)];
  for (const finding of found) findings.push(finding);
  return found.some(isError);
}

/** Visits a validator's chains. Its object is the site's value, or the item of that at `index`. */
function enter(rule: Rule, site: Site, value: unknown, isSelected: boolean, walk: Walk, index?: number): void {
  const blueprint = isEmpty(value) ? undefined : rule.nested!.blueprintFor(value, site);
  if (!blueprint) return;
  const { chain, scope: outer } = site;
  for (let scope: Scope | undefined = outer; scope; scope = scope.outer) {
    if (scope.blueprint === blueprint && walk.source.objectOf(scope) === value) return;
  }
  const place = index ?? site.index;
  const scope: Scope = {
    blueprint,
    value,
    path: index === undefined ? site.path : joinPath(site.path, index),
    steps: place === undefined ? chain.steps : [...chain.steps, place],
    outer,
    ruleSets: chain.ruleSets.length ? [...outer.ruleSets, ...chain.ruleSets] : outer.ruleSets,
    isSelected,
  };
  if (fits(value, blueprint)) for (const inner of blueprint.chains) walk.visit(inner, scope);
  else if (isSelected) walk.findings.push({ ...toFinding({ key: 'group' }, TYPE_RULE, site), path: scope.path });
}

/** Rules for properties need an object that can have them. */
export function fits(value: unknown, { chains }: Blueprint): boolean {
  return (isObject(value) && !Array.isArray(value)) || !chains.some(({ steps }) => typeof steps[0] === 'string');
}

/** Whether the sync rules of a unit's items and nested validators pass. Those are units of their own. */
function passesWithin({ chain, scope, index, source }: Site): boolean {
  const probe: Walk = { source, findings: [], defer() {}, visit: (...unit) => evaluate(probe, ...unit) };
  evaluate(probe, { ...chain, dependents: [] }, scope, index);
  return !probe.findings.some(isError);
}

/** Runs one unit's sync rules. The one-shot and the incremental walk share this, and so cannot disagree. */
export function evaluate(walk: Walk, chain: Chain, scope: Scope, index?: number): void {
  const { source, findings } = walk;
  const { selector, ruleSets } = source.options;
  const isSelected = scope.isSelected && isInChosenSet(chain.ruleSets, ruleSets);
  if (!isSelected && !selector) return;
  const site = new Site(chain, scope, index, source);
  if (index === undefined && chain.conditions.length && !holds(chain.conditions, site)) return;
  const runs = selector
    ? selector({ path: site.path, ruleSets: [...scope.ruleSets, ...chain.ruleSets], selected: isSelected })
    : true;
  const { value } = site;
  const hasNoValue = isEmpty(value);
  let questions: Question[] | undefined;
  let hasFailed = false;
  let hasStopped = false;
  let hasInnerUnits = false;

  if (chain.each && index === undefined) {
    hasInnerUnits = true;
    if (Array.isArray(value)) for (let item = 0; item < value.length; item++) walk.visit(chain, scope, item);
    else if (runs && !hasNoValue) record({ key: 'list' }, TYPE_RULE, site, findings);
  } else {
    for (const rule of chain.rules) {
      if ((!runs && !rule.nested) || (hasStopped && !rule.demandsAnswer)) continue;
      if (rule.conditions && !holds(rule.conditions, site)) continue;
      if (rule.demandsAnswer && (rule.severity ?? 'error') === 'error') walk.demandAnswer?.();
      if (hasStopped || (hasNoValue && !rule.judgesEmpty)) continue;
      if (rule.nested) {
        hasInnerUnits = true;
        if (!rule.nested.entersLists || !Array.isArray(value)) enter(rule, site, value, isSelected, walk);
        else
          for (let item = 0; item < value.length; item++)
            enter(rule, site, childOf(value, item), isSelected, walk, item);
      } else if (rule.async) (questions ??= []).push({ rule });
      else {
        const outcome = rule.check!(value, site);
        if (!outcome) continue;
        if (isPromise(outcome)) {
          rule.async = true;
          // A later rule may fail, and then nobody waits for this answer.
          outcome.catch(() => {});
          (questions ??= []).push({ rule, asked: outcome });
        } else if (record(outcome, rule, site, findings)) {
          hasFailed = true;
          hasStopped = !!(chain.stopsAtFirst || rule.stops);
        }
      }
    }
  }

  if (hasFailed) return;
  const hasDependents = chain.dependents.length > 0 && index === undefined;
  const opensDependents = hasDependents && (!hasInnerUnits || passesWithin(site));
  if (questions) walk.defer(opensDependents ? site : withoutDependents(site), questions);
  else if (opensDependents) for (const dependent of chain.dependents) walk.visit(dependent, scope);
}

function withoutDependents(site: Site): Site {
  const { chain, scope, index, source } = site;
  return chain.dependents.length ? new Site({ ...chain, dependents: [] }, scope, index, source) : site;
}

/** Runs a unit's async rules, in order. */
export async function answer(site: Site, questions: readonly Question[]): Promise<Finding[]> {
  const { signal } = site;
  const findings: Finding[] = [];
  for (const question of questions) {
    const { rule, asked } = question;
    question.asked = undefined;
    signal.throwIfAborted();
    const outcome = await (asked ?? rule.check!(site.value, site));
    if (record(outcome, rule, site, findings) && site.chain.stopsAtFirst) break;
  }
  return findings;
}
