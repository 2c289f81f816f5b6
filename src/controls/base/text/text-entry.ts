import { create, setAttribute } from '../../../element/create.js';
import { emit, isDisabled, type ControlHost } from '../control-host.js';
import { submitOnEnter } from '../implicit-submission.js';
import { TextGuard } from './text-guard.js';

export interface TextEntryOptions {
  /** There is no event for text that was written to the box without one. */
  onType(text: string, event?: Event): void;
  /** Runs where a native input would fire `change`. */
  onCommit(): void;
}

/** Attributes of the box, for when the host does not have them. */
export type BoxDefaults = Record<string, string | null>;

const BOX_DEFAULTS: BoxDefaults = { autocomplete: 'off', readonly: null, inputmode: null, enterkeyhint: null };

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

  /**
   * Shows the value's text. What has been typed is never rewritten, so the caret and a composition are safe.
   * Each attribute in `defaults` is copied from the host too.
   */
  show(text: string, placeholder: string, defaults?: BoxDefaults): void {
    const { input } = this;
    const host = this.#host;
    this.#guard.show(this.typed ?? text);
    input.disabled = isDisabled(host);
    setAttribute(input, 'placeholder', placeholder || null);
    for (const [name, fallback] of Object.entries({ ...BOX_DEFAULTS, ...defaults })) {
      setAttribute(input, name, host.getAttribute(name) ?? fallback);
    }
  }

  takeSilentEdit(): void {
    if (this.#guard.hasUnheardText) this.#takeText();
  }

  /** @internal */
  handleEvent(event: Event): void {
    if (event.type === 'input') this.#read(event);
    else if (event.type === 'keypress') this.#keyPressed(event as KeyboardEvent);
    else this.#commit(event);
  }

  #keyPressed(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.isComposing) this.#commit(event);
    submitOnEnter(event, this.#host);
  }

  #takeText(event?: Event): void {
    this.#isUncommitted = true;
    this.#guard.acknowledge();
    this.typed = this.input.value;
    this.#options.onType(this.typed, event);
  }

  #read(event: Event): void {
    this.#takeText(event);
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
