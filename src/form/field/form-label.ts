import { css, type CSSResultGroup, type PropertyValues } from '@lit/reactive-element';
import { create, setState, toggleChild } from '../../element/create.js';
import { tokens } from '../../theme/tokens.js';
import { createRequiredMark } from './field-frame.js';
import { FieldPart } from './field-part.js';
import { activateLabel } from './label-click.js';
import { labelStyles } from './form-field.styles.js';

/**
 * A field's label, placed by hand.
 *
 * @tag lumeo-form-label
 * @slot - The text.
 * @csspart label - The box around the text.
 * @csspart required-mark - The asterisk.
 * @cssstate invalid - Its field shows an error.
 */
export class LumeoFormLabel extends FieldPart {
  static override styles: CSSResultGroup = [tokens, labelStyles, css`:host { display: block; }`];

  readonly #internals = this.attachInternals();
  readonly #box = create('div', { part: 'label', class: 'label' }, create('slot'));
  #mark?: Element;

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#box);
    this.#box.addEventListener('click', activateLabel);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    this.#mark = toggleChild(this.#box, this.#mark, !!this.view?.required, createRequiredMark);
    setState(this.#internals, 'invalid', !!this.view?.error);
    super.update(changed);
  }
}
