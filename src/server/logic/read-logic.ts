import { isRecord } from '../../model/compare.js';
import { parsePath, pathFault } from '../../model/path.js';
import { EXPRESSION_KEYS, type FieldLogic, type LogicField } from '../../validation/logic/logic-field.js';

/** Logic by path. `[]` stands for every row of a list, as in `guests[].fee`. */
export type SubmissionLogic = Record<string, FieldLogic>;

const KEYS: readonly string[] = [...EXPRESSION_KEYS, 'messageRequired', 'messageRule', 'label'];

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
