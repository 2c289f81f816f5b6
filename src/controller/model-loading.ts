import { getAt, isObject, type Model } from '../model/access.js';
import { clone, isEqual } from '../model/compare.js';
import { serverSource, type Field } from './field.js';
import type { FormState } from './form-state.js';

const withoutIndexes = (path: string): string => path.replace(/\[\d+]/g, '[]');

/** Puts models into a form, and tells a new one from the echo of one that the form gave out. */
export class ModelLoading {
  /** Called with what is about to fill the controls under a path, for those who must first make a row for each item. */
  readonly preparers = new Set<(value: Model, path: string) => void>();
  /** Called once a model has filled the controls. */
  onLoaded?: () => void;
  readonly #form: FormState;
  /** A key rather than a WeakMap, because a framework hands the object back inside a proxy. */
  readonly #original = Symbol();
  #lastSet: unknown;

  constructor(form: FormState) {
    this.#form = form;
  }

  /** The model of this moment for a change event. It is copied only if someone reads it. */
  snapshot(): () => Model {
    const copy = this.#form.values.snapshot(() => this.#form.model);
    let model: Model | undefined;
    return () => {
      if (model) return model;
      const original = this.#form.present(copy());
      return (model = Object.defineProperty(clone(original), this.#original, { value: () => original }));
    };
  }

  set(model: object | null | undefined): void {
    if (model == null) return;
    assertModel(model);
    const original = (model as Record<symbol, (() => Model) | undefined>)[this.#original]?.();
    const copy = clone(model);
    const isRepeat = isEqual(copy, this.#lastSet);
    this.#lastSet = copy;
    const current = this.#form.model;
    // A class may bring rules, even when its values are those already there.
    const isNewClass = ![null, Object.prototype, Object.getPrototypeOf(current)].includes(Object.getPrototypeOf(copy));
    if (isNewClass || !(isRepeat || isEqual(copy, original) || isEqual(copy, current))) this.#replace(model);
  }

  reset(model?: object | null): void {
    const form = this.#form;
    if (model != null) assertModel(model);
    form.submitCount = 0;
    form.revealed = false;
    form.validatorRules.override = undefined;
    this.#load(model ?? form.values.initial, true);
  }

  /** A host with keyed rows may move them only after it has set the model, which by then is in the wrong controls. */
  #replace(model: object): void {
    const form = this.#form;
    const before = new Map(form.bound.map((field) => [field, { ...field }]));
    this.#load(model, false);
    // A list that makes its own rows has put them right already, and its next move is a new edit.
    if (this.preparers.size) return;
    const { values } = form;
    const lengthOf = (source: Model, list: string): unknown => getAt(source, list + '.length');
    const retry = (form.onRowsChanged = (lists: string[]): void => {
      // If the rows no longer fit the model, they were changed after it and not for it.
      const fits = (list: string): boolean =>
        list.includes('[') || lengthOf(values.current, list) === lengthOf(values.initial, list);
      const isAsLoaded = (field: Field): boolean =>
        !field.isDirty && withoutIndexes(field.path) === withoutIndexes((before.get(field) ?? field).path);
      if (!lists.every(fits) || !form.bound.every(isAsLoaded)) return;
      this.#load(values.initial, false);
      form.onRowsChanged = retry;
      for (const [field, { value, revealed, touched, edited, findings }] of before) {
        if (!field.binding || !isEqual(field.value, value)) continue;
        Object.assign(field, { revealed, touched, edited });
        field.file(
          serverSource,
          findings.filter(({ source }) => source === serverSource),
        );
      }
    });
    setTimeout(() => form.onRowsChanged === retry && (form.onRowsChanged = undefined));
  }

  #load(model: object, isReset: boolean): void {
    const form = this.#form;
    form.onRowsChanged = undefined;
    form.attempt?.callOff();
    for (const prepare of this.preparers) prepare(model as Model, '');
    form.sync();
    const before = form.values.current;
    form.values.load(model);
    for (const field of form.all) {
      const { binding, path } = field;
      binding?.write(path ? getAt(model, path) : undefined);
      field.initial = binding?.read();
      field.marked = false;
      if (!binding) field.value = undefined;
      if (isReset || !isEqual(field.initial, field.value)) {
        field.revealed = field.touched = field.edited = false;
        field.dropCheck();
        field.file(serverSource);
      }
      field.changed();
    }
    form.pull(form.bound, true);
    // A check may have read a key that has no control.
    const after = form.values.current;
    for (const key in { ...before, ...after }) {
      if (!isEqual(before[key], after[key])) form.fieldRules.valueChanged(key);
    }
    form.validatorRules.restart();
    form.notifier.add();
    this.onLoaded?.();
  }
}

function assertModel(model: unknown): void {
  if (!isObject(model) || Array.isArray(model)) throw new TypeError('A form’s model must be an object of its values.');
}
