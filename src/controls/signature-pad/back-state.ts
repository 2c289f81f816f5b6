import type { ReactiveController } from '@lit/reactive-element';
import { isDisabled, syncNow, type ControlHost } from '../base/control-host.js';
import { listEntries } from '../base/value/entries.js';
import type { ValueHolder } from '../base/value/value-holder.js';

/**
 * Chromium cannot save a form value whose file is only in memory. After Back it misreads the state
 * beside it as that file. So the file is taken out of the form value while the page is being left.
 */
export class BackState implements ReactiveController {
  readonly #host: ControlHost;
  readonly #internals: ElementInternals;
  readonly #holder: ValueHolder;
  #listening?: AbortController;
  #isLeaving = false;

  constructor(host: ControlHost, internals: ElementInternals, holder: ValueHolder) {
    this.#host = host;
    this.#internals = internals;
    this.#holder = holder;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    for (const type of ['pagehide', 'pageshow']) {
      host.ownerDocument.defaultView?.addEventListener(type, () => this.#setLeaving(type === 'pagehide'), options);
    }
    host.getRootNode().addEventListener('formdata', (event) => this.#addFile(event as FormDataEvent), options);
    // A tab that was discarded had no `pagehide`, and its misread file must not be posted.
    queueMicrotask(() => host[syncNow]());
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#isLeaving = false;
  }

  /** Call this each time that the form value has been set. */
  withholdFile(): void {
    if (this.#isLeaving) this.#internals.setFormValue(new FormData(), this.#holder.savedState);
  }

  #setLeaving(isLeaving: boolean): void {
    this.#isLeaving = isLeaving;
    this.#host[syncNow]();
  }

  /** A page may send its form as a beacon while it is being left. */
  #addFile({ target, formData }: FormDataEvent): void {
    const host = this.#host;
    if (!this.#isLeaving || target !== host.form || isDisabled(host)) return;
    for (const entry of listEntries(host.name, this.#holder.entries)) formData.append(...entry);
  }
}
