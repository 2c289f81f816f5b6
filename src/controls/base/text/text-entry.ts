import { create, setAttribute } from '../../../element/create.js';
import type { FormControl } from '../form-control.js';
import { submitOnEnter } from '../implicit-submission.js';

/** The text box of a control whose value is worked out from what is typed. */
export class TextEntry {
  readonly input: HTMLInputElement = create('input', { part: 'control', autocomplete: 'off', spellcheck: 'false' });
  /** The text as it was typed. While there is none, the box shows the value. */
  typed?: string;

  readonly #host: FormControl;
  #shown = '';
  #isUncommitted = false;

  /** `commit` is called where a native input fires `change`. */
  constructor(host: FormControl, edit: (text: string) => void, commit: () => void) {
    const { input } = this;
    this.#host = host;
    const read = (event: Event): void => {
      this.#isUncommitted = true;
      edit((this.typed = this.#shown = input.value));
      // Some password managers fire only `change`, or an `input` that cannot leave the shadow root.
      if (!event.composed) host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    };
    const finish = (event: Event): void => {
      if (input.value !== this.#shown) read(event);
      if (!this.#isUncommitted) return;
      this.#isUncommitted = false;
      commit();
    };
    input.addEventListener('input', read);
    input.addEventListener('change', finish);
    input.addEventListener('blur', finish);
    input.addEventListener('keypress', (event) => {
      if (event.key === 'Enter' && !event.isComposing) finish(event);
      submitOnEnter(event, host);
    });
  }

  /** Forgets the typing, because the value has been given in another way. */
  discard(): void {
    this.typed = undefined;
    this.#shown = this.input.value;
    this.#isUncommitted = false;
  }

  /** Shows the value's text. What has been typed is never rewritten, so the caret and a composition are safe. */
  show(text: string, placeholder: string): void {
    const { input } = this;
    const host = this.#host;
    const wanted = this.typed ?? text;
    // A listener that captures `input` may cause a render before the new text has been read.
    if (input.value === this.#shown) {
      if (input.value !== wanted) input.value = wanted;
      this.#shown = input.value;
    }
    input.disabled = host.matches(':disabled');
    setAttribute(input, 'placeholder', placeholder || null);
    setAttribute(input, 'autocomplete', host.getAttribute('autocomplete') ?? 'off');
    for (const name of ['readonly', 'inputmode', 'enterkeyhint']) setAttribute(input, name, host.getAttribute(name));
  }
}
