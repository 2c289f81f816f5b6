import { pageWide } from '../../model/page-wide.js';
import type { ControlBinding } from './control-binding.js';
import type { Control } from './control.js';
import type { FieldContainer } from './field-container.js';

/** A field element, as the scope that it belongs to sees it. Each search calls these methods in order. */
export interface ScopeMember extends FieldContainer {
  setControls(controls: Control[]): void;
  setBindings(bindings: ControlBinding[]): void;
  /** The search is over, and the controller has a field for each binding. */
  afterScan(): void;
}

/** The elements that act as fields where they now stand. */
export const fieldElements: WeakMap<Element, ScopeMember> = pageWide('fieldElements', new WeakMap());
