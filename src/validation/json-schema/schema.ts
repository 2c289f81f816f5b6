import { hasParts } from '../../model/compare.js';

/** What an author may say about one field, in `hints` or, with `x-` before each key, in the schema. */
export interface FieldHint {
  /** A built-in control, such as `textarea` or `radio`, or a name given to `registerRenderer`. */
  control?: string;
  /** Lower numbers come first. Fields without one follow, in the schema's order. */
  order?: number;
  placeholder?: string;
  autocomplete?: string;
  /** Shows no field. The model's value, or else the default, is still sent. */
  hidden?: boolean;
}

/** A JSON Schema, as a form reads it. */
export interface FieldSchema {
  type?: string | string[];
  title?: string;
  description?: string;
  default?: unknown;
  format?: string;
  readOnly?: boolean;
  nullable?: boolean;
  enum?: unknown[];
  const?: unknown;
  minimum?: number;
  maximum?: number;
  minItems?: number;
  maxItems?: number;
  required?: string[];
  properties?: Record<string, FieldSchema>;
  items?: FieldSchema;
  [keyword: string]: unknown;
}

/** A schema once it has been read: a `$ref` is a direct link in `allOf`, and whatever depends on values is an `if`. */
export interface Schema extends FieldSchema {
  properties?: Record<string, Schema>;
  items?: Schema;
  prefixItems?: Schema[];
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  if?: Schema;
  then?: Schema;
  else?: Schema;
  discriminator?: { propertyName?: string; mapping?: Record<string, string> };
  'x-enum-names'?: (string | undefined)[];
  /** The last step of its `$ref`. */
  typeName?: string;
  /** It is a union's discriminator, which must offer every branch whichever one applies. */
  choosesBranch?: boolean;
  /** Its class gives it a value, so the class's rules count on it being there. */
  isAlwaysThere?: boolean;
  /** A note says why it has no fields. */
  isNoted?: boolean;
  /** The schemas with an `if` that were merged into this one. */
  conditions?: Schema[];
}

/** The `if` of a nullable schema, whose `else` holds the rest. */
export const IS_NULL: Schema = { type: 'null' };

export function textOf(value: unknown): string {
  return value instanceof Date ? value.toJSON() : hasParts(value) ? JSON.stringify(value) : `${value ?? ''}`;
}

export function fail(problem: string): never {
  throw new Error(problem);
}
