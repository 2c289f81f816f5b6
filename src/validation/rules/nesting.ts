import { hasParts } from '../../model/compare.js';
import type { Blueprint, Rule } from '../engine/rule.js';
import { blueprintOf, blueprintOfInstance } from '../engine/find-rules.js';
import type { Site } from '../engine/chain-context.js';
import { registry } from '../registry.js';

/** Hands a value to a given validator. A name or a class is looked up when it is needed, so it may come later. */
export function nestedValidator(validator: unknown): Rule {
  const isKey = typeof validator === 'string' || typeof validator === 'function';
  const fixed = isKey ? undefined : blueprintOf(validator);
  function blueprintFor(value?: unknown): Blueprint | undefined {
    const isAwaited = value === undefined && typeof validator === 'string' && !registry.find?.(validator);
    return isAwaited ? undefined : (fixed ?? blueprintOf(validator));
  }
  return { code: 'setValidator', nested: { blueprintFor } };
}

/**
 * Hands a value, or each item of a list, to the rules of its own class. Data from a form or from JSON has no class,
 * and gets the rules that are `expected`.
 */
export function nestedModel(remedy: string, expected?: () => Blueprint | undefined): Rule {
  function blueprintFor(value?: unknown, site?: Site): Blueprint | undefined {
    const blueprint = blueprintOfInstance(value) ?? expected?.();
    if (!blueprint && site && hasParts(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value))) {
      throw new TypeError(`"${site.path}" holds a plain object, so its rules are unknown. Use ${remedy}.`);
    }
    return blueprint;
  }
  return { code: 'nested', nested: { blueprintFor, entersLists: true } };
}
