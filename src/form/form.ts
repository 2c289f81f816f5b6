import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { ValidateOn } from '../controller/binding.js';
import type { FormController } from '../controller/form-controller.js';
import type { ReplyReader } from '../controller/server-errors.js';
import { setState } from '../element/create.js';
import type { Model } from '../model/access.js';
import { tokens } from '../theme/tokens.js';
import type { ValidateOptions, Validator } from '../validation/validator.js';
import { formMember } from './binding/control.js';
import { readValidateOn } from './field/field-settings.js';
import { formStyles } from './form.styles.js';
import type { FormElement } from './submit/form-settings.js';
import type { FormFeature } from './form-feature.js';
import { FORM_SETTINGS, FormWiring } from './form-wiring.js';
import { messageStyles } from './feedback/message-region.styles.js';
import { SteadyElement } from '../element/steady-element.js';
import { prepareSubmit } from './submit/submitter.js';

/**
 * Validates a form, waits for its async checks, and then lets it be sent once.
 *
 * @tag lumeo-form
 * @attr {string} draft - Saves what a person changes under this key, and restores it on their next visit.
 * @attr {'session' | 'local'} draft-storage - Where the draft is kept. Defaults to `session`, which ends with the tab.
 * @attr {number} draft-max-age - For how many days a `local` draft is kept after its last change. Defaults to 7.
 * @attr {'' | 'bootstrap' | 'govuk'} inline-messages - Shows the message of a control that has no field beside it. A value gives that system's classes and places.
 * @attr {string} invalid-class - The page's own classes for a control that has an error.
 * @attr {string} message-class - The page's own classes for a message of `inline-messages`.
 * @slot - Fields and buttons, or a `<form>` that holds them.
 * @slot success - Shown after an enhanced or taken-over submit succeeds.
 * @csspart messages - The list of messages that have no other visible place.
 * @csspart message - One of those. It also has the part `error`, `warning` or `info`.
 * @csspart bubble - Shows the focused control's error beside it, while the list that has the error is out of view.
 * @csspart success - The box around the success slot.
 * @csspart draft - The notice about a draft, above the fields.
 * @csspart draft-restore - Its button that restores a draft that may have been sent.
 * @csspart draft-discard - Its Discard button.
 * @csspart upload - The row that shows while an enhanced form sends files.
 * @csspart upload-progress - Its `<progress>`.
 * @csspart upload-cancel - Its Cancel button.
 * @cssstate submitting - A submit is waiting for checks or for the server.
 * @fires {LumeoChangeEvent} lumeo-change - A field's value changed.
 * @fires {LumeoSubmitEvent} lumeo-submit - An attempt begins, before validation. Cancelable.
 * @fires {LumeoInvalidSubmitEvent} lumeo-invalid-submit - The checks failed.
 * @fires {LumeoValidSubmitEvent} lumeo-valid-submit - The checks passed. Cancel it or call `respondWith` to take over.
 * @fires {LumeoSubmitProgressEvent} lumeo-submit-progress - More of an enhanced upload to the page's origin has left.
 * @fires {LumeoSubmitSuccessEvent} lumeo-submit-success - An enhanced or taken-over submit was accepted.
 * @fires {LumeoSubmitErrorEvent} lumeo-submit-error - An enhanced or taken-over submit was refused or not sent, or its outcome is unknown.
 */
export class LumeoForm<T extends object = Model> extends SteadyElement {
  static override styles: CSSResultGroup = [tokens, messageStyles, formStyles];

  static override properties: PropertyDeclarations = {
    for: { reflect: true },
    action: {},
    method: {},
    enctype: {},
    target: {},
    autocomplete: {},
    validator: {},
    validateOn: { attribute: 'validate-on' },
    ruleSets: { attribute: 'rule-sets' },
    selector: { attribute: false },
    enhance: { type: Boolean },
    headers: { attribute: false },
    credentials: {},
    expectReply: { attribute: 'expect-reply' },
    idempotencyKey: { attribute: 'idempotency-key', type: Boolean },
    methodOverride: { attribute: 'method-override', type: Boolean },
    noCsrfHeader: { attribute: 'no-csrf-header', type: Boolean },
    replyReader: { attribute: false },
    submitTimeoutMs: { attribute: 'submit-timeout-ms', type: Number },
    resetOnSuccess: { attribute: 'reset-on-success', type: Boolean },
    ignoreHidden: { attribute: 'ignore-hidden', type: Boolean, noAccessor: true },
    warnUnsaved: { attribute: 'warn-unsaved', type: Boolean },
    fromQuery: { attribute: 'from-query', type: Boolean },
    // In this order, which is the one in which Lit applies what was set before the element was defined.
    model: { attribute: false, noAccessor: true },
    values: { attribute: false, noAccessor: true },
  };

  /** The id of a `<form>` elsewhere to enhance. */
  declare for?: string;
  /** As on `<form>`. */
  declare action?: string;
  /** As on `<form>`. With `enhance` or `method-override`, also `put`, `patch` and `delete`. */
  declare method?: string;
  /** As on `<form>`. With `enhance`, `application/json` sends the model. */
  declare enctype?: string;
  /** As on `<form>`. */
  declare target?: string;
  /** As on `<form>`. */
  declare autocomplete?: string;
  /** Checks the whole model: a function, an object, a schema, an annotated class or a registered name. */
  declare validator?: Validator<T> | Validator<never> | string;
  /** When a field's errors first show. Defaults to `blur`. */
  declare validateOn?: ValidateOn;
  /** The rule sets to run, with spaces between. A submit button's `data-rule-sets` overrides it. */
  declare ruleSets?: string;
  /** Has the last word on which of the validator's rules run. */
  declare selector?: ValidateOptions['selector'];
  /** Sends with `fetch`, and stays on the page. */
  declare enhance?: boolean;
  /** Added to an enhanced request. */
  declare headers?: HeadersInit;
  /** Whether an enhanced request carries cookies, as for `fetch`. Defaults to `same-origin`. */
  declare credentials?: 'omit' | 'same-origin' | 'include';
  /** With `json`, any other body under a 2xx status is an unknown outcome, and no success. */
  declare expectReply?: 'json';
  /** Sends an `Idempotency-Key` header, and the same one again for unchanged values after an unknown outcome. */
  declare idempotencyKey?: boolean;
  /** Sends `put`, `patch` and `delete` as a POST with `_method` and `X-HTTP-Method-Override`. */
  declare methodOverride?: boolean;
  /** Keeps the page's anti-forgery token out of an enhanced request's headers. */
  declare noCsrfHeader?: boolean;
  /** Reads a server's reply in place of the built-in reader. */
  declare replyReader?: ReplyReader;
  /** How long an enhanced request may take. Defaults to 60000, and to no limit when files are sent. */
  declare submitTimeoutMs?: number;
  /** Resets the form after an enhanced or taken-over submit succeeds. */
  declare resetOnSuccess?: boolean;
  /** Has the browser ask before it leaves the page while there are unsaved changes. */
  declare warnUnsaved?: boolean;
  /** Fills the form from the URL's query, and validates it if any value came. */
  declare fromQuery?: boolean;
  /** @internal The key whose draft is to be removed. The feature that does so may not have arrived yet. */
  declare draftToClear?: string | null;
  /** @internal Set by that feature. */
  declare updateDraft?: () => void;

  readonly #internals = this.attachInternals();
  readonly #wiring: FormWiring = new FormWiring(this as LumeoForm<object> as FormElement);
  readonly #scope = this.#wiring.scope;
  readonly #view = this.#wiring.view;

  constructor() {
    super();
    // Vue reads an attribute with no value as true only if the property is a boolean already.
    this.enhance = this.resetOnSuccess = this.warnUnsaved = this.fromQuery = false;
    this.idempotencyKey = this.methodOverride = this.noCsrfHeader = false;
    const { state } = this.#scope;
    state.notifier.subscribe(() => setState(this.#internals, 'submitting', state.isSubmitting));
    this.#scope.installPageFeatures();
  }

  /** The form's verdicts and state. Descendants get it through `formContext`. */
  get controller(): FormController<T> {
    return this.#scope.controller as FormController<object> as FormController<T>;
  }

  /** Leaves controls that the page has hidden unchecked. They are still sent. */
  get ignoreHidden(): boolean {
    return this.hasAttribute('ignore-hidden');
  }

  set ignoreHidden(isOn: boolean) {
    this.toggleAttribute('ignore-hidden', !!isOn);
  }

  /** The native form underneath. */
  get form(): HTMLFormElement | null {
    this.#scope.refresh();
    return this.#scope.form ?? null;
  }

  /** A copy of the current values. Setting it fills the controls and sets the initial values. */
  get model(): T {
    return this.controller.model;
  }

  set model(model: T) {
    this.controller.model = model;
  }

  /** Reads as `model`. Setting it changes the present values and leaves the initial ones, so bind this one two ways. */
  get values(): T {
    return this.controller.values;
  }

  set values(values: T) {
    this.controller.values = values;
  }

  /** As on `<form>`. The submitter may be a `<lumeo-button>`. */
  requestSubmit(submitter?: HTMLElement | null): void {
    const { form } = this;
    if (form) prepareSubmit(form, submitter)();
  }

  /** As on `<form>`. It goes by what is known now, and does not wait for async checks. */
  checkValidity(): boolean {
    this.#scope.state.validatorRules?.catchUp();
    const { isValid } = this.controller;
    // For its `invalid` events.
    if (!isValid && this.form) formMember(this.form, 'checkValidity')();
    return isValid;
  }

  /** Like `checkValidity`, but also shows the errors and moves focus to them. */
  reportValidity(): boolean {
    if (this.checkValidity()) return true;
    this.#scope.state.fields.revealAll();
    this.#view.focusErrors();
    return false;
  }

  /** Back to the initial values, with a clean state. A model given here becomes the initial values. */
  reset(model?: T): void {
    this.controller.reset(model);
  }

  /** Removes the form's draft, and leaves its values as they are. Only later changes make a new one. */
  clearDraft(): void {
    this.draftToClear = this.getAttribute('draft');
    this.updateDraft?.();
  }

  /** Runs every check, async ones too, and shows what it finds. Focus stays where it is. */
  validate(options?: ValidateOptions): Promise<boolean> {
    return this.controller.validate(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#wiring.connect();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#wiring.disconnect();
  }

  /** @internal A setting takes effect at once, and not only at the next render. */
  override requestUpdate(...[name, before, ...rest]: Parameters<SteadyElement['requestUpdate']>): void {
    super.requestUpdate(name, before, ...rest);
    // Lit's constructor calls this before the private fields exist.
    if (!name || !(#view in this) || before === this[name as keyof this]) return;
    const { state } = this.#scope;
    state.setValidateOn(readValidateOn(this));
    state.features.typedFor<FormFeature>().notify('settingChanged', name);
    if (['for', ...FORM_SETTINGS].includes(name as string)) this.#scope.invalidate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    this.#view.build(root);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    this.#view.update();
    super.update(changed);
  }
}
