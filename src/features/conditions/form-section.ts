import { css, type CSSResultGroup, type PropertyDeclarations, type PropertyValues } from '@lit/reactive-element';
import { BaseElement } from '../../element/base-element.js';
import { create, setAttribute, setText } from '../../element/create.js';
import { tokens } from '../../theme/tokens.js';

const sectionStyles = css`
  :host {
    display: block;
  }

  [part='label'] {
    margin-bottom: calc(var(--_space) * 3);
    font-size: calc(var(--_font-size) * 1.15);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
`;

/**
 * A group of fields under one label, which a condition can show, hide or disable together.
 *
 * @tag lumeo-form-section
 * @slot - The fields.
 * @csspart base - The box around everything.
 * @csspart label - The label.
 * @attr {string} show-if - An expression. While it is false, the section is hidden and out of the form.
 * @attr {string} disabled-if - An expression. While it is true, the section's controls are disabled.
 * @attr {string} required-if - An expression. While it is true, each of the section's fields is required.
 * @attr {string} rule - An expression. While it is false, the section's first field has an error.
 * @attr {string} message-rule - Your wording for that error.
 */
export class LumeoFormSection extends BaseElement {
  static override styles: CSSResultGroup = [tokens, sectionStyles];

  static override properties: PropertyDeclarations = { label: {} };

  /** Names the group, on screen and to assistive technology. */
  declare label?: string;

  readonly #label = create('div', { part: 'label', id: 'label' });
  readonly #base = create('div', { part: 'base' }, this.#label, create('slot'));

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#base);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    const hasLabel = !!this.label;
    setText(this.#label, this.label);
    this.#label.hidden = !hasLabel;
    setAttribute(this.#base, 'role', hasLabel && 'group');
    setAttribute(this.#base, 'aria-labelledby', hasLabel && 'label');
    super.update(changed);
  }
}
