import type { FormState } from '../../controller/form-state.js';
import { describeControl, type Description } from '../../element/control-protocol.js';
import type { BindingHooks } from './binding-hooks.js';
import type { Control } from './control.js';

/** Tells assistive technology a control's name, message and states, or with no description takes them back. */
export function describe(state: FormState | undefined, control: Control, description?: Description): void {
  if (control[describeControl]) control[describeControl](description);
  else state?.features.typedFor<BindingHooks<never>>().notify('describeOther', control, description);
}
