import type { Answer } from './answer.js';
import type { SubmitSource } from './settings.js';
import type { Submit } from './submit.js';

/** The hooks around a submit, in the order in which it reaches them. */
export interface SubmitHooks {
  /** A submit has been asked for. Giving `true` takes it for something else, such as going to the next step. */
  interceptSubmit?(source: SubmitSource): boolean | void;
  /** Every check has passed, and the entries are about to be gathered. */
  beforeSend?(source: SubmitSource): void;
  /** Sends the values in the browser's place, or gives nothing to leave them to the next feature or the browser. */
  send?(submit: Submit): Promise<Answer> | undefined;
  /** Turns what a listener gave to `respondWith` into an answer. */
  awaitAnswer?(response: Promise<unknown>, submit: Submit): Promise<Answer>;
  /** The values were accepted, and the form stays on the page. */
  afterAccepted?(answer: Answer, submit: Submit): void;
}
