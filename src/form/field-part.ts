import { fieldContext } from '../element/context.js';
import { ContextLink } from './context-link.js';
import type { FieldView } from './field-view.js';
import { SteadyElement } from './steady-element.js';

/** An element that is placed by hand inside a field, and renders whenever the field does. */
export class FieldPart extends SteadyElement {
  /** @internal */
  protected view?: FieldView;
  readonly #field = new ContextLink(this, fieldContext, this.#join);
  #unsubscribe?: () => void;

  /** @internal Called when the part has come to a field or left one. */
  protected joined?(): void;

  #join(): void {
    this.view = this.#field.value as FieldView | undefined;
    this.#unsubscribe?.();
    this.#unsubscribe = this.view?.subscribe(() => this.requestUpdate());
    this.joined?.();
    this.requestUpdate();
  }
}
