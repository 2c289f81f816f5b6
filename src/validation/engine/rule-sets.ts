import type { ValidatorRules, Chain } from './rule.js';

/** Rules in no set always run. */
export function isInChosenSet(sets: readonly string[], chosen: readonly string[] | undefined): boolean {
  if (!sets.length) return true;
  return chosen?.some((name) => name === '*' || sets.includes(name)) ?? false;
}

/** The rule sets of a validator and of all that it nests. `*` is among them if some cannot be known in advance. */
function declaredSets(root: ValidatorRules): Set<string> {
  const names = new Set<string>();
  // The loop below also reaches the validators that `gather` adds while it runs.
  const validators = new Set([root]);
  function gather({ rules, dependents }: Chain): void {
    for (const { nested } of rules) {
      if (!nested) continue;
      const nestedRules = nested.blueprintFor();
      if (nestedRules) validators.add(nestedRules);
      else names.add('*');
    }
    dependents.forEach(gather);
  }
  for (const { ruleSets, chains } of validators) {
    for (const name of ruleSets) names.add(name);
    chains.forEach(gather);
  }
  return names;
}

/** A misspelt set would otherwise let a model through with fewer rules than its author meant. */
export function assertKnownSets(rules: ValidatorRules, chosen: readonly string[] | undefined): void {
  if (chosen === undefined || chosen.length === 0) return;
  if (!Array.isArray(chosen)) throw new TypeError(`ruleSets must be a list of names, not "${chosen}".`);
  if (chosen.every((name) => name === '*' || rules.ruleSets.has(name))) return;
  const known = declaredSets(rules);
  const unknown = chosen.find((name) => name !== '*' && !known.has(name));
  if (unknown === undefined || known.has('*')) return;
  throw new Error(`There is no rule set "${unknown}". The validator has ${[...known].join(', ') || 'none'}.`);
}
