import { css, type CSSResultGroup, type PropertyValues } from '@lit/reactive-element';
import { closest } from '../../element/selecting.js';
import { LumeoFormField } from './form-field.js';

/**
 * Stacks a hand-placed label, control, description and message. Outside a `<lumeo-form-field>` it is the field.
 *
 * @tag lumeo-form-item
 */
export class LumeoFormItem extends LumeoFormField {
  static override styles: CSSResultGroup = [
    LumeoFormField.styles,
    css`
      [data-in-field] {
        margin: 0;
      }
    `,
  ];

  /** @internal */
  override get isField(): boolean {
    return !closest(this, 'lumeo-form-field');
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.renderRoot.firstElementChild!.toggleAttribute('data-in-field', !this.isField);
  }
}
