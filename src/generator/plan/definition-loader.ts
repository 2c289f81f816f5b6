import { readDefinition, type Definition } from './definition.js';
import { fetchDefinition, parseDefinition } from './load-definition.js';

/** A page's script may set the schema late, so a missing one is only an error after this long. */
const MISSING_SCHEMA_DELAY_MS = 3000;

const NOT_LOADED = Symbol();

/** The three ways to give a form its schema. The first one that is set wins. */
export interface SchemaSources {
  schema?: object;
  src?: string;
  /** The text of the form's `<script>`, if it has one. */
  scriptText?: string | null;
}

export interface DefinitionListener {
  /** The definition or the error has changed. */
  onChange(): void;
  /** Follows `onChange` when the change came later than the call of `load`. */
  onLateChange(): void;
  warn(problem: string): void;
}

/** Holds a form's definition, and loads it again when its source changes. */
export class DefinitionLoader {
  /** A broken schema leaves the last good one here, so that the form keeps its fields and what was typed. */
  definition?: Definition;
  /** Why the form cannot be built. Nothing can be sent while this is set. */
  error?: string;
  readonly #listener: DefinitionListener;
  /** The schema, address or text that was last loaded. */
  #source: unknown = NOT_LOADED;
  /** Ends the wait for a schema that has not come yet. */
  #pending?: AbortController;

  constructor(listener: DefinitionListener) {
    this.#listener = listener;
  }

  /** The definition, if the form can use it. */
  get usable(): Definition | undefined {
    return this.error ? undefined : this.definition;
  }

  /** Does nothing if the source is the same as last time. Throws if a schema or a script is broken. */
  load({ schema, src, scriptText }: SchemaSources): void {
    const source = schema ?? (src || scriptText);
    if (source === this.#source) return;
    this.#source = source;
    this.#pending?.abort();
    this.#pending = undefined;

    if (schema != null) this.#set(readDefinition(schema));
    else if (src) void this.#fetch(src);
    else if (scriptText != null) this.#set(readDefinition(parseDefinition(scriptText, 'The <script>')));
    else this.#waitForSchema();
  }

  /** Stops waiting for a schema. The next `load` then asks for it again. */
  abort(): void {
    if (!this.#pending) return;
    this.#source = NOT_LOADED;
    this.#pending.abort();
  }

  fail(error: unknown): void {
    this.#set(undefined, error);
  }

  /** Fails once the present work, such as adding a row, has ended. A new schema in the meantime cancels that. */
  failLater(error: unknown): void {
    const source = this.#source;
    queueMicrotask(() => {
      if (this.error || this.#source !== source) return;
      this.fail(error);
      this.#listener.onLateChange();
    });
  }

  #set(definition?: Definition, error?: unknown): void {
    this.error = error ? `This form could not be built. ${(error as Error).message}` : undefined;
    if (!error) this.definition = definition;
    this.#listener.onChange();
  }

  #startWaiting(): AbortSignal {
    this.#pending = new AbortController();
    return this.#pending.signal;
  }

  #waitForSchema(): void {
    const signal = this.#startWaiting();
    this.#set(undefined);
    const timer = setTimeout(() => {
      this.failLater(new Error('It has no schema. Give it "src", ".schema" or a <script type="application/json">.'));
    }, MISSING_SCHEMA_DELAY_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  async #fetch(src: string): Promise<void> {
    const signal = this.#startWaiting();
    try {
      const json = await fetchDefinition(src, signal, (problem) => this.#listener.warn(problem));
      const fragment = /#.*/.exec(src)?.[0];
      if (!signal.aborted) this.#finishFetch(readDefinition(json, fragment));
    } catch (error) {
      if (!signal.aborted) this.#finishFetch(undefined, error);
    }
  }

  #finishFetch(definition?: Definition, error?: unknown): void {
    this.#pending = undefined;
    this.#set(definition, error);
    this.#listener.onLateChange();
  }
}
