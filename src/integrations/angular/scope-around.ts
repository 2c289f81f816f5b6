import { ContextEvent, type Context } from '@lit/context';
import type { FormController } from '../../controller/form-controller.js';
import { fieldContext, formContext } from '../../element/context.js';
import { FormScope } from '../../form/binding/form-scope.js';
import type { FieldView } from '../../form/field/field-view.js';

/** Asks the elements around a node. The node need not be an element: that of an `<ng-container>` is a comment. */
function requestContext<Value>(node: Node, context: Context<unknown, Value>): Value | undefined {
  let answer: Value | undefined;
  const receive = (value: Value): void => {
    answer = value;
  };
  node.dispatchEvent(new ContextEvent(context, node as Element, receive));
  return answer;
}

/** The scope of the `<lumeo-form>` that a node is, or is in. */
export function scopeAround(node: Node & { controller?: FormController }): FormScope | undefined {
  const controller = requestContext(node, formContext);
  return FormScope.of(node.controller) ?? FormScope.of(controller);
}

export function fieldAround(node: Node): FieldView | undefined {
  return requestContext(node, fieldContext) as FieldView | undefined;
}
