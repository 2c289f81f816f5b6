import type { FormState } from '../../controller/form-state.js';
import { toPath } from '../../model/path.js';
import type { BindingHooks } from './binding-hooks.js';
import type { Control } from './control.js';

/** The name that stands in the model for one that is posted. It is `null` for a control that is no part of the model. */
export function modelNameOf({ features }: FormState, name: string, control?: Control): string | null {
  return features.typedFor<BindingHooks<unknown>>().transform('modelName', name, control);
}

/** The path of the field that is posted under a name. */
export function pathOfName(state: FormState, name: string): string {
  return toPath(modelNameOf(state, name) ?? name);
}
