import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { create, setAttribute, setState } from '../../../element/create.js';
import { isRecord } from '../../../model/compare.js';
import { FormControl } from '../form-control.js';
import { joinGroup, showChoice, type OptionGroup } from '../group/option-protocol.js';
import type { Faults } from '../value/faults.js';
import { checkableStyles } from './checkable.styles.js';
import { handleClick } from './clicks.js';
import { Toggle } from './toggle.js';

/** A native checkbox or radio button with its label beside it. Checkbox, switch and radio are three looks of this one control. */
export abstract class Checkable<Value = string> extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, checkableStyles];
  static override properties: PropertyDeclarations = {
    value: { noAccessor: true },
    defaultChecked: { type: Boolean, attribute: 'checked', reflect: true },
    checked: { attribute: false, noAccessor: true },
    type: { attribute: false, noAccessor: true },
  };

  /** Whether it is ticked until it is toggled, and after a reset. */
  declare defaultChecked: boolean;

  protected readonly control: HTMLInputElement = create('input', { type: 'checkbox', part: 'control' });
  readonly #label = create('slot', { part: 'label' });
  protected readonly shadowContent: HTMLElement = create('label', { part: 'base' }, this.control, this.#label);
  protected readonly valueHolder: Toggle = new Toggle(this, this.control);
  #object?: object;

  constructor() {
    super();
    this.addEventListener('click', this, true);
  }

  /** `checkbox`, or `radio` for a radio button. It can be assigned because Vue's `v-model` needs it in the template. */
  get type(): string {
    return this.control.type;
  }

  set type(type: string) {
    setAttribute(this, 'type', type);
  }

  /** What is sent while it is ticked, or an object whose key is sent. */
  get value(): Value {
    return (this.getAttribute('value') ?? this.#object ?? 'on') as Value;
  }

  set value(value: string | object | null | undefined) {
    const before = this.#object;
    const object = isRecord(value) ? value : undefined;
    setAttribute(this, 'value', object || value == null ? null : `${value}`);
    this.#object = object;
    if (object === before) return;
    this.refresh();
    if (this.hasUpdated) this.valueHolder.notifyGroup();
  }

  /** Whether it is ticked now. */
  get checked(): boolean {
    return this.control.checked;
  }

  set checked(checked: boolean) {
    this.valueHolder.set(checked);
  }

  /** Does what a click by the user does, with the same events. */
  override click(): void {
    if (this.hasUpdated) this.control.click();
    else super.click();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.valueHolder.notifyGroup();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.valueHolder.notifyGroup();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (this.hasUpdated) this.valueHolder.notifyGroup();
  }

  /** @internal */
  override formDisabledCallback(): void {
    super.formDisabledCallback();
    if (this.hasUpdated) this.valueHolder.notifyGroup();
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    if (event.type === 'click') handleClick(event, this, this.control, this.valueHolder);
  }

  /** @internal */
  [joinGroup](group: OptionGroup): boolean {
    return this.valueHolder.joinGroup(group);
  }

  /** @internal */
  [showChoice](isChosen: boolean, isGroupDisabled: boolean): HTMLInputElement {
    this.valueHolder.showChoice(isChosen, isGroupDisabled);
    return this.control;
  }

  protected syncView(): void {
    const { control, internals } = this;
    this.valueHolder.syncView();
    control.required = this.required;
    setState(internals, 'checked', control.checked);
    setState(internals, 'indeterminate', control.indeterminate);
  }

  protected findFaults(): Faults {
    return this.control;
  }

  /** A name from a field or a label is followed by the text beside the box, unless the two are the same. */
  protected override updateAria(): void {
    super.updateAria();
    const { name } = this.innerAria;
    const isNamedByAuthor = this.ariaLabel || this.ariaLabelledByElements?.length;
    if (name && !isNamedByAuthor && this.textContent.trim() !== name) {
      this.control.ariaLabelledByElements = [this.control, this.#label];
    }
  }
}
