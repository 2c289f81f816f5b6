import { create, setAttribute } from '../../element/create.js';

/** Some controls submit from a timer of their own, which must come first. */
const LINGER_MS = 20;

/**
 * Makes Enter in a field press the button that leads on. By itself it would press the form's first submit button,
 * which may be disabled or "Save for later", and do nothing in a form that has none.
 * So a hidden button comes first for the length of the keystroke. One that stayed would upset a framework's hydration.
 */
export class EnterKey {
  readonly #button = create('button', { hidden: '', slot: 'enter' });
  readonly #host: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: HTMLElement, press: () => void) {
    this.#host = host;
    this.#button.addEventListener('click', (event) => {
      event.preventDefault();
      event.stopPropagation();
      press();
    });
  }

  /** Enter has just been pressed in a field. */
  get isDown(): boolean {
    return this.#button.isConnected;
  }

  /** Give this every `keydown` and `keypress` of the tree that the steps are in. */
  hear(event: KeyboardEvent, form: HTMLFormElement | undefined): void {
    const host = this.#host;
    const target = event.target as HTMLInputElement;
    const isInForm = form && (target.form ? target.form === form : host.contains(target));
    if (event.key !== 'Enter' || !isInForm) return;
    if ((event.composedPath()[0] as Element).matches('a,button,textarea,[type=button],[type=submit]')) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#button.remove(), LINGER_MS);
    if (this.isDown) return;

    const buttons = (host.getRootNode() as ParentNode).querySelectorAll<HTMLButtonElement>('button,[type=submit]');
    const first = [...buttons].find((button) => button.form === form && button.type === 'submit');
    setAttribute(this.#button, 'form', form.getAttribute('id'));
    if (first && host.compareDocumentPosition(first) & Node.DOCUMENT_POSITION_PRECEDING) first.before(this.#button);
    else host.prepend(this.#button);
  }
}
