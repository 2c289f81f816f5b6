import { create, setAttribute, setText } from '../../../element/create.js';
import { emit, isDisabled, refresh, type ControlHost } from '../control-host.js';
import { fromSavedText, toSavedText } from '../value/saved-text.js';
import type { ValueHolder } from '../value/value-holder.js';
import { TextGuard, type NativeBox } from './text-guard.js';

/** The global attributes that the host must observe, since they matter to the box. */
export const GLOBAL_TEXT_ATTRIBUTES: string[] =
  'autocapitalize autocorrect dir enterkeyhint inputmode spellcheck title'.split(' ');

const HOST_ONLY_ATTRIBUTES = /^(aria-.*|id|form|disabled|invalid|show-count)$/;

export interface TextHost extends ControlHost {
  readonly type: string;
  readonly defaultValue: string;
  readonly dirName: string;
  readonly maxLength: number;
  readonly showCount: boolean;
}

/** Leaves the value to a native text box, which gets the host's attributes and checks the value by HTML's rules. */
export class NativeText implements ValueHolder {
  readonly #host: TextHost;
  readonly #box: NativeBox;
  readonly #guard: TextGuard;
  /** Once edited, by a person or by a script, the value no longer follows the default. */
  #isEdited = false;
  #count?: HTMLElement;
  /** The text that the form was last told of. */
  #synced = '';

  constructor(host: TextHost, box: NativeBox) {
    this.#host = host;
    this.#box = box;
    this.#guard = new TextGuard(box);
    for (const type of ['input', 'change', 'select']) box.addEventListener(type, this);
  }

  get entries(): string | FormData {
    const { name, dirName } = this.#host;
    const text = this.#box.value;
    if (!name || !dirName) return text;
    const entries = new FormData();
    entries.append(name, text);
    entries.append(dirName, this.#box.matches(':dir(rtl)') ? 'rtl' : 'ltr');
    return entries;
  }

  get savedState(): string | null {
    return this.#isEdited && this.#host.type !== 'password' ? toSavedText(this.#host, this.#box.value) : null;
  }

  set(value: unknown): void {
    const text = `${value ?? ''}`;
    // An echo of the same text would move the caret in WebKit. Unreadable text reads as '', and '' must clear it.
    if (!this.#isEdited || !text || text !== this.#box.value) this.#box.value = text;
    this.markEdited();
  }

  /** Call this after changing the box's value in any other way than `set`. */
  markEdited(): void {
    this.#isEdited = true;
    refresh(this.#host);
  }

  takeSilentEdit(): void {
    if (this.#box.value !== this.#synced) this.markEdited();
  }

  reset(): void {
    this.#isEdited = false;
    this.#box.value = this.#host.defaultValue;
    this.#guard.acknowledge();
    refresh(this.#host);
  }

  restore(state: unknown, mode?: string): void {
    const text = fromSavedText(this.#host, state, mode);
    if (text !== undefined) this.set(text);
  }

  forwardAttribute(name: string, value: string | null | undefined): void {
    if (HOST_ONLY_ATTRIBUTES.test(name)) return;
    const wasTypedIn = this.#guard.hasUnheardText;
    setAttribute(this.#box, name, value);
    // A new `type` or `max` can make the box change its own text, and that is not typing.
    if (!wasTypedIn) this.#guard.acknowledge();
  }

  syncView(): void {
    const host = this.#host;
    this.#box.disabled = isDisabled(host);
    if (!this.#isEdited) this.#guard.show(host.defaultValue);
    this.#synced = this.#box.value;
    this.#showCount();
  }

  handleEvent({ type, composed }: Event): void {
    // Some password managers fire only `change`, or an `input` that cannot leave the shadow root.
    if (type !== 'select') this.markEdited();
    if (!composed) emit(this.#host, type);
  }

  #showCount(): void {
    const host = this.#host;
    if (host.showCount && !this.#count) {
      this.#count = create('span', { part: 'count' });
      this.#box.after(this.#count);
    }
    if (!this.#count) return;
    const limit = host.maxLength < 0 ? '' : `/${host.maxLength}`;
    setText(this.#count, `${this.#box.value.length}${limit}`);
    this.#count.hidden = !host.showCount;
  }
}
