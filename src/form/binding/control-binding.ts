import type { Binding, FieldOptions } from '../../controller/binding.js';
import { MARKUP, VALIDATOR, type Field } from '../../controller/field.js';
import { pendingWork } from '../../element/control-protocol.js';
import { languageOf } from '../../element/language.js';
import { isEqual } from '../../model/compare.js';
import { wordFinding, type Finding } from '../../messages/finding.js';
import { describe } from './control-aria.js';
import { readControls, writeControls } from './control-values.js';
import { isCheckable, isDisabled, isHidden, type Control } from './control.js';
import { dialect } from './dialect.js';
import type { FieldView } from '../field/field-view.js';
import { checkMarkup } from './markup-rules.js';

const NO_OPTIONS: FieldOptions = {};

const holders = new WeakMap<Control, ControlBinding>();

/** Binds the controls that hold one value, usually just one, to the controller. */
export class ControlBinding implements Binding {
  path = '';
  field?: Field;
  controls: Control[] = [];
  /** The field around the controls, if there is one. */
  view?: FieldView;
  /** Checkboxes that give a list. They go on doing so when only one is left. */
  isList = false;
  /** What we have passed to `setCustomValidity`, to tell it from a message of the author's. */
  customValidity = '';
  /** The value in the last change event. */
  announced: unknown;
  /** A model's value that a select has no option for yet. */
  unplaced: unknown;
  /** The type that the model gave a value that is chosen rather than typed, such as a numeric id. */
  #givenType?: string;

  get disabled(): boolean {
    return this.controls.every(isDisabled);
  }

  get label(): string | undefined {
    const ofField = this.view?.bindings.length === 1 && this.view.label;
    if (ofField) return ofField;
    const [control] = this.controls;
    const isGroup = this.controls.length > 1;
    const label = isGroup ? control.closest('fieldset')?.querySelector('legend') : control.labels?.[0];
    // A label may hold its control, whose options are no part of the name.
    const nodes = [...(label?.childNodes ?? (isCheckable(control) ? control.childNodes : []))];
    const text = nodes
      .map((node) => (node.contains(control) || node instanceof Comment ? '' : node.textContent))
      .join('');
    return text.replace(/\s+/g, ' ').replace(/^ |[ :*]+$/g, '') || control.ariaLabel || this.view?.label || undefined;
  }

  get locale(): string {
    return languageOf(this.controls[0]);
  }

  get options(): FieldOptions {
    const own = this.view?.options ?? NO_OPTIONS;
    return dialect?.options(this, own) ?? own;
  }

  get isUnreadable(): boolean {
    return this.controls.some(({ validity }) => validity?.badInput);
  }

  get pendingWork(): Promise<unknown> | undefined {
    return this.controls[0][pendingWork];
  }

  /** Where focus goes to mend this value. */
  get focusTarget(): Control {
    const usable = this.controls.filter((control) => !isDisabled(control));
    return usable.find(({ type, checked }) => type === 'radio' && checked) ?? usable[0] ?? this.controls[0];
  }

  read(): unknown {
    return this.retype(readControls(this.controls, this.isList));
  }

  readDefault(): unknown {
    return (this.announced = this.retype(readControls(this.controls, this.isList, true)));
  }

  write(value: unknown): void {
    const [control] = this.controls;
    const isSelect = control instanceof HTMLSelectElement;
    const sample = [value].flat()[0];
    if (Array.isArray(value) && control.type !== 'radio') this.isList ||= isCheckable(control);
    if (sample != null && (isSelect || isHidden(control) || isCheckable(control))) this.#givenType = typeof sample;
    writeControls(this.controls, this.isList, value);
    this.unplaced = isSelect && sample && control.selectedIndex < 0 ? value : undefined;
    this.announced = this.read();
  }

  placeLateValue(): void {
    if (!this.unplaced) return;
    this.write(this.unplaced);
    if (this.field && isEqual(this.field.value, this.field.initial)) this.field.initial = this.read();
  }

  check(value: unknown): Finding | undefined {
    // Our last message would hide what the control has to say about its text.
    if (this.isUnreadable) this.#setCustomValidity('');
    const found = checkMarkup(this, value);
    return dialect ? dialect.check(this, value, found) : found;
  }

  update(): void {
    const field = this.field!;
    if (holders.get(this.controls[0]) !== this) return;
    // What the control refuses by itself is in its validity already, and must stay legible there.
    const blocker = field.blocker();
    const isNative =
      blocker && blocker.source.rank !== VALIDATOR && blocker.source.rank <= MARKUP && this.#refusesItself;
    this.#setCustomValidity(blocker && !isNative ? wordFinding(blocker, field) : '');
    if (this.view) return this.view.refresh();
    const [description = ''] = field.errors;
    for (const control of this.controls) describe(control, { description, invalid: !!description });
  }

  /** Takes these controls, from another form if need be, and takes back what it had put on the others. */
  hold(controls: Control[]): void {
    if (isEqual(controls, this.controls) && holders.get(controls[0]) === this) return;
    this.#letGo();
    for (const control of controls) {
      const holder = holders.get(control);
      if (holder) holder.#letGo();
      holders.set(control, this);
    }
    if (controls.length) this.controls = controls;
    if (this.field && controls.length) this.update();
  }

  #letGo(): void {
    if (holders.get(this.controls[0]) !== this) return;
    this.#setCustomValidity('');
    for (const control of this.controls) if (holders.delete(control)) describe(control);
  }

  get #refusesItself(): boolean {
    const control = this.controls[0];
    const { validity } = control;
    return (
      !!validity && (validity.valueMissing || (!validity.valid && control.validationMessage !== this.customValidity))
    );
  }

  #setCustomValidity(message: string): void {
    const control = this.controls[0];
    const isAuthors =
      control.validity?.customError && control.willValidate && control.validationMessage !== this.customValidity;
    if (isAuthors) this.customValidity = '';
    else if (message !== this.customValidity || (message && !control.validity?.customError)) {
      control.setCustomValidity?.((this.customValidity = message));
    }
  }

  /** Gives text the type that the model has for this value. */
  retype(value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.retype(item));
    if (this.#givenType === 'number' && typeof value === 'string')
      return value ? (`${+value}` === value ? +value : value) : null;
    return this.#givenType === 'boolean' && (value === 'true' || value === 'false') ? value === 'true' : value;
  }
}
