import { fieldEdited } from '../../controller/triggers.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { FormLayout, listsIn } from './form-layout.js';
import { filesIn, writeHeld } from './held-values.js';
import { describeLoadedRows, restoreRows } from './list-rows.js';
import type { FormRecord, Held, ListRecord } from './records.js';

/** Gives a field a value as the browser does on Back: the page hears `lumeo-change`, and no `input` or `change`. */
export function restoreField(binding: ControlBinding, held: Held, restoredFiles: File[] = []): void {
  const { state, field } = binding;
  const wasDirty = field!.isDirty;
  writeHeld(binding, held, restoredFiles);
  if (!binding.hasUnannouncedValue && !wasDirty) return;
  const isNew = binding.noteEdit();
  fieldEdited(state, field!);
  if (isNew) state.announceChange(field!, 'person');
}

/** Puts one record back into its form. Each list and field gets its part once, as soon as it is there. */
export class Restoration {
  readonly #scope: FormScope;
  readonly #lists: Map<string, ListRecord>;
  readonly #fields: Map<string, Held>;
  readonly #files: File[];

  /** Whether the form has the rows that it was loaded with then. It may yet get them, with its model. */
  static fits(scope: FormScope, record: FormRecord): boolean {
    const layout = new FormLayout(scope);
    const haveAllStarted = listsIn(scope).every(({ hasStarted }) => hasStarted);
    return record.lists.every(([address, { loaded }]) => {
      const list = layout.lists.get(address);
      if (!list) return haveAllStarted;
      return !!layout.rowAround(list) || describeLoadedRows(list, scope.state) === loaded;
    });
  }

  constructor(scope: FormScope, record: FormRecord) {
    this.#scope = scope;
    this.#lists = new Map(record.lists);
    this.#fields = new Map(record.fields);
    this.#files = scope.grouping.bindings.flatMap(filesIn);
  }

  proceed(wasTypedIn: (binding: ControlBinding) => boolean): void {
    if (!this.#lists.size && !this.#fields.size) return;
    let layout: FormLayout;
    // Restored rows bring lists of their own.
    do {
      this.#scope.refresh();
      layout = new FormLayout(this.#scope);
    } while (this.#restoreLists(layout));

    const { size } = this.#fields;
    for (const [address, binding] of layout.fields) {
      const held = this.#fields.get(address);
      if (!held || !binding.field || !this.#isSettled(address)) continue;
      this.#fields.delete(address);
      if (!wasTypedIn(binding)) restoreField(binding, held, this.#files);
    }
    // A list with a convention gives a place to the new rows that are filled in, at the next search.
    if (this.#fields.size < size) this.#scope.invalidate();
  }

  /** Until the list around an address has its rows back, what stands there may belong elsewhere. */
  #isSettled(address: string): boolean {
    return ![...this.#lists.keys()].some((list) => address.startsWith(`${list}[`));
  }

  /** Restores the outermost lists that are left, and says whether there were any. */
  #restoreLists({ lists }: FormLayout): boolean {
    const due = [...lists].filter(([address]) => this.#lists.has(address) && this.#isSettled(address));
    for (const [address, list] of due) {
      restoreRows(list, this.#lists.get(address)!);
      this.#lists.delete(address);
    }
    return due.length > 0;
  }
}
