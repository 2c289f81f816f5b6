import { getAt, type Model } from '../model/access.js';
import { clone, isEqual } from '../model/compare.js';
import { isWithin, lineage } from '../model/path.js';
import type { Finding } from '../messages/finding.js';
import type { Attempt } from './attempt.js';
import type { Binding, ValidateOn } from './binding.js';
import { CheckQueue } from './check-queue.js';
import type { Check } from './check.js';
import { FieldRules } from './field-rules.js';
import { ASYNC, Field, serverSource } from './field.js';
import { Notifier } from './notifier.js';
import { ValidatorRules } from './validator-rules.js';
import { Values } from './values.js';

/** What the state needs from the page around it. */
export interface FormHost {
  readonly locale: string;
  /** Binds now any controls that have come, gone or been renamed and not been noticed yet. */
  refresh(): void;
  /** A person or `setValue` has changed this field's value. */
  valueChanged(field: Field): void;
  /** The errors in a reply that is a page of HTML. */
  findingsInPage?(html: string, paths: string[]): Finding[];
}

/** The fields of one form, kept in step with their controls. `FormController` is its public face. */
export class FormState {
  host?: FormHost;
  validateOn?: ValidateOn;
  submitCount = 0;
  /** Counts the edits of a person, and those of a script that stand for them. */
  editCount = 0;
  /** The latest submit. */
  attempt?: Attempt;
  /** Set from the loading of a model to the next edit or task. Is given the lists whose rows have moved or gone. */
  onRowsChanged?: (lists: string[]) => void;
  /** The whole form has been validated, so findings for paths without a control show. */
  revealed = false;
  /** The fields that have controls, in the order of the page. */
  bound: Field[] = [];
  /** Every named field, with or without a control. */
  readonly fields = new Map<string, Field>();
  readonly pending = new Set<Check>();
  readonly checkQueue = new CheckQueue();
  readonly values = new Values();
  readonly notifier = new Notifier();
  readonly fieldRules = new FieldRules();
  readonly validatorRules = new ValidatorRules(this);

  /** Turns the controls' values into the model that is given out. A generated form leaves out what is empty. */
  present = (values: Model): Model => values;

  get model(): Model {
    this.host?.refresh();
    const isStale = ({ binding, disabled, value }: Field): boolean =>
      !!binding && (binding.disabled !== disabled || !isEqual(binding.read(), value));
    this.sync(this.bound.filter(isStale));
    return clone(this.present(this.values.current));
  }

  get all(): Field[] {
    return [...this.bound, ...[...this.fields.values()].filter((field) => !field.binding)];
  }

  get isSubmitting(): boolean {
    return !!this.attempt?.isUnderWay;
  }

  /** Shows every finding. The caller moves focus to them. */
  reveal(): void {
    this.revealed = true;
    for (const field of this.all) field.reveal(true);
  }

  fieldAt(path: string): Field {
    let field = this.fields.get(path);
    if (!field) {
      this.fields.set(path, (field = new Field(this, path)));
      field.revealed = this.revealed;
    }
    return field;
  }

  /** The field that answers for a path: `tags[1]` belongs to the control named `tags`. */
  ownerOf(path: string): Field {
    const hasControl = (step: string): unknown => this.fields.get(step)?.binding;
    return this.fieldAt(hasControl(path) ? path : (lineage(path).find(hasControl) ?? path));
  }

  /** Groups findings by field, leaving out those about controls that are disabled or gone. */
  sortByOwner(findings: readonly Finding[]): Map<Field, Finding[]> {
    const byField = new Map<Field, Finding[]>();
    for (const finding of findings) {
      if (this.values.isRetired(finding.path)) continue;
      const field = this.ownerOf(finding.path);
      if (!byField.get(field)?.push(finding)) byField.set(field, [finding]);
    }
    return byField;
  }

  /** The fields at and under a path. */
  within(path: string, field = this.fields.get(path)): Field[] {
    return field?.binding ? [field] : this.all.filter((each) => isWithin(each.path, path));
  }

  /** Reads the controls again, since they change without an event. */
  sync(fields?: readonly Field[]): void {
    this.host?.refresh();
    const changed = this.pull(fields ?? this.bound);
    if (changed.length || this.validatorRules.isOutdated) this.validatorRules.run(changed);
  }

  /** Reads controls and runs their own rules. Gives the paths whose values changed. */
  pull(fields: readonly Field[], isForced = false): string[] {
    const changed: string[] = [];
    for (const field of fields) {
      const { binding, path } = field;
      if (!binding) continue;
      this.fieldRules.followWork(field);
      const value = binding.read();
      const { disabled } = binding;
      const isNew = disabled !== field.disabled || !isEqual(value, field.value);
      if (!isNew && !isForced) continue;
      field.value = value;
      field.disabled = disabled;
      if (isNew) {
        field.dropCheck();
        field.file(serverSource);
      }
      field.changed();
      if (!path) continue;
      if (disabled) this.values.retire(path);
      else this.values.set(path, value);
      if (isNew) changed.push(path);
    }
    // Only now, as a rule may read another of these fields.
    for (const field of fields) this.fieldRules.checkMarkup(field);
    for (const path of changed) this.fieldRules.valueChanged(path);
    return changed;
  }

  /** Notes a change to a key that has no control, so that it can count as dirty. */
  track(path: string): void {
    const field = this.fieldAt(path);
    if (field.binding) return;
    field.initial = getAt(this.values.initial, path);
    field.value = clone(getAt(this.values.current, path));
    field.changed();
    this.fieldRules.valueChanged(path);
  }

  /** Takes the full list of the form's bindings, whenever controls may have come, gone or been renamed. */
  bind(bindings: readonly Binding[]): void {
    const gone = new Set(this.bound);
    const [added, moved, staying]: Binding[][] = [[], [], []];
    for (const binding of bindings) {
      (!gone.delete(binding.field!) ? added : binding.path === binding.field!.path ? staying : moved).push(binding);
    }
    if (!gone.size && !added.length && !moved.length) {
      this.bound = bindings.map(({ field }) => field!);
      return this.sync();
    }

    const paths = (list: Iterable<{ path: string }>): string[] => [...list].map(({ path }) => path).filter(Boolean);
    const moves = moved.map(({ field, path }): [string, string] => [field!.path, path]);
    const lists = this.values.rearrange(paths(gone), moves, paths(staying), paths(added));
    for (const field of [...gone, ...moved.map(({ field }) => field!)]) {
      if (field.path) this.fields.delete(field.path);
      // Those who follow the old name must hear of it.
      this.notifier.add(new Field(this, field.path));
    }
    for (const field of gone) this.#release(field);
    for (const binding of added) this.#adopt(binding);
    for (const binding of [...moved, ...added]) this.#place(binding);

    this.bound = bindings.map(({ field }) => field!);
    for (const path of [...paths(gone), ...moves.flat()]) this.fieldRules.valueChanged(path);
    this.pull(
      [...moved, ...added].map(({ field }) => field!),
      true,
    );
    this.pull(staying.map(({ field }) => field!));
    for (const list of new Set(lists)) this.track(list);
    this.validatorRules.run();
    if (lists.length) this.onRowsChanged?.(lists);
  }

  #adopt(binding: Binding): void {
    const field = (binding.field = new Field(this, binding.path));
    const given = binding.path ? this.values.valueFor(binding.path) : undefined;
    field.binding = binding;
    field.initial = binding.readDefault();
    // A control that arrives with something typed or set in it keeps that.
    if (given === undefined) return;
    const isUntouched = isEqual(binding.read(), field.initial);
    if (isUntouched) binding.write(given);
    field.initial = isUntouched ? binding.read() : given;
  }

  #place({ field, path }: Binding): void {
    field!.path = path;
    if (!path) return;
    // Messages may have been added for the name before its control came.
    const waiting = this.fields.get(path);
    if (waiting) {
      field!.findings = [...field!.findings, ...waiting.findings.filter(({ source }) => source.rank > ASYNC)];
      field!.marked ||= waiting.marked;
      waiting.findings = [];
      this.notifier.add(waiting);
    }
    this.fields.set(path, field!);
  }

  #release(field: Field): void {
    this.fieldRules.forget(field);
    field.findings = [];
    field.changed();
    field.binding = field.binding!.field = undefined;
  }
}
