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
 * Whatever depends on the values, such as `dependentRequired` or a discriminated union, has become an `if`.
 */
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
  /** The last step of its `$ref`, such as `Address`. */
  typeName?: string;
  /** This property chooses a union's branch. It offers every branch's value, whichever branch applies now. */
  isDiscriminator?: boolean;
  /** A new instance of the class has a value here, so the class's rules may expect one. */
  hasClassDefault?: boolean;
  /** A note already says why this schema has no fields. */
  hasNote?: boolean;
  /** The schemas with an `if` that were merged into this one. */
  conditions?: Schema[];
}

/** A nullable schema is read as `{ if: IS_NULL, else: theRest }`, so that `null` passes every other keyword. */
export const IS_NULL: Schema = { type: 'null' };
