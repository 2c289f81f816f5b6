import { getAt, type Model } from '../model/access.js';
import { clone, isEqual } from '../model/compare.js';
import { toPath } from '../model/path.js';
import { toReply } from '../replies/read-reply.js';
import type { ValidateOptions } from '../validation/validator.js';
import { serverSource, STORE, type Field, type Source } from './field.js';
import { FormState } from './form-state.js';
import { ModelLoading } from './model-loading.js';
import { SentValues } from './sent-values.js';
import { findingsOfReply, showServerErrors, type ReplyReader } from './server-errors.js';
import { fieldEdited } from './triggers.js';
import { ValidationRun } from './validation-run.js';

/** Messages by path. The path `''` is the whole form. */
export type MessagesByPath = Record<string, string[]>;

/** Errors of your own, which show at once and block a submit until you clear them. */
export interface MessageStore {
  add(name: string, message: string): void;
  /** Clears one field's messages, or all. */
  clear(name?: string): void;
  /** Clears all, and ignores any added later. */
  dispose(): void;
}

/** The verdicts and state of one form. It knows nothing of the DOM. */
export class FormController<T extends object = Model> {
  /** @internal */
  readonly state = new FormState();
  /** @internal */
  readonly loading = new ModelLoading(this.state);
  /** @internal */
  replyReader?: ReplyReader;
  /** Replies are read asynchronously, and only the latest may show. */
  #replyTurn = 0;

  /** A copy of the current values. Setting it fills the controls and sets the initial values. */
  get model(): T {
    return this.state.model as T;
  }

  set model(model: T) {
    this.loading.set(model);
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
    this.state.sync();
    return !this.state.all.some((field) => field.blocker());
  }

  get isSubmitting(): boolean {
    return this.state.isSubmitting;
  }

  /** An async check is running, or waiting out its debounce. */
  get isAnyFieldValidating(): boolean {
    return this.state.pending.size > 0;
  }

  get submitCount(): number {
    return this.state.submitCount;
  }

  /** The paths whose values differ from their initial ones, or that were marked. */
  get dirtyFields(): string[] {
    this.state.sync();
    return this.#paths((field) => field.isDirty);
  }

  /** The paths of the fields that have had focus and lost it. */
  get touchedFields(): string[] {
    return this.#paths((field) => field.touched);
  }

  /** Whether a field, anything under a path, or with no name anything at all, is dirty. */
  isDirty(name = ''): boolean {
    return this.#read(name).some((field) => field.path && field.isDirty);
  }

  markDirty(name: string): void {
    const field = this.#field(name);
    field.marked = true;
    field.changed();
  }

  getFieldErrors(name: string): string[] {
    this.state.host?.refresh();
    return this.state.fields.get(toPath(name))?.errors ?? [];
  }

  hasError(name: string): boolean {
    return this.getFieldErrors(name).length > 0;
  }

  /** Drops the server's errors, and hides the others until the next trigger. A message store's stay. */
  clearErrors(name = ''): void {
    if (!name) this.state.revealed = false;
    for (const field of this.#read(name)) {
      field.revealed = false;
      field.dropCheck();
      field.file(serverSource);
      field.changed();
    }
  }

  getValue(name: string): unknown {
    this.#read(name);
    return clone(getAt(this.state.values.current, name));
  }

  /** Sets a field, an object or list of fields, or a key without a control, and checks it again. */
  setValue(name: string, value: unknown): void {
    const { state } = this;
    const path = toPath(name);
    const whole = this.#field(path).path;
    this.#read(whole);
    const before = clone(getAt(state.values.current, whole));
    state.values.set(path, value);
    const wanted = clone(getAt(state.values.current, whole));
    for (const prepare of this.loading.preparers) prepare(wanted as Model, whole);
    const fields = this.#read(whole);
    state.values.set(whole, wanted);
    for (const field of fields) field.binding?.write(getAt(state.values.current, field.path));
    state.pull(fields, true);
    if (!isEqual(before, getAt(state.values.current, whole))) this.notifyFieldChanged(whole);
  }

  /** Says that a control's value was changed by a script, so that it counts as an edit. */
  notifyFieldChanged(name: string): void {
    const { state } = this;
    const { path } = this.#field(name);
    const fields = this.#read(path);
    state.track(path);
    state.validatorRules.run([path]);
    for (const field of fields) fieldEdited(field);
    state.host?.valueChanged(state.fieldAt(path));
  }

  /** Runs every check, async ones too, and shows what it finds. Focus stays where it is. */
  async validate(options?: ValidateOptions): Promise<boolean> {
    return new ValidationRun(this.state, '', options).result();
  }

  async validateField(name: string): Promise<boolean> {
    return new ValidationRun(this.state, toPath(name)).result();
  }

  /** Back to the initial values, with a clean state. A model given here becomes the initial values. */
  reset(model?: T): void {
    this.loading.reset(model);
  }

  /** Shows the errors in a `Response` or in a reply's body, in place of the server's last ones. */
  async setServerErrors(replyOrBody: unknown): Promise<void> {
    const { state } = this;
    state.sync();
    const sent = new SentValues(state);
    const turn = (this.#replyTurn += 1);
    const reply = await toReply(await replyOrBody);
    if (turn === this.#replyTurn) showServerErrors(state, findingsOfReply(state, reply, sent, this.replyReader), sent);
  }

  createMessageStore(): MessageStore {
    const source: Source = { rank: STORE, isEager: true };
    let isDisposed = false;
    const clear = (name?: string): void => {
      for (const field of name === undefined ? this.state.all : [this.#field(name)]) field.file(source);
    };
    return {
      add: (name, message) => {
        const field = this.#field(name);
        const own = field.findings.filter((finding) => finding.source === source);
        if (!isDisposed) field.file(source, [...own, { path: field.path, message }]);
      },
      clear,
      dispose: () => {
        isDisposed = true;
        clear();
      },
    };
  }

  /** Calls the listener once for each batch of changes, to the form or under one name. Returns what unsubscribes it. */
  subscribe(listener: () => void, name?: string): () => void {
    return this.state.notifier.subscribe(() => listener(), name && toPath(name));
  }

  #field(name: string): Field {
    this.state.host?.refresh();
    return this.state.ownerOf(toPath(name));
  }

  /** The fields at and under a name, freshly read. */
  #read(name: string): Field[] {
    const fields = this.state.within(this.#field(name).path);
    this.state.sync(fields);
    return fields;
  }

  #paths(test: (field: Field) => boolean): string[] {
    return this.state.all.filter((field) => field.path && test(field)).map(({ path }) => path);
  }

  #messages(kind: 'errors' | 'warnings'): MessagesByPath {
    this.state.host?.refresh();
    const byPath = new Map<string, string[]>();
    for (const field of this.state.all) {
      const messages = field[kind];
      if (messages.length) byPath.set(field.path, [...(byPath.get(field.path) ?? []), ...messages]);
    }
    return Object.fromEntries(byPath);
  }
}
