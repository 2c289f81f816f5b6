import type { Field } from '../../controller/field.js';
import { setAttribute } from '../../element/create.js';
import { labelsOf } from '../../element/labels-of.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { faceOf, isHidden, type Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { firstMessage } from '../../form/feedback/shown-message.js';
import type { Severity } from '../../messages/finding.js';
import { ClassMarks } from './class-marks.js';
import { BOOTSTRAP_SLOTS } from './find-slots.js';
import type { Look, Mark } from './look.js';
import { idsIn } from './page-controls.js';
import type { PageSlots } from './page-slots.js';
import type { Settings } from './settings.js';
import { MADE, OwnSlot, type Slot } from './slot.js';

interface Shown {
  slot: Slot;
  controls: readonly Control[];
}

const withFaces = (controls: readonly Control[]): Control[] => [...controls, ...controls.map(faceOf)];

export function setDescribedBy(element: Element, id: string, isDescribed: boolean): void {
  const ids = idsIn(element, 'aria-describedby');
  if (ids.includes(id) === isDescribed) return;
  const wanted = isDescribed ? [...ids, id] : ids.filter((each) => each !== id);
  setAttribute(element, 'aria-describedby', wanted.join(' ') || null);
}

/** Puts each field's message and classes on the page, and takes them off again. */
export class MessageView {
  readonly settings: Settings;
  readonly #scope: FormScope;
  readonly #pageSlots: PageSlots;
  readonly #marks = new ClassMarks();
  readonly #shown = new WeakMap<Field, Shown>();
  /** By anchor and severity. */
  readonly #ownSlots = new WeakMap<Element, Partial<Record<Severity, OwnSlot>>>();
  readonly #ownElements = new WeakSet<Element>();

  constructor(scope: FormScope, pageSlots: PageSlots, settings: Settings) {
    this.#scope = scope;
    this.#pageSlots = pageSlots;
    this.settings = settings;
  }

  slotOf(field: Field): Element | undefined {
    return this.#shown.get(field)?.slot.element;
  }

  /** Whether a field's message is for this view to show. A hidden input has no place that a person could see. */
  answersFor({ binding, path }: Field): boolean {
    const { container, controls } = (binding ?? {}) as Partial<ControlBinding>;
    if (!this.settings.look || !controls || container || controls.every(isHidden)) return false;
    return !this.#scope.places.messageElementFor(path) && !this.#pageSlots.hasRazorSpan(controls[0]);
  }

  show(field: Field): void {
    const binding = field.binding as ControlBinding | undefined;
    const message = binding && firstMessage([field]);
    if (!message) return this.clear(field);
    const { text, severity, isQuiet, further = [] } = message;
    const slot = this.answersFor(field) ? this.#slotFor(binding, severity) : undefined;
    if (slot !== this.#shown.get(field)?.slot) this.#takeOutOfSlot(field);
    const marks = severity === 'error' ? this.marksFor(binding.controls) : [];
    if (slot) {
      slot.show(field, { texts: [text, ...further], severity, isQuiet });
      this.#shown.set(field, { slot, controls: binding.controls });
      for (const control of withFaces(binding.controls)) setDescribedBy(control, slot.element.id, true);
      // The message's own element now describes the controls, in place of a hidden copy.
      binding.update();
      if (slot.element.matches(BOOTSTRAP_SLOTS)) marks.push([slot.element, 'd-block']);
    }
    this.#marks.set(field, marks);
  }

  clear(field: Field): void {
    this.#takeOutOfSlot(field);
    this.#marks.set(field, []);
  }

  /** Takes off what a server or a snapshot has left on controls that have no error now. */
  wipe(controls: readonly Control[]): void {
    const boxes = controls.flatMap((control) => [control, ...labelsOf(control)]);
    // Rails wraps a wrong control and its label.
    const wrappers = boxes.flatMap((box): Mark[] =>
      box.parentElement ? [[box.parentElement, 'field_with_errors']] : [],
    );
    const marks = this.marksFor(controls).filter(([element]) => !element.matches('.input-group'));
    this.#marks.wipe([...marks, ...wrappers, ...controls.map((control): Mark => [control, 'is-invalid'])]);
  }

  /** Removes the messages that came with a snapshot or a copy of the page, and the classes that went with them. */
  removeLeftovers(): void {
    const { visibleForm, grouping } = this.#scope;
    for (const element of visibleForm.querySelectorAll(`[${MADE}][id^=lumeo-message-]`)) {
      if (this.#ownElements.has(element)) continue;
      const described = [...visibleForm.querySelectorAll<Control>(`[aria-describedby~="${CSS.escape(element.id)}"]`)];
      // A form inside this one has messages of its own.
      if (!described.some((control) => grouping.bindingOf(control))) continue;
      for (const control of described) setDescribedBy(control, element.id, false);
      this.wipe(described);
      element.remove();
    }
  }

  marksFor(controls: readonly Control[]): Mark[] {
    const { look, invalidClass } = this.settings;
    return [...(look?.marksFor(controls) ?? []), ...controls.map((control): Mark => [control, invalidClass])];
  }

  #slotFor(binding: ControlBinding, severity: Severity): Slot {
    // The page's slot has the look of an error.
    const pageSlot = severity === 'error' && this.#pageSlots.of(binding);
    return pageSlot || this.#ownSlotFor(binding, severity, this.settings.look!);
  }

  #ownSlotFor({ controls, locale }: ControlBinding, severity: Severity, look: Look): OwnSlot {
    const place = look.placeFor(controls);
    const slots = this.#ownSlots.get(place[0]) ?? {};
    if (slots[severity]?.isShowing) return slots[severity];
    const element = look.createSlot(severity, locale);
    const classes = severity === 'error' && this.settings.messageClass.match(/\S+/g);
    if (classes) element.classList.add(...classes);
    this.#ownElements.add(element);
    const slot = new OwnSlot(element, place);
    this.#ownSlots.set(place[0], { ...slots, [severity]: slot });
    return slot;
  }

  #takeOutOfSlot(field: Field): void {
    const shown = this.#shown.get(field);
    if (!shown) return;
    const { slot, controls } = shown;
    this.#shown.delete(field);
    slot.clear(field);
    // A description is read even while it is hidden. GOV.UK puts a group's on its fieldset.
    const fieldset = !slot.isShowing && controls[0].closest('fieldset');
    for (const element of withFaces(controls)) setDescribedBy(element, slot.element.id, false);
    if (fieldset) setDescribedBy(fieldset, slot.element.id, false);
    field.binding?.update();
  }
}
