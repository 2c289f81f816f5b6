import { isFile } from '../../../element/any-window.js';
import { emit, refresh, type ControlHost } from '../control-host.js';
import { catchUp } from '../silent-edits.js';
import type { Conversions } from './conversions.js';
import type { Entries } from './entries.js';
import { giveModelAccess } from './model-access.js';
import { fromSavedFiles, toSavedFiles } from './saved-files.js';
import { fromSavedText, toSavedText } from './saved-text.js';
import type { ValueHolder } from './value-holder.js';

export interface FormValueOptions<Value> {
  /** The value until it is edited, and after a reset. It is asked for each time, so it may follow an attribute. */
  getDefault(): Value;
  /** What the held value amounts to now, for a control in which that depends on more, such as its options. */
  resolve?(held: Value): Value;
  /** Runs before the value is replaced, with nothing for a reset. A control drops what is half typed here. */
  onReplace?(value: Value | undefined): void;
  /** As in `ValueHolder`, for a control that has an input inside. */
  takeSilentEdit?(): void;
}

/** The entries as `ElementInternals.setFormValue` takes them. */
function toFormValue(name: string, entries: Entries): string | File | FormData | null {
  if (entries === null || typeof entries === 'string' || isFile(entries)) return entries;
  // A browser would post the entries of a FormData even for a control that has no name.
  if (!name) return null;
  const data = new FormData();
  for (const [member, entry] of Object.entries(entries)) {
    data.append(Array.isArray(entries) ? name : `${name}.${member}`, entry);
  }
  return data;
}

/** Holds a value of any kind but `undefined`, and connects it to the post, the form's model, a reset and Back. */
export class FormValue<Value> implements ValueHolder {
  /**
   * What a person or a script has given. While there is nothing, the control follows its default.
   * Assign it directly for an edit that is still under way, such as typing, and then refresh the host.
   */
  given?: Value;

  readonly #host: ControlHost;
  readonly #conversions: Conversions<Value>;
  readonly #options: FormValueOptions<Value>;

  constructor(host: ControlHost, conversions: Conversions<Value>, options: FormValueOptions<Value>) {
    this.#host = host;
    this.#conversions = conversions;
    this.#options = options;
    giveModelAccess(host, this);
  }

  /** What was given, or else the default. */
  get held(): Value {
    return this.given === undefined ? this.#options.getDefault() : this.given;
  }

  /** The control's value. */
  get current(): Value {
    return this.#options.resolve ? this.#options.resolve(this.held) : this.held;
  }

  get model(): unknown {
    this.#host[catchUp]?.();
    return this.#conversions.toModel(this.current);
  }

  set model(model: unknown) {
    this.set(this.#conversions.fromModel(model));
  }

  get defaultModel(): unknown {
    return this.#conversions.toModel(this.#options.getDefault());
  }

  get entries(): string | File | FormData | null {
    return toFormValue(this.#host.name, this.#conversions.toEntries(this.current));
  }

  get savedState(): string | FormData | null {
    if (this.given === undefined || !this.#conversions.toState) return null;
    const state = this.#conversions.toState(this.current);
    return typeof state === 'string' ? toSavedText(this.#host, state) : toSavedFiles(this.#host, state);
  }

  /** Replaces the value as a script does, with no event. */
  set(value: Value): void {
    this.#replace(value);
  }

  /** Replaces the value as a person does, with `input` and `change`. */
  commit(value: Value): void {
    this.#replace(value);
    emit(this.#host, 'input');
    emit(this.#host, 'change');
  }

  takeSilentEdit(): void {
    this.#options.takeSilentEdit?.();
  }

  reset(): void {
    this.#replace(undefined);
  }

  restore(state: unknown, mode?: string): void {
    const text = fromSavedText(this.#host, state, mode);
    const files = fromSavedFiles(this.#host, state);
    let value: Value | undefined;
    if (text !== undefined) value = this.#conversions.fromState?.(text);
    else if (files) value = this.#conversions.fromStateFiles?.(files);
    if (value !== undefined) this.#replace(value);
  }

  #replace(value: Value | undefined): void {
    this.#options.onReplace?.(value);
    this.given = value;
    refresh(this.#host);
  }
}
