import type { PropertyDeclarations } from '@lit/reactive-element';
import { describeControl, postedEntries, savedState, type Description } from '../../element/control-protocol.js';
import { setAttribute, setState } from '../../element/create.js';
import { FormAssociated } from './form-associated.js';
import { catchUp, isBeingEdited, watchForms, type EntryChange } from './silent-edits.js';
import { listEntries, type PostedEntry } from './value/entries.js';
import { setValidity, type Faults } from './value/faults.js';
import type { ValueHolder } from './value/value-holder.js';
import type { Wording } from './wording.js';

/**
 * The base of every control that holds a value. A control gives its `shadowContent`, the `control` in it that takes
 * focus, and a `valueHolder`. After each change, `syncView` shows the value and `findFaults` checks it.
 *
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 */
export abstract class FormControl extends FormAssociated {
  static override properties: PropertyDeclarations = {
    required: { type: Boolean, reflect: true },
    invalid: { type: Boolean, reflect: true },
  };

  /** The form cannot be sent without a value. */
  declare required: boolean;
  /** Shows and announces the control as invalid. It does not block a submit: `setCustomValidity` does. */
  declare invalid: boolean;

  /** Holds the value. Unless a native input does that, it is a `FormValue`. */
  protected abstract readonly valueHolder: ValueHolder;
  /** A control that words its own errors has this, and is then worded anew when its label or language changes. */
  declare protected readonly wording?: Wording;

  #customError = '';
  #looksInvalid = false;
  /** The inner element that the present fault is about, if the control names one. */
  #anchor?: HTMLElement;
  /** What the form was last given to post. */
  #formValue: ValueHolder['entries'] = null;

  /** Which of its constraints the value breaks. */
  get validity(): ValidityState {
    this[catchUp]();
    return this.internals.validity;
  }

  /** What is wrong with the value, or `''`. */
  get validationMessage(): string {
    this[catchUp]();
    // A form may hear of a new language, and ask, before the control has.
    this.wording?.rewordFault();
    return this.willValidate ? this.internals.validationMessage : '';
  }

  /** Whether the form checks it, which `disabled` and `readonly` prevent. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Whether the value is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    this[catchUp]();
    return this.internals.checkValidity();
  }

  /** Like `checkValidity`, but also shows the person what is wrong. */
  reportValidity(): boolean {
    this[catchUp]();
    return this.internals.reportValidity();
  }

  /** Moves focus to it, or to the part of it that is wrong. */
  override focus(options?: FocusOptions): void {
    (this.#anchor ?? this.control).focus(options);
  }

  /** Blocks the form with this message, until it is called with `''`. */
  setCustomValidity(message: string): void {
    if (this.#customError === `${message}`) return;
    this.#customError = `${message}`;
    this.sync();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    watchForms(this.getRootNode());
  }

  /** @internal */
  [catchUp](): EntryChange | undefined {
    const before = this.#formValue;
    if (this.hasUpdated && !isBeingEdited(this)) this.valueHolder.takeSilentEdit?.();
    if (before === this.#formValue) return undefined;
    return { before: listEntries(this.name, before), after: listEntries(this.name, this.#formValue) };
  }

  /** @internal */
  get [postedEntries](): PostedEntry[] {
    this[catchUp]();
    return listEntries(this.name, this.#formValue);
  }

  /** @internal */
  [describeControl](description?: Description): void {
    this.innerAria.field = description;
    this.wording?.followField();
    if (this.hasUpdated && !this.isUpdatePending) this.updateAria();
  }

  /** @internal */
  get [savedState](): ValueHolder['savedState'] {
    return this.valueHolder.savedState;
  }

  /** @internal */
  formResetCallback(): void {
    this.valueHolder.reset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, mode?: string): void {
    this.valueHolder.restore(state, mode);
  }

  /** Makes the view show the present value and attributes. */
  protected abstract syncView(): void;

  /** What is wrong with the present value, if anything. A native input can be given as it is. */
  protected abstract findFaults(): Faults | undefined;

  protected sync(): void {
    this.syncView();
    this.#formValue = this.valueHolder.entries;
    this.internals.setFormValue(this.#formValue, this.valueHolder.savedState);
    const faults = this.findFaults();
    this.#anchor = faults?.anchor;
    setValidity(this.internals, faults, this.#customError, this.control);
  }

  protected override updateAria(): void {
    super.updateAria();
    const { control } = this;
    const { field } = this.innerAria;
    const looksInvalid = field?.invalid || this.invalid || this.ariaInvalid === 'true';
    if (looksInvalid !== this.#looksInvalid) setState(this.internals, 'invalid', looksInvalid);
    this.#looksInvalid = looksInvalid;
    // In a field, "false" keeps the browser from announcing an error that is not shown yet.
    setAttribute(control, 'aria-invalid', looksInvalid || field ? `${looksInvalid}` : this.ariaInvalid);
    // ARIA has no required state for a plain group.
    const isRequired = (field?.required || this.required) && control.role !== 'group';
    setAttribute(control, 'aria-required', isRequired ? 'true' : this.ariaRequired);
  }
}
