import { isBlank } from '../../model/compare.js';
import { isWithin } from '../../model/path.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { stepOfKey } from '../../validation/json-schema/key-steps.js';
import { namedKeys } from '../../validation/json-schema/object-keys.js';
import { propertyPath } from '../../validation/json-schema/schema-traits.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import { propertySpecs, type FieldSpec } from '../plan/field-spec.js';
import { EntriesView } from './entries-view.js';
import type { ViewContext } from './field-view.js';
import { ObjectChoosers } from './object-choosers.js';
import { ViewSlot } from './view-slot.js';

/** The views of one object: a field for each property, its choosers, and rows for the keys that a person names. */
export class PropertyViews {
  /** The properties that it has now, by key. */
  specs = new Map<string, FieldSpec>();
  readonly #context: ViewContext;
  readonly #choosers: ObjectChoosers;
  readonly #entries: EntriesView;
  /** A slot outlasts its field, to give it back what was entered. */
  readonly #slots = new Map<string, ViewSlot>();

  constructor(context: ViewContext, anchor: Element) {
    this.#context = context;
    this.#choosers = new ObjectChoosers(context, anchor);
    this.#entries = new EntriesView(context, (key) => this.#slots.has(key));
  }

  /**
   * Gives the elements in order, by path. What has no path of its own goes under the object's with a `#`.
   * For the whole form, they include the author's that replace a generated field.
   */
  update(parent: FieldSpec): Map<string, Element> {
    const context = this.#context;
    const flat = this.#choosers.update(parent);
    this.specs = propertySpecs(parent, flat, context.hints);
    for (const [key, slot] of this.#slots) {
      if (this.specs.has(key)) continue;
      if (!slot.view && context.values.isLoading) this.#slots.delete(key);
      slot.clear(propertyPath(flat, parent.name, key));
    }

    const elements = new Map<string, Element>();
    const choosers = [...this.#choosers.shown];
    const addChooser = (): unknown => elements.set(`${parent.name}#${choosers.length}`, choosers.shift()!.element);
    for (const [key, spec] of this.specs) {
      // A chooser goes just before the first field that its branch speaks of.
      const count = choosers.findLastIndex(({ chosen }) => namedKeys(flatten(chosen.branch)).has(key)) + 1;
      for (let added = 0; added < count; added++) addChooser();
      this.#addProperty(elements, key, spec, parent, flat);
    }
    while (choosers.length) addChooser();
    const entries = this.#entries.update(parent, flat);
    if (entries) elements.set(`${parent.name}#`, entries);
    return elements;
  }

  #addProperty(elements: Map<string, Element>, key: string, spec: FieldSpec, parent: FieldSpec, flat: Schema): void {
    const { notes, values, handWritten } = this.#context;
    if (key === '__proto__') return void notes.add('The property "__proto__" has no field, as that name is reserved.');
    if (!flat.prefixItems && stepOfKey(key) !== key) values.spell(parent.name, key);
    if (!this.#slots.has(key)) this.#slots.set(key, new ViewSlot(this.#context));
    const slot = this.#slots.get(key)!;

    if (handWritten.has(spec.name) || this.#isLeftOut(key, spec, flat, slot)) slot.handOver(spec.name);
    else slot.update(spec);
    const { view } = slot;
    view?.parts?.forEach((element, path) => elements.set(path, element));
    if (view) elements.set(view.parts ? `${spec.name}#message` : spec.name, view.element);
    if (parent.name) return;
    // We never move the author's nodes.
    // One that belongs inside a group stays outside, and the group goes just before it.
    for (const [path, child] of handWritten) {
      if (isWithin(path, spec.name)) elements.set(path, child);
    }
  }

  /** A layout names the fields that it wants. It gets any other only if the form could not be sent without. */
  #isLeftOut(key: string, spec: FieldSpec, flat: Schema, slot: ViewSlot): boolean {
    const { placementOf, values } = this.#context;
    if (placementOf(spec.keys) !== 'absent' || flat.causes?.has(key)) return false;
    if (!flat.required?.includes(key)) return true;
    if (slot.view && !values.isLoading) return false;
    return !isBlank(values.valueAt(spec.name) ?? flatten(spec.schema).default);
  }
}
