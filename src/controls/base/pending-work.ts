/** Keeps the promise that a control gives as its `pendingWork`, for which a submit waits. */
export class PendingWork {
  promise?: Promise<void>;
  #resolve?: () => void;
  #isFinishing = false;

  /** One promise lasts for as long as there is work, however often that is started anew. */
  set(isPending: boolean): void {
    if (isPending) {
      this.promise ??= new Promise((resolve) => {
        this.#resolve = resolve;
      });
    } else if (!this.#isFinishing) {
      this.promise = undefined;
      this.#resolve?.();
    }
  }

  /** Ends the work only after its result has been announced, so that a form does not take that for a person's edit. */
  finish(announce: () => void): void {
    this.#isFinishing = true;
    announce();
    this.#isFinishing = false;
    this.set(false);
  }
}
