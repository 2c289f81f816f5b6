import type { CSSResultGroup, PropertyValues } from '@lit/reactive-element';
import { create } from '../../element/create.js';
import { tokens } from '../../theme/tokens.js';
import { FieldPart, partStyles } from './field-part.js';
import { helpStyles } from './form-field.styles.js';

/**
 * A field's help text, placed by hand. An error replaces it.
 *
 * @tag lumeo-form-description
 * @slot - The text.
 * @csspart help-text - The box around the text.
 */
export class LumeoFormDescription extends FieldPart {
  static override styles: CSSResultGroup = [tokens, helpStyles, partStyles];

  readonly #slot = create('slot', { part: 'help-text' });

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#slot);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    this.#slot.hidden = !!this.view?.error;
    super.update(changed);
  }
}
