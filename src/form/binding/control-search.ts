import { hasTag, isElement } from '../../element/any-window.js';
import { baseTagOf } from '../../element/subclasses.js';
import { isButton, isFormAssociated, type Control } from './control.js';
import { fieldElements, type ScopeMember } from './scope-member.js';

/** Whether a search goes into a component's shadow root. One with a name and a value is a control, however it is sent. */
export function isEntered(component: Element): boolean {
  const isControl = isFormAssociated(component) || ('name' in component && 'value' in component);
  return !isControl && !baseTagOf(component).startsWith('lumeo-');
}

/** One walk over a form's part of the page, through slots and child components' shadow roots. */
export class ControlSearch {
  /** Every control and button in the order of the page, with the field around it. */
  readonly controls = new Map<Control, ScopeMember | undefined>();
  readonly members = new Set<ScopeMember>();
  /** Shadow roots and outside elements that were entered, and must be watched too. */
  readonly otherTrees: Node[] = [];
  /** Custom elements that may turn out to be controls. */
  readonly undefinedTags = new Set<string>();
  /** These have been visited where they are shown. */
  readonly #slotted = new Set<Element>();
  readonly #form?: HTMLFormElement;

  constructor(form?: HTMLFormElement) {
    this.#form = form;
  }

  get shadowRoots(): ShadowRoot[] {
    return this.otherTrees.filter((node): node is ShadowRoot => !isElement(node));
  }

  inside(parent: ParentNode, member?: ScopeMember, isInControl?: boolean): void {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (!this.#slotted.has(child)) this.visit(child, member, isInControl);
    }
  }

  /** Visits an element that is outside the trees searched so far. */
  enter(element: Element, member?: ScopeMember): void {
    this.otherTrees.push(element);
    this.visit(element, member);
  }

  visit(element: Element, member?: ScopeMember, isInControl?: boolean): void {
    const tag = baseTagOf(element);
    if (tag === 'lumeo-form' || tag === 'lumeo-auto-form') {
      // One with `for` has no form of its own, and what it holds stands in ours.
      if (!element.hasAttribute('for')) return;
    } else if (tag === 'form' && element !== this.#form) {
      return;
    }
    member = fieldElements.get(element) ?? member;
    if (member) this.members.add(member);

    if (isFormAssociated(element)) {
      // A group answers for the options in it, which have no names.
      const isOption = isInControl && !element.hasAttribute('name') && !isButton(element);
      if (!isOption && !this.controls.has(element)) this.controls.set(element, member);
      if (tag.includes('-')) this.inside(element, undefined, true);
      return;
    }
    if (hasTag(element, 'slot')) {
      for (const assigned of element.assignedElements()) {
        this.#slotted.add(assigned);
        if (!this.controls.has(assigned as Control)) this.enter(assigned, member);
      }
    } else if (tag.includes('-') && !customElements.get(tag)) {
      this.undefinedTags.add(tag);
    } else if (element.shadowRoot && isEntered(element)) {
      this.otherTrees.push(element.shadowRoot);
      this.inside(element.shadowRoot, member);
    }
    this.inside(element, member, isInControl);
  }
}
