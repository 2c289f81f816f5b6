import type { FormState } from '../../controller/form-state.js';
import { blurWithin } from '../../features/list/rows.js';
import { childOf, getAt, isObject } from '../../model/access.js';
import { clone, hasParts } from '../../model/compare.js';
import type { LumeoAutoForm } from './auto-form.js';
import type { Definition } from '../plan/definition.js';
import { FormChildren } from './form-children.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { Members } from './property-views.js';
import { partFor, type Part, type Spot } from './update-view.js';
import { fail, type Schema } from '../../validation/json-schema/schema.js';
import { shape } from '../plan/coerce.js';
import { reword } from './translated-text.js';

/** A few `$ref`s that each use the next twice would ask for more fields than a page can hold. */
const FIELD_LIMIT = 5000;

/** A field that appears may bring a default that another condition depends on. */
const PASSES = 8;

const NOTHING: Schema = {};

/** Keeps a form's generated fields in line with its schema and its values. */
export class FieldBuilder {
  readonly host: LumeoAutoForm;
  readonly children = new FormChildren();
  /** Which fields there are depends on the values. */
  isDynamic = false;
  readonly notes = new Set<string>();
  readonly #state: FormState;
  readonly #members = new Members(this);
  #restores: [name: string, value: unknown][] = [];
  /** Paths that have left the schema, with whatever they held that had no control. */
  #gone: string[] = [];
  #made = 0;
  #hasChanged = false;
  #isAfterLoad = false;

  constructor(host: LumeoAutoForm) {
    this.host = host;
    this.#state = host.controller.state;
  }

  /** Another object after each load of a model. */
  get loaded(): object {
    return this.#state.values.initial;
  }

  build(definition: Definition | undefined, parent: Element, isAfterLoad: boolean): void {
    const root: Spot = { node: definition?.schema ?? NOTHING, name: '', label: '', around: [], isRequired: true };
    this.#isAfterLoad = isAfterLoad;
    this.notes.clear();
    this.isDynamic = false;
    for (let pass = 0; pass < PASSES; pass++) {
      this.#made = 0;
      this.#hasChanged = false;
      const nodes = this.#members.update(root);
      for (const node of nodes) if (!node.parentNode) this.children.claim(node);
      this.place(nodes, parent, this.children.findEnd(parent, nodes));
      if (!this.#hasChanged) break;
      reword(parent, this.host);
      this.#state.sync();
      for (const name of this.#gone.splice(0)) {
        this.#state.values.retire(name);
        this.#state.validatorRules.run([name]);
      }
      for (const [name, value] of this.#restores.splice(0)) this.host.controller.setValue(name, value);
      if (!this.isDynamic) break;
    }
    this.#isAfterLoad = false;
  }

  partFor(spot: Spot, old?: Part): Part | undefined {
    return partFor(this, spot, old);
  }

  /** A spot's schema, with the author's hints. */
  describe({ node, name, readOnly }: Spot): Schema {
    const hint = childOf(this.host.hints, name.replace(/\[\d+]/g, '[]'));
    const hinted = Object.entries(hint ?? {}).map(([key, value]) => [`x-${key}`, value]);
    const flat = flatten(node);
    return hint || readOnly ? { ...flat, ...Object.fromEntries(hinted), readOnly: readOnly || flat.readOnly } : flat;
  }

  /** An object's schema, with the branches that apply to its values now. */
  settle({ node, name }: Spot): Schema {
    const flat = flatten(node);
    if (!flat.conditions) return flat;
    const { values } = this.#state;
    this.isDynamic = true;
    return shape(node, values.valueFor(name) ?? {}, getAt(values.initial, name), name, undefined).schema;
  }

  isOpen(name: string): boolean {
    const { current, initial } = this.#state.values;
    this.isDynamic = true;
    return isObject(getAt(this.#isAfterLoad ? initial : current, name));
  }

  open(name: string): void {
    this.#state.values.set(name, {});
    this.host.generate();
  }

  /** The value at a path, if a new field there would not get it back from the initial values. */
  typedAt(name: string): unknown {
    const state = this.#state;
    const value = getAt(state.values.current, name);
    const isTyped = hasParts(value) || name.includes('[') || state.fields.get(name)?.isDirty;
    return isTyped && !this.#isAfterLoad ? clone(value) : undefined;
  }

  restore(name: string, value: unknown): void {
    this.#hasChanged = true;
    if (value !== undefined) this.#restores.push([name, value]);
  }

  note(problem: string): undefined {
    this.notes.add(problem);
  }

  count(): void {
    this.#hasChanged = true;
    if (++this.#made > FIELD_LIMIT) fail(`The schema asks for more than the limit of ${FIELD_LIMIT} fields.`);
  }

  /** A row that comes from the model or a click has the limit to itself. Its list knows nothing of schemas' faults. */
  forRow(make: () => Part | undefined): Part | undefined {
    const [made, noted] = [this.#made, this.notes.size];
    this.#made = 0;
    try {
      return make();
    } catch (error) {
      return void this.host.refuse(error);
    } finally {
      this.#made = made;
      if (this.notes.size > noted) queueMicrotask(() => this.host.showProblems());
    }
  }

  remove(element: Element, goneName?: string | false): void {
    if (goneName) this.#gone.push(goneName);
    this.#hasChanged = true;
    blurWithin(element);
    element.remove();
  }

  /** Puts our nodes in order around the author's, which stay where they are. */
  place(nodes: Element[], parent: Element, end: Node | null): void {
    const written = new Set(this.children.handWritten.values());
    let run: Element[] = [];
    const flush = (): void => {
      if (!run.length) return;
      // One insertion for a whole run, in the order of the page.
      const fragment = new DocumentFragment();
      fragment.append(...run.reverse());
      parent.insertBefore(fragment, end);
      this.#hasChanged = true;
      run = [];
    };
    for (const node of nodes.reverse()) {
      const isOurs = !written.has(node);
      const isInOrder =
        node.parentNode === parent &&
        (!end || node.nextSibling === end || node.compareDocumentPosition(end) & Node.DOCUMENT_POSITION_FOLLOWING);
      if (isOurs && !isInOrder) {
        run.push(node);
      } else {
        flush();
        end = node;
      }
    }
    flush();
  }
}
