import { reportMistake } from '../../element/mistakes.js';
import { ROW } from '../../element/row.js';
import { matches, selectAll } from '../../element/selecting.js';
import { compile, type Expression } from '../../expressions/compile.js';
import { ExpressionError } from '../../expressions/expression-error.js';
import type { Read } from '../../expressions/scope.js';
import { fieldsIn, type FieldState, type FormController } from '../../extend/index.js';
import type { Model } from '../../model/access.js';
import { lineage, parsePath, toPath } from '../../model/path.js';

const LIST = 'lumeo-form-array';
/** Differs from any result, so that a statement's first counts as new. */
const NOT_RUN = Symbol();

/** What one attribute, such as `show-if`, does with the result of its expression. */
export interface Effect {
  readonly attribute: string;
  /** The elements that it means something on. Without this, any. */
  readonly selector?: string;
  /** It changes the values of the fields in its element, so those who read them must run after it. */
  readonly changesValues?: boolean;
  /** It must run again when one of those values changes, whatever its expression reads. */
  readonly readsOwnValues?: boolean;
  /** The result is `undefined` if the expression is broken. */
  follow(statement: Statement, result: unknown): void;
  /** The element or its attribute has gone. */
  undo?(statement: Statement): void;
}

const nameOf = (element: Element): string => toPath(element.getAttribute('name') ?? '');

/** The innermost row that holds all of these paths. */
function commonRow(paths: readonly string[]): string {
  const holdsAll = (row: string): boolean => row.endsWith(']') && paths.every((path) => path.startsWith(row));
  return lineage(paths[0] ?? '').find(holdsAll) ?? '';
}

/** Statements with the same text in the same row share one of these, so that a run works it out once for all. */
export interface SharedExpression extends Expression {
  lastRun?: number;
  result?: unknown;
}

/** One expression on one element, as a search of the form has found it. */
export class Statement {
  readonly element: HTMLElement;
  readonly effect: Effect;
  readonly text: string;
  /** The fields in the element. */
  readonly fields: readonly FieldState[];
  /** Set if the element is a list. */
  readonly listPath?: string;
  /** The paths of the lists and fields in the element. */
  readonly paths: readonly string[];
  readonly writes: readonly string[];
  /** The row in which its names are looked up first. */
  readonly row: string;
  reads: readonly Read[] = [];
  /** It has never run, or something that it reads has changed since. */
  isDue = true;
  /** What it gave when it last ran. */
  result: unknown = NOT_RUN;
  /** There is none while the text is broken. */
  #expression?: SharedExpression;

  constructor(form: FormController, element: HTMLElement, effect: Effect) {
    const lists = [element, ...selectAll(element, LIST)].filter((each) => matches(each, LIST));
    this.element = element;
    this.effect = effect;
    this.text = element.getAttribute(effect.attribute)!;
    this.fields = fieldsIn(form, element);
    this.listPath = element === lists[0] ? nameOf(element) : undefined;
    this.paths = [...lists.map(nameOf), ...this.fields.map(({ path }) => path)].filter(Boolean);
    this.writes = effect.changesValues ? this.paths : [];
    // Rows that a framework or a server has made show only in their fields' names.
    this.row = toPath(element.closest(`[${ROW}]`)?.getAttribute(ROW) ?? commonRow(this.paths));
  }

  get isBroken(): boolean {
    return !this.#expression;
  }

  compile(has: (pattern: string) => boolean, known: Map<string, SharedExpression>): void {
    const { row, text, effect } = this;
    const key = `${row} ${text}`;
    try {
      this.#expression = known.get(key) ?? compile(text, { row, has });
      known.set(key, this.#expression);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      this.break(error.position, error.message);
    }
    const ownPaths = effect.readsOwnValues ? this.paths : [];
    const ownReads = ownPaths.map((path) => ({ steps: parsePath(path), position: 0 }));
    this.reads = [...(this.#expression?.reads ?? []), ...ownReads];
  }

  break(position: number, cause: string): void {
    this.#expression = undefined;
    this.report(position, cause);
  }

  report(position: number, cause: string): void {
    reportMistake(
      this.element,
      `${this.effect.attribute}="${this.text}" has a mistake at character ${position}: ${cause}.`,
    );
  }

  /** Works out the result anew, and says whether it has changed. */
  evaluate(model: Model, run: number): boolean {
    const expression = this.#expression;
    const before = this.result;
    if (expression && expression.lastRun !== run) {
      expression.lastRun = run;
      expression.result = expression.evaluate(model);
    }
    this.isDue = false;
    this.result = expression?.result;
    return this.result !== before;
  }
}
