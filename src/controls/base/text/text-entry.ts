import { create, setAttribute } from '../../../element/create.js';
import { emit, isDisabled, type ControlHost } from '../control-host.js';
import { submitOnEnter } from '../implicit-submission.js';
import { TextGuard } from './text-guard.js';

export interface TextEntryOptions {
  onType(text: string): void;
  /** Runs where a native input would fire `change`. */
  onCommit(): void;
}

/** The text box of a control whose value is worked out from what is typed. */
export class TextEntry {
  readonly input: HTMLInputElement = create('input', { part: 'control', autocomplete: 'off', spellcheck: 'false' });
  /** The text as it was typed. While there is none, the box shows the value. */
  typed?: string;

  readonly #host: ControlHost;
  readonly #options: TextEntryOptions;
  readonly #guard = new TextGuard(this.input);
  #isUncommitted = false;

  constructor(host: ControlHost, options: TextEntryOptions) {
    this.#host = host;
    this.#options = options;
    for (const type of ['input', 'change', 'blur', 'keypress']) this.input.addEventListener(type, this);
  }

  /** Whether a person is at work in the box. A framework that echoes the value must not disturb them. */
  get isTyping(): boolean {
    return this.typed !== undefined && this.#host.matches(':focus-within');
  }

  /** Forgets the typing, because the value has been given in another way. */
  discard(): void {
    this.typed = undefined;
    this.#guard.acknowledge();
    this.#isUncommitted = false;
  }

  /** Shows the value's text. What has been typed is never rewritten, so the caret and a composition are safe. */
  show(text: string, placeholder: string): void {
    const { input } = this;
    const host = this.#host;
    this.#guard.show(this.typed ?? text);
    input.disabled = isDisabled(host);
    setAttribute(input, 'placeholder', placeholder || null);
    setAttribute(input, 'autocomplete', host.getAttribute('autocomplete') ?? 'off');
    for (const name of ['readonly', 'inputmode', 'enterkeyhint']) setAttribute(input, name, host.getAttribute(name));
  }

  takeSilentEdit(): void {
    if (this.#guard.hasUnheardText) this.#takeText();
  }

  handleEvent(event: Event): void {
    if (event.type === 'input') this.#read(event);
    else if (event.type === 'keypress') this.#keyPressed(event as KeyboardEvent);
    else this.#commit(event);
  }

  #keyPressed(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.isComposing) this.#commit(event);
    submitOnEnter(event, this.#host);
  }

  #takeText(): void {
    this.#isUncommitted = true;
    this.#guard.acknowledge();
    this.typed = this.input.value;
    this.#options.onType(this.typed);
  }

  #read(event: Event): void {
    this.#takeText();
    // Some password managers fire only `change`, or an `input` that cannot leave the shadow root.
    if (!event.composed) emit(this.#host, 'input');
  }

  #commit(event: Event): void {
    if (this.#guard.hasUnheardText) this.#read(event);
    if (!this.#isUncommitted) return;
    this.#isUncommitted = false;
    this.#options.onCommit();
  }
}
