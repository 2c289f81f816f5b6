import { setAttribute } from '../../element/create.js';
import { watchFields, type FormController } from '../../extend/index.js';
import { blurWithin } from '../../features/list/rows.js';
import type { Model } from '../../model/access.js';
import type { Layout } from '../plan/ui-schema/ui-schema.js';
import { boxesIn, elementsOf, LayoutBoxes, type Box } from './layout-boxes.js';
import { LayoutRules } from './layout-rules.js';

export interface ArrangeOptions {
  /** Gives the data that the rules are about. It is also called later, whenever the form changes. */
  model(): Model;
  submitLabel: string;
  /** Puts nodes in order in `parent`, before `end`. */
  place(nodes: Element[], parent: Element, end: Node | null): void;
}

/** Puts a form's fields into the rows, groups and steps of a layout, and keeps its rules applied. */
export class LayoutView {
  readonly #rules: LayoutRules;
  #boxes?: LayoutBoxes;
  #allBoxes: Box[] = [];
  #readModel?: () => Model;

  /** A form needs only one, for all its layouts. */
  constructor(form: FormController) {
    this.#rules = new LayoutRules(form);
    // These come before the hooks of any steps, which can only open a step that is not hidden.
    watchFields(form, () => this.#followRules());
    form.use({
      name: 'layout',
      beforeFocus: () => this.#followRules(),
      afterLoad: () => this.#rules.forgetMending(),
    });
  }

  /** Steps have a submit button of their own. */
  get hasSteps(): boolean {
    return this.#allBoxes.some(({ kind }) => kind === 'steps');
  }

  get hasRules(): boolean {
    return this.#allBoxes.some(({ rule }) => rule);
  }

  /** `fields` are by path. Gives the top-level elements, which the caller must place before the form is next read. */
  arrange(layout: Layout, fields: Map<string, Element>, options: ArrangeOptions): Element[] {
    const old = this.#boxes;
    const boxes = new LayoutBoxes(layout, fields, old);
    this.#boxes = boxes;
    this.#allBoxes = boxesIn(boxes.root);
    this.#readModel = () => options.model();
    // Before any field moves: reading the model while one is off the page would drop its value.
    this.#applyRules();

    const containers = this.#allBoxes.filter(({ kind, element }) => element && kind !== 'field');
    const contents = new Map(containers.map(({ element, children }) => [element!, children.flatMap(elementsOf)]));
    const topLevel = elementsOf(boxes.root);
    takeOutMisplaced(old?.containers.values() ?? [], contents);
    for (const [container, nodes] of contents) options.place(nodes, container, null);
    for (const { kind, element } of containers) {
      if (kind === 'steps') setAttribute(element!, 'submit-label', options.submitLabel);
    }
    return topLevel;
  }

  /** For a form that no longer has a layout. The fields that were in containers must be placed again. */
  clear(): void {
    const containers = this.#boxes?.containers.values() ?? [];
    this.#boxes = undefined;
    this.#allBoxes = [];
    this.#applyRules();
    takeOutMisplaced(containers, new Map());
  }

  #followRules(): void {
    // A step may also be emptied by `x-show-if`.
    if (this.hasRules || this.hasSteps) this.#applyRules();
  }

  #applyRules(): void {
    this.#rules.apply(this.#boxes?.root, this.hasRules ? this.#readModel!() : {});
  }
}

/** Removes the containers that are no longer used, and each node that is not in the container it belongs in. */
function takeOutMisplaced(oldContainers: Iterable<Element>, contents: Map<Element, Element[]>): void {
  const misplaced = [...contents].flatMap(([container, nodes]) =>
    nodes.filter((node) => node.parentNode !== container),
  );
  for (const container of oldContainers) {
    const wanted = new Set(contents.get(container));
    misplaced.push(...[...container.children].filter((child) => !wanted.has(child) && child.localName !== 'legend'));
    if (!contents.has(container)) misplaced.push(container);
  }
  // Losing focus has the form read its controls, so all of them must still be there.
  misplaced.forEach(blurWithin);
  for (const node of misplaced) node.remove();
}
