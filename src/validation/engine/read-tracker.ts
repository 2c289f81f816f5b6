import { childOf, isObject, type Model } from '../../model/access.js';
import { hasParts, isEqual } from '../../model/compare.js';
import { joinPath, toSegment, type Segment } from '../../model/path.js';
import type { SessionOptions } from '../session.js';
import type { Services } from '../validator.js';
import type { ModelAccess } from './chain-context.js';
import type { ValidatedObject } from './rule.js';

/** A made-up step that records a read of an object's list of keys. No real step has brackets in it. */
export const KEYS_STEP = '[]';

/** What a session was last given. */
export interface SessionInputs {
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
  return step === KEYS_STEP && isObject(parent) ? Object.keys(parent).join() : childOf(parent, step);
}

/** Objects are compared only by their class. Any part of one that a rule has used is a read of its own. */
function looksSame(before: unknown, now: unknown): boolean {
  return hasParts(before) && hasParts(now)
    ? Object.getPrototypeOf(before) === Object.getPrototypeOf(now)
    : isEqual(before, now);
}

/** Shows the model to rules through proxies, and records each path that they read, even after an await. */
export class ReadTracker implements ModelAccess {
  readonly reads = new Map<string, Read>();
  /** Called the first time that each path is read. */
  onRead: ((path: string, value: unknown) => void) | undefined;
  readonly #inputs: SessionInputs;
  /** One proxy for each object, so that rules can compare objects by identity. A proxy maps to itself. */
  readonly #proxies = new Map<unknown, unknown>();
  #optionsRead: SessionOptions | undefined;
  #controller: AbortController | undefined;

  constructor(inputs: SessionInputs) {
    this.#inputs = inputs;
  }

  get root(): unknown {
    return this.#proxyFor(this.#inputs.model, '', []);
  }

  get options(): SessionOptions {
    this.#optionsRead = this.#inputs.options;
    return this.#optionsRead;
  }

  get services(): Services | undefined {
    return this.#inputs.options.services;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  /** Makes the rules' signal follow the given one. A rule may have taken its signal before the form had one to give. */
  abortWith(signal: AbortSignal): void {
    if (!this.#controller || this.#controller.signal.aborted) this.#controller = new AbortController();
    const controller = this.#controller;
    if (signal.aborted) controller.abort(signal.reason);
    else signal.addEventListener('abort', () => controller.abort(signal.reason));
  }

  objectOf({ outer, steps }: ValidatedObject): unknown {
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

  #record(path: string, steps: readonly Segment[], value: unknown): void {
    if (this.reads.has(path)) return;
    this.reads.set(path, { steps, value });
    this.onRead?.(path, value);
  }

  #proxyFor(object: unknown, path: string, steps: readonly Segment[]): unknown {
    if (!hasParts(object)) return object;
    const known = this.#proxies.get(object);
    if (known) return known;
    // The target is an empty stand-in, because a proxy of a frozen object may not hand out proxies of its parts.
    const proxy = new Proxy(Array.isArray(object) ? [] : {}, this.#traps(object, path, steps));
    this.#proxies.set(object, proxy);
    this.#proxies.set(proxy, proxy);
    return proxy;
  }

  #traps(object: Model, path: string, steps: readonly Segment[]): ProxyHandler<object> {
    let { revision } = this.#inputs;
    // An async rule may hold a proxy while the form replaces the object behind it.
    const current = (): Model => {
      if (revision !== this.#inputs.revision) {
        revision = this.#inputs.revision;
        const now = steps.reduce(childOf, this.#inputs.model);
        if (hasParts(now)) object = now;
      }
      return object;
    };
    const get = (_: object, key: string | symbol, receiver?: unknown): unknown => {
      const value = Reflect.get(current(), key, receiver ?? object);
      if (typeof key === 'symbol' || typeof value === 'function') return value;
      // The model itself is never a list.
      const step = path ? toSegment(key) : key;
      const innerPath = joinPath(path, step);
      const innerSteps = [...steps, step];
      this.#record(innerPath, innerSteps, value);
      return this.#proxyFor(value, innerPath, innerSteps);
    };
    const refuse = (): never => {
      throw new TypeError('A rule must not change the model. Copy a list before sorting it.');
    };
    return {
      get,
      has: (target, key) => {
        // Testing for a key counts as reading it.
        get(target, key);
        return key in object;
      },
      ownKeys: () => {
        this.#record(joinPath(path, KEYS_STEP), [...steps, KEYS_STEP], stepInto(current(), KEYS_STEP));
        return Reflect.ownKeys(object);
      },
      getOwnPropertyDescriptor: (target, key) => {
        const own = Reflect.getOwnPropertyDescriptor(current(), key);
        const value = get(target, key);
        if (!own) return undefined;
        // A proxy must agree with its target about a list's `length`, which is not configurable.
        return { value, writable: true, enumerable: own.enumerable, configurable: !Object.hasOwn(target, key) };
      },
      getPrototypeOf: () => Object.getPrototypeOf(current()),
      set: refuse,
      deleteProperty: refuse,
    };
  }
}
