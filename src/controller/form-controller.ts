import { getAt, type Model } from '../model/access.js';
import { clone } from '../model/compare.js';
import { toPath } from '../model/path.js';
import type { ValidateOptions } from '../validation/validator.js';
import { bindControls, type ChangedBindings } from './bind-controls.js';
import type { Binding } from './binding.js';
import type { Feature } from './feature.js';
import type { Field } from './field.js';
import { FormState } from './form-state.js';
import { createMessageStore, type MessageStore } from './message-store.js';
import { ModelLoading } from './model-loading.js';
import type { LumeoFeature } from './public-feature.js';
import type { ReplyHooks } from './server-errors.js';
import { sentFieldsOf } from './sent-fields.js';
import { UnsavedChanges } from './unsaved-changes.js';
import { validate, type ValidationRequest } from './validation-run.js';
import { noteNewValue, syncedFields } from './write-value.js';

/** Messages by path. The path `''` is the whole form. */
export type MessagesByPath = Record<string, string[]>;

/** The changed part of a model. A list comes whole, and a value that has left the model is `null`. */
export type ChangedValues<T> = {
  [Key in keyof T]?: ChangedValue<T[Key]> | null;
};

type ChangedValue<Value> = Value extends readonly unknown[] | Date | Blob
  ? Value
  : Value extends object
    ? ChangedValues<Value>
    : Value;

/** @internal Features that every new controller starts with, even one that is made by hand and has no page. */
export const defaultFeatures = new Set<Feature>();

const isDirtyNow = (field: Field): boolean => field.isDirtyWith(field.binding ? field.binding.read() : field.value);

/** The verdicts and state of one form. It knows nothing of the DOM. */
export class FormController<T extends object = Model> {
  /** @internal */
  readonly state = new FormState();
  /** @internal */
  readonly loading = new ModelLoading(this.state);
  readonly #unsaved = new UnsavedChanges(this.state);
  /** Replies are read asynchronously, and only the latest may show. */
  #latestReply = 0;

  constructor() {
    for (const feature of defaultFeatures) this.use(feature);
  }

  /** A copy of the current values. Setting it fills the controls and sets the initial values. */
  get model(): T {
    return this.state.model as T;
  }

  set model(model: T) {
    this.loading.set(model);
  }

  /** Reads as `model`. Setting it changes the present values and leaves the initial ones, so bind this one two ways. */
  get values(): T {
    return this.model;
  }

  set values(values: T) {
    this.loading.assign(values);
  }

  /** The part of the model that differs from the values last loaded or successfully sent. */
  get changedValues(): ChangedValues<T> {
    return this.#unsaved.values as ChangedValues<T>;
  }

  /** Whether anything differs from the values last loaded or successfully sent. */
  get hasUnsavedChanges(): boolean {
    return this.#unsaved.exist;
  }

  /** The errors now shown. */
  get errors(): MessagesByPath {
    return this.#messages('errors');
  }

  /** The warnings and infos now shown. */
  get warnings(): MessagesByPath {
    return this.#messages('warnings');
  }

  /** Nothing known now would block a submit, whether it is shown yet or not. */
  get isValid(): boolean {
    // A verdict must be about the present values, so any that a script has set without an event are checked first.
    this.state.sync();
    return !this.state.fields.all.some((field) => field.blockingError());
  }

  get isSubmitting(): boolean {
    return this.state.isSubmitting;
  }

  /** An async check is running, or waiting out its debounce. */
  get isAnyFieldValidating(): boolean {
    return this.state.pendingChecks.size > 0;
  }

  get submitCount(): number {
    return this.state.submitCount;
  }

  /** The paths whose values differ from their initial ones, or that were marked. */
  get dirtyFields(): string[] {
    this.state.host?.refresh();
    return this.#paths(isDirtyNow);
  }

  /** The paths of the fields that have had focus and lost it. */
  get touchedFields(): string[] {
    return this.#paths((field) => field.touched);
  }

  /** Whether a field, anything under a path, or with no name anything at all, is dirty. */
  isDirty(name = ''): boolean {
    return this.#fieldsUnder(name).some((field) => field.path && isDirtyNow(field));
  }

  markDirty(name: string): void {
    this.state.host?.refresh();
    this.state.fields.ensureOwner(toPath(name)).setMarkedDirty(true);
  }

  getFieldErrors(name: string): string[] {
    this.state.host?.refresh();
    return this.state.fields.get(toPath(name))?.errors ?? [];
  }

  hasError(name: string): boolean {
    return this.getFieldErrors(name).length > 0;
  }

  /** Drops the server's errors, and hides the others until the next trigger. Those of a message store are not cleared. */
  clearErrors(name = ''): void {
    if (!name) this.state.fields.setRevealed(false);
    for (const field of syncedFields(this.state, toPath(name))) {
      field.conceal();
      this.state.dropAnswers(field);
    }
  }

  getValue(name: string): unknown {
    return clone(getAt(this.state.peek(this.#fieldsUnder(name)), name));
  }

  /** Sets a field, an object or list of fields, or a key without a control, and checks it again. */
  setValue(name: string, value: unknown): void {
    this.loading.write(toPath(name), value);
  }

  /** Says that a control's value was changed by a script, so that it counts as an edit. */
  notifyFieldChanged(name: string): void {
    noteNewValue(this.state, toPath(name), 'script');
  }

  /** Runs every check, async ones too, and shows what it finds. Focus stays where it is. */
  async validate(options?: ValidateOptions): Promise<boolean> {
    return this.#validate({ options });
  }

  async validateField(name: string): Promise<boolean> {
    return this.#validate({ part: toPath(name) });
  }

  /** Back to the initial values, with a clean state. A model given here becomes the initial values. */
  reset(model?: T): void {
    this.loading.reset(model);
  }

  /** Shows the errors in a `Response` or in a reply's body, in place of the server's last ones. */
  async setServerErrors(replyOrBody: unknown): Promise<void> {
    const { state } = this;
    state.sync();
    const sent = sentFieldsOf(state);
    const turn = ++this.#latestReply;
    // Called directly, so that a fault in the author's `replyReader` reaches the author's call.
    const [reader] = state.features.typedFor<ReplyHooks>().withHook('readReply');
    const showErrors = await reader.readReply!(await replyOrBody, sent, state);
    if (turn === this.#latestReply) showErrors();
  }

  createMessageStore(): MessageStore {
    return createMessageStore(this.state);
  }

  /** Calls the listener once for each batch of changes, to the form or under one name. Returns what unsubscribes it. */
  subscribe(listener: () => void, name?: string): () => void {
    return this.state.notifier.subscribe(() => listener(), name && toPath(name));
  }

  /** @internal */
  use(feature: Feature): () => void;
  /** Plugs a feature in, after those that are there. Returns what takes it off again. */
  use(feature: LumeoFeature): () => void;
  use(feature: Feature): () => void {
    const { features, host } = this.state;
    const remove = features.add(feature);
    this.state.saved.keepSettling();
    // Its hooks must be heard about the controls that are there already.
    host?.invalidate();
    return () => {
      remove();
      host?.invalidate();
    };
  }

  /** @internal Takes the full list of the form's bindings, whenever controls may have come, gone or been renamed. */
  bind(bindings: readonly Binding[], part?: ChangedBindings): void {
    const changedLists = bindControls(this.state, bindings, part);
    if (changedLists.length) this.loading.rowsChanged(changedLists);
  }

  async #validate(request: ValidationRequest): Promise<boolean> {
    const isValid = await validate(this.state, request);
    this.state.features.notify('afterValidate');
    return isValid;
  }

  #fieldsUnder(name: string): Field[] {
    const { fields, host } = this.state;
    host?.refresh();
    return fields.within(fields.ownerPathOf(toPath(name)));
  }

  #paths(test: (field: Field) => boolean): string[] {
    return this.state.fields.all.filter((field) => field.path && test(field)).map(({ path }) => path);
  }

  #messages(kind: 'errors' | 'warnings'): MessagesByPath {
    this.state.host?.refresh();
    const byPath = new Map<string, string[]>();
    for (const field of this.state.fields.all) {
      const messages = field[kind];
      if (messages.length) byPath.set(field.path, [...(byPath.get(field.path) ?? []), ...messages]);
    }
    return Object.fromEntries(byPath);
  }
}
