import { Dependencies } from '../../expressions/dependencies.js';
import { toPattern } from '../../expressions/scope.js';
import {
  changeTogether,
  fieldsIn,
  findInForm,
  peekModel,
  type FormController,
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
    return this.effects.map(({ attribute }) => attribute);
  }

  beforeScan(): void {
    this.#isOutdated = true;
  }

  afterScan(): void {
    const form = this.#form;
    const before = this.#statements;
    const found = new Map(
      this.effects.map((effect) => [
        effect,
        new Set(findInForm(form, `${effect.selector ?? ''}[${effect.attribute}]`)),
      ]),
    );
    this.#statements = [...found].flatMap(([effect, elements]) =>
      [...elements].map((element) => new Statement(form, element, effect)),
    );
    changeTogether(form, () => {
      for (const old of before) if (!found.get(old.effect)!.has(old.element)) old.effect.undo?.(old);
      this.#isOutdated = false;
      this.afterLoad();
    });
  }

  /** A model may bring names that no control has. */
  afterLoad(): void {
    const statements = this.#statements;
    if (!statements.length) return;
    const paths = [...fieldsIn(this.#form).map(({ path }) => path), ...statements.flatMap(({ paths }) => paths)];
    if (statements !== this.#statements) return;
    for (const pattern of new Set(paths.map(toPattern))) for (const name of lineage(pattern)) this.#names.add(name);
    const known = new Map();
    for (const statement of statements) statement.compile(this.#has, known);
    this.#dependencies = new Dependencies(statements);
    for (const [statement, { position }] of this.#dependencies.cycles) {
      statement.break(position, 'this value depends on the expression itself, so they form a cycle');
    }
    this.#statements = [...this.#dependencies.cycles.keys(), ...this.#dependencies.order];
    this.beforeValidate();
  }

  beforeValidate(changed?: readonly string[]): void {
    if (this.#isOutdated || !this.#statements.length) return;
    if (changed && !this.#markReaders(changed)) return;
    const run = ++this.#runCount;
    changeTogether(this.#form, () => {
      for (const statement of this.#statements) {
        if (changed && !statement.isDue) continue;
        const isNew = statement.evaluate(peekModel(this.#form), run);
        if (!changed || isNew || statement.effect.readsOwnValues) statement.effect.follow(statement, statement.result);
        if (changed && isNew) this.#markReaders(statement.writes);
      }
    });
  }

  /** Until someone sends the form, a name that it lacks may be that of a field which is still to come. */
  interceptSubmit(): void {
    for (const statement of this.#statements) {
      const unknown = statement.reads.find(({ steps: [name] }) => !this.#has(`${name}`));
      if (unknown) statement.report(unknown.position, `the form has no "${unknown.steps[0]}", which counts as blank`);
    }
  }

  /** Says whether there are any. */
  #markReaders(paths: readonly string[]): boolean {
    const readers = paths.flatMap((path) => [...this.#dependencies.readersOf(path)]);
    for (const reader of readers) reader.isDue = true;
    return readers.length > 0;
  }

  readonly #has = (pattern: string): boolean => {
    const isKnown = (name: string): boolean =>
      this.#names.has(name) || getAt(peekModel(this.#form), name.replaceAll('*', '0')) !== undefined;
    const row = pattern.slice(0, pattern.lastIndexOf('*') + 1);
    // A list that has had no rows yet may turn out to have any name in them.
    return isKnown(pattern) || (!!row && !isKnown(row));
  };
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
