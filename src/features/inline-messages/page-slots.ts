import type { Field } from '../../controller/field.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { nameOfControl, type Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { BOOTSTRAP_SLOTS, findSlots } from './find-slots.js';
import { clearRowErrorsOnEdit } from './row-errors.js';
import type { Settings } from './settings.js';
import { readMessages } from './slot-text.js';
import { PageSlot, SHOWING } from './slot.js';

/** Bootstrap would show this for any wrong control before it in the same box. */
const LATER_FEEDBACK = `:is(${BOOTSTRAP_SLOTS})~:is(${BOOTSTRAP_SLOTS})`;

/** An error that the server rendered into a slot, and the fields that the slot is for. */
export interface RenderedError {
  fields: Field[];
  messages: string[];
}

/** The slots that one form's page has of its own, by control. */
export class PageSlots {
  readonly #scope: FormScope;
  readonly #byElement = new WeakMap<Element, PageSlot>();
  readonly #byControl = new WeakMap<Control, PageSlot>();
  #razorNames?: Set<string | null>;

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  of({ controls }: ControlBinding): PageSlot | undefined {
    return controls.map((control) => this.#byControl.get(control)).find((slot) => slot?.element.isConnected);
  }

  /** The ASP.NET feature shows the messages of these controls. */
  hasRazorSpan(control: Control): boolean {
    const spansOf = (): Element[] => [...this.#scope.visibleForm.querySelectorAll('[data-valmsg-for]')];
    this.#razorNames ??= new Set(spansOf().map((span) => span.getAttribute('data-valmsg-for')));
    return this.#razorNames.has(nameOfControl(control));
  }

  /** Finds the slots that are new. A slot that a snapshot of the page left showing gives no messages. */
  scan({ invalidClass, messageClass }: Settings): RenderedError[] {
    const { visibleForm, shadowRoots, controls, grouping, part } = this.#scope;
    const fieldsOf = (some: Control[]): Field[] => [
      ...new Set(some.flatMap((control) => grouping.bindingOf(control)?.field ?? [])),
    ];
    this.#razorNames = undefined;
    clearRowErrorsOnEdit(visibleForm);
    const found = findSlots({
      trees: [visibleForm, ...shadowRoots],
      controls,
      // A slot that comes without any control may be named by one anywhere.
      part: part?.replaced.size ? part : undefined,
      invalidClass,
      messageClass,
      isKnown: (element) => this.#byElement.get(element)?.wasRewritten === false,
      isOneField: (some) => fieldsOf(some).length === 1,
    });

    const rendered: RenderedError[] = [];
    for (const { element, controls, isRendered } of found) {
      const fields = fieldsOf(controls);
      // Its control is of another form, or has yet to be defined.
      if (!fields.length) continue;
      const isLeftOver = element.hasAttribute(SHOWING);
      const messages = isRendered && !isLeftOver ? readMessages(element) : [];
      const slot = new PageSlot(element, {
        isRendered: isRendered || isLeftOver,
        mustHide: element.matches(LATER_FEEDBACK),
      });
      const taken = this.of(fields[0].binding as ControlBinding);
      this.#byElement.set(element, slot);
      // Of two for one control, the first shows all, and the other is emptied.
      const isSpare = taken && taken.element !== element;
      if (!isSpare) for (const control of controls) this.#byControl.set(control, slot);
      if (isLeftOver || (isSpare && isRendered)) slot.clear(this);
      if (isRendered || isLeftOver) rendered.push({ fields, messages });
      for (const field of fields) if (field.shown.length) field.changed();
    }
    return rendered;
  }
}
