import { keyOf, labelOf } from '../../../element/option-key.js';
import { isRecord } from '../../../model/compare.js';
import type { Model } from '../../../model/access.js';
import { fold } from '../text/fold.js';

/** An option that is given as data. */
export interface OptionData {
  /** An object is matched and posted by its key. */
  value: string | number | object;
  /** What is shown and searched. The default is the value, or an object's `label`, `name` or `title`. */
  label?: string;
  /** A heading over this option and its neighbours with the same one. */
  group?: string;
  disabled?: boolean;
}

/** An option of a list, whether it came as an element or as data. */
export interface Choice extends OptionData {
  /** The option's text value, or the key of its object. */
  value: string;
  object?: Model;
  label: string;
  hidden?: boolean;
  isDefault?: boolean;
  element?: HTMLElement;
  /** The label as searches compare it, for each set of letters that they keep. */
  folded?: Record<string, string>;
}

const indexes = new WeakMap<Choice[], Map<string, Choice>>();

/** The first choice with a value. Thousands may be chosen, so this must not search. */
export function findChoice(choices: Choice[], value: string): Choice | undefined {
  if (!indexes.has(choices)) {
    // A Map keeps the last entry for a key, so the first choice goes in last.
    indexes.set(choices, new Map(choices.map((choice) => [choice.value, choice] as const).reverse()));
  }
  return indexes.get(choices)!.get(value);
}

/** The option that autofill means by a text, which may be its value or its label. */
export function findFilled(choices: Choice[], text: string): Choice | undefined {
  const offered = choices.filter(({ disabled, hidden }) => !disabled && !hidden);
  const folded = fold(text);
  return (
    offered.find(({ value }) => value === text) ??
    offered.find(({ label }) => label === text) ??
    offered.find(({ label }) => fold(label) === folded) ??
    offered.find(({ value }) => fold(value) === folded)
  );
}

export function toChoice(option: string | OptionData, control: Element): Choice {
  const data = typeof option === 'object' ? option : { value: option };
  const { label, group, disabled } = data;
  const object = isRecord(data.value) ? data.value : undefined;
  const value = keyOf(data.value, control);
  return { value, object, label: `${label ?? (object && labelOf(object)) ?? value}`, group, disabled };
}
