import { isObject, type Model } from '../../model/access.js';
import { classBlueprint } from '../annotations/class-rules.js';
import { opaqueSession } from '../opaque-session.js';
import { registry } from '../registry.js';
import type { ValidatorObject } from '../validator.js';
import { BLUEPRINT, createChain, isAsyncFunction, type Blueprint, type Rule } from './rule.js';
import { placeFindings } from './to-finding.js';

const wrapped = new WeakMap<object, Blueprint>();

/** The rules of a fluent validator or an annotated class. */
export function ownBlueprint(validator: unknown, isGiven: boolean): Blueprint | undefined {
  return typeof validator === 'function'
    ? classBlueprint(validator, isGiven)
    : (validator as { [BLUEPRINT]?: Blueprint } | undefined)?.[BLUEPRINT];
}

/** A function, an object or a foreign schema, as one rule about the whole value. */
function wrap(validator: object): Blueprint {
  // This throws at once if it is no validator.
  opaqueSession(validator);
  const { '~standard': schema } = validator as { '~standard'?: ValidatorObject };
  const rule: Rule = {
    code: 'validator',
    async: isAsyncFunction((schema ?? (validator as ValidatorObject)).validate ?? validator),
    check(value, site) {
      const { locale, ruleSets, services } = site;
      const [{ findings, job }] = opaqueSession(validator).update(value as Model, { locale, ruleSets, services });
      return job ? job(site.signal).then((found) => placeFindings(found, site)) : placeFindings(findings, site);
    },
  };
  const blueprint = { chains: [createChain([], [rule])], ruleSets: new Set(schema ? [] : ['*']), wraps: validator };
  wrapped.set(validator, blueprint);
  return blueprint;
}

/** The rules of anything that may be given as a validator, a registered name included. */
export function blueprintOf(given: unknown): Blueprint {
  const isKey = typeof given === 'string' || typeof given === 'function';
  const validator = (isKey ? registry.find?.(given) : undefined) ?? given;
  if (typeof validator === 'string') throw new Error(`No validator is registered as "${validator}".`);
  if (Object(validator) !== validator) throw new TypeError(`${String(validator)} is no validator.`);
  return ownBlueprint(validator, true) ?? wrapped.get(validator as object) ?? wrap(validator as object);
}

/** The rules that are registered for an object's class, or annotated on it. */
export function blueprintOfInstance(value: unknown): Blueprint | undefined {
  const type: unknown = isObject(value) && Object.getPrototypeOf(value)?.constructor;
  if (!type || type === Object || type === Array) return undefined;
  const registered = registry.find?.(type);
  return registered ? blueprintOf(registered) : ownBlueprint(type, false);
}
