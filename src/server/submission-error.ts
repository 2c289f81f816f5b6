import type { Params } from '../messages/catalogue.js';
import type { ServerMessage } from '../messages/sections/server.js';

/** Thrown by the readers when a submission cannot be read at all, and answered as an error of the whole form. */
export class SubmissionError extends Error {
  readonly key: ServerMessage;
  readonly params: Params | undefined;

  constructor(key: ServerMessage, params?: Params) {
    super(key);
    this.key = key;
    this.params = params;
  }
}
