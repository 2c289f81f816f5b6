import { ROW } from '../../element/row.js';
import { Dependencies } from '../../expressions/dependencies.js';
import { toPattern } from '../../expressions/scope.js';
import {
  changeTogether,
  fieldsIn,
  findInForm,
  peekModel,
  searchedPart,
  type FormController,
  type FormPart,
  type LumeoFeature,
} from '../../extend/index.js';
import { getAt } from '../../model/access.js';
import { lineage } from '../../model/path.js';
import { pageWide } from '../../model/page-wide.js';
import { Statement, type Effect } from './statement.js';

/** The feature that runs all of a form's expressions in order, and after an edit only those that read it. */
class FormLogic implements LumeoFeature {
  readonly name = 'logic';
  readonly effects: Effect[] = [];
  readonly #form: FormController;
  /** Every name that a field or list has had, with `*` for each index. A hidden field's name is not in the model. */
  readonly #names = new Set<string>();
  /** The names that expressions were compiled against and that no field has had, and whether each counted as there. */
  readonly #guesses = new Map<string, boolean>();
  /** The paths that have changed while the form was being searched. */
  #missed: string[] = [];
  /** In the order in which they run. */
  #statements: Statement[] = [];
  #dependencies = new Dependencies<Statement>([]);
  #runCount = 0;
  /** While the form is being searched, the statements may be about rows that have moved. */
  #isOutdated = true;

  constructor(form: FormController) {
    this.#form = form;
  }

  get observedAttributes(): string[] {
    // An expression in a row is about other values once that row has moved.
    return [ROW, ...this.effects.map(({ attribute }) => attribute)];
  }

  beforeScan(): void {
    this.#isOutdated = true;
  }

  afterScan(): void {
    const form = this.#form;
    const part = searchedPart(form);
    const find = (selector: string): HTMLElement[] => part?.find(selector) ?? findInForm(form, selector);
    const gone = new Set(this.#statements.filter(({ element }) => !part || part.has(element)));
    const found = new Map(
      this.effects.map((effect) => [effect, new Set(find(`${effect.selector ?? ''}[${effect.attribute}]`))]),
    );
    const made = [...found].flatMap(([effect, elements]) =>
      [...elements].map((element) => new Statement(form, element, effect)),
    );
    this.#statements = [...this.#statements.filter((statement) => !gone.has(statement)), ...made];
    changeTogether(form, () => {
      for (const old of gone) if (!found.get(old.effect)!.has(old.element)) old.effect.undo?.(old);
      this.#isOutdated = false;
      const missed = this.#missed.splice(0);
      if (!part || !this.#followPart(part, gone, made, missed)) this.afterLoad();
    });
  }

  /** A model may bring names that no control has. */
  afterLoad(): void {
    const statements = this.#statements;
    if (!statements.length) return;
    const fields = fieldsIn(this.#form);
    if (statements !== this.#statements) return;
    this.#guesses.clear();
    this.#compile(statements, fields);
    this.#dependencies = new Dependencies(statements);
    for (const [statement, { position }] of this.#dependencies.cycles) {
      statement.break(position, 'this value depends on the expression itself, so they form a cycle');
    }
    this.#statements = [...this.#dependencies.cycles.keys(), ...this.#dependencies.order];
    this.beforeValidate();
  }

  beforeValidate(changed?: readonly string[]): void {
    if (!this.#statements.length) return;
    if (this.#isOutdated) this.#missed = this.#missed.concat(changed ?? '');
    else if (!changed || this.#markReaders(changed)) this.#run({ onlyDue: !!changed });
  }

  /** Until someone sends the form, a name that it lacks may be that of a field which is still to come. */
  interceptSubmit(): void {
    for (const statement of this.#statements) {
      const unknown = statement.reads.find(({ steps: [name] }) => !this.#has(`${name}`));
      if (unknown) statement.report(unknown.position, `the form has no "${unknown.steps[0]}", which counts as blank`);
    }
  }

  /** Compiles and runs only new statements and those that read a change. Says whether that was enough. */
  #followPart(part: FormPart, gone: Set<Statement>, made: Statement[], changed: string[]): boolean {
    const dependencies = this.#dependencies;
    // Without statements, the form's names have not been kept.
    if (this.#statements.length === made.length || dependencies.cycles.size) return false;
    this.#compile(made, part.fields);
    if ([...this.#guesses].some(([pattern, guess]) => this.#has(pattern) !== guess)) return false;
    dependencies.replace(gone, made);
    if (dependencies.cycles.size) return false;
    this.#statements = [...dependencies.order];
    const rows = new Set(changed.flatMap(lineage).filter((path) => path.endsWith(']')));
    this.#markReaders([...changed, ...rows, ...[...gone].flatMap(({ writes }) => writes)]);
    this.#run({ onlyDue: true });
    return true;
  }

  #compile(statements: readonly Statement[], fields: readonly { path: string }[]): void {
    const paths = [...fields.map(({ path }) => path), ...statements.flatMap(({ paths }) => paths)];
    for (const pattern of new Set(paths.map(toPattern))) for (const name of lineage(pattern)) this.#names.add(name);
    const has = (pattern: string): boolean => {
      const answer = this.#has(pattern);
      if (!this.#names.has(pattern) && !this.#guesses.has(pattern)) this.#guesses.set(pattern, answer);
      return answer;
    };
    const known = new Map();
    for (const statement of statements) statement.compile(has, known);
  }

  #run({ onlyDue }: { onlyDue: boolean }): void {
    const run = ++this.#runCount;
    changeTogether(this.#form, () => {
      for (const statement of this.#statements) {
        if (onlyDue && !statement.isDue) continue;
        const isNew = statement.evaluate(peekModel(this.#form), run);
        if (!onlyDue || isNew || statement.effect.readsOwnValues) statement.effect.follow(statement, statement.result);
        if (onlyDue && isNew) this.#markReaders(statement.writes);
      }
    });
  }

  /** Says whether there are any. */
  #markReaders(paths: readonly string[]): boolean {
    // A whole row is written when it comes or goes.
    const lengths = paths.filter((path) => path.endsWith(']')).map((row) => row.replace(/\[\d+]$/, '.length'));
    const readers = [...paths, ...new Set(lengths)].flatMap((path) => [...this.#dependencies.readersOf(path)]);
    for (const reader of readers) reader.isDue = true;
    return readers.length > 0;
  }

  #has(pattern: string): boolean {
    const isKnown = (name: string): boolean =>
      this.#names.has(name) || getAt(peekModel(this.#form), name.replaceAll('*', '0')) !== undefined;
    const row = pattern.slice(0, pattern.lastIndexOf('*') + 1);
    // A list that has had no rows yet may turn out to have any name in them.
    return isKnown(pattern) || (!!row && !isKnown(row));
  }
}

const logicByForm = pageWide('logic', new WeakMap<FormController, FormLogic>());

/** Gives attributes their meaning in one form. */
export function addEffects(form: FormController, effects: Effect[]): void {
  if (!logicByForm.has(form)) {
    logicByForm.set(form, new FormLogic(form));
    form.use(logicByForm.get(form)!);
  }
  logicByForm.get(form)!.effects.push(...effects);
}
