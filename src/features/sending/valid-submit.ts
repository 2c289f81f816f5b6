import { emit, type LumeoValidSubmitEvent } from '../../element/form-events.js';

/** What the listeners of `lumeo-valid-submit` have done about it. */
export interface Reaction {
  isCancelled?: boolean;
  /** What one gave to `respondWith`. */
  response?: Promise<unknown>;
  thrown?: { error: unknown };
}

/** Fires `lumeo-valid-submit`, in which the page may change the entries or take the submit over. */
export function offerToPage(host: Element, detail: Omit<LumeoValidSubmitEvent['detail'], 'respondWith'>): Reaction {
  const reaction: Reaction = {};
  let isOpen = true;
  const respondWith = (promise: unknown): void => {
    if (!isOpen) throw new DOMException('Call respondWith() during the event, before any await.', 'InvalidStateError');
    if (typeof promise === 'function') throw new TypeError('respondWith() takes a promise. Call the function first.');
    reaction.response = Promise.resolve(promise);
  };
  // A listener's exception never reaches the dispatcher, and the values must not go another way than it meant.
  const onError = ({ error }: ErrorEvent): void => {
    reaction.thrown ??= { error };
  };
  addEventListener('error', onError);
  reaction.isCancelled = !emit(host, 'lumeo-valid-submit', { ...detail, respondWith }, true);
  removeEventListener('error', onError);
  isOpen = false;
  return reaction;
}
