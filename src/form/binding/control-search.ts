import { isButton, isFormAssociated, type Control } from './control.js';
import { FieldView } from '../field/field-view.js';

/** One walk over a form's part of the page, through slots and child components' shadow roots. */
export class ControlSearch {
  /** Every control and button in the order of the page, with the field around it. */
  readonly controls = new Map<Control, FieldView | undefined>();
  readonly views = new Set<FieldView>();
  /** Other trees that were entered, and must be watched too. */
  readonly branches: Node[] = [];
  /** Custom elements that may turn out to be controls. */
  readonly undefinedTags = new Set<string>();
  readonly #form?: HTMLFormElement;

  constructor(form?: HTMLFormElement) {
    this.#form = form;
  }

  inside(parent: ParentNode, view?: FieldView, isInControl?: boolean): void {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
      this.#visit(child, view, isInControl);
  }

  /** Visits an element that is outside the trees searched so far. */
  enter(element: Element, view?: FieldView): void {
    this.branches.push(element);
    this.#visit(element, view);
  }

  #visit(element: Element, view?: FieldView, isInControl?: boolean): void {
    const tag = element.localName;
    if (tag === 'lumeo-form' || tag === 'lumeo-auto-form') {
      // One with `for` has no form of its own, and what it holds stands in ours.
      if (!element.hasAttribute('for')) return;
    } else if (tag === 'form' && element !== this.#form) {
      return;
    }
    const ownView = FieldView.of(element);
    if (ownView) this.views.add((view = ownView));

    if (isFormAssociated(element)) {
      // A group answers for the options in it, which have no names.
      const isOption = isInControl && !element.hasAttribute('name') && !isButton(element);
      if (!isOption && !this.controls.has(element)) this.controls.set(element, view);
      if (tag.includes('-')) this.inside(element, undefined, true);
      return;
    }
    if (element instanceof HTMLSlotElement) {
      for (const assigned of element.assignedElements()) {
        if (!this.controls.has(assigned as Control)) this.enter(assigned, view);
      }
    } else if (tag.includes('-') && !customElements.get(tag)) {
      this.undefinedTags.add(tag);
    } else if (element.shadowRoot && !tag.startsWith('lumeo-') && !('name' in element && 'value' in element)) {
      // A component with a name and a value is a control that sends itself in some other way.
      this.branches.push(element.shadowRoot);
      this.inside(element.shadowRoot, view);
    }
    this.inside(element, view, isInControl);
  }
}
