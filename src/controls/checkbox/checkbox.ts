import type { PropertyDeclarations } from '@lit/reactive-element';
import { Checkable } from '../base/checkable/checkable.js';

/**
 * A checkbox that does what `<input type="checkbox">` does, with its label beside it.
 *
 * @tag lumeo-checkbox
 * @slot - The label.
 * @slot description - A second line, shown in a group with `appearance="cards"`.
 * @csspart base - The row of box and label.
 * @csspart control - The box, a native checkbox.
 * @csspart label - The label.
 * @csspart description - A card's second line.
 * @cssstate checked - Ticked.
 * @cssstate indeterminate - Neither ticked nor unticked.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - When the user toggles it.
 * @fires {Event} change - After `input`.
 */
export class LumeoCheckbox<Value = string> extends Checkable<Value> {
  static override properties: PropertyDeclarations = { indeterminate: { type: Boolean, noAccessor: true } };

  /** Shows a dash, until the user toggles it. It does not affect what is sent. */
  get indeterminate(): boolean {
    return this.control.indeterminate;
  }

  set indeterminate(indeterminate: boolean) {
    this.control.indeterminate = indeterminate;
    this.refresh();
  }
}
