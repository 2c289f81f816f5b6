import { css, type CSSResult } from '@lit/reactive-element';
import { fieldContext } from '../../element/context.js';
import { ContextLink } from '../../element/context-link.js';
import type { FieldView } from './field-view.js';
import { SteadyElement } from '../../element/steady-element.js';

/** For a description or a message that is placed by hand, and so may stand above its control. */
export const partStyles: CSSResult = css`
  :host {
    display: block;
  }

  :host(:not(:last-child)) [part] {
    margin-bottom: calc(var(--_space) * 1.5);
  }
`;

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
