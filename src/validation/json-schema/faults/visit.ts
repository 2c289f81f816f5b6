// The validator's errors say only where they are. A visit has the schema and the value that are there.
import type { OutputUnit } from '@cfworker/json-schema';
import type { Model } from '../../../model/access.js';
import { joinPath, type Segment } from '../../../model/path.js';
import { flatten } from '../flatten.js';
import { decodeStep } from '../json-pointer.js';
import { stepOfKey } from '../key-steps.js';
import type { Schema } from '../schema.js';

/** One schema applied to one value. */
export interface Visit {
  schema: Schema;
  /** From `toJsonValue`. */
  value: unknown;
  path: string;
  parent?: Visit;
  /** The parent's keyword that holds the schema. */
  via?: string;
  /** The key or index of the value in the parent's, unless both have the same value. */
  key?: Segment;
}

/** What fails inside one of these is no fault in itself. The keyword has an error of its own. */
const TRIAL_KEYWORD = /^(anyOf|oneOf|contains|propertyNames)$/;
const SAME_VALUE_KEYWORD = /^(allOf|then|else)$/;
const HOLDS_SEVERAL_SCHEMAS = /^(allOf|prefixItems|properties|patternProperties)$/;

export const childPath = ({ path }: Visit, key: Segment): string =>
  joinPath(path, typeof key === 'number' ? key : stepOfKey(key));

/** Applies a schema to the same value, or with `key` to a property or an item of it. */
export function enter(parent: Visit, via: string, schema: Schema, key?: Segment): Visit {
  if (key === undefined) return { schema, value: parent.value, path: parent.path, parent, via };
  return { schema, value: (parent.value as Model)[key], path: childPath(parent, key), parent, via, key };
}

/** A visit and those that led to it, innermost first. */
export function lineageOf(visit: Visit): Visit[] {
  const visits: Visit[] = [];
  for (let each: Visit | undefined = visit; each; each = each.parent) visits.push(each);
  return visits;
}

/** Reads one step at a time, as the rest of a long pointer is often not needed. */
function stepReader(pointer: string): () => string {
  const steps = pointer.matchAll(/\/([^/]*)/g);
  return () => decodeStep(steps.next().value?.[1] ?? '');
}

/** The visit whose keyword an error is about, or nothing if the error is only part of a trial. */
export function locate(start: Visit, { keywordLocation, instanceLocation }: OutputUnit): Visit | undefined {
  const nextInSchema = stepReader(keywordLocation.slice(0, keywordLocation.lastIndexOf('/')));
  const nextInValue = stepReader(instanceLocation);
  let visit = start;
  for (let via = nextInSchema(); via; via = nextInSchema()) {
    if (TRIAL_KEYWORD.test(via)) return undefined;
    const held = visit.schema[via] as Schema;
    const schema = HOLDS_SEVERAL_SCHEMAS.test(via) ? (held[nextInSchema()] as Schema) : held;
    const key = SAME_VALUE_KEYWORD.test(via) ? undefined : nextInValue();
    visit = enter(visit, via, schema, key && Array.isArray(visit.value) ? Number(key) : key);
  }
  return visit;
}

/** The flat schemas that the given ones have for a property. */
export function flatsOfProperty(owners: Schema[], key: Segment): Schema[] {
  return owners.flatMap(({ properties = {} }) => (Object.hasOwn(properties, key) ? [flatten(properties[key])] : []));
}

/** The flat schemas that describe a visit's value, nearest first. A rule may be far from the names and examples. */
export function flatsAt(visit: Visit): Schema[] {
  return lineageOf(visit).reduceRight<Schema[]>((outer, { schema, via, key }) => {
    if (via === 'propertyNames') return [flatten(schema)];
    return [flatten(schema), ...(key === undefined ? outer : flatsOfProperty(outer, key))];
  }, []);
}
