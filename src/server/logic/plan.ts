import { compile, type Expression } from '../../expressions/compile.js';
import { Dependencies, type Dependent } from '../../expressions/dependencies.js';
import { ExpressionError } from '../../expressions/expression-error.js';
import { framePaths, type Scope } from '../../expressions/scope.js';
import { EXPRESSION_KEYS, type LogicField } from './read-logic.js';

/** One expression of one field, for all the rows in which that field stands. */
export interface Task extends Dependent {
  field: LogicField;
  key: (typeof EXPRESSION_KEYS)[number];
  text: string;
  expression: Expression;
}

export type Plan = Dependencies<Task>;

type Names = Omit<Scope, 'row'>;

function mistake({ field, key, text }: Pick<Task, 'field' | 'key' | 'text'>, cause: string, position: number): Error {
  return new TypeError(`The ${key} of "${field.name}" has a mistake at character ${position} of "${text}": ${cause}.`);
}

function taskOf(field: LogicField, key: Task['key'], text: string, names: Names): Task {
  const path = field.steps.join('.');
  const row = framePaths(path).at(-1)!.join('.');
  try {
    const expression = compile(text, { ...names, row });
    const writes = key === 'requiredIf' || key === 'rule' ? [] : [path];
    return { field, key, text, expression, reads: expression.reads, writes };
  } catch (error) {
    throw error instanceof ExpressionError ? mistake({ field, key, text }, error.message, error.position) : error;
  }
}

/** Throws for an expression that cannot be read. */
export function planLogic(fields: readonly LogicField[], names: Names): Plan {
  const tasks = fields.flatMap((field) =>
    EXPRESSION_KEYS.flatMap((key) => {
      const text = field.logic[key];
      return text === undefined ? [] : [taskOf(field, key, text, names)];
    }),
  );
  return new Dependencies(tasks);
}

export function refuseCycles({ cycles }: Plan): void {
  for (const [task, { steps, position }] of cycles) {
    const name = steps.join('.').replaceAll('.*', '[]');
    throw mistake(task, `it forms a cycle, as "${name}" depends on its result`, position);
  }
}
