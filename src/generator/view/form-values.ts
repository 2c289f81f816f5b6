import type { FormController } from '../../controller/form-controller.js';
import { getAt, isObject } from '../../model/access.js';
import { clone, hasParts } from '../../model/compare.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import { coerce } from '../../validation/json-schema/coercion/coerce.js';
import type { FieldSpec } from '../plan/field-spec.js';

/** How the views read and write the form's values. Writes wait until the new nodes are in place. */
export class FormValues {
  /** The last build read a value to decide on a field, so a change of values calls for another build. */
  affectFields = false;
  /** The build follows the load of a model, so the old controls' values are stale. */
  isAfterLoad = false;
  readonly #controller: FormController;
  readonly #pendingDrops: string[] = [];
  readonly #pendingWrites: { name: string; value: unknown }[] = [];

  constructor(controller: FormController) {
    this.#controller = controller;
  }

  /** This is another object after each load of a model. */
  get loadedModel(): object {
    return this.#controller.state.values.initial;
  }

  /** An object's flat schema, with the branches that apply to its values now. */
  activeSchema({ schema, name }: FieldSpec): Schema {
    const flat = flatten(schema);
    if (!flat.conditions) return flat;
    this.affectFields = true;
    const { values } = this.#controller.state;
    const initial = getAt(values.initial, name);
    return coerce(schema, values.valueFor(name) ?? {}, { path: name, initial, target: 'schema' }).schema;
  }

  hasObjectAt(name: string): boolean {
    this.affectFields = true;
    const { current, initial } = this.#controller.state.values;
    return isObject(getAt(this.isAfterLoad ? initial : current, name));
  }

  /** A copy of the value at a path, unless a new field there would get it from the initial values anyway. */
  enteredAt(name: string): unknown {
    if (this.isAfterLoad) return undefined;
    const { state } = this.#controller;
    const value = getAt(state.values.current, name);
    const isInRow = name.includes('[');
    const mayDiffer = hasParts(value) || isInRow || state.fields.get(name)?.isDirty;
    return mayDiffer ? clone(value) : undefined;
  }

  addObjectAt(name: string): void {
    this.#controller.state.values.set(name, {});
  }

  /** Takes a path out of the model, along with any values under it that have no control. */
  dropLater(name: string): void {
    this.#pendingDrops.push(name);
  }

  writeLater(name: string, value: unknown): void {
    this.#pendingWrites.push({ name, value });
  }

  /** Has the form bind the new controls, and then does what was waiting for that. */
  flush(): void {
    const { state } = this.#controller;
    state.sync();
    for (const name of this.#pendingDrops.splice(0)) {
      state.values.retire(name);
      state.runValidator([name]);
    }
    for (const { name, value } of this.#pendingWrites.splice(0)) this.#controller.setValue(name, value);
  }
}
