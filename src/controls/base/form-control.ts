import type { PropertyDeclarations } from '@lit/reactive-element';
import { describeControl, type Description } from '../../element/control-protocol.js';
import { setAttribute, setState } from '../../element/create.js';
import { FormAssociated } from './form-associated.js';

/**
 * The base of every control that holds a value. A subclass gives `control`, `formResetCallback`, and a `sync` that
 * calls `setFormValue` and `setValidity`. It calls `refresh` whenever its value changes.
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

  #customError = '';
  #looksInvalid = false;

  /** Which of its constraints the value breaks. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** What is wrong with the value, or `''`. */
  get validationMessage(): string {
    return this.willValidate ? this.internals.validationMessage : '';
  }

  /** Whether the form checks it, which `disabled` and `readonly` prevent. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Whether the value is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  /** Like `checkValidity`, but also shows the person what is wrong. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** Blocks the form with this message, until it is called with `''`. */
  setCustomValidity(message: string): void {
    if (this.#customError === `${message}`) return;
    this.#customError = `${message}`;
    this.sync();
  }

  /** @internal */
  [describeControl](description?: Description): void {
    const before = this.fieldDescription;
    this.fieldDescription = description;
    if (description?.label !== before?.label) this.labelChanged();
    if (this.hasUpdated && !this.isUpdatePending) this.expose();
  }

  /**
   * Firefox files saved state under a control's place among those that are defined so far, and so may hand one kind of
   * control the state of another. Autofill gives a bare value.
   * @internal
   */
  formStateRestoreCallback(state: unknown, mode?: string): void {
    const mark = mode === 'autocomplete' ? '' : `${this.localName} `;
    if (typeof state === 'string' && state.startsWith(mark)) this.restore?.(state.slice(mark.length));
  }

  /** The control's own messages name it by its label. */
  protected labelChanged(): void {
    this.refresh();
  }

  /** Takes back the state that was given to `setFormValue`, after Back or a reload. */
  protected restore?(state: string): void;

  protected setFormValue(value: string | FormData | null, state: string | null): void {
    this.internals.setFormValue(value, state === null ? null : `${this.localName} ${state}`);
  }

  /** Gives the form the control's own faults, with any custom error on top. The anchor is where a report points. */
  protected setValidity(faults: ValidityStateFlags = {}, message = '', anchor = this.control): void {
    let flags = faults;
    if (this.#customError) {
      flags = { customError: true };
      // A ValidityState has no keys of its own to spread.
      for (const flag in faults) flags[flag as 'badInput'] ||= faults[flag as 'badInput'];
    }
    // A disabled or read-only input keeps its faults but has no message, and internals demand one.
    this.internals.setValidity(flags, this.#customError || message || ' ', anchor?.isConnected ? anchor : undefined);
  }

  /** Tells listeners of an edit by the user. Call `refresh` first. */
  protected emit(type: string): void {
    this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  protected override expose(): void {
    super.expose();
    const { control, fieldDescription: field } = this;
    const looksInvalid = field?.invalid || this.invalid || this.ariaInvalid === 'true';
    if (looksInvalid !== this.#looksInvalid) setState(this.internals, 'invalid', (this.#looksInvalid = looksInvalid));
    if (!control) return;
    // In a field, "false" keeps the browser from announcing an error that is not shown yet.
    setAttribute(control, 'aria-invalid', looksInvalid || field ? `${looksInvalid}` : this.ariaInvalid);
    // ARIA has no required state for a plain group or a button.
    const isRequired = (field?.required || this.required) && !control.matches('[role=group],button:not([role])');
    setAttribute(control, 'aria-required', isRequired ? 'true' : this.ariaRequired);
  }
}
