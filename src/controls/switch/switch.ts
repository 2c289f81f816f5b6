import { css, type CSSResultGroup } from '@lit/reactive-element';
import { Checkable } from '../base/checkable/checkable.js';

const switchStyles = css`
  input {
    appearance: none;
    width: 2.3em;
    height: 1.3em;
    margin: calc((1lh - 1.3em) / 2) 0;
    border-radius: 1em;
    background: var(--_input);
  }

  input:is(*, :checked)::after {
    content: '';
    display: block;
    position: absolute;
    inset: 1px;
    margin-inline: 0 1em;
    border-radius: 50%;
    background: var(--_background);
    clip-path: none;
  }

  input:checked::after {
    margin-inline: 1em 0;
  }

  @media (prefers-reduced-motion: no-preference) {
    input,
    input::after {
      transition: 0.15s;
      transition-property: margin, background;
    }
  }

  @media (forced-colors: active) {
    input:is(*, :checked)::after {
      forced-color-adjust: none;
      background: CanvasText;
    }
  }
`;

/**
 * A checkbox that looks and is announced like an on/off switch.
 *
 * @tag lumeo-switch
 * @slot - The label.
 * @csspart base - The row of track and label.
 * @csspart control - The track, a native checkbox. Its `::after` is the thumb.
 * @csspart label - The label.
 * @cssstate checked - On.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - When the user toggles it.
 * @fires {Event} change - After `input`.
 */
export class LumeoSwitch<Value = string> extends Checkable<Value> {
  static override styles: CSSResultGroup = [Checkable.styles, switchStyles];

  constructor() {
    super();
    this.control.role = 'switch';
  }
}
