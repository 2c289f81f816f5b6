import { getAt, isObject, type Model } from '../model/access.js';
import { clone, isEqual } from '../model/compare.js';
import type { FormState } from './form-state.js';
import { LateRows } from './late-rows.js';

function assertModel(model: unknown): void {
  if (!isObject(model) || Array.isArray(model)) throw new TypeError('A form’s model must be an object of its values.');
}

/** Puts models into a form, and tells a new one from the echo of one that the form gave out. */
export class ModelLoading {
  readonly #state: FormState;
  /** Marks a model that the form gave out. It is a key and no WeakMap, because a framework hands back a proxy. */
  readonly #originalKey = Symbol();
  #lastSet: unknown;
  #lateRows?: LateRows;

  constructor(state: FormState) {
    this.#state = state;
  }

  /** The model of this moment, for a change event. It is copied only if someone reads it. */
  snapshot(): () => Model {
    const state = this.#state;
    const copyValues = state.values.snapshot(() => state.model);
    let model: Model | undefined;
    return () => {
      if (!model) {
        const original = state.features.transform('presentModel', copyValues());
        model = Object.defineProperty(clone(original), this.#originalKey, { value: () => original });
      }
      return model;
    };
  }

  set(model: object | null | undefined): void {
    if (model == null) return;
    assertModel(model);
    const original = (model as Record<symbol, (() => Model) | undefined>)[this.#originalKey]?.();
    const copy = clone(model);
    const current = this.#state.model;
    const isEcho = [this.#lastSet, original, current].some((known) => isEqual(copy, known));
    this.#lastSet = copy;
    // A class may bring rules, even when its values are those already there.
    const isNewClass = ![null, Object.prototype, Object.getPrototypeOf(current)].includes(Object.getPrototypeOf(copy));
    if (isNewClass || !isEcho) this.#replace(model);
  }

  reset(model?: object | null): void {
    if (model != null) assertModel(model);
    this.#state.forgetSubmits();
    this.#load(model ?? this.#state.values.initial, { isReset: true });
  }

  /** Rows of these lists have moved or gone. If that was for the model that has just been set, it is loaded again. */
  rowsChanged(lists: string[]): void {
    const lateRows = this.#lateRows;
    if (!lateRows?.areForTheModel(lists)) return;
    this.#load(this.#state.values.initial);
    this.#lateRows = lateRows;
    lateRows.restoreFields();
  }

  #replace(model: object): void {
    const lateRows = new LateRows(this.#state);
    this.#load(model);
    // A list that makes its own rows has put them right already, and its next move is a new edit.
    if (this.#state.features.withHook('beforeFill').size) return;
    this.#lateRows = lateRows;
    setTimeout(() => {
      if (this.#lateRows === lateRows) this.#lateRows = undefined;
    });
  }

  #load(model: object, { isReset = false } = {}): void {
    const state = this.#state;
    this.#lateRows = undefined;
    state.attempt?.callOff();
    state.features.notify('beforeFill', model, '');
    state.sync();
    const before = state.values.current;
    state.values.load(model);
    for (const field of state.fields.all) {
      const { binding, path } = field;
      binding?.write(path ? getAt(model, path) : undefined);
      field.setInitial(binding?.read());
      if (!binding) field.setValue(undefined);
      if (isReset || !isEqual(field.initial, field.value)) {
        field.resetInteraction();
        state.dropAnswers(field);
      }
      field.setMarkedDirty(false);
    }
    state.readControls(state.fields.bound, { force: true });
    // A check may have read a key that has no control.
    const after = state.values.current;
    for (const key in { ...before, ...after }) {
      if (!isEqual(before[key], after[key])) state.recheckDependents(key);
    }
    state.restartValidator();
    state.notifier.add();
    state.features.notify('afterLoad', isReset);
  }
}
