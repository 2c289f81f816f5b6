import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { create } from '../../element/create.js';
import { FormControl } from '../base/form-control.js';
import { actAsOneControl } from '../base/group/group-events.js';
import { findGroupFaults } from '../base/group/group-faults.js';
import { GroupOptions } from '../base/group/group-options.js';
import { GroupValue } from '../base/group/group-value.js';
import { groupStyles } from '../base/group/group.styles.js';
import { optionsChanged, type GroupOption } from '../base/group/option-protocol.js';
import { catchUp } from '../base/silent-edits.js';
import type { Faults } from '../base/value/faults.js';
import { Wording } from '../base/wording.js';
import { RadioKeys } from './radio-keys.js';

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
export class LumeoRadioGroup<Value = string> extends FormControl {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };
  static override styles: CSSResultGroup = [FormControl.styles, groupStyles];
  static override properties: PropertyDeclarations = {
    appearance: { reflect: true },
    orientation: { reflect: true },
    valueKey: { attribute: 'value-key', reflect: true },
    value: { attribute: false, noAccessor: true },
    defaultValue: { attribute: 'value', reflect: true },
  };

  /** Draws the options as the segments of one bar, or as cards. The keys and the value stay the same. */
  declare appearance: 'segmented' | 'cards' | '';
  /** `horizontal` puts the options in a row that wraps. Segments are in a row unless it is `vertical`. */
  declare orientation: 'vertical' | 'horizontal' | '';
  /** The value until another is chosen, and after a reset. It wins over an option's `checked` attribute. */
  declare defaultValue: string;
  /** For options whose values are objects, the member that identifies one and is sent. Unset, it is `id`. */
  declare valueKey: string;

  readonly #options = new GroupOptions(this, 'lumeo-radio');
  protected readonly control: HTMLElement = create('div', { part: 'base', role: 'radiogroup' }, create('slot'));
  protected readonly shadowContent: HTMLElement = this.control;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: GroupValue = new GroupValue(this, this.#options, {
    takesMany: false,
    getDefault: () => (this.hasAttribute('value') ? [this.defaultValue] : this.#options.defaultValues.slice(-1)),
  });

  constructor() {
    super();
    actAsOneControl(this, this.#options);
    this.addController(new RadioKeys(this, this.#options));
  }

  /** The chosen option's value, or `''`. */
  get value(): Value | '' {
    this[catchUp]();
    return (this.valueHolder.values[0] ?? '') as Value;
  }

  set value(value: string | number | boolean | object | null | undefined) {
    this.valueHolder.model = value;
  }

  /** Focuses the option that Tab would reach first. */
  override focus(options?: FocusOptions): void {
    this.#options.tabStop?.focus(options);
  }

  /** Takes focus from whichever option has it. */
  override blur(): void {
    this.#options.blur();
  }

  /** @internal */
  [optionsChanged](toggled?: GroupOption): void {
    if (toggled) this.valueHolder.noteToggle(toggled);
    this.refresh();
  }

  protected override attributeChanged(name: string): void {
    if (name === 'value-key') this.valueHolder.rekey();
  }

  protected syncView(): void {
    this.valueHolder.syncOptions();
  }

  protected findFaults(): Faults {
    return findGroupFaults(this.required, this.#options, this.wording);
  }

  protected override updateAria(): void {
    super.updateAria();
    this.#options.describe(this.innerAria.field);
  }
}
