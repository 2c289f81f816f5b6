import type { Entries } from './entries.js';

/** How a control's own kind of value becomes what a model, a post and the browser's history hold, and back. */
export interface Conversions<Value> {
  /** What the form's model holds for this value. */
  toModel(value: Value): unknown;
  /** A model may hold anything, so this must not throw on `null` or on a value of another type. */
  fromModel(model: unknown): Value;
  /** What is posted. */
  toEntries(value: Value): Entries;
  /** What the browser keeps for Back, as text or as files. Leave it out for a value that must not be kept. */
  toState?(value: Value): string | File[];
  /** Reads the text that `toState` gave, or any bare text from autofill. Gives nothing to ignore it. */
  fromState?(text: string): Value | undefined;
  /** Reads the files that `toState` gave. */
  fromStateFiles?(files: File[]): Value;
}
