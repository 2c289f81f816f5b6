// Following what a form asks, and what has been answered.
import type { FormController } from '../controller/form-controller.js';
import type { FieldState } from '../controller/public-feature.js';
import { bindingOf } from './scope-of.js';

/**
 * The question that a field with controls answers: the labelled field element around it, which several values may
 * share, or else its first control. The label is empty if the page gives none.
 */
export function questionOf(field: FieldState): { element: HTMLElement; label: string } {
  const { container, controls, label = '' } = bindingOf(field)!;
  return container?.label ? { element: container.element, label: container.label } : { element: controls[0], label };
}

/** Takes in the values that scripts have given to controls without an event, and runs what depends on them. */
export function syncFields(form: FormController): void {
  form.state.sync();
}

/** Calls back once for each batch of changes, with the fields whose value or state is new. Returns what stops it. */
export function watchFields(form: FormController, listener: (changed: ReadonlySet<FieldState>) => void): () => void {
  return form.state.notifier.subscribe(listener);
}
