import { getAt, isObject, setAt, type Model } from '../model/access.js';
import { clone, isEqual } from '../model/compare.js';
import { assignValues } from './assign-values.js';
import type { FormState } from './form-state.js';
import { LateRows } from './late-rows.js';
import { writeValue } from './write-value.js';

function assertModel(model: unknown): void {
  if (!isObject(model) || Array.isArray(model)) throw new TypeError('A form’s model must be an object of its values.');
}

/** The change event that a model came from. */
interface EventSource {
  /** The model as it was given out. */
  original: Model;
  /** Counts the form's change events. */
  turn: number;
}

/** The last object that was given to `values`. */
interface Assignment {
  object: object;
  copy: Model;
  /** Its change event's, if it came from one. */
  turn?: number;
  /** The form's count just afterwards, if it was written. */
  editCount?: number;
}

/** Puts models into a form, and tells a new one from the echo of one that the form gave out. */
export class ModelLoading {
  readonly #state: FormState;
  /** Marks a model that the form gave out. It is a key and no WeakMap, because a framework hands back a proxy. */
  readonly #sourceKey = Symbol();
  #turn = 0;
  #echoedTurn = 0;
  #lastSet: unknown;
  #lastAssigned?: Assignment;
  #lateRows?: LateRows;

  constructor(state: FormState) {
    this.#state = state;
  }

  /** The model of this moment, for a change event. It is copied only if someone reads it. */
  snapshot(): () => Model {
    const state = this.#state;
    const copyValues = state.values.snapshot(() => state.model);
    const turn = ++this.#turn;
    let model: Model | undefined;
    return () => {
      if (!model) {
        const original = state.features.transform('presentModel', copyValues());
        model = Object.defineProperty(clone(original), this.#sourceKey, { value: () => ({ original, turn }) });
      }
      return model;
    };
  }

  set(model: object | null | undefined): void {
    if (model == null) return;
    assertModel(model);
    const original = this.#sourceOf(model)?.original;
    const copy = clone(model);
    const current = this.#state.model;
    // A page that binds both may set `values` first. The same record as `model` is then still to be loaded.
    const wasJustAssigned = this.#lastAssigned?.editCount === this.#state.editCount;
    const isEcho = [this.#lastSet, original, !wasJustAssigned && current].some((known) => isEqual(copy, known));
    this.#lastSet = copy;
    // A class may bring rules, even when its values are those already there.
    const isNewClass = ![null, Object.prototype, Object.getPrototypeOf(current)].includes(Object.getPrototypeOf(copy));
    if (isNewClass || !isEcho) this.#fillAndAwaitRows(copy, () => this.#load(copy));
  }

  reset(model?: object | null): void {
    if (model != null) assertModel(model);
    const state = this.#state;
    // A reset during a save or straight after it starts afresh. Any later it discards edits, and the save still stands.
    const keepsSaved = model == null && state.saved.wasEditedSinceSave && !state.attempt?.isUnderWay;
    state.forgetSubmits();
    this.#lateRows = undefined;
    this.#load(model ?? state.values.initial, { isReset: true, keepsSaved });
  }

  /** Changes the present values, and leaves the initial ones. */
  assign(values: object | null | undefined): void {
    if (values == null) return;
    assertModel(values);
    const state = this.#state;
    const copy = clone(values) as Model;
    const last = this.#lastAssigned;
    if (last?.object === values && isEqual(last.copy, copy)) return;
    const source = this.#sourceOf(values);
    const isFromEvent = !!source && isEqual(copy, source.original);
    // Echoes come in the order of their events. One that is older than the last is meant, as by an Undo button.
    const isEcho = isFromEvent && (source.turn > this.#echoedTurn || source.turn === last?.turn);
    if (isEcho) this.#echoedTurn = Math.max(this.#echoedTurn, source.turn);
    const isNew = !isEcho && !isEqual(copy, state.model);
    if (isNew) this.#fillAndAwaitRows(copy, () => assignValues(state, copy));
    this.#lastAssigned = { object: values, copy, turn: source?.turn, editCount: isNew ? state.editCount : undefined };
  }

  /** Writes a script's value to one path. */
  write(path: string, value: unknown): void {
    const state = this.#state;
    if (!Array.isArray(value) || state.fields.get(path)?.binding) return writeValue(state, path, value, 'script');
    const rows = clone(value);
    const { model } = state;
    setAt(model, path, rows);
    this.#fillAndAwaitRows(model, () => writeValue(state, path, rows, 'script'));
  }

  /** Rows of these lists have moved or gone. If that was for the model that has just been set, it is put in again. */
  rowsChanged(lists: string[]): void {
    const lateRows = this.#lateRows;
    if (!lateRows?.areForTheModel(lists)) return;
    this.#lateRows = undefined;
    lateRows.fillAgain();
    this.#lateRows = lateRows;
  }

  #sourceOf(model: object): EventSource | undefined {
    return (model as Record<symbol, (() => EventSource) | undefined>)[this.#sourceKey]?.();
  }

  #fillAndAwaitRows(model: object, fill: () => void): void {
    this.#lateRows = undefined;
    const lateRows = new LateRows(this.#state, model, fill);
    // A list that makes its own rows has put them right already, and its next move is a new edit.
    if (this.#state.features.withHook('beforeFill').size) return;
    this.#lateRows = lateRows;
    setTimeout(() => {
      if (this.#lateRows === lateRows) this.#lateRows = undefined;
    });
  }

  #load(given: object, { isReset = false, keepsSaved = false } = {}): void {
    const state = this.#state;
    // A feature may adapt what it is about to fill in.
    const model = clone(given);
    // The same values may be meant again after a load, but an echo is still an echo.
    if (!this.#lastAssigned?.turn) this.#lastAssigned = undefined;
    state.attempt?.callOff();
    state.features.notify('beforeFill', model, '');
    state.sync();
    const before = state.values.current;
    const isNewModel = !isEqual(model, state.values.initial);
    state.values.load(model);
    if (!keepsSaved) state.saved.noteLoad();
    for (const field of state.fields.all) {
      const { binding, path } = field;
      binding?.write(path ? getAt(model, path) : undefined);
      field.setInitial(binding?.read());
      if (!binding) field.setValue(undefined);
      if (isReset || !isEqual(field.initial, field.value)) {
        field.resetInteraction();
        state.dropAnswers(field);
      }
      // The record may hold the very value that a check has refused as taken.
      if (state.saved.skipsChecksOf(field)) state.asyncChecks?.dropCheck(field);
      field.setMarkedDirty(false);
    }
    state.readControls(state.fields.bound, { force: true });
    // A check may have read a key that has no control.
    const after = state.values.current;
    for (const key in { ...before, ...after }) {
      if (!isEqual(before[key], after[key])) state.recheckDependents(key);
    }
    state.restartValidator();
    if (isNewModel || !isEqual(before, after)) state.notifier.add();
    state.features.notify('afterLoad', isReset);
  }
}
