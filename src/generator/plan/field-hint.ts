import { isPrimitive, type KeywordRule } from '../../validation/json-schema/keywords.js';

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
  /** Gives text a `<lumeo-mask-input>` with this mask. */
  mask?: string;
  /** The value keeps the mask's own characters. */
  keepFormat?: boolean;
  /** Shows a number as money in this currency, such as `EUR`. */
  currency?: string;
  /** The country that a phone input starts with, such as `DE`. */
  country?: string;
  /** How radio buttons or checkboxes look. */
  appearance?: 'segmented' | 'cards';
  /** Gives a select, a combobox or a picker a button that empties it. */
  clearable?: boolean;
}

/** The `x-` keywords that choose and set up a control, and what their values must be. */
export const HINT_KEYWORDS: KeywordRule[] = [
  {
    names: ['x-control', 'x-order', 'x-placeholder', 'x-autocomplete', 'x-data-type', 'x-step'],
    expected: 'text or a number',
    accepts: isPrimitive,
  },
  { names: ['x-extensions'], expected: 'a list of extensions', accepts: (value) => [value].flat().every(isPrimitive) },
];
