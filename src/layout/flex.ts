import type { PropertyDeclarations } from '@lit/reactive-element';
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
  static override properties: PropertyDeclarations = { direction: { reflect: true }, wrap: { type: Boolean } };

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
    box.classList.toggle('row', direction === 'row');
    box.style.flexDirection = direction;
    box.style.flexWrap = this.wrap ? 'wrap' : '';
  }
}
