import { create, setAttribute } from '../../element/create.js';
import { afterDispatch } from '../base/after-dispatch.js';
import { PressWatch } from '../base/chips/press-watch.js';
import { emit, isDisabled, type ControlHost } from '../base/control-host.js';
import { submitOnEnter } from '../base/implicit-submission.js';
import { LONGEST_TEXT, SEPARATOR } from './tag-text.js';

/** The host's attributes that the input takes, each with what it has otherwise. */
export const INPUT_ATTRIBUTES: Record<string, string | null> = {
  autocapitalize: null,
  autocomplete: 'off',
  autocorrect: null,
  // Android would show "Next", which leaves the box and gives no key.
  enterkeyhint: 'enter',
  inputmode: null,
  readonly: null,
  spellcheck: null,
};

export interface TagEntryOptions {
  /** The text in the box has changed. */
  onType(): void;
  /** Makes tags of this text, which has been taken out of the box. */
  onConfirm(text: string): void;
  /** Runs where a native input would fire `change`. */
  onCommit(): void;
}

/** The text box of a tag input, which decides when text becomes tags. */
export class TagEntry {
  readonly input: HTMLInputElement = create('input', { part: 'control' });
  readonly box: HTMLElement = create('div', { part: 'base', class: 'box' }, this.input);
  /** What is in the box, as last heard of. */
  text = '';

  readonly #host: ControlHost;
  readonly #options: TagEntryOptions;
  readonly #press: PressWatch;
  #isComposing = false;
  /** From `focusin` to `focusout`. The input's own `change` comes between them, when focus has gone already. */
  #isVisited = false;

  constructor(host: ControlHost, options: TagEntryOptions) {
    const { input, box } = this;
    this.#host = host;
    this.#options = options;
    this.#press = new PressWatch(host);
    input.addEventListener('input', (event) => this.#typed(event));
    input.addEventListener('change', () => this.#changed());
    input.addEventListener('keypress', (event) => this.#keyPressed(event));
    input.addEventListener('paste', (event) => this.#pasted(event));
    input.addEventListener('compositionstart', () => (this.#isComposing = true));
    input.addEventListener('compositionend', () => {
      this.#isComposing = false;
      if (this.#confirmUpToComma()) options.onCommit();
    });
    box.addEventListener('focusin', () => (this.#isVisited = true));
    box.addEventListener('focusout', (event) => this.#focusLeft(event));
  }

  /** Whether a person is at work on the text, or has only just pressed something else. */
  get isTyping(): boolean {
    return !!this.input.value && (this.#hasFocus || this.#press.isHolding);
  }

  clear(): void {
    this.#write('');
  }

  show(placeholder: string): void {
    const { input } = this;
    input.disabled = isDisabled(this.#host);
    setAttribute(input, 'placeholder', placeholder || null);
    for (const [name, fallback] of Object.entries(INPUT_ATTRIBUTES)) {
      setAttribute(input, name, this.#host.getAttribute(name) ?? fallback);
    }
  }

  /** Gives whether the box had text that was not heard of. */
  takeText(): boolean {
    if (this.input.value === this.text) return false;
    this.text = this.input.value;
    this.#options.onType();
    return true;
  }

  /** This stays true while only the window has lost focus, as when a person goes to copy something. */
  get #hasFocus(): boolean {
    return !!this.#host.shadowRoot?.activeElement;
  }

  #write(text: string): void {
    this.text = text;
    if (this.input.value !== text) this.input.value = text;
  }

  /** The comma is looked for in the text, because Android's keyboards do not say which key was pressed. */
  #typed(event: Event): void {
    this.takeText();
    const hasConfirmed = !this.#isComposing && this.#confirmUpToComma();
    // Some password managers fire an `input` that cannot leave the shadow root.
    if (!event.composed) emit(this.#host, 'input');
    if (hasConfirmed) afterDispatch(event, () => this.#options.onCommit());
  }

  /** Some password managers fire only `change`, or nothing. */
  #announceUnheardText(): void {
    if (this.takeText()) emit(this.#host, 'input');
  }

  #changed(): void {
    this.#announceUnheardText();
    // Autofill writes without focus, so no leaving of the box will follow.
    if (this.#isVisited) return;
    this.#confirmAll();
    this.#options.onCommit();
  }

  #keyPressed(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    this.#announceUnheardText();
    if (this.text.trim() && !this.input.readOnly) {
      event.preventDefault();
      this.#confirmAll();
      this.#options.onCommit();
    } else if (!event.repeat) {
      // An Enter that is held has made a tag, or has submitted already.
      submitOnEnter(event, this.#host);
    }
  }

  /** An input would turn the line breaks into spaces. */
  #pasted(event: ClipboardEvent): void {
    const { value, selectionStart, selectionEnd, readOnly } = this.input;
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (readOnly || event.defaultPrevented || !SEPARATOR.test(pasted)) return;
    event.preventDefault();
    this.#write(value.slice(0, selectionStart!) + pasted.replace(/[\r\n]+/g, ',') + value.slice(selectionEnd!));
    this.#options.onType();
    this.#confirmAll();
    emit(this.#host, 'input');
    this.#options.onCommit();
  }

  #focusLeft({ relatedTarget }: FocusEvent): void {
    if (this.#hasFocus || this.box.contains(relatedTarget as Node)) return;
    this.#announceUnheardText();
    this.#isVisited = false;
    this.#press.afterPress(() => this.#confirmAll());
    this.#options.onCommit();
  }

  #confirmAll(): void {
    const { text } = this;
    if (!text || text.length > LONGEST_TEXT) return;
    this.clear();
    this.#options.onConfirm(text);
  }

  /** What follows the last comma stays in the box. Gives whether there was one. */
  #confirmUpToComma(): boolean {
    const text = this.input.value;
    if (text.length > LONGEST_TEXT || !SEPARATOR.test(text)) return false;
    const rest = text.split(SEPARATOR).pop()!;
    const caret = Math.max(0, this.input.selectionEnd! - (text.length - rest.length));
    this.#write(rest);
    if (rest && this.#hasFocus) this.input.setSelectionRange(caret, caret);
    this.#options.onConfirm(text.slice(0, text.length - rest.length));
    return true;
  }
}
