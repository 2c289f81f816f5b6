import { ContextEvent } from '@lit/context';
import type { FormController } from '../../controller/form-controller.js';
import { formContext } from '../../element/context.js';
import { FormScope } from '../../form/binding/form-scope.js';

/** The scope of the `<lumeo-form>` that a node is, or is in. The node of an `<ng-container>` is a comment. */
export function scopeAround(node: Node & { controller?: FormController }): FormScope | undefined {
  let controller: FormController | undefined;
  node.dispatchEvent(new ContextEvent(formContext, node as Element, (given) => (controller = given)));
  return FormScope.of(node.controller) ?? FormScope.of(controller);
}
