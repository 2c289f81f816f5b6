import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { describeControl } from '../../../element/control-protocol.js';
import { create, hasState } from '../../../element/create.js';
import { languageOf } from '../../../element/language.js';
import { sayForm } from '../../../messages/sections/form.js';
import type { Checkable } from '../checkable/checkable.js';
import { readValues, writeValues } from '../value/saved-values.js';
import { WordedControl } from '../wording.js';
import { choiceGroupStyles } from './group.styles.js';
import { Choices } from './model-types.js';
import { GROUPS, joinGroup, optionsChanged, showChoice } from './option-protocol.js';
import { UnseenOptions } from './unseen-options.js';

/** One control made of the nameless options inside it, at any depth. It holds the name and sends the value. */
export abstract class ChoiceGroup extends WordedControl {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };
  static override styles: CSSResultGroup = [WordedControl.styles, choiceGroupStyles];
  static override properties: PropertyDeclarations = {
    orientation: { reflect: true },
    value: { attribute: false, noAccessor: true },
  };

  /** `horizontal` puts the options in a row that wraps. */
  declare orientation: 'vertical' | 'horizontal' | '';

  protected readonly control: HTMLElement = create('div', { part: 'base', role: 'group' }, create('slot'));
  /** @internal */
  protected readonly choices = new Choices();
  /**
   * Each option with its native input, in the order of the page.
   * @internal
   */
  protected inputs = new Map<Checkable, HTMLInputElement>();
  protected abstract readonly optionTags: string;

  readonly #unseen = new UnseenOptions(() => this.refresh());

  constructor() {
    super();
    for (const type of ['input', 'change', 'click', 'focusin', 'focusout']) this.addEventListener(type, this);
  }

  /** Focuses the option that Tab would reach first. */
  override focus(options?: FocusOptions): void {
    this.entry?.focus(options);
  }

  /** Takes focus from whichever option has it. */
  override blur(): void {
    for (const option of this.inputs.keys()) option.blur();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unseen.watch([]);
  }

  /** @internal */
  formResetCallback(): void {
    this.choices.choose();
    this.refresh();
  }

  protected override restore(state: string): void {
    this.assign(readValues(state));
  }

  /** @internal */
  [optionsChanged](toggled?: Checkable): void {
    if (toggled) this.choices.choose(this.afterToggle(toggled));
    this.refresh();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const { type, target, relatedTarget } = event as FocusEvent;
    // A click on a label arrives at the group itself.
    if (type === 'click' && event.composedPath()[0] === this && !this.matches(':focus-within')) this.focus();
    if ((type === 'input' || type === 'change') && this.inputs.has(target as Checkable)) {
      // Listeners expect the target to have the name and the value.
      event.stopImmediatePropagation();
      this.emit(type);
    }
    if (/^focus./.test(type) && !this.contains(relatedTarget as Node)) {
      this.dispatchEvent(new FocusEvent(type === 'focusin' ? 'focus' : 'blur', { relatedTarget }));
    }
  }

  /** The chosen values once this option has been ticked or unticked. */
  protected abstract afterToggle(option: Checkable): string[];

  protected get defaults(): string[] {
    return this.valuesOf((option) => option.defaultChecked);
  }

  /** What is sent, and then any value that waits for its option. */
  protected get chosen(): string[] {
    return [...this.#sent, ...this.choices.waiting];
  }

  /** The native inputs that can be chosen. */
  protected get usable(): HTMLInputElement[] {
    return [...this.inputs].flatMap(([option, input]) => {
      const hider = option.closest('[hidden]');
      return input.disabled || this.#unseen.has(input) || (hider !== this && this.contains(hider)) ? [] : input;
    });
  }

  protected get entry(): HTMLInputElement | undefined {
    return this.usable[0];
  }

  protected valuesOf(isWanted: (option: Checkable) => boolean): string[] {
    return [...this.inputs.keys()].filter(isWanted).map(({ value }) => value);
  }

  protected assign(value: unknown): void {
    this.choices.assign(value);
    this.refresh();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.control);
    return root;
  }

  protected override sync(): void {
    const { choices, name, isDisabled } = this;
    const options = [...this.querySelectorAll<Checkable>(this.optionTags)].filter(
      (option) => joinGroup in option && !option.name && option.closest(GROUPS) === this,
    );
    this.inputs = new Map(options.map((option) => [option, undefined!]));
    for (const option of options.filter((each) => each[joinGroup](this))) choices.choose(this.afterToggle(option));
    const texts = choices.texts ?? this.defaults;
    for (const option of options) {
      this.inputs.set(option, option[showChoice](texts.includes(option.value), isDisabled));
      choices.waiting.delete(option.value);
    }

    const entries = new FormData();
    for (const value of name ? this.#sent : []) entries.append(name, value);
    const isRemembered = choices.texts && this.getAttribute('autocomplete') !== 'off';
    this.setFormValue(entries, isRemembered ? writeValues(texts) : null);
    const valueMissing = this.required && !options.some(({ checked }) => checked);
    const message = valueMissing ? sayForm('requiredChoice', languageOf(this), { label: this.spokenName }) : '';
    this.setValidity({ valueMissing }, message, this.entry);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.isConnected) this.#unseen.watch([...this.inputs.values()]);
  }

  protected override expose(): void {
    super.expose();
    // Focus lands on an option, so that is where an error has to be heard.
    const description = this.fieldDescription?.description ?? '';
    const invalid = hasState(this, 'invalid');
    for (const option of this.inputs.keys()) {
      option[describeControl]({ label: '', description, invalid, required: false });
    }
  }

  get #sent(): string[] {
    const { isDisabled } = this;
    return this.valuesOf((option) => option.checked && !(isDisabled ? option.disabled : option.matches(':disabled')));
  }
}
