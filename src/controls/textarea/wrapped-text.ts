import { create, setAttribute } from '../../element/create.js';
import { NativeText, type TextHost } from '../base/text/native-text.js';

const FORM_ID = 'wrapping';

/** The text of a textarea. With `wrap="hard"` it is posted with the line breaks that wrapping makes. */
export class WrappedText extends NativeText {
  readonly #host: TextHost;
  readonly #textarea: HTMLTextAreaElement;
  #form?: HTMLFormElement;

  constructor(host: TextHost, textarea: HTMLTextAreaElement) {
    super(host, textarea);
    this.#host = host;
    this.#textarea = textarea;
  }

  override get entries(): string | FormData {
    const host = this.#host;
    if (this.#textarea.wrap.toLowerCase() !== 'hard' || !host.hasUpdated) return super.entries;
    // Only the browser knows where it wraps the lines, and it tells only a form. So the textarea joins a hidden one.
    this.#form ??= host.renderRoot.appendChild(create('form', { id: FORM_ID, hidden: '' }));
    setAttribute(this.#textarea, 'form', FORM_ID);
    const wrapped = new FormData(this.#form).get(host.name) as string | null;
    const entries = super.entries;
    if (wrapped === null) return entries;
    if (typeof entries === 'string') return wrapped;
    entries.set(host.name, wrapped);
    return entries;
  }
}
