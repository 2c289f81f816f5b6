import { sayForm } from '../messages/sections/form.js';
import type { Finding } from '../messages/finding.js';
import { openSession } from '../validation/open-session.js';
import type { Session, Verdict } from '../validation/session.js';
import type { ValidateOptions } from '../validation/validator.js';
import { Check } from './check.js';
import { ASYNC, VALIDATOR, type Field, type Source } from './field.js';
import type { FormState } from './form-state.js';

/** One unit of the validator, as a source of findings. */
interface Unit extends Source {
  about: Field;
  findings: Finding[];
  /** The fields that hold them. */
  holders: Iterable<Field>;
  check?: Check;
}

/** The key of the unit that stands in for a validator that is broken. */
const FAULT = Symbol();

/** Runs the form's validator, and files its findings with the fields that they concern. */
export class ValidatorRules {
  /** The form's own options. */
  options: ValidateOptions = {};
  /** Those of the last attempt, which hold until the next so that its errors are re-checked by the same rules. */
  override?: ValidateOptions;
  session?: Session;
  /** A generated form replaces this, to put its schema's rules beside the validator's. */
  open = openSession;
  /** Called before all the rules run, for those who answer for a value that has no control. */
  readonly preparers = new Set<() => void>();
  #validator: unknown;
  /** The findings are those of the closure before this one. */
  #isSwapped = false;
  #lastFault?: string;
  readonly #units = new Map<unknown, Unit>();
  /** The units that have a check, by the field that they are about. */
  readonly #checked = new Map<Field, Set<Unit>>();
  readonly #form: FormState;

  constructor(form: FormState) {
    this.#form = form;
  }

  /**
   * The next read must run the validator. An async one waits for an edit or a submit: asking again is a change of state,
   * at which a host would render, pass yet another closure and read again.
   */
  get isOutdated(): boolean {
    return this.#isSwapped && !this.#checked.size;
  }

  /** Runs a closure that has not run yet, even an async one. */
  catchUp(): void {
    if (this.#isSwapped) this.run();
  }

  /** Forgets every answer, and runs the validator afresh. */
  restart(): void {
    this.session = undefined;
    this.run();
  }

  use(validator: unknown): void {
    const before = this.#validator;
    if (validator === before) return;
    this.#validator = validator;
    this.session = undefined;
    // A host may pass a new closure at every render, and render at every finding. That one waits until it is needed.
    const isSameCode =
      typeof validator === 'function' &&
      !('~standard' in validator) &&
      typeof before === 'function' &&
      `${validator}` === `${before}`;
    if (isSameCode) this.#isSwapped = true;
    else this.run();
  }

  /** Runs the rules that read the changed paths, or all. */
  run(changed?: readonly string[]): void {
    this.#isSwapped = false;
    if (!changed) for (const prepare of this.preparers) prepare();
    if (this.#units.has(FAULT) || !this.session) changed = undefined;
    const verdicts = this.#ask(changed);
    if (!changed) {
      const keys = new Set(verdicts.map(({ key }) => key));
      for (const key of this.#units.keys()) if (!keys.has(key)) this.#drop(key);
    }
    for (const verdict of verdicts) this.#accept(verdict, changed);
  }

  /** Starts the checks about a field and about the whole model, or all. */
  startChecks(field?: Field, isDebounced?: boolean): void {
    for (const about of field ? [field, this.#form.fieldAt('')] : this.#checked.keys()) {
      for (const unit of this.#checked.get(about) ?? []) this.#start(unit, isDebounced, field);
    }
  }

  forgiveChecks(): void {
    for (const { check } of this.#units.values()) check?.forgive();
  }

  #ask(changed?: readonly string[]): Verdict[] {
    const form = this.#form;
    const model = form.values.current;
    let isOpen = false;
    try {
      this.session ??= this.open(this.#validator, model);
      isOpen = true;
      const options = { ...this.options, ...this.override, locale: form.fieldAt('').locale };
      return this.session?.update(model, options, changed) ?? [];
    } catch (error) {
      // A name may yet be registered, so it is no mistake until someone submits.
      if (`${error}` !== this.#lastFault && (isOpen || form.revealed)) {
        this.#lastFault = `${error}`;
        console.error('<lumeo-form>: its validator could not run.', error);
      }
      const cause = isOpen ? '' : ` ${(error as Error).message}`;
      const fault: Finding = { path: '', message: ({ locale }) => sayForm('formNotChecked', locale) + cause };
      return [{ key: FAULT, path: '', findings: [fault] }];
    }
  }

  #accept({ key, path, findings, job, started }: Verdict, changed?: readonly string[]): void {
    const about = this.#form.ownerOf(path);
    const unit = this.#units.get(key) ?? { rank: VALIDATOR, about, findings, holders: [] };
    this.#units.set(key, unit);
    if (job && job === unit.check?.job && about === unit.about) return this.#file(unit, unit.findings);

    this.#dropCheck(unit);
    unit.about = about;
    this.#file(unit, findings);
    this.#markRequired(about);
    if (!job) return;
    unit.check = new Check(job, about, (answer) => {
      unit.isEager = !!path;
      this.#file(unit, answer);
      about.changed();
    });
    this.#checked.set(about, (this.#checked.get(about) ?? new Set()).add(unit));
    if (started) unit.check.start();
    else if (about.revealed && changed && !changed.includes(about.path)) this.#start(unit, true);
  }

  #start({ about, check }: Unit, isDebounced?: boolean, field?: Field): void {
    if (!about.path || !(about.blocker(ASYNC) || this.#form.values.isRetired(about.path))) {
      check!.start(isDebounced, field);
    }
  }

  #file(unit: Unit, findings: Finding[]): void {
    const byField = this.#form.sortByOwner(findings);
    for (const field of unit.holders) if (!byField.has(field)) field.file(unit);
    for (const [field, found] of byField) field.file(unit, found);
    unit.findings = findings;
    unit.holders = [...byField.keys()];
  }

  #dropCheck(unit: Unit): void {
    unit.check?.abort();
    unit.check = unit.isEager = undefined;
    const siblings = this.#checked.get(unit.about);
    if (siblings?.delete(unit) && !siblings.size) this.#checked.delete(unit.about);
  }

  #drop(key: unknown): void {
    const unit = this.#units.get(key)!;
    this.#units.delete(key);
    this.#dropCheck(unit);
    this.#file(unit, []);
    this.#markRequired(unit.about);
  }

  #markRequired(field: Field): void {
    const isRequired = !!this.session?.requires?.(field.path);
    if (isRequired === field.isRequired) return;
    field.isRequired = isRequired;
    field.changed();
  }
}
