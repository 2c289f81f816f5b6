import type { Answer } from '../../form/submit/answer.js';
import { fingerprintOf } from '../../form/submit/entries.js';
import type { OutgoingRequest } from './request.js';

const HEADER = 'idempotency-key';

/** These turn a request away at the door, and say nothing of what became of an earlier one. 419 is Laravel's. */
const TURNED_AWAY = [401, 403, 408, 409, 419, 429];

/** `randomUUID` is missing on pages that are not secure. */
function randomKey(): string {
  return [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(16).padStart(8, '0')).join('');
}

/** Gives each request a key, and the same one again for as long as nobody knows whether it arrived. */
export class IdempotencyKeys {
  /** By the request's fingerprint. */
  readonly #inDoubt = new Map<string, string>();

  /** Adds the header, and gives the function to call with the answer. */
  stamp({ url, method, headers, body }: OutgoingRequest): (answer: Answer) => void {
    const request = `${method} ${url} ${body instanceof FormData ? fingerprintOf(body) : body}`;
    const key = this.#inDoubt.get(request) ?? randomKey();
    if (!headers.has(HEADER)) headers.set(HEADER, key);
    return ({ outcome, response }) => {
      if (outcome === 'unknown') this.#inDoubt.set(request, key);
      else if (response && !TURNED_AWAY.includes(response.status)) this.#inDoubt.delete(request);
    };
  }
}
