import type { Control } from '../../form/binding/control.js';
import type { Severity } from '../../messages/finding.js';

/** An element and the classes, with spaces between, that it has while there is an error. */
export type Mark = [element: Element, classes: string];

/** Where a message goes. The controls that give the same anchor share one message element. */
export type Place = [anchor: Element, position: InsertPosition];

/** How one design system shows a message. */
export interface Look {
  placeFor(controls: readonly Control[]): Place;
  /** An element that has no message in it yet. */
  createSlot(severity: Severity, locale: string): HTMLElement;
  marksFor(controls: readonly Control[]): Mark[];
}
