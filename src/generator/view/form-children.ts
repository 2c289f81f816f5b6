import { isButton, isFormAssociated } from '../../form/binding/control.js';
import { toPath } from '../../model/path.js';

/** Marks the form's own children, so that they are told from the author's, also after being serialised. */
export const GENERATED = 'data-lumeo-generated';

export const SCRIPT = 'script[type="application/json"],script[type="application/schema+json"]';

const holdsValue = (element: Element): boolean =>
  isFormAssociated(element)
    ? !isButton(element)
    : element.matches('fieldset,lumeo-form-field,lumeo-form-item,lumeo-form-array,lumeo-form-field > *');

/** A field named "children" hides that member of a `<form>`. */
const childrenOf = (parent: Element): Element[] => [...parent.querySelectorAll(':scope>*')];

/** Tells a generated form's own children from the author's. */
export class FormChildren {
  /** By path, the child that holds a field written by hand. */
  handWritten = new Map<string, Element>();
  readonly #own = new WeakSet<Element>();

  claim<Own extends Element>(element: Own): Own {
    element.setAttribute(GENERATED, '');
    this.#own.add(element);
    return element;
  }

  /** Finds the fields written by hand, and removes generated ones that came with serialised markup. */
  survey(parent: Element): void {
    this.handWritten = new Map();
    for (const child of childrenOf(parent).filter((each) => !this.#own.has(each))) {
      if (child.hasAttribute(GENERATED)) child.remove();
      for (const named of child.parentNode ? [child, ...child.querySelectorAll('[name]')] : []) {
        if (holdsValue(named)) this.handWritten.set(toPath(named.getAttribute('name') ?? ''), child);
      }
    }
  }

  /** The fields come before the author's children, but after the script and any that replace a generated field. */
  findEnd(parent: Element, fields: readonly Element[]): Element | null {
    const children = childrenOf(parent);
    const isOwn = (child: Element): boolean => this.#own.has(child);
    const start = children.findLastIndex((child) => !isOwn(child) && (child.matches(SCRIPT) || fields.includes(child)));
    const isPassed = (child: Element): boolean =>
      isOwn(child) ? !child.matches('[type=submit]') : child.matches('[slot],form,lumeo-form-summary');
    return children.slice(start + 1).find((child) => !isPassed(child)) ?? null;
  }
}
