/** A mistake in the text of an expression. The message names the cause, without the text or the position. */
export class ExpressionError extends Error {
  /** The character at which the mistake was found, counted from 1. */
  declare readonly position: number;

  constructor(message: string, position: number) {
    super(message);
    this.position = position;
  }
}
