import { setAttribute } from '../element/create.js';

/** Sets attributes on a `<form>` that may be the author's, and can give back what they were. */
export class FormAttributes {
  readonly #form: HTMLFormElement;
  readonly #originals = new Map<string, string | null>();

  constructor(form: HTMLFormElement) {
    this.#form = form;
  }

  /** Without a value, the form has its own again. */
  override(name: string, value?: string | null): void {
    if (value != null && !this.#originals.has(name)) this.#originals.set(name, this.#form.getAttribute(name));
    if (this.#originals.has(name)) setAttribute(this.#form, name, value ?? this.#originals.get(name));
  }

  restore(): void {
    for (const name of this.#originals.keys()) this.override(name);
  }
}
