import type { Field } from '../../controller/field.js';
import type { FormState } from '../../controller/form-state.js';
import { runMarkupChecks } from '../../controller/markup-checks.js';
import { rowsOf } from '../../controller/values.js';
import { writeValue } from '../../controller/write-value.js';
import type { Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { childOf, getAt, isObject } from '../../model/access.js';
import { clone, hasParts, isEqual, isRecord } from '../../model/compare.js';
import { isWithin, joinPath, parsePath } from '../../model/path.js';
import { coerce } from '../../validation/json-schema/coercion/coerce.js';
import type { Coerced, FormFacts } from '../../validation/json-schema/coercion/coerced.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { isUnnamed, keyOfStep, moveToStep, valueOfKey } from '../../validation/json-schema/key-steps.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import type { FieldSpec } from '../plan/field-spec.js';
import { ValueFacts } from './value-facts.js';

/** A value from outside that is being put into the form. The path of a whole model is `''`. */
export interface Fill {
  path: string;
  value: unknown;
}

/** What was entered in a field that has come back. */
interface Restoration extends Fill {
  schema?: Schema;
}

/** How the views read and write the form's values. Writes wait until the new nodes are in place. */
export class FormValues {
  /** The last build read a value to decide on a field, so a change of values calls for another build. */
  affectFields = false;
  /** The last build made fields that must suit a value before it is written, such as a chooser's. */
  followsFills = false;
  fill?: Fill;
  readonly facts: ValueFacts;
  readonly #state: FormState;
  #factsOfPass?: FormFacts;
  readonly #pendingDrops: string[] = [];
  readonly #pendingObjects = new Set<string>();
  #pendingWrites: Restoration[] = [];
  #restoring?: Restoration;
  #lastGone = '';

  constructor(state: FormState) {
    this.#state = state;
    this.facts = new ValueFacts(state);
  }

  /** This is another object after each load of a model. */
  get loadedModel(): object {
    return this.#state.values.initial;
  }

  get isLoading(): boolean {
    return this.fill?.path === '';
  }

  get hasPendingWork(): boolean {
    return this.#pendingDrops.length + this.#pendingObjects.size > 0;
  }

  get hasPendingWrites(): boolean {
    return this.#pendingWrites.length > 0;
  }

  startPass(): void {
    this.#factsOfPass = undefined;
  }

  /** Whether the value that is coming in replaces the one at this path, or a part of it. */
  isBeingFilled(name: string): boolean {
    return !!this.fill && (isWithin(name, this.fill.path) || isWithin(this.fill.path, name));
  }

  /** Whether a chooser should look at the value that is coming in. One that has brought a field back has had its say. */
  mayChangeVariant({ name, schema }: FieldSpec): boolean {
    const restoring = this.#restoring;
    if (!restoring) return this.isBeingFilled(name);
    return name === restoring.path ? schema === restoring.schema : isWithin(name, restoring.path);
  }

  /** The value that a field at this path has, or is about to get. */
  valueAt(name: string): unknown {
    const { fill } = this;
    if (!fill || !isWithin(name, fill.path)) return this.#state.values.valueFor(name);
    return parsePath(name).slice(parsePath(fill.path).length).reduce(childOf, fill.value);
  }

  /** What was loaded for the value that is at this path now, whose row may have moved since. */
  loadedAt(name: string): unknown {
    let path = '';
    let value: unknown = this.#state.values.initial;
    for (const step of parsePath(name)) {
      if (value === undefined) break;
      if (typeof step === 'string') value = valueOfKey(value, keyOfStep(step));
      else value = childOf(value, this.#passFacts.loadedIndexes(path)?.[step] ?? step);
      path = joinPath(path, step);
    }
    return value;
  }

  /** Coerces an object whose choosers stand at `chosen`, which tells the schema that applies to it now. */
  coerceObject({ schema, name }: FieldSpec, chosen: Schema[]): Coerced {
    this.affectFields ||= !!flatten(schema).conditions;
    const facts = this.#passFacts;
    const form: FormFacts = { ...facts, chosenAt: (path) => (path === name ? chosen : facts.chosenAt(path)) };
    const given = this.valueAt(name);
    const loaded = this.isLoading ? given : this.loadedAt(name);
    const options = { path: name, loaded: hasParts(loaded) ? loaded : undefined, target: 'schema', form } as const;
    const coerced = coerce(schema, hasParts(given) ? given : {}, options);
    this.affectFields ||= !!coerced.schema.conditions;
    return coerced;
  }

  hasObjectAt(name: string): boolean {
    this.affectFields = true;
    return isObject(this.isLoading ? this.valueAt(name) : getAt(this.#state.values.current, name));
  }

  /** A copy of the value at a path, and whether a new field there would have to be given it. */
  heldAt(name: string): { value: unknown; wasEntered: boolean } {
    const { values, fields } = this.#state;
    const value = clone(getAt(values.current, name));
    const field = fields.get(name);
    if (value === undefined || !field?.binding) return { value, wasEntered: value !== undefined };
    // A row may have moved, or have been added with a value, so the loaded model cannot be relied on there.
    const isLoaded = !name.includes('[') && getAt(values.initial, name) !== undefined;
    const comesBack = isLoaded || isEqual(value, field.binding.readDefault());
    return { value, wasEntered: field.isDirty || !comesBack };
  }

  setTakesLoaded(name: string, takesIt: boolean): void {
    const { values } = this.#state;
    const isInPlace = isEqual(this.loadedAt(name), getAt(values.initial, name));
    values.setVacated(name, !takesIt || !isInPlace);
  }

  /** Puts the value of a key under the step that a field's name spells it with. */
  spell(name: string, key: string): void {
    const { initial, current } = this.#state.values;
    this.followsFills = true;
    for (const object of [this.valueAt(name), getAt(initial, name), getAt(current, name)]) {
      if (isRecord(object)) moveToStep(object, key);
    }
  }

  addObjectAt(name: string): void {
    this.#state.values.set(name, {});
  }

  /** An object with no rows has no control, and must still be in the model to be checked. */
  keepObject(name: string): void {
    const isAbsent = getAt(this.#state.values.current, name) === undefined;
    if (isAbsent || this.#pendingDrops.length) this.#pendingObjects.add(name);
  }

  /** Takes a path out of the model, along with any values under it that have no control. */
  dropLater(name: string): void {
    this.#pendingDrops.push(name);
    this.#lastGone = name;
    this.#pendingWrites = this.#pendingWrites.filter(({ path }) => !isWithin(path, name));
  }

  writeLater(path: string, value: unknown, schema?: Schema): void {
    this.#pendingWrites.push({ path, value, schema });
  }

  /** Moves a value to another path. `rename` gives its controls their new names. */
  move(from: string, to: string, rename: () => void): void {
    const state = this.#state;
    state.sync();
    const value = getAt(state.values.current, from);
    if (value !== undefined) state.values.set(to, value);
    rename();
    state.sync();
    state.values.retire(from);
    if (!isUnnamed(from)) this.#lastGone = from;
    state.values.setVacated(from, true);
    state.values.setVacated(to, true);
  }

  /** Tells the form and the page of a change that a person has made by a control that has no name. */
  noteEdit(path: string): void {
    const state = this.#state;
    state.countEdit();
    state.attempt?.callOff();
    state.runValidator();
    // The whole form cannot be marked, so the value that it has lost is.
    state.fields.ensure(path || this.#lastGone).setMarkedDirty(true);
    state.announceChange(state.fields.ensure(path), 'person');
  }

  /** Sets a control that has no name. After a load, that is its initial value. */
  showUnnamed(control: HTMLInputElement | HTMLSelectElement, text: string): void {
    if (control.value === text && !this.isLoading) return;
    control.value = text;
    const field = this.#fieldOf(control);
    if (!field) return;
    this.#state.readControls([field]);
    if (this.isLoading) field.setInitial(field.value);
  }

  checkUnnamed(control: Control): void {
    const field = this.#fieldOf(control);
    if (field) runMarkupChecks(field);
  }

  /** A path stays out of the model once its control has gone. A new model may have a value for it all the same. */
  putBackLoadedKeys(): void {
    const state = this.#state;
    const { values } = state;
    const { hasField } = this.facts.now();
    const lost = [...values.retiredPaths].filter(
      (path) => getAt(values.initial, path) !== undefined && !hasField(path),
    );
    for (const path of lost) values.set(path, getAt(values.initial, path));
    if (lost.length) state.runValidator();
  }

  /** Has the form bind the new controls, and then does what was waiting for that. */
  flush(): void {
    const state = this.#state;
    const { values } = state;
    const { fill } = this;
    const changed = this.#pendingDrops.splice(0);
    this.#syncKeepingRows(changed);
    for (const name of changed) values.retire(name);
    if (changed.length && fill?.path) values.replace(fill.path, fill.value);
    for (const name of this.#pendingObjects) {
      const isAbsent = getAt(values.current, name) === undefined && !this.facts.now().hasField(name);
      if (isAbsent) values.set(name, {});
    }
    this.#pendingObjects.clear();
    if (changed.length) state.runValidator(changed);
  }

  /** Call it after a build, as a value may need fields of its own. Says whether there was anything to write. */
  writePending(): boolean {
    const writes = this.#pendingWrites.splice(0);
    for (const write of writes) {
      this.#restoring = write;
      writeValue(this.#state, write.path, write.value, 'script');
    }
    this.#restoring = undefined;
    return writes.length > 0;
  }

  /** The form takes a row that has lost all its controls to be gone, but these only wait for their next ones. */
  #syncKeepingRows(dropped: string[]): void {
    const state = this.#state;
    const { values } = state;
    const rows = new Set(dropped.flatMap(rowsOf));
    const before = Array.from(rows, (path) => ({ path, value: clone(getAt(values.current, path)) }));
    state.sync();
    for (const { path, value } of before) {
      if (getAt(values.current, path) === undefined) values.replace(path, value);
      if (this.isLoading) values.setVacated(path, false);
    }
  }

  get #passFacts(): FormFacts {
    return (this.#factsOfPass ??= this.facts.now());
  }

  #fieldOf(control: Control): Field | undefined {
    return (this.#state.host as FormScope | undefined)?.grouping.bindingOf(control)?.field;
  }
}
