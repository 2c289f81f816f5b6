import type { Blueprint, Chain } from './rule.js';

/** Rules in no set always run. */
export function isInChosenSet(sets: readonly string[], chosen: readonly string[] | undefined): boolean {
  return !sets.length || (!!chosen && chosen.some((name) => name === '*' || sets.includes(name)));
}

function declaredSets(root: Blueprint): Set<string> {
  const names = new Set<string>();
  const blueprints = new Set([root]);
  function gather({ rules, dependents }: Chain): void {
    for (const { nested } of rules) {
      const blueprint = nested?.blueprintFor();
      if (blueprint) blueprints.add(blueprint);
      // Which rules apply depends on the value's class, so any set may turn up.
      else if (nested) names.add('*');
    }
    dependents.forEach(gather);
  }
  for (const { ruleSets, chains } of blueprints) {
    for (const name of ruleSets) names.add(name);
    chains.forEach(gather);
  }
  return names;
}

/** A misspelt set would otherwise let a model through with fewer rules than its author meant. */
export function assertKnownSets(blueprint: Blueprint, chosen: readonly string[] | undefined): void {
  if (chosen === undefined || chosen.length === 0) return;
  if (!Array.isArray(chosen)) throw new TypeError(`ruleSets must be a list of names, not "${chosen}".`);
  if (chosen.every((name) => name === '*' || blueprint.ruleSets.has(name))) return;
  const known = declaredSets(blueprint);
  const unknown = chosen.find((name) => name !== '*' && !known.has(name));
  if (unknown === undefined || known.has('*')) return;
  throw new Error(`There is no rule set "${unknown}". The validator has ${[...known].join(', ') || 'none'}.`);
}
