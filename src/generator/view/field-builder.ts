import type { FormController } from '../../controller/form-controller.js';
import { blurWithin } from '../../features/list/rows.js';
import type { Definition } from '../plan/definition.js';
import { rootSpec } from '../plan/field-spec.js';
import { schemaWithHints, type Hints } from '../plan/hints.js';
import { placementsIn, type PlacementOf } from '../plan/placement.js';
import { stepLayout } from '../plan/step-layout.js';
import type { Layout } from '../plan/ui-schema/ui-schema.js';
import { createView } from './create-view.js';
import type { FieldView, ViewContext } from './field-view.js';
import type { FormChildren } from './form-children.js';
import type { FormValues } from './form-values.js';
import { LayoutView } from './layout-view.js';
import { placeNodes } from './place-nodes.js';
import { PropertyViews } from './property-views.js';
import { translateWithin } from './translated-text.js';
import type { ViewPlan } from './view-plan.js';

/** A few `$ref`s that each use the next one twice would ask for more fields than a page can hold. */
const FIELD_LIMIT = 5000;

/**
 * A field that appears may bring a default that another condition depends on, and one that replaces another waits
 * until that has gone. So a build may need several passes.
 */
const MAX_PASSES = 32;

const NO_FIELDS = { properties: {} };

export interface FieldBuilderOptions {
  form: Element;
  controller: FormController;
  children: FormChildren;
  values: FormValues;
  /** Asks for another build at once. */
  rebuild(): void;
  /** A row can be added outside a build. These two report what was found in it. */
  onRowError(error: unknown): void;
  onRowNotes(): void;
}

/** What one build is of. */
export interface BuildSettings {
  definition?: Definition;
  hints: Hints;
  parent: Element;
  submitLabel: string;
}

/** Keeps a form's generated fields in line with its schema and its values. */
export class FieldBuilder implements ViewContext {
  readonly form: Element;
  readonly values: FormValues;
  readonly notes = new Set<string>();
  definition?: Definition;
  hints: Hints = {};
  placementOf: PlacementOf = placementsIn(undefined);
  readonly #options: FieldBuilderOptions;
  readonly #properties: PropertyViews;
  #layoutView?: LayoutView;
  /** The fields and rows that this pass has made. */
  #fieldCount = 0;
  #hasChanged = false;
  #needsPass = false;

  constructor(options: FieldBuilderOptions) {
    this.form = options.form;
    this.values = options.values;
    this.#options = options;
    this.#properties = new PropertyViews(this, options.form);
  }

  get handWritten(): ReadonlyMap<string, Element> {
    return this.#options.children.handWritten;
  }

  /** Steps have a submit button of their own. */
  get hasSteps(): boolean {
    return !!this.#layoutView?.hasSteps;
  }

  build({ definition, hints, parent, submitLabel }: BuildSettings): void {
    const { children, values } = this.#options;
    if (hints.ui !== this.hints.ui) this.placementOf = placementsIn(hints.ui?.layout);
    this.definition = definition;
    this.hints = hints;
    this.notes.clear();
    values.affectFields = values.followsFills = false;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      this.#fieldCount = 0;
      this.#hasChanged = this.#needsPass = false;
      values.startPass();
      const nodes = this.#arrange(this.#properties.update(rootSpec(definition?.root ?? NO_FIELDS)), submitLabel);
      for (const node of nodes) {
        if (!node.parentNode) children.markGenerated(node);
      }
      this.place(nodes, parent, children.findEndOfFields(parent, nodes));
      if (!this.#hasChanged && !values.hasPendingWork) break;
      translateWithin(parent, this.form);
      values.flush();
      if (!this.#needsPass && !(values.affectFields && this.#hasChanged)) break;
    }
    values.startPass();
    values.facts.forgetRemovedViews();
  }

  createView(plan: ViewPlan): FieldView {
    return createView(this, plan);
  }

  buildAddedRow(build: () => void): void {
    const fieldCount = this.#fieldCount;
    const noteCount = this.notes.size;
    this.#fieldCount = 0;
    try {
      build();
    } catch (error) {
      // The caller may be the list element, which cannot handle an error in the schema.
      this.#options.onRowError(error);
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

  passAgain(): void {
    this.#needsPass = true;
  }

  rebuild(): void {
    this.#options.rebuild();
  }

  /** Gives the form's own children: the fields, or else the outermost boxes of their layout. */
  #arrange(fields: Map<string, Element>, submitLabel: string): Element[] {
    const layout = this.hints.ui?.layout ?? this.#stepsOfSchema();
    if (!layout) {
      this.#layoutView?.clear();
      return [...new Set(fields.values())];
    }
    const { controller } = this.#options;
    const authors = new Set(this.handWritten.values());
    const generated = new Map([...fields].filter(([, element]) => !authors.has(element)));
    this.#layoutView ??= new LayoutView(controller);
    return this.#layoutView.arrange(layout, generated, {
      model: () => controller.model,
      submitLabel,
      place: (nodes, parent, end) => this.place(nodes, parent, end),
    });
  }

  #stepsOfSchema(): Layout | undefined {
    const fields = Array.from(this.#properties.specs, ([key, spec]) => ({
      key,
      step: schemaWithHints(spec, this.hints)['x-step']?.toString(),
    }));
    return stepLayout(fields);
  }
}
