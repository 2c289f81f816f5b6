/** An attempt moves through these in order. It may skip any, and never goes back. */
export type Stage = 'asked' | 'checking' | 'out' | 'over';

/** One try at sending a form, from the gesture that asks for it to its answer. A form has one at a time. */
export class Attempt {
  readonly #onStageChange: () => void;
  readonly #life = new AbortController();
  #stage: Stage = 'asked';
  #wasTakenOver?: () => boolean;
  #isReplaceable = false;

  constructor(onStageChange: () => void) {
    this.#onStageChange = onStageChange;
  }

  get stage(): Stage {
    return this.#wasTakenOver?.() ? 'over' : this.#stage;
  }

  /** The form is busy with it. */
  get isUnderWay(): boolean {
    return this.stage === 'checking' || this.stage === 'out';
  }

  /** It is out, but changes nothing on the server, so a newer submit or the Back button may end it. */
  get isReplaceable(): boolean {
    return this.#isReplaceable && this.isUnderWay;
  }

  /** Aborts when the attempt is over, for whatever listens on its behalf. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  startWaiting(): void {
    this.#enter('checking');
  }

  /** From here on nothing calls the attempt off. */
  goOut(): void {
    this.#enter('out');
  }

  markReplaceable(): void {
    this.#isReplaceable = true;
  }

  /** For a submit that is left to the browser, which any later listener of the page may still take over. */
  endWhen(wasTakenOver: () => boolean): void {
    this.#wasTakenOver = wasTakenOver;
  }

  /** Ends the attempt if it still waits for checks. One that is out is left to arrive. */
  callOff(): void {
    if (this.#stage === 'checking') this.end();
  }

  end(): void {
    this.#enter('over');
    this.#life.abort();
  }

  #enter(stage: Stage): void {
    if (this.#stage === 'over') return;
    this.#stage = stage;
    this.#onStageChange();
  }
}
