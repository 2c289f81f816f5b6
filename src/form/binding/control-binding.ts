import { NO_OPTIONS, type Binding, type FieldOptions } from '../../controller/binding.js';
import type { FeatureList } from '../../controller/feature-list.js';
import type { Feature } from '../../controller/feature.js';
import type { Field } from '../../controller/field.js';
import { MARKUP, UNREADABLE } from '../../controller/finding-source.js';
import type { FormState } from '../../controller/form-state.js';
import { hasTag } from '../../element/any-window.js';
import { derivesValue, modelValue, pendingWork } from '../../element/control-protocol.js';
import { languageOf } from '../../element/language.js';
import { keyOf } from '../../element/option-key.js';
import { wordFinding, type Finding } from '../../messages/finding.js';
import { getAt } from '../../model/access.js';
import { clone, isBlank, isEqual, isRecord } from '../../model/compare.js';
import type { BindingHooks } from './binding-hooks.js';
import { ChosenType } from './chosen-type.js';
import { describe } from './describe-control.js';
import { impliedLabelOf, nativeLabelOf } from './control-label.js';
import { readControls, writeControls } from './control-values.js';
import { isCheckable, isDisabled, isHidden, type Control } from './control.js';
import type { FieldContainer } from './field-container.js';
import { isFaithful, outlastsEdits, reportUnshown, type KeptValue } from './kept-value.js';
import { checkMarkup } from './markup-rules.js';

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
  /** What a model or a script gave, where the controls hold something else for it. */
  #kept?: KeptValue;
  /** The kept value is waiting for a native option. */
  #isUnplaced = false;
  #chosenType?: ChosenType;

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
    return nativeLabelOf(this.controls) || fieldLabel || impliedLabelOf(this.controls);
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
    const shown = this.readShown();
    return this.#kept && isEqual(shown, this.#kept.shown) ? this.#kept.value : shown;
  }

  /** What the controls hold, even if that is less than they were given. */
  readShown(): unknown {
    return this.retype(readControls(this.controls, this.isList));
  }

  readDefault(): unknown {
    this.#announced = this.retype(readControls(this.controls, this.isList, { asDefault: true }));
    return this.#announced;
  }

  /** Unless `keep` is off, a value that the controls cannot hold is what `read` gives until they are edited. */
  write(value: unknown, { keep = true } = {}): void {
    const [control] = this.controls;
    if (Array.isArray(value) && control.type !== 'radio') this.isList ||= isCheckable(control);
    const hasOptions = hasTag(control, 'select') || control.type === 'radio' || this.isList;
    if (hasOptions || isHidden(control)) (this.#chosenType ??= new ChosenType()).note(value);
    writeControls(this.controls, this.isList, value);
    this.#kept = undefined;
    this.#isUnplaced = false;
    if (keep) this.#keep(value, hasOptions);
    this.#announced = this.read();
  }

  /** Gives text the type that the model has for this value. */
  retype(value: unknown): unknown {
    return this.#chosenType ? this.#chosenType.retype(value, this.controls[0]) : value;
  }

  /** Follows options that may have arrived since the value was written. */
  placeLateValue(): void {
    const { field } = this;
    const [control] = this.controls;
    if (field && modelValue in control) this.#followLateObjects(field);
    if (!this.#isUnplaced) return;
    const { value, shown } = this.#kept!;
    // A drop-down chooses its first option by itself. Any other change is a script's, which stands.
    if (control.type !== 'select-one' && !isEqual(this.readShown(), shown)) return;
    this.write(value);
    if (field && isEqual(field.value, field.initial)) field.setInitial(this.read());
  }

  /** The value differs from the one that the page last heard of. */
  get hasUnannouncedValue(): boolean {
    return !isEqual(this.read(), this.#announced);
  }

  /** The person has given the controls their present value, which no late option may replace. Says whether it is new. */
  noteEdit(): boolean {
    const before = this.#announced;
    if (this.#kept && !outlastsEdits(this.#kept, this.controls[0])) this.#kept = undefined;
    this.#isUnplaced = false;
    this.#announced = this.read();
    return !isEqual(before, this.#announced);
  }

  check(value: unknown): Finding | undefined {
    // Our last message would hide what the control has to say about its text.
    if (this.isUnreadable) this.#setCustomValidity('');
    // The markup's rules are about what the controls would post.
    const shown = this.#kept ? this.readShown() : value;
    return this.#hooks.transform('checkValue', checkMarkup(this, shown), this, value);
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
    // Most fields hold one value, and a long form is spared a second array for each.
    this.controls = isEqual(controls, container?.controls) ? (container!.controls as Control[]) : controls;
    if (this.field) this.update();
  }

  /** Takes back the validity and the description that it had put on its controls. */
  releaseControls(): void {
    if (!this.#holdsControls) return;
    this.#setCustomValidity('');
    for (const control of this.controls) if (holders.delete(control)) describe(this.state, control);
  }

  /** Keeps a value of which the controls have lost something. */
  #keep(value: unknown, hasOptions: boolean): void {
    const [control] = this.controls;
    const shown = this.readShown();
    if (value === undefined || derivesValue in control || isFaithful(value, shown, control)) return;
    const kept = { value: clone(value), shown };
    this.#kept = kept;
    this.#isUnplaced = hasOptions;
    const holdsNothing = (isRecord(value) ? Object.values(value) : [value]).every(isBlank);
    // An option may yet come, and no file input shows a stored file.
    if (hasOptions || control.files || !isBlank(shown) || holdsNothing || this.isUnreadable) return;
    // A draft takes back at once what does not fit.
    queueMicrotask(() => this.#kept === kept && reportUnshown(kept, control, this.path));
  }

  /** Options that come late may turn a key into its object, and `''` into `null`. That is no edit. */
  #followLateObjects(field: Field): void {
    const [control] = this.controls;
    const { initial, value, path } = field;
    const items = [initial].flat();
    if (items.some(isRecord) || !isEqual(value, initial)) return;
    const shown = this.read();
    const keysOf = (each: unknown): string[] => [each].flat().map((item) => keyOf(item, control));
    if (isEqual(shown, initial) || !isEqual(keysOf(shown), keysOf(initial))) return;
    if (getAt(this.state.values.initial, path) === undefined) field.setInitial(shown);
    else this.#kept = { value: initial, shown };
    this.#announced = this.read();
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
