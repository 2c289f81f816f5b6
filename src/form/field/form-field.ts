import type { Context, ContextEvent } from '@lit/context';
import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { AsyncValidator, ValidateOn } from '../../controller/binding.js';
import { fieldContext, formContext } from '../../element/context.js';
import { setAttribute } from '../../element/create.js';
import { lateRenders } from '../../element/late-renders.js';
import { closest } from '../../element/selecting.js';
import { followDarkClass } from '../../theme/dark-class.js';
import { tokens } from '../../theme/tokens.js';
import { ContextLink, retryContextLinks } from '../../element/context-link.js';
import { FieldFrame } from './field-frame.js';
import { FieldView } from './field-view.js';
import { fieldStyles, helpStyles, labelStyles } from './form-field.styles.js';
import { FormScope } from '../binding/form-scope.js';
import { loneFields } from './lone-fields.js';
import { MARKUP_RULES } from '../binding/markup-rules.js';
import { messageStyles } from '../feedback/message-region.styles.js';
import { SteadyElement } from '../../element/steady-element.js';

type RenderRoot = HTMLElement | DocumentFragment;

const HIDDEN_STEP = 'lumeo-form-step:defined:not(:state(current))';

/**
 * Gives a control its label, help text, required mark, message and async check.
 *
 * @tag lumeo-form-field
 * @slot - The control or group of controls, and any hand-placed parts.
 * @slot label - A label with markup in it.
 * @slot help-text - Help text with markup in it.
 * @csspart base - The box around everything.
 * @csspart label - The label.
 * @csspart required-mark - The asterisk.
 * @csspart control - The box around the control, its help text and its message.
 * @csspart help-text - The help text.
 * @csspart message - The message. It also has the part `error`, `warning` or `info`.
 * @csspart further-errors - A server's other errors, under the first.
 * @csspart spinner - Shown during an async check.
 * @cssprop --lumeo-field-gap - The space below a field.
 * @cssprop --lumeo-label-width - The width of a horizontal field's label.
 * @cssstate invalid - It shows an error.
 * @cssstate warning - It shows a warning.
 * @cssstate validating - An async check is waiting or running.
 * @cssstate dirty - Its value differs from the initial one.
 * @cssstate touched - It has had focus and lost it.
 * @attr {string} name - Its path in the model. Defaults to its control's name; a control without one takes this.
 * @attr {string} show-if - An expression. While it is false, the field is hidden and out of the form.
 * @attr {string} disabled-if - An expression. While it is true, the field's controls are disabled.
 * @attr {string} required-if - An expression. While it is true, the field is required.
 * @attr {string} rule - An expression. While it is false, the field has an error, unless it is blank.
 * @attr {string} message-rule - Your wording for that error.
 * @attr {string} message-required - Your wording for a missing value.
 * @attr {string} message-minlength - Your wording for text that is too short.
 * @attr {string} message-maxlength - Your wording for text that is too long.
 * @attr {string} message-min - Your wording for a value below `min`.
 * @attr {string} message-max - Your wording for a value above `max`.
 * @attr {string} message-step - Your wording for a value between steps.
 * @attr {string} message-pattern - Your wording for text that does not match `pattern`.
 * @attr {string} message-type - Your wording for text that is no email address or URL.
 * @attr {string} message-bad-input - Your wording for text that cannot be read as a number or date.
 * @attr {string} message-same-as - Your wording for a value that differs from the one in `same-as`.
 * @attr {string} message-async - Your wording for `false` from `async-validator-url`.
 */
export class LumeoFormField extends SteadyElement {
  static override styles: CSSResultGroup = [tokens, labelStyles, helpStyles, messageStyles, fieldStyles];

  static override properties: PropertyDeclarations = {
    name: { noAccessor: true, attribute: false },
    label: {},
    helpText: { attribute: 'help-text' },
    required: { type: Boolean },
    orientation: {},
    labelWidth: { attribute: 'label-width' },
    error: {},
    serverError: { attribute: 'server-error' },
    sameAs: { attribute: 'same-as' },
    validateOn: { attribute: 'validate-on' },
    asyncValidator: { attribute: false },
    asyncValidatorUrl: { attribute: 'async-validator-url' },
    asyncValidateOn: { attribute: 'async-validate-on' },
    asyncValidationDebounceMs: { attribute: 'async-validation-debounce-ms', type: Number },
    asyncValidationTimeoutMs: { attribute: 'async-validation-timeout-ms', type: Number },
    asyncFailure: { attribute: 'async-failure' },
    asyncSkipUnchanged: { attribute: 'async-skip-unchanged', type: Boolean },
    queryName: { attribute: 'query-name' },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...MARKUP_RULES.map((rule) => `message-${rule}`)];
  }

  /** Names the control, on screen, to assistive technology and in messages. */
  declare label?: string;
  /** Shown below the control, until an error replaces it. */
  declare helpText?: string;
  /** Shows the asterisk and refuses an empty value. Spaces alone count as empty. */
  declare required?: boolean;
  /** A horizontal field has its label beside the control, and stacks when it is narrow. */
  declare orientation?: 'vertical' | 'horizontal';
  /** The width of a horizontal field's label, as a CSS length. */
  declare labelWidth?: string;
  /** An error that shows for as long as it is set. It does not block a submit. */
  declare error?: string;
  /** An error rendered by the server. It goes at the next edit, and does not block a submit. */
  declare serverError?: string;
  /** The name of a field whose value this one must equal. */
  declare sameAs?: string;
  /** When errors first show. Defaults to the form's setting. */
  declare validateOn?: ValidateOn;
  /** Checks the value once its other rules pass. Gives a message to refuse it. */
  declare asyncValidator?: AsyncValidator;
  /** Checks the value with `GET url?name=value`, which answers `true`, `false` or a message as JSON. */
  declare asyncValidatorUrl?: string;
  /** When the async check starts. Defaults to `blur`. */
  declare asyncValidateOn?: 'blur' | 'change';
  /** How long after the last edit the async check starts. Defaults to 300. */
  declare asyncValidationDebounceMs?: number;
  /** How long the async check may take. Defaults to 10000. */
  declare asyncValidationTimeoutMs?: number;
  /** Whether a check that fails or times out blocks a submit. Defaults to `block`. */
  declare asyncFailure?: 'block' | 'warn';
  /** Its async checks pass without asking while its value is the one last loaded or successfully sent. */
  declare asyncSkipUnchanged?: boolean;
  /** The control's short name in a URL's query, for a form with `from-query`. */
  declare queryName?: string;

  readonly #internals = this.attachInternals();
  readonly #view = new FieldView(this);
  readonly #form = new ContextLink(this, formContext, this.#join);
  /** A field in a step that is not showing has none yet, and no shadow root either. */
  #frame?: FieldFrame;
  #wasParked = false;

  constructor() {
    super();
    // Vue reads an attribute with no value as true only if the property is a boolean already.
    this.required = this.asyncSkipUnchanged = false;
    this.addEventListener('context-request', this.#provide);
  }

  /** Its path in the model. Defaults to its control's name; a control without one takes this. */
  get name(): string {
    this.#view.scope?.refresh();
    return this.getAttribute('name') ?? this.#view.controls[0]?.getAttribute('name') ?? '';
  }

  set name(name: string | null | undefined) {
    setAttribute(this, 'name', name);
  }

  /** An async check is running, or waiting out its debounce. */
  get isValidating(): boolean {
    return this.#view.isValidating;
  }

  /** @internal Whether the element acts as a field where it now stands. */
  get isField(): boolean {
    return true;
  }

  /** Focuses its control. */
  override focus(options?: FocusOptions): void {
    this.#view.scope?.refresh();
    this.#view.focusTarget?.focus(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.renderRoot) this.#needFrame();
    followDarkClass(this);
    retryContextLinks();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (lateRenders.queue?.delete(this)) this.requestUpdate();
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    super.attributeChangedCallback(name, before, value);
    if (name.startsWith('message-')) this.#view.scope?.invalidate();
  }

  /** @internal A setting takes effect at once, and not only at the next render. */
  override requestUpdate(...[name, before, ...rest]: Parameters<SteadyElement['requestUpdate']>): void {
    super.requestUpdate(name, before, ...rest);
    // Lit's constructor calls this before the private fields exist.
    if (name && #form in this && before !== this[name as keyof this]) this.#view.settingChanged(name, before);
  }

  protected override createRenderRoot(): RenderRoot {
    return closest(this, HIDDEN_STEP) ? (undefined as never) : super.createRenderRoot();
  }

  /** In a long form, the first render waits until the field's step shows, or there is something new to show. */
  protected override shouldUpdate(): boolean {
    if (this.#frame || this.#wasParked || this.serverError) return true;
    const { scope } = this.#view;
    scope?.refresh();
    this.#wasParked = !!scope?.isLong && !!closest(this, HIDDEN_STEP) && !!lateRenders.queue?.park(this);
    return !this.#wasParked;
  }

  protected override update(changed: PropertyValues): void {
    const view = this.#view;
    view.scope?.refresh();
    view.reportServerError();
    lateRenders.queue?.delete(this);
    const frame = this.#needFrame();
    frame.layOut((name) => (this.hasUpdated ? changed.has(name) : this[name] !== undefined));
    frame.render(view, view.message);
    super.update(changed);
    view.notifyParts();
  }

  #needFrame(): FieldFrame {
    (this as { renderRoot?: RenderRoot }).renderRoot ??= super.createRenderRoot();
    return (this.#frame ??= new FieldFrame(this, this.#internals));
  }

  #join(): void {
    const isField = this.isField;
    this.#view.setActive(isField);
    if (this.isConnected && isField) this.#view.join(FormScope.of(this.#form.value) ?? loneFields.scopeFor?.(this));
    else this.#view.join(undefined);
  }

  #provide(event: ContextEvent<Context<unknown, unknown>>): void {
    if (event.context !== fieldContext || !this.isField) return;
    event.stopPropagation();
    event.callback(this.#view);
  }
}
