import { css, type CSSResultGroup } from '@lit/reactive-element';
import { reportMistake } from '../../element/mistakes.js';
import { Checkable } from '../base/checkable/checkable.js';

// To CSS, a radio button that has no chosen neighbour is indeterminate.
const radioStyles = css`
  input:is(*, :checked) {
    border-radius: 50%;
    background: none;
    color: var(--_primary);
  }

  input:not(:checked) {
    border-color: var(--_input);
    color: #0000;
  }

  input:is(:checked, :indeterminate):is(*, :checked)::after {
    clip-path: circle(30%);
  }
`;

/**
 * One option of a `<lumeo-radio-group>`, which holds the name.
 *
 * @tag lumeo-radio
 * @slot - The label.
 * @slot description - A second line, shown in a group with `appearance="cards"`.
 * @csspart base - The row of circle and label.
 * @csspart control - The circle, a native radio button.
 * @csspart label - The label.
 * @csspart description - A card's second line.
 * @cssstate checked - Chosen.
 * @cssstate invalid - Its group is shown as invalid.
 */
export class LumeoRadio<Value = string> extends Checkable<Value> {
  static override styles: CSSResultGroup = [Checkable.styles, radioStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  constructor() {
    super();
    this.control.type = 'radio';
  }

  protected override attributeChanged(name: string, value: string | null): void {
    if (name === 'name' && value) reportMistake(this, 'An option has no name. Put it on a <lumeo-radio-group>.');
  }
}
