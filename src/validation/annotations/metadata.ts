import type { Model } from '../../model/access.js';
import type { Description } from '../description.js';
import type { Rule } from '../engine/rule.js';
import { registry } from '../registry.js';

/** What an annotation says, wherever it is used. */
export interface Meaning {
  /** A subclass's annotation replaces inherited ones of the same kind. */
  kind: string;
  rule?: Rule;
  /** Completes the rule, where it depends on the property's default value. */
  ruleForDefault?(getDefault: () => unknown): Partial<Rule>;
  description?: Description;
  ruleSets: readonly string[];
}

/** An annotation on a property. */
export interface Use {
  property: string;
  meaning: Meaning;
  /** It was learnt from an instance, and so may belong to a base class. */
  isFromInstance?: boolean;
}

const samples = new WeakMap<object, Model | undefined>();

export function addUse(type: object, use: Use, isFromInstance?: boolean): void {
  const annotations = (registry.annotations ??= new WeakMap());
  use.isFromInstance = isFromInstance;
  annotations.set(type, (annotations.get(type) ?? new Set()).add(use));
}

export function usesOn(type: object): Set<Use> | undefined {
  return registry.annotations?.get(type) as Set<Use> | undefined;
}

export function isClass(type: unknown): boolean {
  return typeof type === 'function' && /^class\b/.test(Function.prototype.toString.call(type));
}

/** An instance made once, with no arguments. It shows the default values, and making it runs standard decorators. */
export function sampleOf(type: object): Model | undefined {
  if (!samples.has(type)) {
    samples.set(type, undefined);
    try {
      samples.set(type, new (type as new () => Model)());
    } catch {
      // A constructor that needs its arguments fails after the fields, and their decorators, have been set up.
    }
  }
  return samples.get(type);
}
