import type { ReactiveElement } from '@lit/reactive-element';
import type { FormController } from '../controller/form-controller.js';
import { ContextLink } from '../element/context-link.js';
import { formContext } from '../element/context.js';

/**
 * Calls `join` whenever a Lit element finds itself in a form, in whatever order the two are defined.
 * What `join` gives is called when the element leaves that form. Call this once, in the element's constructor.
 */
export function followForm(element: ReactiveElement, join: (form: FormController) => (() => void) | void): void {
  let joined: FormController | undefined;
  let leave: (() => void) | void;
  const link: ContextLink<FormController> = new ContextLink(element, formContext, () => {
    if (link.value === joined) return;
    leave?.();
    joined = link.value;
    leave = joined && join(joined);
  });
}
