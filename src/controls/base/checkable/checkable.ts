import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { create, hasState, setAttribute, setState } from '../../../element/create.js';
import { afterDispatch } from '../after-dispatch.js';
import { checkboxStyles } from './checkable.styles.js';
import { GROUPS, joinGroup, optionsChanged, showChoice, type OptionGroup } from '../group/option-protocol.js';
import { FormControl } from '../form-control.js';
import { submitOnEnter } from '../implicit-submission.js';

/** What keeps a click to itself inside a label. */
const INTERACTIVE = 'a[href],button,details,input,select,textarea';

/** A native checkbox or radio button with its label beside it. Inside a group it is an option, and the group decides. */
export abstract class Checkable extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, checkboxStyles];
  static override properties: PropertyDeclarations = {
    value: { noAccessor: true },
    defaultChecked: { type: Boolean, attribute: 'checked', reflect: true },
    checked: { attribute: false, noAccessor: true },
    type: { attribute: false, noAccessor: true },
  };

  /** Whether it is ticked until it is toggled, and after a reset. */
  declare defaultChecked: boolean;

  protected readonly control: HTMLInputElement = create('input', { type: 'checkbox', part: 'control' });
  protected override ownLabel: HTMLSlotElement = create('slot', { part: 'label' });

  /** Once toggled, by the user or by script, it no longer follows the default. */
  #isDirty = false;
  #group?: OptionGroup;
  #isGroupDisabled = false;

  constructor() {
    super();
    this.addEventListener('click', this, true);
    for (const type of ['input', 'change', 'keypress']) this.control.addEventListener(type, this);
  }

  /** `checkbox`, or `radio` for a radio button. It can be assigned because Vue's `v-model` needs it in the template. */
  get type(): string {
    return this.control.type;
  }

  set type(type: string) {
    setAttribute(this, 'type', type);
  }

  /** What is sent while it is ticked. */
  get value(): string {
    return this.getAttribute('value') ?? 'on';
  }

  set value(value: string | null | undefined) {
    setAttribute(this, 'value', value == null ? null : `${value}`);
  }

  /** Whether it is ticked now. */
  get checked(): boolean {
    return this.control.checked;
  }

  set checked(checked: boolean) {
    this.control.checked = checked;
    this.#toggled();
  }

  /** Does what a click by the user does, with the same events. */
  override click(): void {
    if (this.hasUpdated) this.control.click();
    else super.click();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#regroup();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#regroup();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (this.hasUpdated) this.#regroup();
  }

  /** @internal */
  override formDisabledCallback(): void {
    super.formDisabledCallback();
    this.#group?.[optionsChanged]!();
  }

  /** @internal */
  [joinGroup](group: OptionGroup): boolean {
    const wasTicked = this.#isDirty && this.checked;
    this.#group = group;
    this.#isDirty = false;
    return wasTicked;
  }

  /** @internal */
  [showChoice](isChosen: boolean, isGroupDisabled: boolean): HTMLInputElement {
    const isSame = isChosen === hasState(this, 'checked') && isGroupDisabled === this.#isGroupDisabled;
    this.control.checked = isChosen;
    this.#isGroupDisabled = isGroupDisabled;
    if (!isSame) this.refresh();
    return this.control;
  }

  /** @internal */
  formResetCallback(): void {
    this.#isDirty = false;
    this.refresh();
  }

  protected override restore(state: string): void {
    if (state === 'true' || state === 'false') this.checked = state === 'true';
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    const { type } = event;
    if (type === 'click') this.#clicked(event);
    if (type === 'keypress') submitOnEnter(event as KeyboardEvent, (this.#group as this | undefined) ?? this);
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
    control.disabled = this.isDisabled || this.#isGroupDisabled;
    control.required = this.required;
    if (!this.#isDirty && !this.#group) control.checked = this.defaultChecked;
    const isRemembered = this.#isDirty && this.getAttribute('autocomplete') !== 'off';
    this.setFormValue(control.checked && !this.#group ? this.value : null, isRemembered ? `${control.checked}` : null);
    this.setValidity(control.validity, control.validationMessage);
    setState(internals, 'checked', control.checked);
    setState(internals, 'indeterminate', control.indeterminate);
  }

  #toggled(): void {
    if (this.#group) this.#group[optionsChanged]!(this);
    else this.#isDirty = true;
    this.refresh();
  }

  #regroup(): void {
    const former = this.#group;
    const group = this.closest<OptionGroup>(GROUPS);
    if (former && (former !== group || this.name)) {
      this.#group = undefined;
      this.#isGroupDisabled = false;
      former[optionsChanged]!();
      this.refresh();
    }
    group?.[optionsChanged]?.();
  }

  #clicked(event: Event): void {
    const { control } = this;
    const path = event.composedPath() as Element[];
    if (path[0] === control) {
      // Listeners see the toggled state, in the form's data too. The browser undoes a cancelled click without a word.
      const wasChecked = hasState(this, 'checked');
      const wasIndeterminate = hasState(this, 'indeterminate');
      // A radio button waits for `input`, so that a cancelled click has not unchosen another.
      if (control.type !== 'radio') this.#toggled();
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
