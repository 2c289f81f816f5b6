import type { Model } from '../../model/access.js';
import type { Description } from '../description.js';
import type { Rule } from '../engine/rule.js';
import { registry } from '../registry.js';

// Bundles share these objects through the registry, so the names of their properties must not change.

/** What an annotation, such as `required()`, stands for. */
export interface AnnotationMetadata {
  /** A subclass's annotation replaces inherited ones of the same kind. */
  kind: string;
  rule?: Rule;
  /** Completes the rule, where it depends on the property's default value. */
  ruleForDefault?(getDefault: () => unknown): Partial<Rule>;
  description?: Description;
  ruleSets: readonly string[];
}

/** An annotation on a property. */
export interface AnnotationUse {
  property: string;
  meaning: AnnotationMetadata;
  /** A standard decorator recorded it while an instance was made, so it may really belong to a base class. */
  isFromInstance?: boolean;
}

const samples = new WeakMap<object, Model | undefined>();

export function addUse(type: object, use: AnnotationUse, isFromInstance?: boolean): void {
  use.isFromInstance = isFromInstance;
  registry.annotations ??= new WeakMap();
  const uses = registry.annotations.get(type) ?? new Set();
  uses.add(use);
  registry.annotations.set(type, uses);
}

export function usesOn(type: object): Set<AnnotationUse> | undefined {
  return registry.annotations?.get(type) as Set<AnnotationUse> | undefined;
}

export function isClass(type: unknown): boolean {
  return typeof type === 'function' && /^class\b/.test(Function.prototype.toString.call(type));
}

/** An instance made once, with no arguments. It shows the default values, and making it runs standard decorators. */
export function sampleInstance(type: object): Model | undefined {
  if (!samples.has(type)) {
    // Set first, so that a constructor which throws, or which leads back here, is tried only once.
    samples.set(type, undefined);
    try {
      samples.set(type, new (type as new () => Model)());
    } catch {
      // A constructor that needs its arguments throws only after its fields are set up, so the decorators have run.
    }
  }
  return samples.get(type);
}
