import { fetchDefinition } from '../load-definition.js';
import { readUiSchema } from './read-ui-schema.js';
import type { UiSchema } from './ui-schema.js';

interface UiSchemaListener {
  /** A file has arrived, or failed to. */
  onLateChange(): void;
  warn(problem: string): void;
}

/** Holds a form's UI schema. A form works without one, so whatever is wrong with it is only a warning. */
export class UiSchemaLoader {
  uiSchema?: UiSchema;
  readonly #listener: UiSchemaListener;
  #source: unknown;
  #pending?: AbortController;

  constructor(listener: UiSchemaListener) {
    this.#listener = listener;
  }

  get isWaiting(): boolean {
    return !!this.#pending;
  }

  /** Does nothing if the source is the same as last time. The object wins over the address. */
  load(given: unknown, src: string | undefined): void {
    const source = given ?? (src || undefined);
    if (source === this.#source) return;
    this.abort();
    this.#source = source;
    if (given == null && src) void this.#fetch(src);
    else this.#read(given);
  }

  /** Stops waiting for a file. The next `load` then asks for it again. */
  abort(): void {
    if (this.#pending) this.#source = undefined;
    this.#pending?.abort();
    this.#pending = undefined;
  }

  #read(given: unknown): void {
    try {
      this.uiSchema = given == null ? undefined : readUiSchema(given);
      this.uiSchema?.notes.forEach((note) => this.#listener.warn(note));
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.uiSchema = undefined;
    this.#listener.warn(`its UI schema is not used. ${(error as Error).message}`);
  }

  async #fetch(src: string): Promise<void> {
    const { signal } = (this.#pending = new AbortController());
    try {
      const json = await fetchDefinition(src, signal, (problem) => this.#listener.warn(problem));
      if (!signal.aborted) this.#read(json);
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
    }
    if (signal.aborted) return;
    this.#pending = undefined;
    this.#listener.onLateChange();
  }
}
