import { MARKUP, serverSource, type Field, type Source } from '../../controller/field.js';
import { fieldEdited } from '../../controller/triggers.js';
import { getAt, type Model } from '../../model/access.js';
import { isBlank, isEqual } from '../../model/compare.js';
import { isWithin, toPath } from '../../model/path.js';
import { sayList } from '../../messages/sections/lists.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { firstMessage, type ShownMessage } from '../../form/feedback/shown-message.js';
import type { LumeoFormArray } from './form-array.js';

const limitSource: Source = { rank: MARKUP };

/** Keeps a form's model and findings in step with the rows of one list. */
export class ListLink {
  readonly scope: FormScope;
  readonly #list: LumeoFormArray;
  /** The rows after the last load. The list is dirty while it has others, or has them in another order. */
  loaded: Element[] = [];
  #place?: [path: string, remove: () => void];

  constructor(list: LumeoFormArray, scope: FormScope) {
    this.#list = list;
    this.scope = scope;
  }

  get path(): string {
    return toPath(this.#list.name ?? '');
  }

  /** The list's message, unless a `<lumeo-form-message for>` shows it. */
  get message(): ShownMessage | undefined {
    const { scope, path } = this;
    const list = this.#list;
    if (this.#place?.[0] !== path) {
      this.#place?.[1]();
      this.#place = [path, scope.addPlace(path, list)];
    }
    // The first place shows the message, so the list goes to the back.
    const places = scope.places.get(path)!;
    places.delete(list);
    places.add(list);
    return scope.messageFor(path) === list ? firstMessage([this.#field]) : undefined;
  }

  connect(): void {
    this.scope.controller.loading.preparers.add(this.#prepare);
    this.scope.state.validatorRules.preparers.add(this.check);
  }

  disconnect(): void {
    const { scope, path } = this;
    const { state } = scope;
    scope.controller.loading.preparers.delete(this.#prepare);
    state.validatorRules.preparers.delete(this.check);
    this.#place?.[1]();
    this.#place = undefined;
    // Only then is it known that the list was not just moved, and that no other has taken its name.
    queueMicrotask(() => {
      if (this.#list.isConnected || !scope.listening) return;
      scope.refresh();
      if (!state.fields.has(path)) return;
      this.#field.file(limitSource);
      if (isEqual(this.#value, [])) state.values.retire(path);
      state.validatorRules.run();
    });
  }

  /** Puts an empty list into the model, as no control stands for it, and checks the number of rows. */
  readonly check = (): void => {
    const { path } = this;
    const { values } = this.scope.state;
    const { rows, min, max, listLabel: label } = this.#list;
    const isDisabled = !!this.#list.closest('fieldset:disabled');
    if (!isDisabled && !Array.isArray(this.#value)) values.set(path, []);
    if (isDisabled && isBlank(this.#value)) values.retire(path);
    const key = rows.length < min! ? 'tooFewRows' : rows.length > (max ?? Infinity) && 'tooManyRows';
    const params = { label, count: key === 'tooFewRows' ? min : max };
    this.#field.file(
      limitSource,
      key && !isDisabled ? [{ path, message: ({ locale }) => sayList(key, locale, params) }] : [],
    );
  };

  /** Runs `change`, which leaves the rows in the given order: for each, its index until now. */
  rearrange(order: number[], change: () => void): void {
    const { scope, path } = this;
    const { state } = scope;
    state.sync();
    const before = (this.#value ?? []) as unknown[];
    const wanted: unknown[] = [];
    order.forEach((from, to) => from in before && (wanted[to] = before[from]));

    // The form follows controls by itself. What it knows of a row as a whole, or of a list in it, has none.
    const loose = state.all.filter((field) => !field.binding && field.path.startsWith(`${path}[`));
    for (const field of loose) state.fields.delete(field.path);
    for (const field of loose) {
      const rest = field.path.slice(path.length + 1);
      const to = order.indexOf(parseInt(rest));
      if (to < 0) field.findings = [];
      else state.fields.set((field.path = `${path}[${rest.replace(/\d+/, `${to}`)}`), field);
      field.changed();
    }
    change();
    scope.refresh();
    if (!isEqual(this.#value, wanted)) state.values.set(path, wanted);
    state.validatorRules.run();

    const field = this.#field;
    [field.initial, field.value] = [this.loaded, this.#list.rows];
    field.file(serverSource);
    state.attempt?.callOff();
    fieldEdited(field);
    scope.valueChanged(field);
  }

  get #field(): Field {
    return this.scope.state.fieldAt(this.path);
  }

  get #value(): unknown {
    return getAt(this.scope.state.values.current, this.path);
  }

  readonly #prepare = (model: Model, filled: string): void => {
    const { path } = this;
    const list = this.#list;
    const value = filled ? (this.#value ?? []) : getAt(model, path);
    // Setting something inside the list can only make it longer.
    if (isWithin(path, filled) || (isWithin(filled, path) && (value as []).length > list.rows.length)) list.fit(value);
    else return;
    if (!filled) this.loaded = list.rows;
    this.check();
  };
}
