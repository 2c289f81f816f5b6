import { create, setAttribute } from '../../element/create.js';
import { emit, isDisabled, type ControlHost } from '../base/control-host.js';
import { submitOnEnter } from '../base/implicit-submission.js';
import { TextGuard } from '../base/text/text-guard.js';
import type { CodeFormat } from './read-code.js';

type EntryHost = ControlHost & CodeFormat & { readonly autocomplete: string };

export interface CodeEntryOptions {
  /** Tidies text into a code. */
  read(text: string): string;
  onType(code: string): void;
}

/** The one real input under the cells. It holds the code's characters alone, so that each has the place of its cell. */
export class CodeEntry {
  readonly input: HTMLInputElement = create('input', {
    part: 'control',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
  });

  readonly #host: EntryHost;
  readonly #options: CodeEntryOptions;
  readonly #guard = new TextGuard(this.input);
  #isComposing = false;
  /** The text before the edit that is under way. */
  #before?: string;
  #shown = '';

  constructor(host: EntryHost, options: CodeEntryOptions) {
    const { input } = this;
    this.#host = host;
    this.#options = options;
    input.addEventListener('paste', ({ clipboardData }) => this.#makeRoomFor(clipboardData?.getData('text/plain')));
    input.addEventListener('beforeinput', (event) => this.#skipSeparator(event));
    input.addEventListener('input', (event) => this.#typed(event));
    input.addEventListener('compositionstart', () => (this.#isComposing = true));
    input.addEventListener('compositionend', ({ data }) => this.#composed(data));
    input.addEventListener('keypress', (event) => {
      if (event.key === 'Enter' && !event.isComposing) this.#commit();
      submitOnEnter(event, host);
    });
    for (const type of ['change', 'blur']) input.addEventListener(type, () => this.#commit());
  }

  /** Forgets the typing, because the value has been given in another way. */
  discard(): void {
    this.#guard.acknowledge();
    this.#before = undefined;
    this.#isComposing = false;
  }

  show(code: string): void {
    const { input } = this;
    const host = this.#host;
    if (!this.#isComposing) this.#guard.show(code);
    this.#shown = code;
    input.disabled = isDisabled(host);
    setAttribute(input, 'autocomplete', host.autocomplete);
    setAttribute(input, 'inputmode', host.getAttribute('inputmode') ?? (host.alphanumeric ? 'text' : 'numeric'));
    for (const name of ['readonly', 'enterkeyhint']) setAttribute(input, name, host.getAttribute(name));
  }

  takeSilentEdit(): void {
    if (this.#guard.hasUnheardText) this.#takeText();
  }

  /** Selects what a paste is to replace. Not every browser tells afterwards what was pasted. */
  #makeRoomFor(pasted = ''): void {
    const { input } = this;
    const { length } = this.#host;
    const count = this.#options.read(pasted).length;
    const caret = input.selectionStart!;
    const isFull = input.value.length === length;
    if (count >= length) input.select();
    else if (isFull && caret === input.selectionEnd) input.setSelectionRange(caret, caret + count);
  }

  /** A space or a dash that is typed between two groups must not erase a selected character. */
  #skipSeparator(event: InputEvent): void {
    if (event.inputType === 'insertText' && event.data && !this.#options.read(event.data)) event.preventDefault();
  }

  #typed(event: Event): void {
    const { data, inputType } = event as InputEvent;
    if (data && !this.#isComposing && /^insert(Replacement)?Text$/.test(inputType)) this.#overwrite(data);
    this.#takeText();
    // Some password managers fire only `change`, or an `input` that cannot leave the shadow root.
    if (!event.composed) emit(this.#host, 'input');
  }

  /**
   * A whole code takes the place of what was there. Where all the cells were full, a character takes that of the next.
   * This is done afterwards, as WebKit ignores a selection that is made in `beforeinput`.
   */
  #overwrite(inserted: string): void {
    const { input } = this;
    const { length } = this.#host;
    const count = this.#options.read(inserted).length;
    const caret = input.selectionEnd!;
    const wasFull = this.#shown.length === length && input.value.length === length + inserted.length;
    if (count === length && input.value !== inserted) input.value = inserted;
    else if (wasFull && caret < input.value.length) input.setRangeText('', caret, caret + count);
  }

  /** Text cannot be tidied while it is being composed. */
  #composed(text: string): void {
    const before = this.#shown;
    this.#isComposing = false;
    this.#overwrite(text);
    this.#takeText();
    if (this.#shown !== before) emit(this.#host, 'input');
  }

  #takeText(): void {
    const { input } = this;
    const { read, onType } = this.#options;
    const code = read(input.value);
    if (code !== input.value && !this.#isComposing) {
      const caret = read(input.value.slice(0, input.selectionEnd!)).length;
      input.value = code;
      // Safari would move focus to the input.
      if (input.matches(':focus')) input.setSelectionRange(caret, caret);
    }
    this.#guard.acknowledge();
    this.#before ??= this.#shown;
    onType(code);
  }

  #commit(): void {
    if (this.#guard.hasUnheardText) {
      this.#takeText();
      emit(this.#host, 'input');
    }
    const hasChanged = this.#before !== undefined && this.#before !== this.#shown;
    this.#before = undefined;
    if (hasChanged) emit(this.#host, 'change');
  }
}
