import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { readControls, writeControls } from '../../form/binding/control-values.js';
import { isEqual } from '../../model/compare.js';
import { OWN_FAULTS } from './angular-errors.js';
import { FIELD_TAGS, FieldLink } from './field-link.js';

/** Carries values and states between an Angular form control and the Lumeo control that it is bound to. */
export class ValueAccessor extends FieldLink {
  #onChange?: (value: unknown) => void;
  #onTouched?: () => void;
  #revalidate?: () => void;
  #form?: HTMLFormElement | null;
  /** The value and the faults that Angular last heard of. */
  #value: unknown;
  #faults: ValidationErrors | null = null;

  writeValue(value: unknown): void {
    this.#value = value;
    if (!this.#isDefined) return;
    writeControls([this.node], false, value ?? null);
    this.#value = readControls([this.node], false);
    this.noteWrite();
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
    if (isDisabled) this.node.setAttribute('disabled', '');
    else this.node.removeAttribute('disabled');
  }

  /** Without this, a number that cannot be read or a file that is too large would leave Angular's form valid. */
  validate(): ValidationErrors | null {
    return (this.#faults = this.#readFaults());
  }

  /** @internal */
  edited(): void {
    const value = readControls([this.node], false);
    // `change` repeats what `input` said, and would start async validators again.
    if (isEqual(value, this.#value) && isEqual(this.#readFaults(), this.#faults)) return;
    this.#onChange?.((this.#value = value));
  }

  /** @internal */
  left({ relatedTarget }: FocusEvent): void {
    if (!this.node.contains(relatedTarget as Node)) this.#onTouched?.();
  }

  /** @internal */
  ngOnInit(): void {
    const tags = [this.node, this.node.closest(FIELD_TAGS)].flatMap((each) => each?.localName ?? []);
    this.awaitDefinitions(tags, () => this.#rewrite());
  }

  /** @internal */
  ngDoCheck(): void {
    this.lendName();
  }

  /** @internal */
  override ngOnDestroy(): void {
    super.ngOnDestroy();
    this.#form?.removeEventListener('reset', this.#onReset);
  }

  protected override sync(control: AbstractControl): void {
    if (!this.#isDefined) return;
    if (!isEqual(this.#readFaults(), this.#faults)) {
      this.#faults = this.#readFaults();
      this.zone.run(() => this.#revalidate?.());
    }
    super.sync(control);
    if (this.#form === this.node.form) return;
    this.#form?.removeEventListener('reset', this.#onReset);
    (this.#form = this.node.form)?.addEventListener('reset', this.#onReset);
  }

  /** False on a server, and until the library has loaded. */
  get #isDefined(): boolean {
    const element = globalThis.customElements?.get(this.node.localName);
    return !!element && this.node instanceof element;
  }

  /** Angular resets during the event, and the browser then puts the markup's defaults over Angular's values. */
  readonly #onReset = (): void => void setTimeout(() => this.#rewrite());

  #rewrite(): void {
    const { control } = this;
    if (control && !this.isDestroyed) this.writeValue(control.value);
  }

  #readFaults(): ValidationErrors | null {
    const { validity, checked } = this.node;
    // Angular's own `required` sees to every empty value but an unticked box.
    const faults = OWN_FAULTS.filter((fault) => validity?.[fault] && (fault !== 'valueMissing' || checked === false));
    return faults.length ? Object.fromEntries(faults.map((fault) => [fault, true])) : null;
  }
}
