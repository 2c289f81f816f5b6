import { controlsOf, fieldsIn, initialValueAt, type FieldState, type FormController } from '../../extend/index.js';
import { isBlank, isEqual } from '../../model/compare.js';
import { isWithin } from '../../model/path.js';
import { Addresses } from './addresses.js';
import type { Changes, RowOrder, StoredValue } from './format.js';
import type { KeyedList } from './keyed-list.js';
import { toStored } from './offered-values.js';
import { isLeftOut, type Control } from './private-fields.js';
import { isAdded } from './row-keys.js';

/** What a person has changed in a form since some moment. It also holds changes that have not found their fields yet. */
export class ChangeLog implements Changes {
  readonly values = new Map<string, StoredValue>();
  readonly lists = new Map<string, RowOrder>();
  readonly form: FormController;
  addresses!: Addresses;
  /** The fields and lists that show their changes already. */
  shown!: WeakSet<FieldState | KeyedList>;
  /** What counts as unchanged, by address, where a field's initial value does not say. */
  readonly #baseline = new Map<string, unknown>();
  #isSurveyDue = false;

  /** With `fromNow`, the present values count as unchanged, and otherwise the initial ones. */
  constructor(form: FormController, { fromNow = false } = {}) {
    this.form = form;
    this.followLoad(fromNow);
  }

  get isEmpty(): boolean {
    return !this.values.size && !this.lists.size;
  }

  /** The form has other values now, and shows none of the changes. */
  followLoad(fromNow = false): void {
    this.addresses = new Addresses(this.form);
    this.shown = new WeakSet();
    this.#baseline.clear();
    this.survey(fromNow);
  }

  followScan(): void {
    this.#isSurveyDue = true;
  }

  /** Takes in the rows and fields that have come without an edit. */
  survey(fromNow = false): void {
    const fields = fieldsIn(this.form);
    this.addresses.survey({ fromNow });
    this.#isSurveyDue = false;
    for (const field of fields) {
      const { path, value } = field;
      const address = this.addresses.ofField(field);
      if (fromNow) this.#baseline.set(address, value);
      // A script may put a record into another row, whose fields have other initial values.
      else if (address !== path && !this.#baseline.has(address)) {
        this.#baseline.set(address, initialValueAt(this.form, path));
      }
    }
  }

  /** Takes in a stored draft. What has been changed here comes first. */
  merge({ values, lists }: Changes): void {
    for (const [address, value] of values) if (!this.values.has(address)) this.values.set(address, value);
    for (const [address, order] of lists) {
      const addedHere = this.lists.get(address)?.after.filter(isAdded) ?? [];
      this.lists.set(address, { ...order, after: [...order.after, ...addedHere] });
    }
    this.shown = new WeakSet();
  }

  isChange(field: FieldState, value: unknown): boolean {
    const address = this.addresses.ofField(field);
    const baseline = this.#baseline.has(address) ? this.#baseline.get(address) : initialValueAt(this.form, field.path);
    return isAdded(address) || !isEqual(value, baseline);
  }

  /** Notes an edit of a field or of a list's rows, or a script's write to all that is under a path. */
  noteEdit(field: FieldState, isWrite: boolean): void {
    const hasControls = controlsOf(field).length > 0;
    if (this.#isSurveyDue || !hasControls) {
      const isEdit = isWrite || !hasControls;
      this.addresses.survey({ isEdit, rewritten: isWrite && !hasControls ? field.path : undefined });
      if (isEdit) for (const list of this.addresses.lists.values()) this.#noteOrder(list);
      this.#isSurveyDue = false;
    }
    if (hasControls) return this.#noteValue(field);
    for (const each of fieldsIn(this.form)) {
      if (each.disabled || !isWithin(each.path, field.path)) continue;
      const address = this.addresses.ofField(each);
      if (isWrite || (isAdded(address) && !this.values.has(address))) this.#noteValue(each);
    }
  }

  #noteValue(field: FieldState): void {
    const { value } = field;
    const address = this.addresses.ofField(field);
    // Half a date reads as a blank, which would come back as an answer that was cleared.
    const isUnfinished = isBlank(value) && controlsOf(field).some(({ validity }: Control) => validity?.badInput);
    const stored = !isUnfinished && !isLeftOut(field) && this.isChange(field, value) ? toStored(field) : undefined;
    if (stored !== undefined) this.values.set(address, stored);
    else this.values.delete(address);
    this.shown.add(field);
  }

  #noteOrder(list: KeyedList): void {
    const { address, loaded, order, earlierOrder } = list;
    if (isEqual(order, earlierOrder)) return;
    const earlier = this.lists.get(address);
    const seen = new Set([...list.keys.values(), ...loaded, ...earlierOrder]);
    // Rows that are not on the page may yet come, with a model.
    const unseen = (keys: string[] = []): string[] => keys.filter((key) => !seen.has(key));
    const before = [...unseen(earlier?.before), ...loaded];
    const after = [...unseen(earlier?.after), ...order];
    if (isEqual(before, after)) this.lists.delete(address);
    else this.lists.set(address, { before, after });
    list.isArriving = false;

    const kept = new Set(order);
    for (const key of earlierOrder) if (!kept.has(key)) this.#forgetRow(`${address}[${key}]`);
  }

  #forgetRow(rowAddress: string): void {
    for (const entries of [this.values, this.lists]) {
      for (const address of entries.keys()) if (address.startsWith(rowAddress)) entries.delete(address);
    }
  }
}
