import type { Binding, FieldOptions } from '../../controller/binding.js';
import type { FeatureList } from '../../controller/feature-list.js';
import type { Feature } from '../../controller/feature.js';
import type { Field } from '../../controller/field.js';
import { MARKUP, UNREADABLE } from '../../controller/finding-source.js';
import type { FormState } from '../../controller/form-state.js';
import { pendingWork } from '../../element/control-protocol.js';
import { languageOf } from '../../element/language.js';
import { wordFinding, type Finding } from '../../messages/finding.js';
import { isEqual } from '../../model/compare.js';
import type { BindingHooks } from './binding-hooks.js';
import { describe } from './describe-control.js';
import { nativeLabelOf } from './control-label.js';
import { readControls, writeControls } from './control-values.js';
import { isCheckable, isDisabled, isHidden, type Control } from './control.js';
import type { FieldContainer } from './field-container.js';
import { checkMarkup } from './markup-rules.js';

const NO_OPTIONS: FieldOptions = {};

/** The binding that has each control now. A control that moves to another form is taken from its old one. */
const holders = new WeakMap<Control, ControlBinding>();

/** Binds the controls that hold one value, usually just one, to the controller. */
export class ControlBinding implements Binding {
  path = '';
  controls: Control[] = [];
  /** The field element around the controls, if there is one. */
  container?: FieldContainer;
  /** Checkboxes that give a list. They go on doing so when only one is left. */
  isList = false;
  /** What we have passed to `setCustomValidity`, to tell it from a message of the author's. */
  customValidity = '';
  readonly state: FormState;
  /** The value that the page knows of, from the last change event or because it wrote it. */
  #announced: unknown;
  /** A model's value that a select has no option for yet. */
  #unplaced: unknown;
  /** The type that the model gave a value that is chosen rather than typed, such as a numeric id. */
  #givenType?: string;

  constructor(state: FormState) {
    this.state = state;
  }

  /** There is none before the controller has taken the binding, or after it has let it go. */
  get field(): Field | undefined {
    return this.state.fields.of(this);
  }

  get disabled(): boolean {
    return this.controls.every(isDisabled);
  }

  get label(): string | undefined {
    const fieldLabel = this.container?.label;
    if (fieldLabel && this.container!.hasOneValue) return fieldLabel;
    return nativeLabelOf(this.controls) || fieldLabel || undefined;
  }

  get locale(): string {
    return languageOf(this.controls[0]);
  }

  get options(): FieldOptions {
    return this.#hooks.transform('fieldOptions', this.container?.options ?? NO_OPTIONS, this);
  }

  /** Its field element or a feature requires it. */
  get isRequired(): boolean {
    const { field } = this;
    return this.container?.element.required || (!!field && !!this.#hooks.ask('isRequired', field));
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
    this.#announced = this.retype(readControls(this.controls, this.isList, { asDefault: true }));
    return this.#announced;
  }

  write(value: unknown): void {
    const [control] = this.controls;
    const isSelect = control instanceof HTMLSelectElement;
    const isChosen = isSelect || isHidden(control) || isCheckable(control);
    const [firstItem] = [value].flat();
    if (Array.isArray(value) && control.type !== 'radio') this.isList ||= isCheckable(control);
    if (firstItem != null && isChosen) this.#givenType = typeof firstItem;
    writeControls(this.controls, this.isList, value);
    this.#unplaced = isSelect && firstItem && control.selectedIndex < 0 ? value : undefined;
    this.#announced = this.read();
  }

  /** Gives text the type that the model has for this value. */
  retype(value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.retype(item));
    if (this.#givenType === 'boolean' && (value === 'true' || value === 'false')) return value === 'true';
    if (this.#givenType !== 'number' || typeof value !== 'string') return value;
    if (!value) return null;
    return `${+value}` === value ? +value : value;
  }

  /** Tries again to write a value whose option had not arrived. */
  placeLateValue(): void {
    if (!this.#unplaced) return;
    const { field } = this;
    this.write(this.#unplaced);
    if (field && isEqual(field.value, field.initial)) field.setInitial(this.read());
  }

  /** The value differs from the one that the page last heard of. */
  get hasUnannouncedValue(): boolean {
    return !isEqual(this.read(), this.#announced);
  }

  /** The person has given the controls their present value, which no late option may replace. */
  noteEdit(): void {
    this.#announced = this.read();
    this.#unplaced = undefined;
  }

  check(value: unknown): Finding | undefined {
    // Our last message would hide what the control has to say about its text.
    if (this.isUnreadable) this.#setCustomValidity('');
    return this.#hooks.transform('checkValue', checkMarkup(this, value), this, value);
  }

  update(): void {
    if (!this.#holdsControls) return;
    const field = this.field!;
    const error = field.blockingError();
    const rank = error?.source.rank;
    // What the control refuses by itself is in its validity already, and must stay legible there.
    const isNative = (rank === MARKUP || rank === UNREADABLE) && this.#refusesItself;
    this.#setCustomValidity(error && !isNative ? wordFinding(error, field) : '');
    if (this.container) return this.container.requestRender();
    const [description = ''] = field.errors;
    for (const control of this.controls) {
      describe(this.state, control, { label: '', description, invalid: !!description, required: false });
    }
  }

  /** Takes what a search has found: its path, and its controls, from another form if need be. */
  assign(group: { path: string; controls: Control[]; isList?: boolean }, container?: FieldContainer): void {
    const { controls } = group;
    this.path = group.path;
    this.container = container;
    if (group.isList) this.isList = true;
    if (isEqual(controls, this.controls) && this.#holdsControls) return;
    this.releaseControls();
    for (const control of controls) {
      holders.get(control)?.releaseControls();
      holders.set(control, this);
    }
    this.controls = controls;
    if (this.field) this.update();
  }

  /** Takes back the validity and the description that it had put on its controls. */
  releaseControls(): void {
    if (!this.#holdsControls) return;
    this.#setCustomValidity('');
    for (const control of this.controls) if (holders.delete(control)) describe(this.state, control);
  }

  get #hooks(): FeatureList<Feature & BindingHooks<ControlBinding>> {
    return this.state.features.typedFor();
  }

  get #holdsControls(): boolean {
    return holders.get(this.controls[0]) === this;
  }

  get #refusesItself(): boolean {
    const control = this.controls[0];
    const { validity } = control;
    return (
      !!validity && (validity.valueMissing || (!validity.valid && control.validationMessage !== this.customValidity))
    );
  }

  #setCustomValidity(message: string): void {
    const [control] = this.controls;
    const hasCustomError = control.validity?.customError;
    const isAuthorsMessage =
      hasCustomError && control.willValidate && control.validationMessage !== this.customValidity;
    if (isAuthorsMessage) {
      this.customValidity = '';
    } else if (message !== this.customValidity || (message && !hasCustomError)) {
      this.customValidity = message;
      control.setCustomValidity?.(message);
    }
  }
}
