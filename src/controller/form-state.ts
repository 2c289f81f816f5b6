import { sayForm } from '../messages/sections/form.js';
import { getAt, type Model } from '../model/access.js';
import { clone, isEqual } from '../model/compare.js';
import type { AsyncChecks } from './async-checks.js';
import { Attempt } from './attempt.js';
import type { ValidateOn } from './binding.js';
import type { Check } from './check.js';
import { FeatureList } from './feature-list.js';
import type { FormHost, WorkPurpose } from './feature.js';
import { FieldTable } from './field-table.js';
import type { Field } from './field.js';
import { serverSource, VALIDATOR, type FindingSource } from './finding-source.js';
import { runMarkupChecks } from './markup-checks.js';
import { Notifier } from './notifier.js';
import type { ValueOrigin } from './public-feature.js';
import { SavedValues } from './saved-values.js';
import type { ValidatorRules } from './validator-rules.js';
import { Values } from './values.js';

const featureFailureSource: FindingSource = { rank: VALIDATOR };

/**
 * The state of one form, kept in step with its controls. `FormController` is its public face.
 * It changes only through its methods and those of its parts, and no getter changes it.
 */
export class FormState {
  readonly values = new Values();
  readonly notifier = new Notifier<Field>();
  /** The async checks that are running, or waiting out their debounce. */
  readonly pendingChecks = new Set<Check>();
  readonly features: FeatureList = new FeatureList(() => this.#blockForFailedFeature());
  readonly fields: FieldTable = new FieldTable(this);
  readonly saved: SavedValues = new SavedValues(this);
  #validatorRules?: ValidatorRules;
  #asyncChecks?: AsyncChecks;
  #host?: FormHost;
  #validateOn?: ValidateOn;
  #submitCount = 0;
  #editCount = 0;
  #attempt?: Attempt;

  get host(): FormHost | undefined {
    return this.#host;
  }

  /** This and `asyncChecks` are missing until `enableValidators`, as a form with only markup rules loads neither. */
  get validatorRules(): ValidatorRules | undefined {
    return this.#validatorRules;
  }

  get asyncChecks(): AsyncChecks | undefined {
    return this.#asyncChecks;
  }

  get locale(): string {
    return this.#host?.locale ?? 'en';
  }

  get validateOn(): ValidateOn {
    return this.#validateOn ?? 'blur';
  }

  get submitCount(): number {
    return this.#submitCount;
  }

  /** Counts the edits of a person, and those of a script that stand for them. */
  get editCount(): number {
    return this.#editCount;
  }

  /** The latest submit. */
  get attempt(): Attempt | undefined {
    return this.#attempt;
  }

  get isSubmitting(): boolean {
    return !!this.#attempt?.isUnderWay;
  }

  /** A copy of what the controls hold now, as it is given out. */
  get model(): Model {
    this.#host?.refresh();
    return clone(this.features.transform('presentModel', this.peek(this.fields.bound)));
  }

  /** The working model, with what these fields' controls hold now. Unlike `sync`, this runs no rule. */
  peek(fields: readonly Field[]): Model {
    const isStale = ({ binding, path, disabled, value }: Field): boolean =>
      !!binding && !!path && (binding.disabled !== disabled || !isEqual(binding.read(), value));
    const stale = fields.filter(isStale);
    const values = stale.length ? this.values.copy() : this.values;
    for (const { binding, path } of stale) {
      if (binding!.disabled) values.retire(path);
      else values.set(path, binding!.read());
    }
    return values.current;
  }

  setHost(host: FormHost): void {
    this.#host = host;
  }

  enableValidators(validatorRules: ValidatorRules, asyncChecks: AsyncChecks): void {
    this.#validatorRules = validatorRules;
    this.#asyncChecks = asyncChecks;
  }

  setValidateOn(validateOn: ValidateOn | undefined): void {
    this.#validateOn = validateOn;
  }

  /** Ends the last attempt, and begins another. */
  startAttempt(): Attempt {
    this.#attempt?.end();
    this.#attempt = new Attempt(() => this.notifier.add());
    return this.#attempt;
  }

  countSubmit(): void {
    this.#submitCount++;
    this.notifier.add();
  }

  /** Call it before the new value is read. */
  countEdit(): void {
    this.saved.noteEdit();
    this.#editCount++;
  }

  /** Makes it a form that nobody has tried to send. */
  forgetSubmits(): void {
    if (this.#submitCount) this.notifier.add();
    this.#submitCount = 0;
    this.fields.setRevealed(false);
    this.#validatorRules?.setAttemptOptions(undefined);
  }

  /** Reads the controls again, since they change without an event, and runs the rules for what has changed. */
  sync(fields?: readonly Field[]): void {
    this.#host?.refresh();
    if (!fields) this.features.notify('beforeSyncAll');
    const changed = this.readControls(fields ?? this.fields.bound);
    if (changed.length || this.#validatorRules?.isOutdated) this.runValidator(changed);
  }

  /** Runs the validator's rules that read the changed paths, or all. */
  runValidator(changed?: readonly string[]): void {
    this.features.notify('beforeValidate', changed);
    this.values.forgetWritten(changed);
    this.#validatorRules?.run(changed);
  }

  /** Runs the rules that read the values of controls or rows that have come, gone or moved. */
  runValidatorForMoves(): void {
    const { values } = this;
    this.features.notify('beforeValidate', [...values.written]);
    const changed = [...values.written];
    values.forgetWritten();
    this.#validatorRules?.followMoves(changed);
  }

  /** Forgets every answer of the validator, and runs it afresh. */
  restartValidator(): void {
    this.#validatorRules?.closeSession();
    this.runValidator();
  }

  /** Checks again the other fields that have read this path, whether its value has changed, come or gone. */
  recheckDependents(path: string): void {
    this.features.notify('recheckDependents', path);
    this.#asyncChecks?.recheckDependents(path);
  }

  /**
   * Reads controls and runs their own rules, but not the validator. Gives the paths whose values changed.
   * With `force`, even a value that has not changed is put into the working model.
   */
  readControls(fields: readonly Field[], { force = false } = {}): string[] {
    const changed: string[] = [];
    for (const field of fields) {
      const { binding, path } = field;
      if (!binding) continue;
      this.#followWork(field);
      const value = binding.read();
      const { disabled } = binding;
      const isNew = disabled !== field.disabled || !isEqual(value, field.value);
      if (!isNew && !force) continue;
      field.setValue(value, disabled);
      if (isNew) {
        this.dropAnswers(field);
        field.changed();
      }
      if (!path) continue;
      if (disabled) this.values.retire(path);
      else this.values.set(path, value);
      if (isNew) changed.push(path);
    }
    // Only now, as a rule may read another of these fields.
    fields.forEach(runMarkupChecks);
    for (const path of changed) this.recheckDependents(path);
    return changed;
  }

  /** Forgets what the field's async check and the server have said about its value. */
  dropAnswers(field: Field): void {
    this.#asyncChecks?.dropCheck(field);
    field.clearFindings(serverSource);
  }

  /** Notes a change to a key that has no control, so that it can count as dirty. */
  trackKey(path: string): void {
    const field = this.fields.ensure(path);
    if (field.binding) return;
    field.setInitial(getAt(this.values.initial, path));
    field.setValue(clone(getAt(this.values.current, path)));
    field.changed();
    this.recheckDependents(path);
  }

  /** Tells the features of a new value. The page hears last, as it may answer with a submit. */
  announceChange(field: Field, origin: ValueOrigin): void {
    field.setOrigin(origin);
    this.features.notify('valueChanged', field, origin);
    this.#host?.valueChanged(field);
  }

  /** The features' pending work, if there is any. It resolves to whether the form may go on. */
  featureWork(purpose: WorkPurpose): Promise<boolean | undefined> | undefined {
    this.#host?.refresh();
    return this.features.ask('pendingWork', purpose);
  }

  /** Gives features that failed another chance. Every hook that bears on a verdict then runs again. */
  retryFeatures(): void {
    if (!this.features.hasFailed) return;
    this.features.forgetFailures();
    this.fields.ensure('').clearFindings(featureFailureSource);
    this.#host?.invalidate();
    this.sync();
    this.restartValidator();
  }

  /** Notes that a control has begun or ended work of its own, and reads it again when that work ends. */
  #followWork(field: Field): void {
    const work = field.binding!.pendingWork;
    if (work === field.work) return;
    field.setWork(work);
    this.#asyncChecks?.dropCheck(field);
    const readAgain = (): void => this.sync([field]);
    work?.then(readAgain, readAgain);
  }

  /** Nobody knows what a feature that threw would have refused. */
  #blockForFailedFeature(): void {
    const message = ({ locale }: { locale: string }): string => sayForm('formNotChecked', locale);
    this.fields.ensure('').setFindings(featureFailureSource, [{ path: '', message }]);
  }
}
