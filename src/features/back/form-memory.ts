import type { Field } from '../../controller/field.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import type { FormFeature } from '../../form/form-feature.js';
import { isEqual } from '../../model/compare.js';
import { isPrivate } from '../drafts/private-fields.js';
import { FormLayout, listsIn } from './form-layout.js';
import { placeOf } from './form-place.js';
import { readHeld } from './held-values.js';
import { describeLoadedRows } from './list-rows.js';
import type { PageMemory, RememberedForm } from './page-memory.js';
import type { FormRecord, Held } from './records.js';
import { Restoration, restoreField } from './restoration.js';

const AS_LOADED: Held = {};

/** The feature that brings one form back as it was left, where the browser would lose rows or mix up controls. */
export class FormMemory implements FormFeature, RememberedForm {
  readonly name = 'back';
  readonly scope: FormScope;
  readonly #page: PageMemory;
  /** Unlike `isDirty`, this outlasts a successful submit, after which Back may bring the old markup. */
  #changed?: WeakSet<Field>;
  readonly #typedIn = new WeakSet<ControlBinding>();
  readonly #searchedForStrays = new WeakSet<ControlBinding>();
  readonly #putAsRendered = new WeakSet<ControlBinding>();
  #restoration?: Restoration;
  /** A form that comes once the person has acted, as in a dialog, may be about something else by then. */
  #takesRecord: boolean;
  #isRestoring = false;

  constructor(scope: FormScope, page: PageMemory) {
    this.scope = scope;
    this.#page = page;
    this.#takesRecord = !page.hasPersonActed;
  }

  get needsRecord(): boolean {
    const { element, owner } = this.scope;
    return (owner!.hasOwnForm && !!element.closest('form')) || listsIn(this.scope).length > 0;
  }

  get wasChanged(): boolean {
    if (this.#hasDraft) return false;
    return !!this.#changed || this.scope.state.fields.all.some((field) => field.edited || field.isDirty);
  }

  attached(signal: AbortSignal): void {
    const { visibleForm, grouping } = this.scope;
    if (visibleForm.ownerDocument !== document) return;
    const noteTyping = (event: Event): void => {
      const binding = event
        .composedPath()
        .map((node) => grouping.bindingOf(node))
        .find(Boolean);
      // Chromium fires this event too as it restores a control.
      if (binding && this.#page.hasPersonActed) this.#typedIn.add(binding);
      this.#page.saveSoon({ isTyping: event.isTrusted });
    };
    visibleForm.addEventListener('input', noteTyping, { signal });
    this.#page.add(this, signal);
  }

  afterScan(): void {
    // A password must be known for one before the page shows it as text.
    for (const { controls, field } of this.scope.grouping.lastFound) {
      if (field && controls[0].type === 'password') isPrivate(field);
    }
    if (this.#page.records.length && this.scope.connection && !this.#isRestoring) queueMicrotask(() => this.restore());
  }

  afterLoad(isReset: boolean): void {
    this.#changed = undefined;
    if (isReset || this.#restoration) this.#takesRecord = false;
    this.#page.saveSoon();
    this.afterScan();
  }

  valueChanged(field: Field, origin: string): void {
    if (origin === 'derived') return;
    (this.#changed ??= new WeakSet()).add(field);
    const isRowChange = !field.binding && this.#page.hasPersonActed && !this.#isRestoring;
    if (isRowChange) this.#takesRecord = false;
    this.#page.saveSoon();
  }

  toRecord(): FormRecord {
    const { scope } = this;
    const record: FormRecord = { place: placeOf(scope), lists: [], fields: [] };
    if (this.#hasDraft || scope.form?.getAttribute('autocomplete') === 'off') return record;
    const layout = new FormLayout(scope);
    for (const [address, list] of layout.lists) {
      record.lists.push([address, { loaded: describeLoadedRows(list, scope.state), rows: list.loadedIndexes }]);
    }
    for (const [address, binding] of layout.fields) {
      const held = this.#heldBy(binding, layout);
      if (held) record.fields.push([address, held]);
    }
    return record;
  }

  restore(): void {
    if (this.#isRestoring || !this.scope.connection) return;
    this.#isRestoring = true;
    try {
      this.scope.refresh();
      const record = this.#page.recordOf(this.scope);
      const takesRecord = record && this.#takesRecord && !this.#hasDraft;
      if (takesRecord && !this.#restoration && Restoration.fits(this.scope, record)) {
        this.#restoration = new Restoration(this.scope, record);
      }
      if (takesRecord) this.#restoration?.proceed((binding) => this.#wasTypedIn(binding));
      if (this.#restoration) return;
      if (record && !this.#hasDraft) this.#keepRenderedRows(record);
      this.#removeStrays(record);
    } finally {
      this.#isRestoring = false;
    }
  }

  #wasTypedIn(binding: ControlBinding): boolean {
    return this.#typedIn.has(binding) || (binding.field!.touched && binding.field!.edited);
  }

  /** Gives nothing for a field that is left to the browser. */
  #heldBy(binding: ControlBinding, layout: FormLayout): Held | undefined {
    const field = binding.field!;
    const [control] = binding.controls;
    // The browser puts nothing into these, and what a password manager or a script has put there must stay.
    if (control.type === 'password' || control.matches('[autocomplete=off i],lumeo-output')) return undefined;
    const row = layout.rowAround(control);
    // What a script fills a new row with counts as its initial values.
    if (!row?.isAdded && !field.isDirty && !field.edited && !this.#changed?.has(field)) return AS_LOADED;
    const held = control.files || !isPrivate(field) ? readHeld(binding) : undefined;
    // Here, whatever the browser puts in was typed somewhere else.
    const isMisplaced = control.getRootNode() !== document || row?.hasMoved;
    return held ?? (isMisplaced ? AS_LOADED : undefined);
  }

  /** A draft brings back rows and values itself, and no copy of them may outlast it. */
  get #hasDraft(): boolean {
    return this.scope.element.hasAttribute('draft');
  }

  /** The browser restores by name. Once a server renders other rows, a name may be that of another record. */
  #keepRenderedRows(record: FormRecord): void {
    const layout = new FormLayout(this.scope);
    const lists = [...layout.lists].filter(([, list]) => list.hasAttribute('convention'));
    const before = new Map(record.lists);
    const hasOtherRows = lists.some(
      ([address, list]) =>
        before.has(address) && before.get(address)!.loaded !== describeLoadedRows(list, this.scope.state),
    );
    if (!hasOtherRows) return;
    for (const [address, binding] of layout.fields) {
      const isInRenderedRow =
        lists.some(([list]) => address.startsWith(`${list}[`)) && !layout.rowAround(binding.controls[0])?.isAdded;
      if (!isInRenderedRow || this.#putAsRendered.has(binding) || this.#wasTypedIn(binding)) continue;
      this.#putAsRendered.add(binding);
      restoreField(binding, AS_LOADED);
    }
  }

  /** Takes out what the browser has put here from another form. */
  #removeStrays(own?: FormRecord): void {
    for (const [address, binding] of new FormLayout(this.scope).fields) {
      if (this.#searchedForStrays.has(binding) || this.#wasTypedIn(binding)) continue;
      this.#searchedForStrays.add(binding);
      const held = binding.field!.isDirtyWith(binding.read()) && readHeld(binding);
      const hadIt = ({ fields }: FormRecord): boolean => fields.some((entry) => isEqual(entry, [address, held]));
      const place = placeOf(this.scope);
      const sources = held ? this.#page.records.filter(hadIt) : [];
      const isOwn = (source: FormRecord): boolean => (own ? source === own : source.place === place);
      if (sources.length && !sources.some(isOwn)) restoreField(binding, AS_LOADED);
    }
  }
}
