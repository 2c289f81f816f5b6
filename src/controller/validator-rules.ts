import type { Finding } from '../messages/finding.js';
import { sayForm } from '../messages/sections/form.js';
import { openSession } from '../validation/open-session.js';
import type { Job, Session, Verdict } from '../validation/session.js';
import type { ValidateOptions } from '../validation/validator.js';
import { Check } from './check.js';
import type { FeatureList } from './feature-list.js';
import type { FieldTable } from './field-table.js';
import type { Field } from './field.js';
import { ASYNC, VALIDATOR, type FindingSource } from './finding-source.js';
import type { SavedValues } from './saved-values.js';
import type { Values } from './values.js';

interface RulesOwner {
  readonly locale: string;
  readonly values: Values;
  readonly saved: SavedValues;
  readonly fields: FieldTable;
  readonly pendingChecks: Set<Check>;
  readonly features: FeatureList;
  runValidator(): void;
}

/** The rules that a validator runs together, such as one chain for one path. Each group is a source of findings. */
interface RuleGroup extends FindingSource {
  /** The latest, whose path `about` had at that time. */
  verdict: Verdict;
  about: Field;
  findings: Finding[];
  /** The fields that hold those findings. */
  holders: Field[];
  job?: Job;
  check?: Check;
  /** Its check has more to do than the async rules, so it must run even when those are skipped. */
  hasDependents?: boolean;
}

/** The key of the group that stands in for a validator that is broken. */
const BROKEN = Symbol();

/** A host may pass a new closure with the same code at every render. */
function isSameCode(validator: unknown, before: unknown): boolean {
  const isPlainFunction = typeof validator === 'function' && !('~standard' in validator);
  return isPlainFunction && typeof before === 'function' && `${validator}` === `${before}`;
}

/** Runs the form's validator, and gives its findings to the fields that they concern. */
export class ValidatorRules {
  readonly #form: RulesOwner;
  readonly #groups = new Map<unknown, RuleGroup>();
  /** The groups that have an async check, by the field that they are about. */
  readonly #asyncGroups = new Map<Field, Set<RuleGroup>>();
  #validator: unknown;
  #session?: Session;
  #formOptions?: ValidateOptions;
  #attemptOptions?: ValidateOptions;
  /** The findings are those of the closure before this one. */
  #isSwapped = false;
  #lastLoggedError?: string;

  constructor(form: RulesOwner) {
    this.#form = form;
  }

  get session(): Session | undefined {
    return this.#session;
  }

  /**
   * The next sync must run the validator. An async one waits for an edit or a submit: asking again is a change of state,
   * at which a host would render, pass yet another closure and sync again.
   */
  get isOutdated(): boolean {
    return this.#isSwapped && !this.#asyncGroups.size;
  }

  setValidator(validator: unknown): void {
    const before = this.#validator;
    if (validator === before) return;
    this.#validator = validator;
    this.closeSession();
    // Such a host also renders at every finding, so running its closure at once would never end.
    if (isSameCode(validator, before)) this.#isSwapped = true;
    else this.#form.runValidator();
  }

  setFormOptions(options: ValidateOptions): void {
    this.#formOptions = options;
  }

  /** They hold until the next attempt, so that this one's errors are checked again by the same rules. */
  setAttemptOptions(options?: ValidateOptions): void {
    this.#attemptOptions = options;
  }

  /** Runs a closure that has not run yet, even an async one. */
  catchUp(): void {
    if (this.#isSwapped) this.#form.runValidator();
  }

  /** Forgets every answer. The next run starts afresh. */
  closeSession(): void {
    this.#session = undefined;
  }

  /** Runs the rules that read the changed paths, or all. Call it through `runValidator`, which tells the features. */
  run(changed?: readonly string[]): void {
    this.#isSwapped = false;
    if (this.#groups.has(BROKEN) || !this.#session) changed = undefined;
    const verdicts = this.#ask(changed);
    if (!changed) {
      const keys = new Set(verdicts.map(({ key }) => key));
      for (const key of this.#groups.keys()) if (!keys.has(key)) this.#dropGroup(key);
    }
    for (const verdict of verdicts) this.#accept(verdict, changed);
  }

  /** Like `run`, after fields have come, gone or moved at these paths. Findings stay with their paths, not their fields. */
  followMoves(changed: readonly string[]): void {
    if (this.#isSwapped || this.#groups.has(BROKEN) || !this.#session?.followsMoves) return this.run();
    const { fields } = this.#form;
    const verdicts = new Map<unknown, Verdict>();
    for (const [key, { verdict, about, findings }] of this.#groups) {
      const staysPut = about.path === verdict.path && fields.get(about.path) === about;
      if (!staysPut || findings.some(({ path }) => path !== about.path)) verdicts.set(key, verdict);
    }
    for (const verdict of changed.length ? this.#ask(changed) : []) verdicts.set(verdict.key, verdict);
    for (const verdict of verdicts.values()) {
      const { key, path, findings, job } = verdict;
      // The rules of a row that has gone must not leave a field behind.
      if (findings.length || job || this.#session.requires?.(path)) this.#accept(verdict);
      else if (this.#groups.has(key)) this.#dropGroup(key);
    }
  }

  /** Starts the checks about a field and about the whole model, or with no field all. */
  startChecks(field?: Field, { debounce = false } = {}): void {
    for (const about of field ? [field, this.#form.fields.ensure('')] : this.#asyncGroups.keys()) {
      for (const group of this.#asyncGroups.get(about) ?? []) this.#startCheck(group, { debounce, pendingOn: field });
    }
  }

  allowRetries(): void {
    for (const { check } of this.#groups.values()) check?.allowRetry();
  }

  #ask(changed?: readonly string[]): Verdict[] {
    const { features, fields, values, locale } = this.#form;
    let isOpen = false;
    try {
      this.#session ??= features.transform('wrapValidator', openSession)(this.#validator, values.current);
      isOpen = true;
      const options = { ...this.#formOptions, ...this.#attemptOptions, locale };
      return this.#session?.update(values.current, options, changed) ?? [];
    } catch (error) {
      // A name may yet be registered, so it is no mistake until someone submits.
      if (`${error}` !== this.#lastLoggedError && (isOpen || fields.areRevealed)) {
        this.#lastLoggedError = `${error}`;
        console.error('<lumeo-form>: its validator could not run.', error);
      }
      const cause = isOpen ? '' : ` ${(error as Error).message}`;
      const finding: Finding = { path: '', message: (context) => sayForm('formNotChecked', context.locale) + cause };
      return [{ key: BROKEN, path: '', findings: [finding] }];
    }
  }

  #accept(verdict: Verdict, changed?: readonly string[]): void {
    const { key, path, findings, job, jobIfSkipped, started } = verdict;
    const about = this.#form.fields.ensureOwner(path);
    const group = this.#groups.get(key) ?? { rank: VALIDATOR, verdict, about, findings, holders: [] };
    this.#groups.set(key, group);
    group.verdict = verdict;
    const isSameQuestion = job && job === group.job && about === group.about;
    if (isSameQuestion) return this.#setFindings(group, group.findings);

    this.#dropCheck(group);
    // That field may have moved to a path that no rule is about.
    if (group.about !== about) this.#updateRequired(group.about);
    group.about = about;
    this.#setFindings(group, findings);
    this.#updateRequired(about);
    if (!job) return;
    const { saved, pendingChecks } = this.#form;
    const run: Job = (signal) => (jobIfSkipped && saved.skipsChecksOf(about) ? jobIfSkipped : job)(signal);
    group.job = job;
    group.hasDependents = !!jobIfSkipped;
    group.check = new Check(pendingChecks, about, run, (answer) => {
      group.isEager = !!path;
      this.#setFindings(group, answer);
      about.changed();
    });
    this.#asyncGroups.set(about, (this.#asyncGroups.get(about) ?? new Set()).add(group));
    const dependsOnChange = changed && !changed.includes(about.path);
    if (started && !about.isIgnored && !saved.skipsChecksOf(about)) group.check.start();
    else if (about.revealed && dependsOnChange) this.#startCheck(group, { debounce: true });
  }

  #startCheck({ about, check, hasDependents }: RuleGroup, how: { debounce: boolean; pendingOn?: Field }): void {
    const isPointless = about.path && (about.blockingError(ASYNC) || this.#form.values.isRetired(about.path));
    const isSkipped = !hasDependents && this.#form.saved.skipsChecksOf(about);
    if (!isPointless && !isSkipped && !about.isIgnored) check!.start(how);
  }

  #setFindings(group: RuleGroup, findings: Finding[]): void {
    const byField = this.#form.fields.groupByOwner(findings);
    for (const field of group.holders) if (!byField.has(field)) field.clearFindings(group);
    for (const [field, found] of byField) field.setFindings(group, found);
    group.findings = findings;
    group.holders = [...byField.keys()];
  }

  #dropCheck(group: RuleGroup): void {
    group.check?.abort();
    group.check = group.job = undefined;
    group.isEager = undefined;
    const siblings = this.#asyncGroups.get(group.about);
    siblings?.delete(group);
    if (!siblings?.size) this.#asyncGroups.delete(group.about);
  }

  #dropGroup(key: unknown): void {
    const group = this.#groups.get(key)!;
    this.#groups.delete(key);
    this.#dropCheck(group);
    this.#setFindings(group, []);
    this.#updateRequired(group.about);
  }

  #updateRequired(field: Field): void {
    field.setRequired(!!this.#session?.requires?.(field.path));
  }
}
