import { compile, type Expression } from '../../expressions/compile.js';
import { Dependencies, type Dependent } from '../../expressions/dependencies.js';
import { ExpressionError } from '../../expressions/expression-error.js';
import { framePaths, type Scope } from '../../expressions/scope.js';
import { parsePath } from '../../model/path.js';
import { EXPRESSION_KEYS, type ExpressionKey, type LogicField } from './logic-field.js';
import { mistakeIn, type Written } from './mistake.js';
import type { WorkMeter } from './work-meter.js';

/** One expression of one field, for all the rows in which that field stands. */
export interface Task extends Dependent, Written {
  field: LogicField;
  key: ExpressionKey;
  expression: Expression;
}

export type Plan = Dependencies<Task>;

/** What the names in a field's expressions mean. */
export type NamesOf = (field: LogicField) => Omit<Scope, 'row'>;

export const expressionKeysOf = ({ logic }: LogicField): ExpressionKey[] =>
  EXPRESSION_KEYS.filter((key) => logic[key] !== undefined);

function taskOf(field: LogicField, key: ExpressionKey, namesOf: NamesOf): Task {
  const path = field.steps.join('.');
  const row = framePaths(path).at(-1)!.join('.');
  const written: Written = { keyword: field.keywords?.[key] ?? key, owner: field.name, text: field.logic[key]! };
  try {
    const expression = compile(written.text, { ...namesOf(field), row });
    const writes = key === 'requiredIf' || key === 'rule' ? [] : [path];
    return { ...written, field, key, expression, reads: expression.reads, writes };
  } catch (error) {
    throw error instanceof ExpressionError ? mistakeIn(written, error.message, error.position) : error;
  }
}

/** Throws for an expression that cannot be read. */
export function planLogic(fields: readonly LogicField[], namesOf: NamesOf): Plan {
  return new Dependencies(fields.flatMap((field) => expressionKeysOf(field).map((key) => taskOf(field, key, namesOf))));
}

/**
 * A plan that counts its work. One row may work out `net` from `gross` and the next the reverse, which is a cycle
 * only if all rows are planned as one. Such fields are planned again, row by row.
 */
export function planRun(fields: readonly LogicField[], namesOf: NamesOf, meter: WorkMeter): Plan {
  const meteredNamesOf: NamesOf = (field) => ({ ...namesOf(field), wrap: (run, frames) => meter.wrap(run, frames) });
  const plan = planLogic(fields, meteredNamesOf);
  if (!plan.cycles.size) return plan;
  const inCycles = new Set([...plan.cycles.keys()].map(({ field }) => field));
  const byRow = fields.flatMap((field) => {
    if (!field.targets || !inCycles.has(field)) return field;
    meter.countExpressions(field.targets.length * expressionKeysOf(field).length);
    return field.targets.map((target) => ({ ...field, steps: parsePath(target.path), targets: [target] }));
  });
  return planLogic(byRow, meteredNamesOf);
}

export function refuseCycles({ cycles }: Plan): void {
  for (const [task, { steps, position }] of cycles) {
    const name = steps.join('.').replaceAll('.*', '[]');
    throw mistakeIn(task, `it forms a cycle, as "${name}" depends on its result`, position);
  }
}
