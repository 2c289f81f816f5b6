import { childOf, isObject, type Model } from '../../model/access.js';
import { hasParts } from '../../model/compare.js';
import type { Segment } from '../../model/path.js';

export type Kind = 'string' | 'number' | 'boolean' | 'date' | 'file' | 'array' | 'object' | 'null' | 'undefined';

/** One thing that a value may be. A path has a list of these, which is empty when nothing is known. */
export interface Shape {
  kind: Kind;
  /** The only values allowed. */
  options?: readonly unknown[];
  /** The keys that an object is known to have. */
  keys?: readonly string[];
  /** The shapes of a property or an item. It is a function, so that a schema may contain itself. */
  at?(step: Segment): Shape[];
  /** Whether text is written as the schema wants it. Ask only about a blank or a date, as it may run a pattern. */
  takes?(text: string): boolean;
  /** A list that must not have an item twice. */
  hasUniqueItems?: boolean;
  /** A date that must be a `Date`, and not its text. */
  isDateObject?: boolean;
  /** Code of the schema's own sees the value first, and may expect what the control holds. */
  convertsItself?: boolean;
}

export function allows(shapes: readonly Shape[], kind: Kind): boolean {
  return shapes.some((shape) => shape.kind === kind);
}

/** The shapes that a value may have when it is there. */
export function typesIn(shapes: readonly Shape[]): Shape[] {
  return shapes.filter(({ kind }) => kind !== 'null' && kind !== 'undefined');
}

export function shapesAt(containers: readonly Shape[], step: Segment): Shape[] {
  if (containers.length === 1) return containers[0].at?.(step) ?? [];
  return [...new Set(containers.flatMap((container) => container.at?.(step) ?? []))];
}

/** Whether the values rule out a branch of a union, as `kind=card` rules out the one with `kind: 'cash'`. */
function isRuledOut({ keys = [], at }: Shape, valueAt: (key: string) => unknown): boolean {
  return keys.some((key) => {
    const value = valueAt(key);
    if (value === '' || (typeof value !== 'string' && typeof value !== 'number')) return false;
    const shapes = at!(key);
    const isLiteral = shapes.length > 0 && shapes.every(({ kind, options }) => options && kind !== 'boolean');
    return isLiteral && !shapes.some(({ options }) => options!.some((option) => `${option}` === `${value}`));
  });
}

/** The objects of a union that agree with the values, or all of them if none does. */
export function matchingBranches(types: readonly Shape[], valueAt: (key: string) => unknown): Shape[] {
  const branches = types.filter(({ kind }) => kind === 'object');
  if (branches.length < 2) return branches;
  const matching = branches.filter((branch) => !isRuledOut(branch, valueAt));
  return matching.length ? matching : branches;
}

/** The shapes that describe the parts of a list or an object. */
export function containersFor(value: Model, types: readonly Shape[]): Shape[] {
  if (Array.isArray(value)) return types.filter(({ kind }) => kind === 'array');
  return matchingBranches(types, (key) => childOf(value, key));
}

/** The shapes at a path of a model. */
export function shapesIn(model: unknown, shapes: Shape[], [step, ...rest]: Segment[]): Shape[] {
  if (step === undefined) return shapes;
  return hasParts(model) ? shapesIn(childOf(model, step), shapesAt(containersFor(model, shapes), step), rest) : [];
}

export const NULL: Shape = { kind: 'null' };
export const ABSENT: Shape = { kind: 'undefined' };

/** Adds `null` and a missing value to a list of shapes, where they are allowed. */
export function withEmptyShapes(
  shapes: Shape[],
  { nullable, optional }: { nullable?: boolean; optional: boolean },
): Shape[] {
  const all = [...shapes];
  if (nullable) all.push(NULL);
  if (optional) all.push(ABSENT);
  return all;
}

/** The shapes of an enumeration or a literal. */
export function choiceShapes(options: readonly unknown[]): Shape[] {
  const shapes = (['string', 'number', 'boolean'] as const)
    .map((kind): Shape => ({ kind, options: options.filter((option) => typeof option === kind) }))
    .filter((shape) => shape.options!.length);
  return options.includes(null) ? [...shapes, NULL] : shapes;
}

/** The shape that a default value shows. */
export function shapesOfDefault(defaultValue: unknown): Shape[] {
  if (Array.isArray(defaultValue)) return [{ kind: 'array' }];
  if (hasParts(defaultValue)) return [{ kind: 'object' }];
  if (defaultValue instanceof Date) return [{ kind: 'date' }];
  const kind = typeof defaultValue;
  return kind === 'string' || kind === 'number' || kind === 'boolean' ? [{ kind }] : [];
}

/** Reads each node of a schema once. */
export function cachedShapeReader<Node>(read: (node: Node) => Shape[]): (node: unknown) => Shape[] {
  const known = new WeakMap<object, Shape[]>();
  return (node) => {
    if (!isObject(node)) return [];
    if (!known.has(node)) {
      // Set first, so that a union which has itself as a branch comes to an end.
      known.set(node, []);
      known.set(node, read(node as Node));
    }
    return known.get(node)!;
  };
}

/** The sender chose the key, so it must not reach an inherited property. */
export function ownValue<T>(record: Record<string, T> | undefined, step: Segment): T | undefined {
  return record && Object.hasOwn(record, step) ? record[step] : undefined;
}
