import type { Attempt } from '../../controller/attempt.js';
import type { Answer } from './answer.js';
import type { SubmitSource } from './settings.js';
import type { Submit } from './submit.js';

/** A submit that has passed every check, while its event is still being dispatched. */
export interface PassedSubmit {
  event: SubmitEvent;
  attempt: Attempt;
  /** The button as the author knows it. */
  button: HTMLElement | null;
  /** The person asked for it. Otherwise the page did, as in a form that saves itself. */
  isDeliberate: boolean;
}

/** The internal hooks around a submit, in the order in which it reaches them after `interceptSubmit`. */
export interface SubmitHooks {
  /** Takes the submit on, and gives `true`. If no feature does, nothing is sent. That feature calls the hooks below. */
  submitPassed?(passed: PassedSubmit): boolean;
  /** The entries are about to be gathered. */
  beforeSend?(source: SubmitSource): void;
  /** Sends the values in the browser's place, or gives nothing to leave them to the next feature or the browser. */
  send?(submit: Submit): Promise<Answer> | undefined;
  /** Turns what a listener gave to `respondWith` into an answer. With none, the outcome is unknown. */
  awaitAnswer?(response: Promise<unknown>, submit: Submit): Promise<Answer | undefined>;
  /** The submit is about to replace the page, as a native post or by a redirect that is followed. */
  beforeNavigate?(attempt: Attempt): void;
  /** The values were accepted, and the form stays on the page. */
  afterAccepted?(answer: Answer, submit: Submit): void;
}
