import { isObject } from '../model/access.js';
import { hasParts } from '../model/compare.js';
import type { Segment } from '../model/path.js';

export type Kind = 'string' | 'number' | 'boolean' | 'date' | 'file' | 'array' | 'object' | 'null' | 'undefined';

/** One thing that a value may be. A path has a list of these, which is empty when nothing is known. */
export interface Shape {
  kind: Kind;
  /** The only values allowed. */
  options?: readonly unknown[];
  keys?: readonly string[];
  /** Asked late, so that a schema may contain itself. */
  at?(step: Segment): Shape[];
}

export const NULL: Shape = { kind: 'null' };
export const ABSENT: Shape = { kind: 'undefined' };

/** The shapes of an enumeration or a literal. */
export function choiceShapes(options: readonly unknown[]): Shape[] {
  const shapes = (['string', 'number', 'boolean'] as const)
    .map((kind): Shape => ({ kind, options: options.filter((option) => typeof option === kind) }))
    .filter((shape) => shape.options!.length);
  return options.includes(null) ? [...shapes, NULL] : shapes;
}

/** The shape that a default value shows. */
export function exampleShapes(example: unknown): Shape[] {
  if (Array.isArray(example)) return [{ kind: 'array' }];
  if (hasParts(example)) return [{ kind: 'object' }];
  if (example instanceof Date) return [{ kind: 'date' }];
  const kind = typeof example;
  return kind === 'string' || kind === 'number' || kind === 'boolean' ? [{ kind }] : [];
}

/** Reads each node of a schema once. A node that is its own alternative adds nothing the second time. */
export function shapeReader<Node>(read: (node: Node) => Shape[]): (node: unknown) => Shape[] {
  const known = new WeakMap<object, Shape[]>();
  return (node) => {
    if (!isObject(node)) return [];
    if (!known.has(node)) known.set(node, []).set(node, read(node as Node));
    return known.get(node)!;
  };
}

/** Reads a key that a visitor chose, so nothing inherited. */
export function own<T>(record: Record<string, T> | undefined, step: Segment): T | undefined {
  return record && Object.hasOwn(record, step) ? record[step] : undefined;
}
