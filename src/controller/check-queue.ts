/** Over HTTP/1.1 a browser has this many requests out to a server, and keeps the others waiting. */
const CONNECTIONS = 6;

/**
 * Mirrors the browser's queue of requests, so that a check is not timed while it waits for a connection.
 * Only the clocks wait here: every check is called at once, as a server that speaks HTTP/2 takes them all.
 */
export class CheckQueue {
  readonly #timed = new Set<object>();
  /** In the order of their starts, each with the function that starts its clock. */
  readonly #waiting = new Map<object, () => void>();

  add(check: object, startClock: () => void): void {
    this.#waiting.set(check, startClock);
    this.#advance();
  }

  delete(check: object): void {
    this.#waiting.delete(check);
    if (this.#timed.delete(check)) this.#advance();
  }

  #advance(): void {
    for (const [check, startClock] of this.#waiting) {
      if (this.#timed.size >= CONNECTIONS) return;
      this.#waiting.delete(check);
      this.#timed.add(check);
      startClock();
    }
  }
}
