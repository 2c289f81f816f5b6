import type { FieldOptions } from '../../controller/binding.js';
import type { Description } from '../../element/control-protocol.js';
import type { Finding } from '../../messages/finding.js';
import type { Control } from './control.js';

/** The internal hooks around finding and checking a form's controls. `Binding` is the class that calls two of them. */
export interface BindingHooks<Binding> {
  /** A property of the `<lumeo-form>` has a new value. */
  settingChanged?(name: PropertyKey): void;
  /** Gives the name that stands in the model for one that is posted, or `null` to leave its control out of the form's state. */
  modelName?(name: string | null, control?: Control): string | null;
  /** A search has found these controls, and the controller is about to read them for the first time. */
  beforeBind?(binding: Binding): void;
  /** There is something new to tell assistive technology about a control that is not one of Lumeo's. */
  describeOther?(control: Control, description?: Description): void;
  /** Adds to what the author has set on a field. */
  fieldOptions?(options: FieldOptions, binding: Binding): FieldOptions;
  /** Has the last word on a value, given the first rule of the markup that it breaks. */
  checkValue?(found: Finding | undefined, binding: Binding, value: unknown): Finding | undefined;
}
