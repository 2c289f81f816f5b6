import { css, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from '@lit/reactive-element';
import { BaseElement } from '../../element/base-element.js';
import {
  defaultModelValue,
  derivesValue,
  describeControl,
  modelValue,
  type Description,
} from '../../element/control-protocol.js';
import { create, setAttribute, setText } from '../../element/create.js';
import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { reportMistake } from '../../element/mistakes.js';
import { closest } from '../../element/selecting.js';
import { toList, toText } from '../../expressions/values.js';
import { tokens } from '../../theme/tokens.js';
import { formatResult } from './format-result.js';

/** Long enough for a screen reader to take the words. After that they would only be read twice. */
const ANNOUNCEMENT_MS = 5000;

const outputStyles = css`
  :host {
    position: relative;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }

  [aria-live='polite'] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

/**
 * Shows a value that is worked out from a form's others. With a `name`, it is in the model and the post.
 *
 * @tag lumeo-output
 * @csspart value - The result.
 * @attr {string} name - Its path in the model.
 */
export class LumeoOutput extends BaseElement {
  /** @internal */
  static formAssociated = true;

  static override styles: CSSResultGroup = [tokens, outputStyles];

  static override properties: PropertyDeclarations = {
    name: { noAccessor: true, attribute: false },
    compute: { reflect: true },
    currency: {},
    percent: { type: Boolean },
    fractionDigits: { attribute: 'fraction-digits', type: Number },
  };

  /** The expression. */
  declare compute?: string;
  /** Shows the result as money, such as `EUR`. */
  declare currency?: string;
  /** Shows 0.15 as 15%. */
  declare percent?: boolean;
  /** How many digits are shown after the decimal sign. The value keeps all of its own. */
  declare fractionDigits?: number;

  /** @internal */
  readonly [defaultModelValue] = null;
  /** @internal */
  readonly [derivesValue] = true;

  readonly #internals = this.attachInternals();
  // An <output> would by itself speak at every keystroke.
  readonly #shown = create('output', { part: 'value', 'aria-live': 'off' });
  readonly #announcement = create('span', { 'aria-live': 'polite' });
  #value: unknown = null;
  #fieldLabel?: string;
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    // Vue reads an attribute with no value as true only if the property is a boolean already.
    this.percent = false;
    followWording(this, () => this.requestUpdate());
  }

  /** Its path in the model. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null | undefined) {
    setAttribute(this, 'name', name);
  }

  /** The result, as the model has it. A blank is `null`. */
  get value(): unknown {
    return this.#value;
  }

  /** The result as it is shown. */
  get text(): string {
    return formatResult(this.#value, this, languageOf(this));
  }

  /** As on `<output>`. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** As on `<output>`. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** @internal */
  get [modelValue](): unknown {
    return this.#value;
  }

  /** @internal A loaded total is never believed. */
  set [modelValue](_loaded: unknown) {}

  /** @internal */
  [describeControl](description?: Description): void {
    this.#fieldLabel = description?.label;
    this.requestUpdate();
  }

  /** @internal */
  setResult(result: unknown): void {
    this.#value = result;
    this.#internals.setFormValue(toList(result).map(toText).join());
    this.requestUpdate();
  }

  /** @internal Has a screen reader say the result. */
  announce(): void {
    setText(this.#announcement, [this.#label, this.text].filter(Boolean).join(': '));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => setText(this.#announcement), ANNOUNCEMENT_MS);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#shown, this.#announcement);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    const isOutsideAnyForm =
      this.getRootNode() === document && !closest(this, 'lumeo-form,lumeo-auto-form,form,[form]');
    if (isOutsideAnyForm) reportMistake(this, 'put it in a <lumeo-form>, whose values it works with.');
    setText(this.#shown, this.text);
    setAttribute(this.#shown, 'aria-label', this.#label);
    super.update(changed);
  }

  get #label(): string | null {
    // The browser searches the whole page for labels, which every row of a list would pay for.
    const label = this.id ? this.labels[0] : this.closest('label');
    return this.#fieldLabel || label?.textContent!.trim() || this.ariaLabel;
  }
}
