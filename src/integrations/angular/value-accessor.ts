import type { ValidationErrors } from '@angular/forms';
import { setAttribute } from '../../element/create.js';
import { disownDisabled } from '../../extend/excluded-controls.js';
import { readControls, writeControls } from '../../form/binding/control-values.js';
import { isEqual, isRecord } from '../../model/compare.js';
import { VALIDITY_FLAGS } from './angular-errors.js';
import { FIELD_TAGS, FieldLink } from './field-link.js';
import type { AngularControl } from './synced-directive.js';

/** Carries values and states between an Angular form control and the Lumeo control that it is bound to. */
export class ValueAccessor extends FieldLink {
  /** @internal What `[ngValue]` has given the options, other than objects, which a control holds by itself. */
  readonly optionValues = new Map<Element, unknown>();
  #onChange?: (value: unknown) => void;
  #onTouched?: () => void;
  #revalidate?: () => void;
  #form?: HTMLFormElement | null;
  /** The value and the validity errors that Angular was last given. */
  #value: unknown;
  #validityErrors: ValidationErrors | null = null;
  #isEchoDue = false;
  #isReadOnly = false;

  writeValue(value: unknown): void {
    // A signal form hands each edit back, which would erase text that is no value yet.
    const isEcho = !!this.signalControl && this.#isEchoDue && isEqual(value, this.#value);
    this.#isEchoDue = false;
    if (!isEcho) this.#write(value);
  }

  registerOnChange(listener: (value: unknown) => void): void {
    this.#onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.#onTouched = listener;
  }

  registerOnValidatorChange(listener: () => void): void {
    this.#revalidate = listener;
  }

  setDisabledState(isDisabled: boolean): void {
    disownDisabled(this.node);
    if (isDisabled) this.node.setAttribute('disabled', '');
    else this.node.removeAttribute('disabled');
  }

  /** Without this, a number that cannot be read or a file that is too large would leave Angular's form valid. */
  validate(): ValidationErrors | null {
    this.#validityErrors = this.#readValidityErrors();
    return this.#validityErrors;
  }

  /** @internal */
  edited(): void {
    const value = this.#readValue();
    // The control takes the type from what it is given, and the form's model then has it too.
    if (!isEqual(value, readControls([this.node], false))) writeControls([this.node], false, value);
    // `change` repeats what `input` said, and would start async validators again.
    if (isEqual(value, this.#value) && isEqual(this.#readValidityErrors(), this.#validityErrors)) return;
    if (!this.#onChange) return;
    this.#value = value;
    this.#isEchoDue = true;
    this.#onChange(value);
  }

  /** @internal */
  left({ relatedTarget }: FocusEvent): void {
    if (!this.node.contains(relatedTarget as Node)) this.#onTouched?.();
  }

  /** @internal */
  ngOnInit(): void {
    const tags = [this.node, this.node.closest(FIELD_TAGS)].flatMap((each) => each?.localName ?? []);
    this.awaitDefinitions(tags, () => this.#writeAgain());
  }

  /** @internal */
  ngDoCheck(): void {
    this.updateName();
    const isReadOnly = !!this.control && !!this.signalControl?.readOnly;
    if (isReadOnly !== this.#isReadOnly) setAttribute(this.node, 'readonly', isReadOnly && '');
    this.#isReadOnly = isReadOnly;
  }

  /** @internal */
  override ngOnDestroy(): void {
    super.ngOnDestroy();
    this.#form?.removeEventListener('reset', this.#onReset);
  }

  protected passValueOn(): void {
    this.edited();
  }

  protected override sync(control: AngularControl): void {
    if (!this.#isDefined) return;
    if (!isEqual(this.#readValidityErrors(), this.#validityErrors)) {
      this.#validityErrors = this.#readValidityErrors();
      this.zone.run(() => this.#revalidate?.());
    }
    super.sync(control);
    this.#listenForReset();
  }

  #listenForReset(): void {
    if (this.#form === this.node.form) return;
    this.#form?.removeEventListener('reset', this.#onReset);
    this.#form = this.node.form;
    this.#form?.addEventListener('reset', this.#onReset);
  }

  /** False on a server, and until the library has loaded. */
  get #isDefined(): boolean {
    const elementClass = globalThis.customElements?.get(this.node.localName);
    return !!elementClass && this.node instanceof elementClass;
  }

  /**
   * Angular writes its values during the `reset` event.
   * The browser then overwrites them with the markup's defaults.
   */
  readonly #onReset = (): void => {
    setTimeout(() => this.#writeAgain());
  };

  #writeAgain(): void {
    const { control } = this;
    if (control && !this.isDestroyed) this.#write(control.value);
  }

  #write(value: unknown): void {
    this.#value = value;
    if (!this.#isDefined) return;
    writeControls([this.node], false, value ?? null);
    this.#value = this.#readValue();
    this.noteWrite();
  }

  /** The control's value, with each option's text as the `[ngValue]` that it stands for. */
  #readValue(): unknown {
    const value = readControls([this.node], false);
    if (!this.optionValues.size) return value;
    const byText = new Map([...this.optionValues.values()].map((each) => [`${each ?? ''}`, each]));
    const toOptionValue = (item: unknown): unknown => {
      const text = isRecord(item) ? undefined : `${item ?? ''}`;
      return byText.has(text!) ? byText.get(text!) : item;
    };
    return Array.isArray(value) ? value.map(toOptionValue) : toOptionValue(value);
  }

  #readValidityErrors(): ValidationErrors | null {
    const { validity, checked } = this.node;
    // Angular's own `required` covers every empty value except an unticked box.
    const flags = VALIDITY_FLAGS.filter((flag) => validity?.[flag] && (flag !== 'valueMissing' || checked === false));
    return flags.length ? Object.fromEntries(flags.map((flag) => [flag, true])) : null;
  }
}
