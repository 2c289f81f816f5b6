import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { create, setAttribute, setState } from '../element/create.js';
import { afterDispatch } from './after-dispatch.js';
import { checkboxStyles } from './checkbox.styles.js';
import { FormControl } from './form-control.js';
import { submitOnEnter } from './implicit-submission.js';

/** What keeps a click to itself inside a label. */
const INTERACTIVE = 'a[href],button,details,input,select,textarea';

/**
 * A checkbox that does what `<input type="checkbox">` does, with its label beside it.
 *
 * @tag lumeo-checkbox
 * @slot - The label.
 * @csspart base - The row of box and label.
 * @csspart control - The box, a native checkbox.
 * @csspart label - The label.
 * @cssstate checked - Ticked.
 * @cssstate indeterminate - Neither ticked nor unticked.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - When the user toggles it.
 * @fires {Event} change - After `input`.
 */
export class LumeoCheckbox extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, checkboxStyles];
  static override properties: PropertyDeclarations = {
    value: { noAccessor: true },
    defaultChecked: { type: Boolean, attribute: 'checked', reflect: true },
    checked: { attribute: false, noAccessor: true },
    indeterminate: { type: Boolean, noAccessor: true },
    type: { attribute: false, noAccessor: true },
  };

  /** Whether it is ticked until it is toggled, and after a reset. */
  declare defaultChecked: boolean;

  protected readonly control: HTMLInputElement = create('input', { type: 'checkbox', part: 'control' });
  protected override ownLabel: HTMLSlotElement = create('slot', { part: 'label' });

  /** Once toggled, by the user or by script, it no longer follows the default. */
  #isDirty = false;

  constructor() {
    super();
    this.addEventListener('click', this, true);
    for (const type of ['input', 'change', 'keypress']) this.control.addEventListener(type, this);
  }

  /** Always `checkbox`. It can be assigned because Vue's `v-model` needs `type="checkbox"` in the template. */
  get type(): 'checkbox' {
    return 'checkbox';
  }

  set type(type: 'checkbox') {
    setAttribute(this, 'type', type);
  }

  /** What is sent while it is ticked. */
  get value(): string {
    return this.getAttribute('value') ?? 'on';
  }

  set value(value: string | null | undefined) {
    setAttribute(this, 'value', value == null ? null : `${value}`);
  }

  get checked(): boolean {
    return this.control.checked;
  }

  set checked(checked: boolean) {
    this.control.checked = checked;
    this.#toggled();
  }

  /** Shows a dash, until the user toggles it. It does not affect what is sent. */
  get indeterminate(): boolean {
    return this.control.indeterminate;
  }

  set indeterminate(indeterminate: boolean) {
    this.control.indeterminate = indeterminate;
    this.refresh();
  }

  override click(): void {
    if (this.hasUpdated) this.control.click();
    else super.click();
  }

  /** @internal */
  formResetCallback(): void {
    this.#isDirty = false;
    this.refresh();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (state === 'true' || state === 'false') this.checked = state === 'true';
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const { type } = event;
    if (type === 'click') this.#clicked(event);
    if (type === 'keypress') submitOnEnter(event as KeyboardEvent, this);
    if (type === 'input' || type === 'change') {
      this.#toggled();
      if (!event.composed) this.emit(type);
    }
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(create('label', { part: 'base' }, this.control, this.ownLabel));
    return root;
  }

  protected override sync(): void {
    const { control, internals } = this;
    control.disabled = this.isDisabled;
    control.required = this.required;
    if (!this.#isDirty) control.checked = this.defaultChecked;
    const isRemembered = this.#isDirty && this.getAttribute('autocomplete') !== 'off';
    internals.setFormValue(control.checked ? this.value : null, isRemembered ? `${control.checked}` : null);
    this.setValidity(control.validity, control.validationMessage);
    setState(internals, 'checked', control.checked);
    setState(internals, 'indeterminate', control.indeterminate);
  }

  #toggled(): void {
    this.#isDirty = true;
    this.refresh();
  }

  #clicked(event: Event): void {
    const { control } = this;
    const path = event.composedPath() as Element[];
    if (path[0] === control) {
      // Listeners see the toggled state, in the form's data too. The browser undoes a cancelled click without a word.
      const wasChecked = !control.checked;
      const wasIndeterminate = this.internals.states.has('indeterminate');
      this.#toggled();
      afterDispatch(event, () => {
        if (!event.defaultPrevented) return;
        control.indeterminate = wasIndeterminate;
        this.checked = wasChecked;
      });
    } else if (!event.defaultPrevented && !path.slice(0, path.indexOf(this)).some((n) => n.matches?.(INTERACTIVE))) {
      // A click on a label becomes one on the box, so that listeners get one click and can cancel it.
      event.stopImmediatePropagation();
      event.preventDefault();
      if (path[0] !== this) control.focus();
      control.click();
    }
  }
}
