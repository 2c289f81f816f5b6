import type { Segment } from '../../model/path.js';

/** The expressions of one field, object or list. Each means what the attribute of that name does in markup. */
export interface FieldLogic {
  /** While this is false, whatever was posted for the field is dropped, and it is not checked. */
  showIf?: string;
  /** While this is true, whatever was posted for the field is dropped, and it is not checked. */
  disabledIf?: string;
  /** While this is true, a blank or an unticked box is an error. */
  requiredIf?: string;
  /** While this is false, a value that is not blank is an error. */
  rule?: string;
  /** Gives the field's value, whatever was posted. */
  compute?: string;
  /** The message for `requiredIf`. It may hold `{label}`. */
  messageRequired?: string;
  /** The message for `rule`. It may hold `{label}`. */
  messageRule?: string;
  /** The field's name in those two messages. By default it is made from the path. */
  label?: string;
}

export const EXPRESSION_KEYS = ['showIf', 'disabledIf', 'compute', 'requiredIf', 'rule'] as const;
export type ExpressionKey = (typeof EXPRESSION_KEYS)[number];

/** One path at which a schema's logic applies. */
export interface Target {
  path: string;
  /** The paths of the fields in it, if it is a group. A `requiredIf` or a `rule` is then about those. */
  members?: string[];
}

export interface LogicField {
  /** How a message to the author names it. */
  name: string;
  /** With `*` for every row. */
  steps: Segment[];
  logic: FieldLogic;
  /** What the author calls each key, if that is something else. */
  keywords?: Record<ExpressionKey, string>;
  /** A schema's logic may apply in some rows only. Without this, it applies wherever the steps lead. */
  targets?: Target[];
}
