/** A model or one of its values, in the words of JSON Schema. */
export interface Description {
  /** Left out where no rule or default value shows the type. */
  type?: 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object';
  title?: string;
  description?: string;
  default?: unknown;
  format?: string;
  properties?: Record<string, Description>;
  required?: string[];
  items?: Description;
  enum?: unknown[];
  const?: unknown;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  /** The bounds of a date, as `YYYY-MM-DD`. */
  formatMinimum?: string;
  formatMaximum?: string;
  /** For a recursive model: a pointer such as `#` or `#/properties/tree`. */
  $ref?: string;
  'x-data-type'?: string;
  'x-placeholder'?: string;
  'x-order'?: number;
  /** Names for the values of `enum`, in the same order. */
  'x-enum-names'?: string[];
  /** Allowed endings of a file's name, such as `.png`. */
  'x-extensions'?: string[];
}
