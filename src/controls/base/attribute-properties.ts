import type { PropertyDeclarations } from '@lit/reactive-element';
import { setAttribute } from '../../element/create.js';

/** On a class: the attributes that hold a property, with those that it inherits. */
const holdingAttributes: unique symbol = Symbol();

interface ElementClass {
  prototype: Element;
  properties?: PropertyDeclarations;
  [holdingAttributes]?: Set<string>;
}

/** The `type` of a property that HTML would read as a non-negative integer, such as `maxLength`. */
export const Count: unique symbol = Symbol();

function accessor(attribute: string, type: unknown): PropertyDescriptor {
  return {
    get(this: Element) {
      const text = this.getAttribute(attribute);
      if (type === Boolean) return text !== null;
      if (type === Count) return Number(text?.match(/^\s*\+?\d+/) ?? -1);
      if (type === Number) return Number(text?.match(/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/i)?.[0] ?? -1);
      return text ?? '';
    },
    set(this: Element, value: unknown) {
      if (type === Boolean) setAttribute(this, attribute, value ? '' : null);
      else setAttribute(this, attribute, value == null ? null : `${value}`);
    },
  };
}

/**
 * Makes the `reflect: true` properties of a class live in their attributes, as those of native elements do. The two
 * agree at once, and an instance stores nothing. When unset they read as `''`, `false`, or `-1` for a number.
 * Call it from the class's `finalize`.
 */
export function keepPropertiesInAttributes(elementClass: ElementClass): void {
  if (!Object.hasOwn(elementClass, 'properties')) return;
  const attributes = new Set(elementClass[holdingAttributes]);
  elementClass[holdingAttributes] = attributes;
  for (const [name, { reflect, type, attribute = name }] of Object.entries(elementClass.properties!)) {
    if (!reflect) continue;
    Object.defineProperty(elementClass.prototype, name, accessor(attribute as string, type));
    attributes.add(`${attribute}`.toLowerCase());
  }
}

/** Lit must not hear of such an attribute: it would copy it to the property, which would write it back. */
export function holdsProperty(element: Element, attribute: string): boolean {
  return (element.constructor as ElementClass)[holdingAttributes]!.has(attribute);
}
