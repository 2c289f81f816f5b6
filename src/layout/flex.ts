import { css, type CSSResultGroup, type PropertyDeclarations } from '@lit/reactive-element';
import { keyword } from '../element/mistakes.js';
import { FlexBox } from './flex-box.js';

/**
 * Puts its children side by side. Fields share the width.
 *
 * @tag lumeo-flex
 * @slot - The children.
 * @csspart base - The flex container.
 */
export class LumeoFlex extends FlexBox {
  static override styles: CSSResultGroup = [
    FlexBox.styles,
    css`
      .row::slotted(:is(lumeo-form-field, lumeo-form-item)) {
        flex: 1 1 12em;
        min-width: 0;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { direction: {}, wrap: { type: Boolean } };

  /** `row` unless set. */
  declare direction?: 'row' | 'column';
  /** Children that do not fit go on to another line. */
  declare wrap?: boolean;

  constructor() {
    super();
    this.wrap = false;
  }

  protected override updated(): void {
    super.updated();
    const { box } = this;
    const direction = keyword(this, 'direction', this.direction, ['row', 'column']) ?? 'row';
    box.className = direction;
    box.style.flexDirection = direction;
    box.style.flexWrap = this.wrap ? 'wrap' : '';
  }
}
