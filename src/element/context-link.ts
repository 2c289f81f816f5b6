import { ContextEvent, type Context } from '@lit/context';
import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { pageWide } from '../model/page-wide.js';

const links = pageWide('links', new Set<Pick<ContextLink<unknown>, 'value' | 'hostConnected'>>());
/** The links that hold one of these values ask again. `undefined` stands for those that have had no answer. */
const valuesToRetry = new Set<unknown>();

/** A request from an element takes the same way up as one from its sibling, so a long run of fields asks only once. */
let lastAnswer: { route: unknown[]; value: unknown } | undefined;

function ask<Value>(host: Element, context: Context<symbol, Value>): Value | undefined {
  const route = [context, host.parentNode, host.slot];
  if (route.every((step, index) => step === lastAnswer?.route[index])) return lastAnswer!.value as Value;
  let value: Value | undefined;
  host.dispatchEvent(new ContextEvent(context, host, (answer) => (value = answer as Value)));
  if (!lastAnswer) queueMicrotask(() => (lastAnswer = undefined));
  lastAnswer = value && { route, value };
  return value;
}

/**
 * Call this when a provider has come, or with its value when one has gone.
 * The links ask again in a microtask, so that providers that are upgraded together have all arrived.
 */
export function retryContextLinks(value?: unknown): void {
  if (!valuesToRetry.size) {
    queueMicrotask(() => {
      const due = [...links].filter((link) => valuesToRetry.has(link.value));
      valuesToRetry.clear();
      lastAnswer = undefined;
      for (const link of due) link.hostConnected();
    });
  }
  valuesToRetry.add(undefined).add(value);
}

/** Asks for a context whenever its host is connected, in whatever order elements are parsed and upgraded. */
export class ContextLink<Value> implements ReactiveController {
  value?: Value;
  readonly #host: ReactiveElement;
  readonly #context: Context<symbol, Value>;
  /** Called as a method of the host. */
  readonly #onAnswer: () => void;

  constructor(host: ReactiveElement, context: Context<symbol, Value>, onAnswer: () => void) {
    this.#host = host;
    this.#context = context;
    this.#onAnswer = onAnswer;
    host.addController(this);
  }

  hostConnected(): void {
    this.value = ask(this.#host, this.#context);
    links.add(this);
    this.#onAnswer.call(this.#host);
  }

  hostDisconnected(): void {
    this.value = undefined;
    lastAnswer = undefined;
    links.delete(this);
    this.#onAnswer.call(this.#host);
  }
}
