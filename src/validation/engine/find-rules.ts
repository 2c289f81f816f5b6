import { isObject, type Model } from '../../model/access.js';
import { rulesOfClass } from '../annotations/class-rules.js';
import { opaqueSession } from '../opaque-session.js';
import { registry } from '../registry.js';
import type { ValidatorObject } from '../validator.js';
import { isAsyncFunction } from '../promises.js';
import { createChain, RULES_KEY, type Rule, type ValidatorRules } from './rule.js';
import { prefixPaths } from './to-finding.js';

const wrappers = new WeakMap<object, ValidatorRules>();

/**
 * The rules of a fluent validator or an annotated class, and `undefined` for anything else.
 * `isExplicit` says that it was given as a validator, and is not merely the class of some value.
 */
export function lumeoRulesOf(validator: unknown, isExplicit: boolean): ValidatorRules | undefined {
  if (typeof validator === 'function') return rulesOfClass(validator, isExplicit);
  return (validator as { [RULES_KEY]?: ValidatorRules } | undefined)?.[RULES_KEY];
}

/** Wraps a function, an object or another library's schema as one rule about the whole value. */
function wrap(validator: object): ValidatorRules {
  // Called only so that it throws now, and not at the first check, if this is no validator.
  opaqueSession(validator);
  const { '~standard': schema } = validator as { '~standard'?: ValidatorObject };
  const validate = (schema ?? (validator as ValidatorObject)).validate ?? validator;
  const rule: Rule = {
    code: 'validator',
    async: isAsyncFunction(validate),
    check(value, context) {
      const { locale, ruleSets, services } = context;
      const [{ findings, job }] = opaqueSession(validator).update(value as Model, { locale, ruleSets, services });
      if (job) return job(context.signal).then((found) => prefixPaths(found, context.path));
      return prefixPaths(findings, context.path);
    },
  };
  // A schema has no rule sets. A function or an object may look at any.
  const ruleSets = new Set(schema ? [] : ['*']);
  const rules = { chains: [createChain([], [rule])], ruleSets, wraps: validator };
  wrappers.set(validator, rules);
  return rules;
}

/** The rules of anything that may be given as a validator, a registered name included. */
export function rulesOfValidator(given: unknown): ValidatorRules {
  const isNameOrClass = typeof given === 'string' || typeof given === 'function';
  const registered = isNameOrClass ? registry.find?.(given) : undefined;
  const validator = registered ?? given;
  if (typeof validator === 'string') throw new Error(`No validator is registered as "${validator}".`);
  if (!isObject(validator) && typeof validator !== 'function') {
    throw new TypeError(`${String(validator)} is no validator.`);
  }
  return lumeoRulesOf(validator, true) ?? wrappers.get(validator) ?? wrap(validator);
}

/** The rules that are registered for an object's class, or annotated on it. */
export function rulesOfInstance(value: unknown): ValidatorRules | undefined {
  const type: unknown = isObject(value) && Object.getPrototypeOf(value)?.constructor;
  if (!type || type === Object || type === Array) return undefined;
  const registered = registry.find?.(type);
  return registered ? rulesOfValidator(registered) : lumeoRulesOf(type, false);
}
