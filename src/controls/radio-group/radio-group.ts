import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { defaultModelValue, modelValue } from '../../element/control-protocol.js';
import { ChoiceGroup } from '../base/group/group-options.js';

/**
 * One choice from the `<lumeo-radio>` elements inside it.
 *
 * @tag lumeo-radio-group
 * @slot - The options, each with a `value` and no `name`.
 * @csspart base - The box around the options.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - When the user chooses an option.
 * @fires {Event} change - After `input`.
 */
export class LumeoRadioGroup extends ChoiceGroup {
  static override properties: PropertyDeclarations = { defaultValue: { attribute: 'value', reflect: true } };

  /** The value until another is chosen, and after a reset. It wins over an option's `checked` attribute. */
  declare defaultValue: string;

  protected readonly optionTags: string = 'lumeo-radio';

  constructor() {
    super();
    this.control.role = 'radiogroup';
    this.addEventListener('keydown', this);
  }

  /** The chosen option's value, or `''`. */
  get value(): string {
    return this.chosen[0] ?? '';
  }

  set value(value: string | number | boolean | null | undefined) {
    this[modelValue] = value;
  }

  /** @internal */
  get [modelValue](): unknown {
    return this.choices.toModel(this.chosen)[0] ?? null;
  }

  /** @internal */
  set [modelValue](value: unknown) {
    this.assign([value].flat()[0]);
  }

  /** @internal */
  get [defaultModelValue](): unknown {
    return this.choices.toModel(this.defaults)[0] ?? null;
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    if (event.type === 'keydown' && !event.defaultPrevented) this.#move(event as KeyboardEvent);
  }

  protected override get defaults(): string[] {
    return this.hasAttribute('value') ? [this.defaultValue] : super.defaults.slice(-1);
  }

  protected override get entry(): HTMLInputElement | undefined {
    return this.usable.find(({ checked }) => checked) ?? super.entry;
  }

  protected override afterToggle({ value, checked }: { value: string; checked: boolean }): string[] {
    return checked ? [value] : (this.choices.texts ?? this.defaults).filter((text) => text !== value);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    // Each native button is alone in its shadow root, so the browser sees no set.
    const { entry, inputs } = this;
    [...inputs.values()].forEach((input, index) => {
      // With no entry, every option may be in a hidden element, and Tab may come before its showing is noticed.
      input.tabIndex = !entry || input === entry ? 0 : -1;
      input.ariaPosInSet = `${index + 1}`;
      input.ariaSetSize = `${inputs.size}`;
    });
  }

  #move(event: KeyboardEvent): void {
    const forward = this.matches(':dir(rtl)') ? -1 : 1;
    const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: forward, ArrowLeft: -forward }[event.key];
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    const usable = this.usable.filter(({ offsetWidth }) => offsetWidth);
    const index = usable.indexOf(event.composedPath()[0] as HTMLInputElement);
    if (index < 0) return;
    event.preventDefault();
    const next = usable.at((index + step) % usable.length)!;
    next.focus();
    next.click();
  }
}
