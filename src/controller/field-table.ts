import type { Finding } from '../messages/finding.js';
import { isWithin, lineage } from '../model/path.js';
import type { Binding } from './binding.js';
import { Field, type FieldOwner } from './field.js';
import type { Notifier } from './notifier.js';
import type { Values } from './values.js';

interface TableOwner {
  readonly host: unknown;
  readonly locale: string;
  readonly notifier: Notifier<Field>;
  readonly values: Values;
  readonly saved: { noteInitial(field: Field, before: unknown): void };
}

/** The fields of one form, by path, by binding and in the order of the page. */
export class FieldTable implements FieldOwner {
  readonly #form: TableOwner;
  /** Every named field, with or without a control. */
  readonly #byPath = new Map<string, Field>();
  readonly #byBinding = new Map<Binding, Field>();
  #bound: readonly Field[] = [];
  #areRevealed = false;

  constructor(form: TableOwner) {
    this.#form = form;
  }

  get host(): unknown {
    return this.#form.host;
  }

  get locale(): string {
    return this.#form.locale;
  }

  /** The fields that have controls, in the order of the page. */
  get bound(): readonly Field[] {
    return this.#bound;
  }

  get all(): Field[] {
    return [...this.#bound, ...this.unbound];
  }

  get unbound(): Field[] {
    return [...this.#byPath.values()].filter((field) => !field.binding);
  }

  /** The whole form has been validated, so findings for paths without a control show. */
  get areRevealed(): boolean {
    return this.#areRevealed;
  }

  get(path: string): Field | undefined {
    return this.#byPath.get(path);
  }

  of(binding: Binding): Field | undefined {
    return this.#byBinding.get(binding);
  }

  labelOf(path: string): string | undefined {
    return this.get(path)?.binding?.label;
  }

  /** The path of the field that answers for a path: `tags[1]` belongs to the control named `tags`. */
  ownerPathOf(path: string): string {
    const hasControl = (step: string): boolean => !!this.get(step)?.binding;
    return hasControl(path) ? path : (lineage(path).find(hasControl) ?? path);
  }

  /** The fields at and under a path. */
  within(path: string): Field[] {
    const field = this.get(path);
    return field?.binding ? [field] : this.all.filter((each) => isWithin(each.path, path));
  }

  /** Gives the field at a path, and adds one without a control if there is none. The path `''` is the whole form. */
  ensure(path: string): Field {
    if (!this.#byPath.has(path)) this.#byPath.set(path, new Field(this, path, undefined, this.#areRevealed));
    return this.get(path)!;
  }

  ensureOwner(path: string): Field {
    return this.ensure(this.ownerPathOf(path));
  }

  /** Groups findings by field, leaving out those about controls that are disabled or gone. */
  groupByOwner(findings: readonly Finding[]): Map<Field, Finding[]> {
    const byField = new Map<Field, Finding[]>();
    for (const finding of findings) {
      if (this.#form.values.isRetired(finding.path)) continue;
      const field = this.ensureOwner(finding.path);
      if (!byField.has(field)) byField.set(field, []);
      byField.get(field)!.push(finding);
    }
    return byField;
  }

  /** Makes the field for a new binding. It has no path in the table until it is placed. */
  add(binding: Binding): Field {
    const field = new Field(this, binding.path, binding);
    this.#byBinding.set(binding, field);
    return field;
  }

  /** Frees a field's path, ahead of a move or its removal. */
  vacate({ path }: Field): void {
    if (path) this.#byPath.delete(path);
    // Those who follow the old path must hear of it, wherever the field goes.
    this.fieldChanged(new Field(this, path));
  }

  place(field: Field, path: string): void {
    field.moveTo(path);
    if (!path) return;
    const waiting = this.get(path);
    if (waiting) field.inheritFrom(waiting);
    this.#byPath.set(path, field);
  }

  remove(field: Field): void {
    const { binding } = field;
    field.release();
    if (binding) this.#byBinding.delete(binding);
  }

  setOrder(bindings: readonly Binding[]): void {
    this.#bound = bindings.map((binding) => this.of(binding)!);
  }

  setRevealed(areRevealed: boolean): void {
    this.#areRevealed = areRevealed;
  }

  /** Shows every finding. The caller moves focus to them. */
  revealAll(): void {
    this.setRevealed(true);
    for (const field of this.all) field.reveal({ announce: false });
  }

  fieldChanged(field: Field): void {
    this.#form.notifier.add(field);
  }

  initialChanged(field: Field, before: unknown): void {
    this.#form.saved.noteInitial(field, before);
  }
}
