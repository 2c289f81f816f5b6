// The generated nodes are a tree of views. An update changes as few of them as it can, so focus and typed text stay.
import type { Definition } from '../plan/definition.js';
import type { FieldPlan } from '../plan/field-plan.js';
import type { Hints } from '../plan/hints.js';
import type { PlacementOf } from '../plan/placement.js';
import type { FormValues } from './form-values.js';
import type { ViewPlan } from './view-plan.js';

/** The nodes of one field, group or list. */
export interface FieldView {
  element: HTMLElement;
  /** By path, the fields of a group that a layout places one by one. */
  parts?: Map<string, Element>;
  update?(plan: FieldPlan): void;
}

/** What a view needs from the form that it is in. */
export interface ViewContext {
  readonly form: Element;
  readonly definition?: Definition;
  readonly hints: Hints;
  readonly placementOf: PlacementOf;
  readonly values: FormValues;
  /** By path, the form's child that holds a field written by hand. */
  readonly handWritten: ReadonlyMap<string, Element>;
  /** For the author: what the form cannot show. */
  readonly notes: Set<string>;

  createView(plan: ViewPlan): FieldView;
  /** Builds a row that the model or a click has added. It has the field limit to itself, and never throws. */
  buildAddedRow(build: () => void): void;
  /** Call this for each new field or row. Throws past the limit. */
  countField(): void;
  /** Puts nodes in order in `parent`, before `end`. */
  place(nodes: Element[], parent: Element, end: Node | null): void;
  remove(element: Element): void;
  /** Asks for another pass, once the form has noticed what this one has removed. */
  passAgain(): void;
  /** Brings all fields in line at once, after a click has changed what they should be. */
  rebuild(): void;
}
