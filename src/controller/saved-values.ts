import { getAt } from '../model/access.js';
import { isEqual } from '../model/compare.js';
import { Baseline, listOf, rowOf } from './baseline.js';
import type { FieldTable } from './field-table.js';
import type { Field } from './field.js';
import type { Notifier } from './notifier.js';
import type { Values } from './values.js';

interface SavedValuesOwner {
  readonly values: Values;
  readonly fields: FieldTable;
  readonly notifier: Notifier<Field>;
  readonly editCount: number;
}

/** The values of a control that has just come. */
interface Arrival {
  /** What the model had for it, if anything. */
  given: unknown;
  /** What the control made of that. */
  shown: unknown;
  byDefault: unknown;
}

/**
 * Keeps the baseline of unsaved changes: the values last loaded or successfully sent.
 *
 * A page answers a load or a save by showing, hiding and disabling controls, which is no change to the record. So the
 * baseline is "settling" until the next task or the first edit, and takes in whatever comes or goes meanwhile.
 */
export class SavedValues {
  readonly #form: SavedValuesOwner;
  /** There is none while a load is settling, as the fields' initial values then say all. */
  #baseline?: Baseline;
  /** What becomes the baseline if the request that is out succeeds. */
  #sending?: Baseline;
  #isSettling = true;
  #timer?: ReturnType<typeof setTimeout>;
  /** No value has been changed or sent since the last load. */
  #isAsLoaded = true;
  #wasSent = false;
  /** There has been an edit since the baseline, so a field that comes now may have come because of it. */
  #wasEdited = false;

  constructor(form: SavedValuesOwner) {
    this.#form = form;
  }

  get baseline(): Baseline {
    if (!this.#isSettling) return this.#baseline!;
    const { values, fields } = this.#form;
    const baseline = this.#baseline ?? new Baseline(values.initial);
    if (!this.#baseline) for (const field of fields.bound) baseline.set(field, field.initial);
    for (const path of values.retiredPaths) baseline.absent.add(path);
    return baseline;
  }

  get wasEditedSinceSave(): boolean {
    return this.#wasSent && this.#wasEdited;
  }

  /** Whether the field has `async-skip-unchanged`, and holds the value that it was loaded or saved with. */
  skipsChecksOf(field: Field): boolean {
    if (!field.options.skipsUnchanged) return false;
    return this.#baseline ? this.#baseline.holds(field, field.value) : isEqual(field.value, field.initial);
  }

  /** A row that was on the page at the load, but not in the loaded list. A framework may take its time to remove it. */
  isSpareRow(row: string): boolean {
    const { initial } = this.#form.values;
    return !this.#wasSent && Array.isArray(getAt(initial, listOf(row))) && getAt(initial, row) === undefined;
  }

  noteLoad(): void {
    if (!this.#isAsLoaded) this.#form.notifier.add();
    this.#isAsLoaded = true;
    this.#wasSent = this.#wasEdited = false;
    this.#sending = undefined;
    this.keepSettling();
  }

  /** The form is still being put together, as when a feature arrives. That changes nothing, unless someone has begun. */
  keepSettling(): void {
    if (!this.#isAsLoaded) return;
    this.#baseline = undefined;
    this.#startSettling();
  }

  /** Call it before the change is made. */
  noteEdit(): void {
    if (this.#wasEdited) return;
    const { values, fields } = this.#form;
    this.#settle();
    this.#isAsLoaded = false;
    // Values that are set ahead of the controls are not why those come.
    this.#wasEdited = fields.bound.length > 0;
    const { absent } = this.baseline;
    for (const path of absent) if (!values.isRetired(path)) absent.delete(path);
  }

  /** Notes the values that are going out. Call the result if they are accepted. */
  noteSend(sent: Baseline): () => void {
    const { editCount, notifier } = this.#form;
    this.#sending = sent;
    return () => {
      // A load since then has the last word.
      if (this.#sending !== sent) return;
      this.#sending = undefined;
      this.#baseline = sent;
      this.#isAsLoaded = this.#isSettling = false;
      this.#wasSent = true;
      this.#wasEdited = this.#form.editCount !== editCount;
      if (!this.#wasEdited) this.#startSettling();
      notifier.add();
    };
  }

  noteArrival(field: Field, { given, shown, byDefault }: Arrival): void {
    const { path } = field;
    const row = rowOf(path);
    const isFirstOfList = !!row && !!this.#baseline && getAt(this.#baseline.model, listOf(row)) === undefined;
    if (isFirstOfList) this.keepSettling();
    for (const baseline of this.#baselines) {
      if (!baseline.hasRowFor(path)) continue;
      const saved = path ? getAt(baseline.model, path) : undefined;
      if (saved === undefined) {
        baseline.set(field, byDefault);
        if (this.#wasEdited) baseline.absent.add(path);
      } else if (isEqual(saved, given)) {
        baseline.set(field, shown);
      }
    }
  }

  /** A field's initial value has been put right, as when a select's options have come. Its saved value follows. */
  noteInitial(field: Field, before: unknown): void {
    if (field.origin === 'derived' && this.#wasEdited) return;
    for (const baseline of this.#baselines) {
      const isInPlace = baseline.holds(field, before) && isEqual(getAt(baseline.model, field.path), before);
      if (isInPlace) baseline.set(field, field.initial);
    }
  }

  get #baselines(): Baseline[] {
    return [this.#baseline, this.#sending].filter((baseline) => !!baseline);
  }

  #startSettling(): void {
    this.#isSettling = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#settle());
  }

  #settle(): void {
    this.#baseline = this.baseline;
    this.#isSettling = false;
  }
}
