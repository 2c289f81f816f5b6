import type { Model } from '../model/access.js';
import type { Session } from '../validation/session.js';
import type { Field } from './field.js';
import type { LumeoFeature, ValueOrigin } from './public-feature.js';

export type OpenSession = (validator: unknown, model: Model) => Session | undefined;

/** By the path that a server knows it by, a value's path in the model. That of a removed row is `null`. */
export type PostedPaths = Map<string, string | null>;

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

/** The hooks that only Lumeo's own features may use, beside the public ones. `FormFeature` adds those that need a page. */
export interface Feature extends LumeoFeature {
  /** Turns the controls' values into the model that is given out. */
  presentModel?(model: Model): Model;
  /** Gives another way to open the form's validator, such as one that adds rules of its own. */
  wrapValidator?(open: OpenSession): OpenSession;
  /** A value is about to fill the controls under a path. This is the time to make controls for it. */
  beforeFill?(value: unknown, path: string): void;
  /** Every control is about to be read, as before a verdict on the whole form. */
  beforeSyncAll?(): void;
  /** `validate()` is about to give its verdict, and its caller may then look at the page. */
  afterValidate?(): void;
  /** The value at a path has changed, come or gone. This is the time to check again the fields that have read it. */
  recheckDependents?(path: string): void;
  /** Tells of the rows that are posted under another index than they have in the model. */
  postedPaths?(): PostedPaths | undefined;
  /** The form can no longer be checked or sent, because what it is made from has broken. */
  formBroke?(): void;
  valueChanged?(field: Field, origin: ValueOrigin): void;
}
