import { isRecord } from '../../model/compare.js';
import { parsePath, pathFault, type Segment } from '../../model/path.js';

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

/** Logic by path. `[]` stands for every row of a list, as in `guests[].fee`. */
export type SubmissionLogic = Record<string, FieldLogic>;

export const EXPRESSION_KEYS = ['showIf', 'disabledIf', 'compute', 'requiredIf', 'rule'] as const;
const KEYS: readonly string[] = [...EXPRESSION_KEYS, 'messageRequired', 'messageRule', 'label'];

export interface LogicField {
  /** As the author wrote it. */
  name: string;
  /** With `*` for every row. */
  steps: Segment[];
  logic: FieldLogic;
}

function readField(name: string, logic: unknown): LogicField {
  const steps = parsePath(name.replaceAll('[]', '[*]'));
  const fault = !steps.length || steps[0] === '*' ? 'it names no field' : pathFault(steps);
  if (fault) throw new TypeError(`The name "${name}" cannot be used in logic: ${fault}.`);
  if (!isRecord(logic)) throw new TypeError(`The logic of "${name}" must be an object, such as { showIf: 'firm' }.`);
  for (const [key, text] of Object.entries(logic)) {
    if (!KEYS.includes(key)) {
      throw new TypeError(`The logic of "${name}" has the unknown key "${key}". The keys are ${KEYS.join(', ')}.`);
    }
    if (text !== undefined && typeof text !== 'string') throw new TypeError(`The ${key} of "${name}" must be text.`);
  }
  return { name, steps, logic };
}

/** Checks the form of the `logic` option. A misspelt key throws, as it would otherwise leave a field unguarded. */
export function readLogic(given: unknown): LogicField[] {
  if (!isRecord(given)) throw new TypeError("The logic must be an object, such as { vat: { showIf: 'firm' } }.");
  return Object.entries(given).map(([name, logic]) => readField(name, logic));
}
