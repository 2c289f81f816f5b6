// The part of the seam that is public. `Feature`, `Field` and the hooks in `form/` have more members, which may change.

/** Who gave a field its value. A derived value, such as a total, never makes its field dirty. */
export type ValueOrigin = 'person' | 'script' | 'draft' | 'derived';

/** What a form knows about one value. It stays the same object when its control is renamed or moved. */
export interface FieldState {
  /** Where the value is in the model. It is empty for a control without a name. */
  readonly path: string;
  /** The value as last read. */
  readonly value: unknown;
  readonly isDirty: boolean;
  /** It is out of the form: not checked, sent or in the model. */
  readonly disabled: boolean;
  /** The errors that it shows now. */
  readonly errors: string[];
}

/** Something that plugs into a form. Every hook is optional, and features are called in the order in which they came. */
export interface LumeoFeature {
  /** Names the feature in the console if one of its hooks throws. */
  readonly name: string;
  /** A change to one of these attributes, on the form or anywhere in it, has the form search its controls again. */
  readonly observedAttributes?: readonly string[];
  /** The form is on the page. The signal aborts when it leaves, or before this is called again. */
  attached?(signal: AbortSignal): void;
  /** The form is about to search for its controls. What is known of them may be out of date until `afterScan`. */
  beforeScan?(): void;
  /** The form has searched for its controls. They may have come, gone or been renamed. */
  afterScan?(): void;
  /** A model or a reset has filled the controls. */
  afterLoad?(isReset: boolean): void;
  /** The validator is about to run for these paths, or for all. This is the time to derive values. */
  beforeValidate?(changed?: readonly string[]): void;
  /** A field has a new value, which `lumeo-change` is about to report. */
  valueChanged?(field: FieldState, origin: ValueOrigin): void;
  /** Giving `true` makes a field required, as its `required` attribute would. Call `checkAgain` when the answer changes. */
  isRequired?(field: FieldState): boolean;
  /**
   * Focus is about to move to a field. This is the time to bring it into sight.
   * After a refusal it is first called with the whole form's field, whose path is empty.
   */
  beforeFocus?(field: FieldState): void;
  /** A submit has been asked for. Giving `true` takes it for something else, such as going to the next step. */
  interceptSubmit?(submit: { form: HTMLFormElement; submitter?: HTMLElement | null }): boolean | void;
  /**
   * Work that must end before the form is checked or sent, if there is any now. It is asked for again afterwards.
   * Resolving to `false` refuses the attempt, and the feature must then have shown why.
   */
  pendingWork?(before: 'checking' | 'sending'): Promise<boolean> | undefined;
  /**
   * The values are going out. A native post, which Turbo or htmx may yet take over, never tells how it went.
   * Any other ends in `lumeo-submit-success` or `lumeo-submit-error`.
   */
  afterSend?(send: { isNative: boolean }): void;
  /** The feature has been taken off the form. */
  dispose?(): void;
}
