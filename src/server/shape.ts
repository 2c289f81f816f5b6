import { isObject } from '../model/access.js';
import { hasParts } from '../model/compare.js';
import type { Segment } from '../model/path.js';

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
}

const NULL: Shape = { kind: 'null' };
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
