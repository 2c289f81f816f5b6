import type { PropertyDeclarations } from '@lit/reactive-element';
import { BaseElement } from '../../element/base-element.js';
import { setAttribute } from '../../element/create.js';
import { baseTagOf } from '../../element/subclasses.js';
import { isRecord } from '../../model/compare.js';
import { holdsProperty, keepPropertiesInAttributes } from '../base/attribute-properties.js';
import { HAS_OBJECT, IS_SUBCLASS, optionText } from '../base/choice/option-text.js';

/**
 * An option of a `<lumeo-select>` or a `<lumeo-combobox>`. The list shows a copy of its content, which may hold an icon.
 *
 * @tag lumeo-select-item
 */
export class LumeoSelectItem<Value = string> extends BaseElement {
  static override properties: PropertyDeclarations = {
    value: { noAccessor: true },
    label: { reflect: true },
    disabled: { type: Boolean, reflect: true },
    selected: { type: Boolean, reflect: true },
  };

  protected static override finalize(): void {
    super.finalize();
    keepPropertiesInAttributes(this);
  }

  /** The text to search and to show in the box, in place of the item's own. */
  declare label: string;
  /** Shown, but cannot be chosen. */
  declare disabled: boolean;
  /** Chosen by default. The current choice is the control's `value`. */
  declare selected: boolean;

  #object?: object;

  /** What is sent, or an object whose key is sent. The default is the item's text. */
  get value(): Value {
    return (this.getAttribute('value') ?? this.#object ?? optionText(this)) as Value;
  }

  set value(value: string | number | boolean | object | null | undefined) {
    const object = isRecord(value) ? value : undefined;
    setAttribute(this, 'value', object || value == null ? null : `${value}`);
    this.#object = object;
    if (object) this.setAttribute(HAS_OBJECT, '');
    else this.removeAttribute(HAS_OBJECT);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (baseTagOf(this) !== this.localName) this.setAttribute(IS_SUBCLASS, '');
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!holdsProperty(this, name)) super.attributeChangedCallback(name, old, value);
  }

  /** It draws nothing itself, and there may be thousands. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
