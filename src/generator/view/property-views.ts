import { isWithin } from '../../model/path.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import { canBeInName, propertySpecs, type FieldSpec } from '../plan/field-spec.js';
import { propertyPath } from '../../validation/json-schema/schema-traits.js';
import type { FieldView, ViewContext } from './field-view.js';

/** What was entered in a field that has been removed. */
interface SavedValue {
  value: unknown;
  /** The model that was loaded at the time. Loading another one makes the value stale. */
  loadedModel: object;
}

/** The views of one object's properties. */
export class PropertyViews {
  readonly #context: ViewContext;
  #views = new Map<string, FieldView>();
  readonly #savedValues = new Map<string, SavedValue>();

  constructor(context: ViewContext) {
    this.#context = context;
  }

  /** Gives the elements in order. For the whole form, they include the author's that replace a generated field. */
  update(parent: FieldSpec): Element[] {
    const context = this.#context;
    const flat = context.values.activeSchema(parent);
    const specs = propertySpecs(parent, flat, context.hints);
    const isRoot = !parent.name;

    const oldViews = this.#views;
    const views = new Map<string, FieldView>();
    const elements = new Set<Element>();
    for (const [key, spec] of specs) {
      const view = this.#viewFor(key, spec, flat, oldViews.get(key));
      if (view) {
        views.set(key, view);
        elements.add(view.element);
      }
      if (!isRoot) continue;
      // We never move the author's nodes.
      // One that belongs inside a group stays outside, and the group goes just before it.
      for (const [path, child] of context.handWritten) {
        if (isWithin(path, key)) elements.add(child);
      }
    }
    this.#views = views;

    for (const [key, old] of oldViews) {
      const view = views.get(key);
      if (view === old) continue;
      const name = propertyPath(flat, parent.name, key);
      this.#savedValues.set(key, { value: context.values.enteredAt(name), loadedModel: context.values.loadedModel });
      if (!specs.has(key) || view?.isCollapsed) context.values.dropLater(name);
      context.remove(old.element);
    }
    this.#restoreSavedValues(specs);
    return [...elements];
  }

  #viewFor(key: string, spec: FieldSpec, parentSchema: Schema, old?: FieldView): FieldView | undefined {
    const context = this.#context;
    if (!parentSchema.prefixItems && !canBeInName(key)) {
      context.notes.add(`The property "${key}" has no field, as a field's name cannot spell it.`);
      return undefined;
    }
    return context.handWritten.has(spec.name) ? undefined : context.viewFor(spec, old);
  }

  /** A field that is back, or has been replaced, gets what was entered in it before. */
  #restoreSavedValues(specs: Map<string, FieldSpec>): void {
    const context = this.#context;
    for (const [key, { name }] of specs) {
      const saved = this.#savedValues.get(key);
      const hasField = this.#views.has(key) || context.handWritten.has(name);
      if (!saved || !hasField) continue;
      this.#savedValues.delete(key);
      if (saved.loadedModel === context.values.loadedModel) context.restoreValue(name, saved.value);
    }
  }
}
