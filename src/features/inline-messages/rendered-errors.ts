import type { Field } from '../../controller/field.js';
import { serverSource } from '../../controller/finding-source.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { placeRailsMessages, RAILS_FLAGGED } from '../replies/rails-messages.js';
import { areInPostedOrder } from '../replies/rails-row-order.js';
import { partsOf } from './page-controls.js';
import type { RenderedError } from './page-slots.js';
import { readMessages, setCleared } from './slot-text.js';

/** The scaffold's list. From Rails 7 on, its box has only a colour to know it by. */
const RAILS_ITEMS = ':is(#error_explanation,[style*=red],[class*=text-red])>h2+ul>li:not([hidden])';

/** Makes the errors that a server rendered into the form's own, so that each shows once and goes when it is mended. */
export class RenderedErrors {
  readonly #scope: FormScope;
  /** The fields that share a rendered message, as the boxes of a date do. The first of them has it. */
  readonly #sharers = new WeakMap<Field, Field[]>();
  readonly #seenItems = new WeakSet<Element>();

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  sharersOf(field: Field): Field[] | undefined {
    return this.#sharers.get(field);
  }

  adopt({ fields, messages }: RenderedError): void {
    const isFlagged = ({ binding }: Field): boolean =>
      !!(binding as ControlBinding | undefined)?.controls[0].matches('.govuk-input--error');
    const owner = fields.find(isFlagged) ?? fields[0];
    const sharers = [owner, ...fields.filter((field) => field !== owner)];
    for (const field of fields) this.#sharers.set(field, sharers);
    const known = owner.findingsFrom(serverSource);
    const added = messages.map((message) => ({ path: owner.path, message }));
    owner.setQuiet(true);
    owner.setFindings(serverSource, [...known, ...added]);
    // This code may have come after the person began.
    if (owner.isDirty && owner.edited && !known.length) queueMicrotask(() => this.noteEdit(owner));
    owner.changed();
  }

  /** An edit to any of the fields that share a message answers it. */
  noteEdit(field: Field): void {
    const sharers = this.#sharers.get(field);
    sharers?.[0].clearFindings(serverSource);
    // An error about one of Rails's dates that came in a reply is on its first select alone.
    const [first] = this.#partsOf(field);
    if (first !== field) first?.clearFindings(serverSource);
  }

  forget(sharers: Field[]): void {
    for (const field of sharers) this.#sharers.delete(field);
  }

  /** Rails lists its messages at the top, and only wraps the wrong controls. Those that name one go to it. */
  adoptRailsList(): void {
    const { visibleForm, grouping } = this.#scope;
    const items = [...visibleForm.querySelectorAll(RAILS_ITEMS)].filter((item) => !this.#seenItems.has(item));
    if (!items.length) return;
    const fieldOf = (control: Control): Field | [] => grouping.bindingOf(control)?.field ?? [];
    const texts = items.map((item) => readMessages(item).join(' '));
    const flagged = [...visibleForm.querySelectorAll(RAILS_FLAGGED)];
    const placed = placeRailsMessages(texts, visibleForm, flagged, (rows) => areInPostedOrder(visibleForm, rows));
    placed.forEach(({ message, controls }, at) => {
      const fields = new Set(controls.flatMap((control) => fieldOf(control as Control)));
      const list = items[at].parentElement!;
      this.#seenItems.add(items[at]);
      for (const field of fields) this.adopt({ fields: this.#partsOf(field), messages: [message] });
      if (!fields.size) return;
      setCleared(items[at], true);
      // A heading that counts the messages is no longer true.
      const heading = list.previousElementSibling!;
      if (/\p{Nd}/u.test(heading.textContent)) setCleared(heading, true);
      if (!list.querySelector('li:not([hidden])')) setCleared(list.parentElement!, true);
    });
  }

  #partsOf({ binding }: Field): Field[] {
    const control = (binding as ControlBinding | undefined)?.controls[0];
    return control ? partsOf(control).flatMap((part) => this.#scope.grouping.bindingOf(part)?.field ?? []) : [];
  }
}
