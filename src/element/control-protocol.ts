// How a field talks to Lumeo's own controls. The keys are global symbols, because the two may come from different bundles.

/** What a field says about its control. The control passes it on to the element that takes focus. */
export interface Description {
  label: string;
  /** The help text, or the message that has replaced it. */
  description: string;
  invalid: boolean;
  required: boolean;
}

/** A method that takes a `Description`, or nothing once the control has left its field. */
export const describeControl: unique symbol = Symbol.for('lumeo.describe');

/**
 * A property for a control whose value in the model is not its `value` or `checked`: a number, a day, a list.
 * Setting it fires no event, and accepts whatever a model may hold.
 */
export const modelValue: unique symbol = Symbol.for('lumeo.modelValue');

/** Beside `modelValue`: what that would be after a reset. */
export const defaultModelValue: unique symbol = Symbol.for('lumeo.defaultModelValue');

/** A property that is true for a control that works its value out. What a model has for it is dropped, and not kept. */
export const derivesValue: unique symbol = Symbol.for('lumeo.derivesValue');

/** A property that is true for a control whose `validationMessage` is better than a field's. It takes the field's label. */
export const wordsOwnErrors: unique symbol = Symbol.for('lumeo.wordsOwnErrors');

/**
 * A property for a control whose own work may yet change its value or validity, such as options that are on their way.
 * It holds one promise until that work ends, and then nothing. A submit waits for it. An `input` event that announces
 * the result is fired before the promise is given up, which tells it from a person's edit.
 */
export const pendingWork: unique symbol = Symbol.for('lumeo.pendingWork');

/** A property with the names and values that a control gives its form, whether or not it has one. */
export const postedEntries: unique symbol = Symbol.for('lumeo.postedEntries');

/** A property with what the control gives the browser to keep for Back. `formStateRestoreCallback` takes it. */
export const savedState: unique symbol = Symbol.for('lumeo.savedState');

/** Marks the hidden native button, a child of a `<lumeo-button>`, that is the form's real submitter. */
export const STAND_IN = 'data-lumeo-stand-in';

/** On a submit button, native or ours, for as long as the attempt that it started is under way. */
export const BUSY = 'data-lumeo-busy';
