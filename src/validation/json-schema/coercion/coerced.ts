// What coercion takes and gives. See `coerce.ts`.
import type { Schema } from '../schema.js';

/**
 * Who reads the coerced value. That decides which blanks stay in it.
 * - `schema`: a JSON Schema or another library's schema, which may refuse a blank.
 * - `validator`: a JSON Schema with no generated controls to show its defaults. Only required keys get theirs.
 * - `class-model`: the model of a class or validator with Lumeo's own rules. Those let a blank pass.
 * - `class-rules`: those rules themselves.
 *   They also get each property that a new instance has, as their code may expect it.
 */
export type CoercionTarget = 'schema' | 'validator' | 'class-model' | 'class-rules';

export interface CoercionOptions {
  path: string;
  /** What the last loaded model had at this path. */
  initial: unknown;
  target: CoercionTarget;
}

export type RequiredMessageKey = 'required' | 'requiredChoice' | 'requiredTick' | 'requiredFile';

/** A field that needs a value, given the other values as they are now. */
export interface RequiredField {
  path: string;
  /** The catalogue's key for the error. It is set only while the value is missing. */
  error?: RequiredMessageKey;
}

export interface Coerced {
  value: unknown;
  /** The flat schema, with the branches that apply to the value. */
  schema: Schema;
  isEmpty: boolean;
  /** It holds something other than blanks and defaults. */
  isEntered: boolean;
  requiredFields: RequiredField[];
}
