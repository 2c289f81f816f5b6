import { css, type CSSResultGroup } from '@lit/reactive-element';
import { FlexBox } from './flex-box.js';

/**
 * Puts its children one below another.
 *
 * @tag lumeo-stack
 * @slot - The children.
 * @csspart base - The flex container.
 */
export class LumeoStack extends FlexBox {
  static override styles: CSSResultGroup = [
    FlexBox.styles,
    css`
      slot {
        flex-direction: column;
      }
    `,
  ];
}
