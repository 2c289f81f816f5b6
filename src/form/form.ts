import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { ValidateOn } from '../controller/binding.js';
import type { FormController } from '../controller/form-controller.js';
import type { ReplyReader } from '../controller/server-errors.js';
import { create, setAttribute, setState } from '../element/create.js';
import type { Model } from '../model/access.js';
import { tokens } from '../theme/tokens.js';
import type { ValidateOptions, Validator } from '../validation/validator.js';
import { formMember } from './control.js';
import { readValidateOn } from './field-options.js';
import { focusFirstError, isVisible } from './focus.js';
import { createNoticeList, formStyles, showNotices } from './form-notices.js';
import { FORM_SETTINGS, FormWiring } from './form-wiring.js';
import { MessageBoard } from './message-board.js';
import { messageStyles } from './message-region.js';
import { SteadyElement } from './steady-element.js';
import { splitRuleSets } from './submission.js';
import { prepareSubmit } from './submitter.js';

/**
 * Validates a form, waits for its async checks, and then lets it be sent once.
 *
 * @tag lumeo-form
 * @slot - Fields and buttons, or a `<form>` that holds them.
 * @slot success - Shown after an enhanced or taken-over submit succeeds.
 * @csspart messages - The list of messages that have no other visible place.
 * @csspart message - One of those. It also has the part `error`, `warning` or `info`.
 * @csspart success - The box around the success slot.
 * @cssstate submitting - A submit is waiting for checks or for the server.
 * @fires {LumeoChangeEvent} lumeo-change - A field's value changed.
 * @fires {LumeoSubmitEvent} lumeo-submit - An attempt begins, before validation. Cancelable.
 * @fires {LumeoInvalidSubmitEvent} lumeo-invalid-submit - The checks failed.
 * @fires {LumeoValidSubmitEvent} lumeo-valid-submit - The checks passed. Cancel it or call `respondWith` to take over.
 * @fires {LumeoSubmitSuccessEvent} lumeo-submit-success - An enhanced or taken-over submit succeeded.
 * @fires {LumeoSubmitErrorEvent} lumeo-submit-error - An enhanced or taken-over submit failed.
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
    replyReader: { attribute: false },
    submitTimeoutMs: { attribute: 'submit-timeout-ms', type: Number },
    resetOnSuccess: { attribute: 'reset-on-success', type: Boolean },
    fromQuery: { attribute: 'from-query', type: Boolean },
    model: { attribute: false, noAccessor: true },
  };

  /** The id of a `<form>` elsewhere to enhance. */
  declare for?: string;
  /** As on `<form>`. */
  declare action?: string;
  /** As on `<form>`. With `enhance`, also `put`, `patch` and `delete`. */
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
  /** Reads a server's reply in place of the built-in reader. */
  declare replyReader?: ReplyReader;
  /** How long an enhanced request may take. Defaults to 60000, and to no limit when files are sent. */
  declare submitTimeoutMs?: number;
  /** Resets the form after an enhanced or taken-over submit succeeds. */
  declare resetOnSuccess?: boolean;
  /** Fills the form from the URL's query, and validates it if any value came. */
  declare fromQuery?: boolean;

  readonly #internals = this.attachInternals();
  readonly #notices = createNoticeList();
  readonly #success = create('slot', { name: 'success', hidden: '' });
  readonly #wiring: FormWiring = new FormWiring(this as LumeoForm<object> as LumeoForm, {
    focusErrors: () => this.#focusErrors(),
    showSuccess: (isShown) => this.#showSuccess(isShown),
  });
  readonly #scope = this.#wiring.scope;
  readonly #board = new MessageBoard(this.#scope, this);

  constructor() {
    super();
    // Vue reads an attribute with no value as true only if the property is a boolean already.
    this.enhance = this.resetOnSuccess = this.fromQuery = false;
    const { state } = this.#scope;
    state.notifier.subscribe(() => setState(this.#internals, 'submitting', state.isSubmitting));
  }

  /** The form's verdicts and state. Descendants get it through `formContext`. */
  get controller(): FormController<T> {
    return this.#scope.controller as FormController<object> as FormController<T>;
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

  /** As on `<form>`. The submitter may be a `<lumeo-button>`. */
  requestSubmit(submitter?: HTMLElement | null): void {
    const { form } = this;
    if (form) prepareSubmit(form, submitter)();
  }

  /** As on `<form>`. It goes by what is known now, and does not wait for async checks. */
  checkValidity(): boolean {
    const { isValid } = this.controller;
    // For its `invalid` events.
    if (!isValid && this.form) formMember(this.form, 'checkValidity')();
    return isValid;
  }

  /** Like `checkValidity`, but also shows the errors and moves focus to them. */
  reportValidity(): boolean {
    if (this.checkValidity()) return true;
    this.#scope.state.reveal();
    this.#focusErrors();
    return false;
  }

  /** Back to the initial values, with a clean state. A model given here becomes the initial values. */
  reset(model?: T): void {
    this.controller.reset(model);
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
    if (!name || !(#board in this) || before === this[name as keyof this]) return;
    const { state, controller } = this.#scope;
    const { validatorRules } = state;
    state.validateOn = readValidateOn(this);
    controller.replyReader = this.replyReader;
    validatorRules.options = { ruleSets: splitRuleSets(this.ruleSets), selector: this.selector };
    if (name === 'ruleSets') validatorRules.override = undefined;
    if (name === 'validator') validatorRules.use(this.validator || undefined);
    else if (name === 'ruleSets' || name === 'selector') validatorRules.run();
    else if (['for', 'fromQuery', ...FORM_SETTINGS].includes(name as string)) this.#scope.invalidate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#notices, create('slot'), create('div', { role: 'status' }, this.#success));
    return root;
  }

  protected override update(changed: PropertyValues): void {
    showNotices(this.#notices, this.#board.homeless);
    super.update(changed);
  }

  #showSuccess(isShown: boolean): void {
    setAttribute(this.#success, 'hidden', !isShown && '');
    setAttribute(this.#success, 'part', isShown && this.#success.assignedNodes().length > 0 && 'success');
  }

  #focusErrors(): void {
    const { all } = this.#scope.state;
    const summary = [...this.#board.summaries].find(isVisible);
    summary?.requestUpdate();
    this.#board.update(all);
    this.renderNow();
    summary?.renderNow();
    summary?.focus();
    if (!summary?.matches(':focus-within') && !focusFirstError(all)) this.#notices.focus();
  }
}
