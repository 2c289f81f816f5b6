import { matches } from '../../element/selecting.js';
import { isButton, isFormAssociated } from '../../form/binding/control.js';
import { toPath } from '../../model/path.js';

/**
 * Marks the children that we made.
 * Unlike a list in memory, it survives when the page is serialised and parsed again.
 */
export const GENERATED = 'data-lumeo-generated';

export const SCHEMA_SCRIPT = 'script[type="application/json"],script[type="application/schema+json"]';

function holdsValue(element: Element): boolean {
  if (isFormAssociated(element)) return !isButton(element);
  return matches(element, 'fieldset,lumeo-form-field,lumeo-form-item,lumeo-form-array,lumeo-form-field > *');
}

/** Not `parent.children`: on a `<form>`, a field named "children" hides that property. */
const childrenOf = (parent: Element): Element[] => [...parent.querySelectorAll(':scope>*')];

/** Tells a form's generated children from the author's. */
export class FormChildren {
  /** By path, the child that holds a field written by hand. */
  handWritten = new Map<string, Element>();
  readonly #generated = new WeakSet<Element>();

  markGenerated<Child extends Element>(element: Child): Child {
    element.setAttribute(GENERATED, '');
    this.#generated.add(element);
    return element;
  }

  /** Finds the fields written by hand, and removes stale generated ones that came with serialised markup. */
  scan(parent: Element): void {
    this.handWritten = new Map();
    for (const child of childrenOf(parent)) {
      if (this.#generated.has(child)) continue;
      if (child.hasAttribute(GENERATED)) {
        child.remove();
        continue;
      }
      for (const element of [child, ...child.querySelectorAll('[name]')]) {
        if (holdsValue(element)) this.handWritten.set(toPath(element.getAttribute('name') ?? ''), child);
      }
    }
  }

  /**
   * Gives the child that the fields go before. They come after the schema's script and after any child that replaces a
   * generated field, but before the submit button and the author's other content.
   */
  findEndOfFields(parent: Element, fields: readonly Element[]): Element | null {
    const children = childrenOf(parent);
    const mustComeEarlier = (child: Element): boolean =>
      !this.#generated.has(child) && (child.matches(SCHEMA_SCRIPT) || fields.includes(child));
    const endsFields = (child: Element): boolean =>
      this.#generated.has(child) ? child.matches('[type=submit]') : !matches(child, '[slot],form,lumeo-form-summary');
    return children.slice(children.findLastIndex(mustComeEarlier) + 1).find(endsFields) ?? null;
  }
}
