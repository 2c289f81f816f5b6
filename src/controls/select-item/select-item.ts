import type { PropertyDeclarations } from '@lit/reactive-element';
import { setAttribute } from '../../element/create.js';
import { AttributeBacked } from '../base/attribute-backed.js';

/**
 * An option of a `<lumeo-select>` or a `<lumeo-combobox>`. The list shows a copy of its content, which may hold an icon.
 *
 * @tag lumeo-select-item
 */
export class LumeoSelectItem extends AttributeBacked {
  static override properties: PropertyDeclarations = {
    value: { noAccessor: true },
    label: { reflect: true },
    disabled: { type: Boolean, reflect: true },
    selected: { type: Boolean, reflect: true },
  };

  /** The text to search and to show in the box, in place of the item's own. */
  declare label: string;
  /** Shown, but cannot be chosen. */
  declare disabled: boolean;
  /** Chosen by default. The current choice is the control's `value`. */
  declare selected: boolean;

  /** What is sent. The default is the item's text. */
  get value(): string {
    return this.getAttribute('value') ?? this.textContent.replace(/[ \t\n\f\r]+/g, ' ').trim();
  }

  set value(value: string | number | boolean | null | undefined) {
    setAttribute(this, 'value', value == null ? null : `${value}`);
  }

  /** It draws nothing itself, and there may be thousands. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
