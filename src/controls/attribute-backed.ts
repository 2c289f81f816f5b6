import { BaseElement } from '../element/base-element.js';
import { setAttribute } from '../element/create.js';

/** The element whose attribute Lit is copying to a property, which must not be written back. */
let reading: Element | undefined;

function accessor(attribute: string, type: unknown): PropertyDescriptor {
  return {
    get(this: Element) {
      const text = this.getAttribute(attribute);
      if (type === Boolean) return text !== null;
      return type === Number ? +(/^\s*\+?\d+/.exec(text!) ?? -1) : (text ?? '');
    },
    set(this: Element, value: unknown) {
      if (reading === this) return;
      setAttribute(this, attribute, type === Boolean ? !!value && '' : value == null ? null : `${value}`);
    },
  };
}

/**
 * An element whose `reflect: true` properties live in their attributes, as those of native elements do: the two agree
 * at once, and an instance stores nothing. When unset they read as `''`, `false`, or `-1` for a count.
 */
export class AttributeBacked extends BaseElement {
  protected static override finalize(): void {
    super.finalize();
    if (!Object.hasOwn(this, 'properties')) return;
    for (const [name, { reflect, type, attribute = name }] of Object.entries(this.properties)) {
      if (reflect) Object.defineProperty(this.prototype, name, accessor(attribute as string, type));
    }
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    reading = this;
    super.attributeChangedCallback(name, old, value);
    reading = undefined;
  }
}
