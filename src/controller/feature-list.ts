import type { Feature } from './feature.js';

type HookName<Hooks> = Exclude<keyof Hooks & string, 'name'>;
type AnyHook = (...parameters: never[]) => unknown;
type Hook<Hooks, Name extends keyof Hooks> = Extract<Hooks[Name], AnyHook>;

/** A form's features, in order. It calls their hooks, and keeps one that throws from breaking the rest. */
export class FeatureList<Hooks extends Feature = Feature> {
  readonly #features = new Set<Hooks>();
  /** Some hooks are called for every field at every check, so the features that have each are remembered. */
  readonly #byHook = new Map<HookName<Hooks>, Set<Hooks>>();
  readonly #failedNames = new Set<string>();
  readonly #onFailure: () => void;

  constructor(onFailure: () => void) {
    this.#onFailure = onFailure;
  }

  /** A hook has thrown since `forgetFailures`. */
  get hasFailed(): boolean {
    return this.#failedNames.size > 0;
  }

  /** The same list, typed for a layer that has hooks of its own. */
  typedFor<More>(): FeatureList<Feature & More> {
    return this as unknown as FeatureList<Feature & More>;
  }

  /** Gives the function that takes the feature off again. */
  add(feature: Hooks): () => void {
    this.#features.add(feature);
    for (const [hook, features] of this.#byHook) if (feature[hook]) features.add(feature);
    return () => {
      if (!this.#features.delete(feature)) return;
      for (const features of this.#byHook.values()) features.delete(feature);
      this.guard(feature.name, () => feature.dispose?.());
    };
  }

  /** The set is live, so a feature that another's hook adds, such as a list inside a new row, is called in its turn. */
  withHook(hook: HookName<Hooks>): ReadonlySet<Hooks> {
    let features = this.#byHook.get(hook);
    if (!features) {
      features = new Set([...this.#features].filter((feature) => feature[hook]));
      this.#byHook.set(hook, features);
    }
    return features;
  }

  /** Calls a hook of every feature. */
  notify<Name extends HookName<Hooks>>(hook: Name, ...parameters: Parameters<Hook<Hooks, Name>>): void {
    for (const feature of this.withHook(hook)) this.#call(feature, hook, parameters);
  }

  /** Calls a hook until a feature gives something, and gives that. */
  ask<Name extends HookName<Hooks>>(
    hook: Name,
    ...parameters: Parameters<Hook<Hooks, Name>>
  ): ReturnType<Hook<Hooks, Name>> | undefined {
    for (const feature of this.withHook(hook)) {
      const answer = this.#call(feature, hook, parameters);
      if (answer) return answer as ReturnType<Hook<Hooks, Name>>;
    }
    return undefined;
  }

  /** Calls a hook of every feature, and gives what each gave. */
  askAll<Name extends HookName<Hooks>>(
    hook: Name,
    ...parameters: Parameters<Hook<Hooks, Name>>
  ): (ReturnType<Hook<Hooks, Name>> | undefined)[] {
    return [...this.withHook(hook)].map((feature) => this.#call(feature, hook, parameters) as never);
  }

  /** Passes the first parameter through a hook of every feature. Each gets what the one before gave. */
  transform<Name extends HookName<Hooks>>(
    hook: Name,
    ...parameters: Parameters<Hook<Hooks, Name>>
  ): Parameters<Hook<Hooks, Name>>[0] {
    const inputs: unknown[] = parameters;
    for (const feature of this.withHook(hook)) inputs[0] = this.#call(feature, hook, inputs, inputs[0]);
    return parameters[0];
  }

  /** Runs a feature's code. If that throws, it counts as the feature's failure, and `fallback` is given. */
  guard<Result>(name: string, run: () => Result, fallback?: Result): Result | undefined {
    try {
      return run();
    } catch (error) {
      this.#fail(name, error);
      return fallback;
    }
  }

  forgetFailures(): void {
    this.#failedNames.clear();
  }

  /** A promise that rejects is a failure too, and then resolves to nothing. */
  #call(feature: Hooks, hook: HookName<Hooks>, parameters: unknown[], fallback?: unknown): unknown {
    const run = (): unknown => (feature[hook] as AnyHook)(...(parameters as never[]));
    const result = this.guard(feature.name, run, fallback) as Partial<Promise<unknown>> | undefined;
    return typeof result?.then === 'function' ? result.then(null, (error) => this.#fail(feature.name, error)) : result;
  }

  #fail(name: string, error: unknown): void {
    if (this.#failedNames.has(name)) return;
    this.#failedNames.add(name);
    console.error(`Lumeo: the feature "${name}" failed.`, error);
    this.#onFailure();
  }
}
