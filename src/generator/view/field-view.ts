// The generated nodes are a tree of views. An update changes as few of them as it can, so focus and typed text stay.
import type { FieldPlan } from '../plan/field-plan.js';
import type { FieldHints, FieldSpec } from '../plan/field-spec.js';
import type { FormValues } from './form-values.js';

/** The nodes of one field, group or list. */
export interface FieldView {
  element: HTMLElement;
  /** What the nodes were built from. They are built afresh when it changes. */
  signature?: unknown[];
  /** It is only a button that adds the group. */
  isCollapsed?: boolean;
  update?(plan: FieldPlan): void;
}

/** What a view needs from the form that it is in. */
export interface ViewContext {
  readonly form: Element;
  readonly hints: FieldHints;
  readonly values: FormValues;
  /** By path, the form's child that holds a field written by hand. */
  readonly handWritten: ReadonlyMap<string, Element>;
  /** For the author: what the form cannot show. */
  readonly notes: Set<string>;

  /** Gives the view for a spec: the old one if it still fits, a new one, or nothing if the path gets no field. */
  viewFor(spec: FieldSpec, old?: FieldView): FieldView | undefined;
  /** The same for a row that the model or a click has added. It has the field limit to itself, and never throws. */
  viewForAddedRow(spec: FieldSpec, old?: FieldView): FieldView | undefined;
  /** Call this for each new field or row. Throws past the limit. */
  countField(): void;
  /** Puts nodes in order in `parent`, before `end`. */
  place(nodes: Element[], parent: Element, end: Node | null): void;
  remove(element: Element): void;
  /** Writes a value once the new nodes are bound. */
  restoreValue(name: string, value: unknown): void;
  /** Replaces a collapsed group's button with its fields. */
  expand(name: string): void;
}
