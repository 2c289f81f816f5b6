import type { Model } from '../../model/access.js';
import { isAsyncFunction, whenResolved } from '../promises.js';
import { createChain, type Chain, type Rule, type ValidatorRules } from '../engine/rule.js';
import { prefixPaths } from '../engine/to-finding.js';
import { readFindings } from '../read-findings.js';
import { isClass, sampleInstance, usesOn, type AnnotationMetadata, type AnnotationUse } from './metadata.js';

/** A class may gain annotations later, so its rules are built again when the number of them changes. */
const cache = new WeakMap<object, { useCount: number; rules: ValidatorRules }>();

/** A class and those it extends, base first. */
function ancestry(type: object): object[] {
  const base: unknown = Object.getPrototypeOf(type);
  return typeof base === 'function' && base !== Function.prototype ? [...ancestry(base), type] : [type];
}

function countUses(type: unknown): number {
  return typeof type === 'function' ? (usesOn(type)?.size ?? 0) + countUses(Object.getPrototypeOf(type)) : 0;
}

/** Tells combinations of rule sets apart. */
function ruleSetsKey({ ruleSets }: AnnotationMetadata): string {
  return ruleSets.join();
}

function replaces(own: AnnotationMetadata, inherited: AnnotationMetadata): boolean {
  return own.kind === inherited.kind && ruleSetsKey(own) === ruleSetsKey(inherited);
}

/** A class's own annotations, in the order written. `seen` holds those of its base classes, and gains these. */
function ownAnnotations(type: object, seen: Set<AnnotationUse>): Map<string, AnnotationMetadata[]> {
  const properties = new Map<string, AnnotationMetadata[]>();
  for (const use of usesOn(type) ?? []) {
    if (seen.has(use)) continue;
    seen.add(use);
    // Decorators are applied from the bottom up, so each goes in front.
    properties.set(use.property, [use.meaning, ...(properties.get(use.property) ?? [])]);
  }
  return properties;
}

/** Each property's annotations in the order written, inherited ones first. */
function annotationsByProperty(type: object): Map<string, AnnotationMetadata[]> {
  const properties = new Map<string, AnnotationMetadata[]>();
  const seen = new Set<AnnotationUse>();
  const hasStandardDecorators = [...(usesOn(type) ?? [])].some((use) => use.isFromInstance);
  for (const ancestor of ancestry(type)) {
    // Only an instance of the base class shows which of the standard decorators are its own.
    if (hasStandardDecorators && ancestor !== type) sampleInstance(ancestor);
    for (const [property, annotations] of ownAnnotations(ancestor, seen)) {
      const inherited = properties.get(property) ?? [];
      const kept = inherited.filter((old) => !annotations.some((annotation) => replaces(annotation, old)));
      properties.set(property, [...kept, ...annotations]);
    }
  }
  return properties;
}

function toRule(annotation: AnnotationMetadata, getDefault: () => unknown): Rule {
  const { rule, ruleForDefault, description, kind } = annotation;
  if (!rule) return { code: kind, check: () => undefined, description };
  return { ...rule, ...ruleForDefault?.(getDefault) };
}

/** One chain for each combination of rule sets that the property's annotations are in. */
function chainsFor(type: object, property: string, annotations: AnnotationMetadata[]): Chain[] {
  const name = annotations.findLast(({ description }) => description?.title)?.description!.title;
  const chains = new Map<string, Chain>();
  for (const annotation of annotations) {
    const key = ruleSetsKey(annotation);
    const chain = chains.get(key) ?? { ...createChain([property]), name, ruleSets: annotation.ruleSets };
    chains.set(key, chain);
    const rule = toRule(annotation, () => sampleInstance(type)?.[property]);
    // A rule that stops the chain, as `required` does, runs first wherever it is written.
    if (rule.stops) chain.rules.unshift(rule);
    else chain.rules.push(rule);
  }
  return [...chains.values()];
}

/** Lends the class's methods and getters to data that came from a form or from JSON. */
function asInstance(model: Model, prototype: object): Model {
  if (Object.prototype.isPrototypeOf.call(prototype, model)) return model;
  return new Proxy(model, {
    get: (_, key, receiver) =>
      key in prototype && !Object.hasOwn(model, key) ? Reflect.get(prototype, key, receiver) : Reflect.get(model, key),
  });
}

/** A chain that calls the class's own `validate` method, if it has one. */
function validateMethodChains(prototype: { validate?: unknown }): Chain[] {
  const { validate } = prototype;
  if (typeof validate !== 'function') return [];
  const rule: Rule = {
    code: 'validate',
    async: isAsyncFunction(validate),
    check: (model, context) =>
      whenResolved(validate.call(asInstance(model as Model, prototype), context), (answer) =>
        prefixPaths(readFindings(answer), context.path),
      ),
  };
  return [createChain([], [rule])];
}

function build(type: object): ValidatorRules {
  const chains = [...annotationsByProperty(type)].flatMap(([property, annotations]) =>
    chainsFor(type, property, annotations),
  );
  const ruleSets = new Set(chains.flatMap((chain) => chain.ruleSets));
  return { type, ruleSets, chains: [...chains, ...validateMethodChains((type as { prototype: object }).prototype)] };
}

/** The rules of an annotated class. `isExplicit` says that it was given as a validator. */
export function rulesOfClass(type: object, isExplicit: boolean): ValidatorRules | undefined {
  // Such a class may have had no instance yet, and then its standard decorators have not run.
  if (isExplicit && !usesOn(type) && isClass(type)) sampleInstance(type);
  const useCount = countUses(type);
  if (!useCount) return undefined;
  const cached = cache.get(type);
  if (cached?.useCount === useCount) return cached.rules;
  const rules = build(type);
  // Counted again, because building makes instances of base classes, which can add uses.
  cache.set(type, { useCount: countUses(type), rules });
  return rules;
}
