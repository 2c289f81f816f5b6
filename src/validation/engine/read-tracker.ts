import { childOf, isObject, type Model } from '../../model/access.js';
import { hasParts, isEqual } from '../../model/compare.js';
import { joinPath, type Segment } from '../../model/path.js';
import type { SessionOptions } from '../session.js';
import type { Services } from '../validator.js';
import type { Scope, Source } from './chain-context.js';

/** The step that stands for the list of an object's keys. No path has it, as brackets separate steps. */
export const KEYS = '[]';

/** What a session was last given. */
export interface Inputs {
  model: Model;
  options: SessionOptions;
  /** Goes up with each update. */
  revision: number;
}

export interface Read {
  steps: readonly Segment[];
  value: unknown;
}

function stepInto(parent: unknown, step: Segment): unknown {
  return step === KEYS && isObject(parent) ? Object.keys(parent).join() : childOf(parent, step);
}

/** An object counts as unchanged while it is of the same kind: whichever of its parts matter were read too. */
function looksSame(before: unknown, now: unknown): boolean {
  return hasParts(before) && hasParts(now)
    ? Object.getPrototypeOf(before) === Object.getPrototypeOf(now)
    : isEqual(before, now);
}

/** Shows the model to rules through proxies, and notes each path that they read, also after an await. */
export class Reader implements Source {
  readonly reads = new Map<string, Read>();
  /** Told of each path when it is first read. */
  onRead: ((path: string, value: unknown) => void) | undefined;
  readonly #inputs: Inputs;
  /** One view for each object, so that rules can compare objects by identity. A view stands for itself. */
  readonly #views = new Map<unknown, unknown>();
  #optionsRead: SessionOptions | undefined;
  #controller: AbortController | undefined;

  constructor(inputs: Inputs) {
    this.#inputs = inputs;
  }

  get root(): unknown {
    return this.#view(this.#inputs.model, '', []);
  }

  get options(): SessionOptions {
    return (this.#optionsRead = this.#inputs.options);
  }

  get services(): Services | undefined {
    return this.#inputs.options.services;
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  abortWith(signal: AbortSignal): void {
    if (!this.#controller || this.#controller.signal.aborted) this.#controller = new AbortController();
    const controller = this.#controller;
    if (signal.aborted) controller.abort(signal.reason);
    else signal.addEventListener('abort', () => controller.abort(signal.reason));
  }

  objectOf({ outer, steps }: Scope): unknown {
    return outer ? steps.reduce(childOf, this.objectOf(outer)) : this.root;
  }

  /** Whether everything that was read would read the same now. */
  isCurrent(): boolean {
    const { model, options } = this.#inputs;
    if (this.#optionsRead && !isEqual(this.#optionsRead, options)) return false;
    for (const { steps, value } of this.reads.values()) {
      if (!looksSame(value, steps.reduce(stepInto, model))) return false;
    }
    return true;
  }

  #note(path: string, steps: readonly Segment[], value: unknown): void {
    if (this.reads.has(path)) return;
    this.reads.set(path, { steps, value });
    this.onRead?.(path, value);
  }

  #view(object: unknown, path: string, steps: readonly Segment[]): unknown {
    if (!hasParts(object)) return object;
    let view = this.#views.get(object);
    if (!view) {
      // The target is a blank, because a proxy of a frozen object may not hand out proxies of its parts.
      view = new Proxy(Array.isArray(object) ? [] : {}, this.#traps(object, path, steps));
      this.#views.set(object, view).set(view, view);
    }
    return view;
  }

  #traps(object: Model, path: string, steps: readonly Segment[]): ProxyHandler<object> {
    let { revision } = this.#inputs;
    // An async rule may hold a view while the form replaces the object behind it.
    const live = (): Model => {
      if (revision !== this.#inputs.revision) {
        revision = this.#inputs.revision;
        const now = steps.reduce(childOf, this.#inputs.model);
        if (hasParts(now)) object = now;
      }
      return object;
    };
    const get = (_: object, key: string | symbol, receiver?: unknown): unknown => {
      const value = Reflect.get(live(), key, receiver ?? object);
      if (typeof key === 'symbol' || typeof value === 'function') return value;
      const step = path && /^(0|[1-9]\d{0,14})$/.test(key) ? +key : key;
      const [innerPath, innerSteps] = [joinPath(path, step), [...steps, step]];
      this.#note(innerPath, innerSteps, value);
      return this.#view(value, innerPath, innerSteps);
    };
    const refuse = (): never => {
      throw new TypeError('A rule must not change the model. Copy a list before sorting it.');
    };
    return {
      get,
      has: (blank, key) => (get(blank, key), key in object),
      ownKeys: () => {
        this.#note(joinPath(path, KEYS), [...steps, KEYS], stepInto(live(), KEYS));
        return Reflect.ownKeys(object);
      },
      getOwnPropertyDescriptor: (blank, key) => {
        const own = Reflect.getOwnPropertyDescriptor(live(), key);
        const value = get(blank, key);
        return own && { value, writable: true, enumerable: own.enumerable, configurable: !Object.hasOwn(blank, key) };
      },
      getPrototypeOf: () => Object.getPrototypeOf(live()),
      set: refuse,
      deleteProperty: refuse,
    };
  }
}
