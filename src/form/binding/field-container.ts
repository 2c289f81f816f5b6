import type { FieldOptions } from '../../controller/binding.js';
import type { SteadyElement } from '../../element/steady-element.js';
import type { Control } from './control.js';

/** The settings of a `<lumeo-form-field>` that are read outside it. */
export interface FieldElement extends SteadyElement {
  required?: boolean;
  asyncValidatorUrl?: string;
  queryName?: string;
}

/** What a binding needs from the field element around its controls. */
export interface FieldContainer {
  readonly element: FieldElement;
  readonly controls: readonly Control[];
  /** False for a field around several values, such as a day, a month and a year. */
  readonly hasOneValue: boolean;
  readonly label: string;
  readonly options: FieldOptions;
  /** The name under which a control's value goes into the model. */
  nameFor(control: Control): string;
  requestRender(): void;
}
