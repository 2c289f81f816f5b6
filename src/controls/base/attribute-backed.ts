import { BaseElement } from '../../element/base-element.js';
import { setAttribute } from '../../element/create.js';

function accessor(attribute: string, type: unknown): PropertyDescriptor {
  return {
    get(this: Element) {
      const text = this.getAttribute(attribute);
      if (type === Boolean) return text !== null;
      return type === Number ? +(/^\s*\+?\d+/.exec(text!) ?? -1) : (text ?? '');
    },
    set(this: Element, value: unknown) {
      setAttribute(this, attribute, type === Boolean ? !!value && '' : value == null ? null : `${value}`);
    },
  };
}

/**
 * An element whose `reflect: true` properties live in their attributes, as those of native elements do: the two agree
 * at once, and an instance stores nothing. When unset they read as `''`, `false`, or `-1` for a count.
 */
export class AttributeBacked extends BaseElement {
  private static backed = new Set<unknown>();

  protected static override finalize(): void {
    super.finalize();
    if (!Object.hasOwn(this, 'properties')) return;
    this.backed = new Set(this.backed);
    for (const [name, { reflect, type, attribute = name }] of Object.entries(this.properties)) {
      if (!reflect) continue;
      Object.defineProperty(this.prototype, name, accessor(attribute as string, type));
      this.backed.add(`${attribute}`.toLowerCase());
    }
  }

  /** @internal Lit copies an attribute to its property, which here would write it back. */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!(this.constructor as typeof AttributeBacked).backed.has(name))
      super.attributeChangedCallback(name, old, value);
  }
}
