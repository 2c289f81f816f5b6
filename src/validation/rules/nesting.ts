import { hasParts } from '../../model/compare.js';
import type { CheckContext, Rule, ValidatorRules } from '../engine/rule.js';
import { rulesOfValidator, rulesOfInstance } from '../engine/find-rules.js';
import { registry } from '../registry.js';

/** Hands a value to a given validator. A name or a class is looked up when needed, so it may be registered later. */
export function nestedValidator(validator: unknown): Rule {
  const isNameOrClass = typeof validator === 'string' || typeof validator === 'function';
  const fixed = isNameOrClass ? undefined : rulesOfValidator(validator);
  function rulesFor(value?: unknown): ValidatorRules | undefined {
    // An unknown name is an error only once there is a value to validate.
    if (value === undefined && typeof validator === 'string' && !registry.find?.(validator)) return undefined;
    return fixed ?? rulesOfValidator(validator);
  }
  return { code: 'setValidator', nested: { blueprintFor: rulesFor } };
}

function isPlainObject(value: unknown): boolean {
  if (!hasParts(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/**
 * Hands a value, or each item of a list, to the rules of its own class. Data from a form or from JSON has no class,
 * and gets the rules from `fallback`. If there are none, the error tells the author to use `remedy`.
 */
export function nestedModel(remedy: string, fallback?: () => ValidatorRules | undefined): Rule {
  function rulesFor(value?: unknown, context?: CheckContext): ValidatorRules | undefined {
    const rules = rulesOfInstance(value) ?? fallback?.();
    if (!rules && context && isPlainObject(value)) {
      throw new TypeError(`"${context.path}" holds a plain object, so its rules are unknown. Use ${remedy}.`);
    }
    return rules;
  }
  return { code: 'nested', nested: { blueprintFor: rulesFor, entersLists: true } };
}
