import { labelsOf } from '../../element/labels-of.js';
import { boxAround, isVisible } from '../../element/visibility.js';
import { faceOf, type Control } from '../../form/binding/control.js';

/** What Chosen, Choices or a rich text editor puts beside or around the control that it replaces. */
const WIDGET = '[role=combobox],[role=listbox],[aria-haspopup],[contenteditable],iframe,input';

/** Says what the page has hidden inside a form. It remembers its answers, so make a new one for each moment. */
export class HiddenTest {
  /** Whether each box is out of the layout. The form and all around it count as shown. */
  readonly #isUndisplayed = new Map<Element, boolean>();
  readonly #form: Element;

  constructor(form: Element) {
    this.#form = form;
    for (let box: Element | undefined = form; box; box = boxAround(box)) this.#isUndisplayed.set(box, false);
  }

  hides(element: Element): boolean {
    if (isVisible(element)) return false;
    const isInvisible = (each: Element): boolean => /hidden|collapse/.test(getComputedStyle(each).visibility);
    return this.#hasNoDisplay(element) || (isInvisible(element) && !isInvisible(this.#form));
  }

  /** A control that the person uses through something else is not hidden. */
  hidesControl(control: Control): boolean {
    return this.hides(control) && this.#standInsFor(control).every((standIn) => this.hides(standIn));
  }

  #standInsFor(control: Control): Element[] {
    if (/^(checkbox|radio|file)$/.test(control.type!)) return [...labelsOf(control), faceOf(control)];
    if (!control.matches('select,textarea')) return [];
    // A neighbour with a name in it is another question.
    const isWidget = (element: Element | null): element is Element =>
      !!element && !element.matches('[name],:has([name])') && element.matches(`${WIDGET},:has(${WIDGET})`);
    const wrapper = control.parentElement?.closest('[role=combobox],[role=listbox]');
    return wrapper ? [wrapper] : [control.nextElementSibling, control.previousElementSibling].filter(isWidget);
  }

  /** A closed `<details>` hides its content by other means than `display`, and so does not count. */
  #hasNoDisplay(box: Element | undefined): boolean {
    if (!box) return false;
    if (!this.#isUndisplayed.has(box)) {
      const isHidden = !box.matches('lumeo-form-step:not([hidden])') && getComputedStyle(box).display === 'none';
      this.#isUndisplayed.set(box, isHidden || this.#hasNoDisplay(boxAround(box)));
    }
    return this.#isUndisplayed.get(box)!;
  }
}
