import { ElementRef, inject, Injector } from '@angular/core';
import { NgControl, type AbstractControl, type ValidationErrors } from '@angular/forms';
import { readControls, writeControls } from '../form/control-values.js';
import type { Control } from '../form/control.js';
import { isEqual } from '../model/compare.js';
import { OWN_FAULTS } from './angular-errors.js';
import { FieldLink } from './field-link.js';

/** Carries values and states between an Angular form control and the Lumeo control that it is bound to. */
export class ValueAccessor {
  readonly #element = inject<ElementRef<Control>>(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #link = new FieldLink(this.#element, () => this.#schedule());
  #onChange?: (value: unknown) => void;
  #onTouched?: () => void;
  #revalidate?: () => void;
  #followed?: { control: AbstractControl; unsubscribe(): void };
  #form?: HTMLFormElement | null;
  #lentName?: string;
  /** The value and the faults that Angular last heard of. */
  #value: unknown;
  #faults: ValidationErrors | null = null;
  #isScheduled = false;
  #isWritten = false;
  #isFresh = false;
  #isDestroyed = false;

  writeValue(value: unknown): void {
    const element = this.#element;
    const control = this.#directive?.control;
    // A reset marks the control before it writes, and so does a first value.
    this.#isFresh = !control || (control.pristine && !control.touched);
    this.#value = value;
    if (!this.#isDefined) return;
    writeControls([element], false, value ?? null);
    this.#value = readControls([element], false);
    this.#isWritten = true;
    this.#schedule();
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
    if (isDisabled) this.#element.setAttribute('disabled', '');
    else this.#element.removeAttribute('disabled');
  }

  /** Without this, a number that cannot be read or a file that is too large would leave Angular's form valid. */
  validate(): ValidationErrors | null {
    return (this.#faults = this.#readFaults());
  }

  /** @internal */
  edited(): void {
    const value = readControls([this.#element], false);
    // `change` repeats what `input` said, and would start async validators again.
    if (isEqual(value, this.#value) && isEqual(this.#readFaults(), this.#faults)) return;
    this.#onChange?.((this.#value = value));
  }

  /** @internal */
  left({ relatedTarget }: FocusEvent): void {
    if (!this.#element.contains(relatedTarget as Node)) this.#onTouched?.();
  }

  /** @internal */
  ngOnInit(): void {
    if (!this.#directive || !globalThis.customElements) return;
    const tags = [this.#element, this.#element.closest('lumeo-form-field')].flatMap((each) => each?.localName ?? []);
    for (const tag of tags.filter((each) => !customElements.get(each))) {
      void customElements.whenDefined(tag).then(() => this.#rewrite());
    }
  }

  /** @internal */
  ngDoCheck(): void {
    const name = this.#directive?.path?.join('.');
    const present = this.#element.getAttribute('name');
    // The name makes the value part of the form's data, and lets a server's errors find the field.
    if (name && name !== present && (!present || present === this.#lentName)) {
      this.#element.setAttribute('name', (this.#lentName = name));
    }
    this.#schedule();
  }

  /** @internal */
  ngOnDestroy(): void {
    this.#isDestroyed = true;
    this.#followed?.unsubscribe();
    this.#form?.removeEventListener('reset', this.#onReset);
    this.#link.end();
  }

  /** Not injected, because it injects this. */
  get #directive(): NgControl | null {
    return this.#injector.get(NgControl, null, { self: true });
  }

  /** False on a server, and until the library has loaded. */
  get #isDefined(): boolean {
    const tag = this.#element.localName;
    const element = globalThis.customElements?.get(tag);
    return !!element && this.#element instanceof element;
  }

  /** Angular resets during the event, and the browser then puts the markup's defaults over Angular's values. */
  readonly #onReset = (): void => void setTimeout(() => this.#rewrite());

  #rewrite(): void {
    const control = this.#directive?.control;
    if (control && !this.#isDestroyed) this.writeValue(control.value);
  }

  #readFaults(): ValidationErrors | null {
    const { validity, checked } = this.#element;
    // Angular's own `required` sees to every empty value but an unticked box.
    const faults = OWN_FAULTS.filter((fault) => validity?.[fault] && (fault !== 'valueMissing' || checked === false));
    return faults.length ? Object.fromEntries(faults.map((fault) => [fault, true])) : null;
  }

  /** After change detection, when every directive has its control and every element its place. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      const control = this.#directive?.control;
      if (control && this.#isDefined && !this.#isDestroyed) this.#sync(control);
    });
  }

  #sync(control: AbstractControl): void {
    if (control !== this.#followed?.control) {
      this.#followed?.unsubscribe();
      const subscription = control.events.subscribe(() => this.#schedule());
      this.#followed = { control, unsubscribe: () => subscription.unsubscribe() };
    }
    if (!isEqual(this.#readFaults(), this.#faults)) {
      this.#faults = this.#readFaults();
      this.#revalidate?.();
    }
    if (this.#isFresh) this.#link.startAfresh();
    else if (this.#isWritten) this.#link.reread();
    this.#isFresh = this.#isWritten = false;
    this.#link.show(control);
    if (this.#form === this.#element.form) return;
    this.#form?.removeEventListener('reset', this.#onReset);
    (this.#form = this.#element.form)?.addEventListener('reset', this.#onReset);
  }
}
