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

/**
 * Any number of choices from the `<lumeo-checkbox>` or `<lumeo-switch>` elements inside it.
 *
 * @tag lumeo-checkbox-group
 * @slot - The options, each with a `value` and no `name`.
 * @csspart base - The box around the options.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - When the user toggles an option.
 * @fires {Event} change - After `input`.
 */
export class LumeoCheckboxGroup<Value = string> extends FormControl {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };
  static override styles: CSSResultGroup = [FormControl.styles, groupStyles];
  static override properties: PropertyDeclarations = {
    appearance: { reflect: true },
    orientation: { reflect: true },
    valueKey: { attribute: 'value-key', reflect: true },
    value: { attribute: false, noAccessor: true },
  };

  /** Draws the options as the segments of one bar, or as cards. The keys and the value stay the same. */
  declare appearance: 'segmented' | 'cards' | '';
  /** `horizontal` puts the options in a row that wraps. Segments are in a row unless it is `vertical`. */
  declare orientation: 'vertical' | 'horizontal' | '';
  /** For options whose values are objects, the member that identifies one and is sent. Unset, it is `id`. */
  declare valueKey: string;

  readonly #options = new GroupOptions(this, 'lumeo-checkbox,lumeo-switch');
  protected readonly control: HTMLElement = create('div', { part: 'base', role: 'group' }, create('slot'));
  protected readonly shadowContent: HTMLElement = this.control;
  protected override readonly wording: Wording = new Wording(this, this.innerAria);
  protected readonly valueHolder: GroupValue = new GroupValue(this, this.#options, {
    takesMany: true,
    getDefault: () => this.#options.defaultValues,
  });

  constructor() {
    super();
    actAsOneControl(this, this.#options);
  }

  /** The values of the ticked options. */
  get value(): Value[] {
    this[catchUp]();
    return this.valueHolder.values as Value[];
  }

  set value(values: readonly (string | number | boolean | object)[] | null | undefined) {
    this.valueHolder.model = values;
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
