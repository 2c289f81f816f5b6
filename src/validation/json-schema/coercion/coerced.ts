// What coercion takes and gives. See `coerce.ts`.
import type { Schema } from '../schema.js';
import type { Variant } from '../variants.js';

/**
 * Who reads the coerced value. That decides which blanks stay in it.
 * - `schema`: the JSON Schema of a generated form.
 * - `library`: another library's schema, which may refuse a blank that its JSON Schema allows.
 * - `validator`: a JSON Schema with no generated controls to show its defaults. Only required keys get theirs.
 * - `data`: the same, for JSON or a program's value, in which a missing key is missing on purpose.
 * - `class-model`: the model of a class or validator with Lumeo's own rules. Those let a blank pass.
 * - `class-rules`: those rules themselves.
 *   They also get each property that a new instance has, as their code may expect it.
 */
export type CoercionTarget = 'schema' | 'library' | 'validator' | 'data' | 'class-model' | 'class-rules';

/** What a generated form knows about its values that they do not show themselves. */
export interface FormFacts {
  /** Whether `given` is only how the field at the path shows the value that was loaded. */
  isUnedited(path: string, given: unknown, loaded: unknown): boolean;
  /** Whether the value is only where a control that cannot be blank, such as a slider, stands before it is used. */
  isResting(path: string): boolean;
  /** Whether the value was written out as JSON, so that even a blank is meant as it is. */
  isLiteral(path: string): boolean;
  hasField(path: string): boolean;
  /** Whether it is the value in a row of key and value. */
  isEntry(path: string): boolean;
  /** Whether its fields are there, but disabled or hidden by a condition. */
  isOut(path: string): boolean;
  /** The branches that the choosers of a value stand at. */
  chosenAt(path: string): readonly Schema[] | undefined;
  /** A schema with the properties that keep their fields in an object, whichever variant is chosen. */
  pinnedAt(path: string): Schema | undefined;
  /** For each row of a list, its index when the list was loaded, or -1. */
  loadedIndexes(path: string): number[] | undefined;
}

export interface CoercionOptions {
  path: string;
  /** What the last loaded model had for this value. */
  loaded: unknown;
  target: CoercionTarget;
  form?: FormFacts;
}

export type RequiredMessageKey = 'required' | 'requiredChoice' | 'requiredTick' | 'requiredFile' | 'requiredSignature';

/** A field that needs a value, given the other values as they are now. */
export interface RequiredField {
  path: string;
  /** The catalogue's key for the error. It is set only while the value is missing. */
  error?: RequiredMessageKey;
  /** What the schema's author wants said in its place. */
  message?: string;
}

export interface Coerced {
  value: unknown;
  /** The flat schema, with the branches that apply to the value. */
  schema: Schema;
  isEmpty: boolean;
  /** It holds something other than blanks and defaults. */
  isEntered: boolean;
  /** It was loaded, and nobody has changed it since. */
  isAsLoaded: boolean;
  requiredFields: RequiredField[];
  /** The choices that led to the schema of an object, outermost first. */
  choices?: Choice[];
}

export interface Choice {
  variants: Variant[];
  chosen: Variant;
}

export const lacksRequiredValue = ({ requiredFields }: Coerced): boolean => requiredFields.some(({ error }) => error);
