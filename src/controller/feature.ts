import type { Model } from '../model/access.js';
import type { Session } from '../validation/session.js';
import type { Field, ValueOrigin } from './field.js';

export type OpenSession = (validator: unknown, model: Model) => Session | undefined;

/** A submit and `validate()` wait before they check. A submit that has passed waits once more before it sends. */
export type WorkPurpose = 'checking' | 'sending';

/** What the state needs from the page around it. A controller that stands alone has none. */
export interface FormHost {
  readonly locale: string;
  /** Binds now any controls that have come, gone or been renamed and not been noticed yet. */
  refresh(): void;
  /** Has the controls searched for again at the next refresh. */
  invalidate(): void;
  /** Tells the page of a new value. */
  valueChanged(field: Field): void;
}

/**
 * Something that plugs into a form by `controller.use()`. These are the controller's hooks, and `FormFeature` adds
 * those that need a page. Every hook is optional, and features are called in the order in which they were added.
 */
export interface Feature {
  /** Names the feature in the console if one of its hooks throws. */
  readonly name: string;
  /** Turns the controls' values into the model that is given out. */
  presentModel?(model: Model): Model;
  /** Gives another way to open the form's validator, such as one that adds rules of its own. */
  wrapValidator?(open: OpenSession): OpenSession;
  /** A value is about to fill the controls under a path. This is the time to make controls for it. */
  beforeFill?(value: unknown, path: string): void;
  /** A model or a reset has filled the controls. */
  afterLoad?(): void;
  /** The validator is about to run for these paths, or for all. This is the time to derive values. */
  beforeValidate?(changed?: readonly string[]): void;
  valueChanged?(field: Field, origin: ValueOrigin): void;
  /**
   * Work that must end before the form is checked or sent, if there is any now. It is asked for again afterwards.
   * Resolving to `false` refuses the attempt, and the feature must then have shown why.
   */
  pendingWork?(before: WorkPurpose): Promise<boolean> | undefined;
  /** The feature has been taken off the form. */
  dispose?(): void;
}
