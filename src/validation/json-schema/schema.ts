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

/**
 * A schema as `readSchema` gives it. Each `$ref` has become a direct link in `allOf`, so it may contain cycles.
 * `dependentRequired` and its relatives, and a union with a declared discriminator, have become an `if`.
 */
export interface Schema extends FieldSchema {
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  minProperties?: number;
  maxProperties?: number;
  items?: Schema;
  prefixItems?: Schema[];
  contains?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
  discriminator?: { propertyName?: string; mapping?: Record<string, string> };
  'x-enum-names'?: (string | undefined)[];
  /** The last step of its `$ref`, such as `Address`. */
  typeName?: string;
  /** A new instance of the class has a value here, so the class's rules may expect one. */
  hasClassDefault?: boolean;
  /** It is read-only in an OpenAPI document, where that means that a request need not have it. */
  isServerFilled?: boolean;

  // Only a flat schema has the rest: see `flatten`.

  /** The JSON types that it allows, if it names any. `type` is the one that its field is for. */
  types?: string[];
  /** The schemas with an `if` that were merged into this one. */
  conditions?: Schema[];
  /** The branches of each union that a person has to choose from: see `variantsOf`. */
  unions?: Schema[][];
  /** For a variant that is no object, what it is offered as: the title of its branch, or `JSON`. */
  chosenAs?: string;
  /** Those of `unions` that have been chosen from. */
  chosenUnions?: Schema[][];
  /** The schemas that a value is tried against without having to pass: each `if`, `not` and branch of a union. */
  tests?: Schema[];
  /** The property whose value tells the branches of its union apart. */
  chosenBy?: string;
  /** For each property that a branch has brought, the properties that its condition tests. */
  causes?: Map<string, string[]>;
}

/** The schema `true`. */
export const ANY_VALUE: Schema = {};

/** A nullable schema is read as `{ if: IS_NULL, else: theRest }`, so that `null` passes every other keyword. */
export const IS_NULL: Schema = { type: 'null' };
