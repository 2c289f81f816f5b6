import { blurWithin } from '../../features/list/rows.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import { rootSpec, type FieldHints, type FieldSpec } from '../plan/field-spec.js';
import type { FieldView, ViewContext } from './field-view.js';
import type { FormChildren } from './form-children.js';
import type { FormValues } from './form-values.js';
import { placeNodes } from './place-nodes.js';
import { PropertyViews } from './property-views.js';
import { translateWithin } from './translated-text.js';
import { updateView } from './update-view.js';

/** A few `$ref`s that each use the next one twice would ask for more fields than a page can hold. */
const FIELD_LIMIT = 5000;

/** A field that appears may bring a default that another condition depends on, so a build may need several passes. */
const MAX_PASSES = 8;

const NO_FIELDS: Schema = {};

export interface FieldBuilderOptions {
  form: Element & { hints?: FieldHints };
  children: FormChildren;
  values: FormValues;
  /** Asks for another build at once. */
  rebuild(): void;
  /** A row can be added outside a build. These two report what was found in it. */
  onRowError(error: unknown): void;
  onRowNotes(): void;
}

/** Keeps a form's generated fields in line with its schema and its values. */
export class FieldBuilder implements ViewContext {
  readonly form: FieldBuilderOptions['form'];
  readonly values: FormValues;
  readonly notes = new Set<string>();
  readonly #options: FieldBuilderOptions;
  readonly #properties = new PropertyViews(this);
  /** The fields and rows that this pass has made. */
  #fieldCount = 0;
  #hasChanged = false;

  constructor(options: FieldBuilderOptions) {
    this.form = options.form;
    this.values = options.values;
    this.#options = options;
  }

  get hints(): FieldHints {
    return this.form.hints;
  }

  get handWritten(): ReadonlyMap<string, Element> {
    return this.#options.children.handWritten;
  }

  build(schema: Schema | undefined, parent: Element, isAfterLoad: boolean): void {
    const { children, values } = this.#options;
    const root = rootSpec(schema ?? NO_FIELDS);
    this.notes.clear();
    values.isAfterLoad = isAfterLoad;
    values.affectFields = false;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      this.#fieldCount = 0;
      this.#hasChanged = false;
      const nodes = this.#properties.update(root);
      for (const node of nodes) {
        if (!node.parentNode) children.markGenerated(node);
      }
      this.place(nodes, parent, children.findEndOfFields(parent, nodes));
      if (!this.#hasChanged) break;
      translateWithin(parent, this.form);
      values.flush();
      if (!values.affectFields) break;
    }
    values.isAfterLoad = false;
  }

  viewFor(spec: FieldSpec, old?: FieldView): FieldView | undefined {
    return updateView(this, spec, old);
  }

  viewForAddedRow(spec: FieldSpec, old?: FieldView): FieldView | undefined {
    const fieldCount = this.#fieldCount;
    const noteCount = this.notes.size;
    this.#fieldCount = 0;
    try {
      return this.viewFor(spec, old);
    } catch (error) {
      // The caller may be the list element, which cannot handle an error in the schema.
      this.#options.onRowError(error);
      return undefined;
    } finally {
      this.#fieldCount = fieldCount;
      if (this.notes.size > noteCount) this.#options.onRowNotes();
    }
  }

  countField(): void {
    this.#hasChanged = true;
    this.#fieldCount++;
    if (this.#fieldCount > FIELD_LIMIT) {
      throw new Error(`The schema asks for more than the limit of ${FIELD_LIMIT} fields.`);
    }
  }

  place(nodes: Element[], parent: Element, end: Node | null): void {
    const hasMoved = placeNodes(nodes, parent, end, new Set(this.handWritten.values()));
    if (hasMoved) this.#hasChanged = true;
  }

  remove(element: Element): void {
    this.#hasChanged = true;
    blurWithin(element);
    element.remove();
  }

  restoreValue(name: string, value: unknown): void {
    this.#hasChanged = true;
    if (value !== undefined) this.values.writeLater(name, value);
  }

  expand(name: string): void {
    this.values.addObjectAt(name);
    this.#options.rebuild();
  }
}
