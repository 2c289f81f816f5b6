import type { Model } from '../../model/access.js';
import {
  createChain,
  isAsyncFunction,
  whenAnswered,
  type Blueprint,
  type Chain,
  type Rule,
} from '../engine/rule.js';
import { placeFindings } from '../engine/to-finding.js';
import { readFindings } from '../read-findings.js';
import { isClass, sampleOf, usesOn, type Meaning, type Use } from './metadata.js';

const built = new WeakMap<object, { useCount: number; blueprint: Blueprint }>();

/** A class and those it extends, base first. */
function ancestry(type: object): object[] {
  const base: unknown = Object.getPrototypeOf(type);
  return typeof base === 'function' && base !== Function.prototype ? [...ancestry(base), type] : [type];
}

function countUses(type: unknown): number {
  return typeof type === 'function' ? (usesOn(type)?.size ?? 0) + countUses(Object.getPrototypeOf(type)) : 0;
}

/** Each property's annotations in the order written, inherited ones first. */
function meaningsByProperty(type: object): Map<string, Meaning[]> {
  const properties = new Map<string, Meaning[]>();
  const seen = new Set<Use>();
  const hasUnplacedUses = [...(usesOn(type) ?? [])].some((use) => use.isFromInstance);
  for (const level of ancestry(type)) {
    if (hasUnplacedUses && level !== type) sampleOf(level);
    const own = new Map<string, Meaning[]>();
    for (const use of usesOn(level) ?? []) {
      if (!seen.has(use)) own.set(use.property, [use.meaning, ...(own.get(use.property) ?? [])]);
      seen.add(use);
    }
    for (const [property, meanings] of own) {
      const isReplaced = (old: Meaning): boolean =>
        meanings.some(({ kind, ruleSets }) => kind === old.kind && `${ruleSets}` === `${old.ruleSets}`);
      properties.set(property, [...(properties.get(property) ?? []).filter((old) => !isReplaced(old)), ...meanings]);
    }
  }
  return properties;
}

/** One chain for each combination of rule sets that the property's annotations are in. */
function chainsFor(type: object, property: string, meanings: Meaning[]): Chain[] {
  const name = meanings.findLast(({ description }) => description?.title)?.description!.title;
  const chains = new Map<string, Chain>();
  for (const { rule, ruleForDefault, description, kind, ruleSets } of meanings) {
    const chain = chains.get(`${ruleSets}`) ?? Object.assign(createChain([property]), { name, ruleSets });
    chains.set(`${ruleSets}`, chain);
    const made = rule
      ? { ...rule, ...ruleForDefault?.(() => sampleOf(type)?.[property]) }
      : { code: kind, check: () => undefined, description };
    chain.rules[made.stops ? 'unshift' : 'push'](made);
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

function ownValidate(prototype: { validate?: unknown }): Chain[] {
  const { validate } = prototype;
  if (typeof validate !== 'function') return [];
  const rule: Rule = {
    code: 'validate',
    async: isAsyncFunction(validate),
    check: (model, site) =>
      whenAnswered(validate.call(asInstance(model as Model, prototype), site), (answer) =>
        placeFindings(readFindings(answer), site),
      ),
  };
  return [createChain([], [rule])];
}

function build(type: object): Blueprint {
  const chains = [...meaningsByProperty(type)].flatMap(([property, meanings]) => chainsFor(type, property, meanings));
  const ruleSets = new Set(chains.flatMap((chain) => chain.ruleSets));
  return { type, ruleSets, chains: [...chains, ...ownValidate((type as { prototype: object }).prototype)] };
}

/** The rules of an annotated class. One that `isGiven` as a validator may have had no instance yet. */
export function classBlueprint(type: object, isGiven: boolean): Blueprint | undefined {
  if (isGiven && !usesOn(type) && isClass(type)) sampleOf(type);
  const useCount = countUses(type);
  if (!useCount) return undefined;
  if (built.get(type)?.useCount !== useCount) {
    const blueprint = build(type);
    built.set(type, { useCount: countUses(type), blueprint });
  }
  return built.get(type)!.blueprint;
}
