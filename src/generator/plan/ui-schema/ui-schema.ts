// What a UI schema says, whichever dialect it was written in.
import type { Model } from '../../../model/access.js';

export interface UiSchema {
  /**
   * `keys` lead from the root of the data to a value, with a number for the index in a list or a tuple, and
   * `additionalProperties` for a key that the schema does not name.
   */
  hintAt(keys: readonly (string | number)[]): UiHint | undefined;
  layout?: Layout;
  /** For the author: what has no effect. */
  notes: Set<string>;
}

export interface UiHint {
  /** A name that the `control` hint takes. An unknown one is kept, as it may be a renderer's. */
  control?: string;
  placeholder?: string;
  autocomplete?: string;
  hidden?: boolean;
  title?: string;
  description?: string;
  help?: string;
  disabled?: boolean;
  readOnly?: boolean;
  /** The order of an object's keys. `*` stands for those that it does not name. */
  order?: string[];
  /** By the position in `enum`, or by the value. */
  optionLabels?: string[] | Record<string, string>;
}

export interface UiRule {
  effect: 'show' | 'hide' | 'enable' | 'disable';
  /** The model has the data's own keys, and not the steps that spell them in a field's name. */
  holds(model: Model): boolean;
}

export interface StepLayout {
  kind: 'step';
  label: string;
  children: Layout[];
  rule?: UiRule;
}

export type Layout =
  | { kind: 'field'; keys: string[]; rule?: UiRule }
  | { kind: 'text'; text: string; rule?: UiRule }
  | { kind: 'column' | 'row'; children: Layout[]; rule?: UiRule }
  | { kind: 'group'; label?: string; children: Layout[]; rule?: UiRule }
  | { kind: 'steps'; children: StepLayout[]; rule?: UiRule }
  | StepLayout;

/** The keys of each field that a layout names, in its order. */
export function placedKeys(layout: Layout): string[][] {
  if (layout.kind === 'field') return [layout.keys];
  return layout.kind === 'text' ? [] : layout.children.flatMap(placedKeys);
}
