// A form's lists and fields by address. That is the path, with a mark added where several share one.
import { ROW } from '../../element/row.js';
import { findInForm } from '../../extend/finding.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { isHidden } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { isWithin, toPath } from '../../model/path.js';
import { type ListElement } from './list-rows.js';

interface RowPlace {
  path: string;
  address: string;
  /** It, or a row around it, is not where it was loaded. */
  hasMoved: boolean;
  /** It, or a row around it, was not loaded at all. */
  isAdded: boolean;
}

/** It is true to the page only until a row is added, removed or moved. */
export class FormLayout {
  /** Each is after the list that it is in. Those that have yet to start are left out. */
  readonly lists = new Map<string, ListElement>();
  readonly fields = new Map<string, ControlBinding>();
  readonly #rows = new Map<Node, RowPlace>();

  constructor(scope: FormScope) {
    for (const list of listsIn(scope).filter(({ hasStarted }) => hasStarted)) {
      const address = this.#add(this.lists, list, list, toPath(list.name));
      const { loadedIndexes } = list;
      const outer = this.rowAround(list);
      for (const [index, row] of list.rows.entries()) {
        const hasMoved = loadedIndexes[index] !== index || !!outer?.hasMoved;
        const isAdded = loadedIndexes[index] < 0 || !!outer?.isAdded;
        this.#rows.set(row, {
          path: toPath(row.getAttribute(ROW)!),
          address: `${address}[${index}]`,
          hasMoved,
          isAdded,
        });
      }
    }
    for (const binding of scope.grouping.bindings) {
      const [control] = binding.controls;
      // A hidden input that the server rendered may hold a token, which must not come back stale.
      if (!binding.field?.path || (isHidden(control) && !this.rowAround(control)?.isAdded)) continue;
      this.#add(this.fields, binding, control, binding.field.path);
    }
  }

  rowAround(node: Node): RowPlace | undefined {
    const parent = node.parentNode ?? (node as ShadowRoot).host;
    return parent ? (this.#rows.get(parent) ?? this.rowAround(parent)) : undefined;
  }

  #add<Item>(items: Map<string, Item>, item: Item, element: Element, path: string): string {
    const row = this.rowAround(element);
    let address = row && isWithin(path, row.path) ? row.address + path.slice(row.path.length) : path;
    while (items.has(address)) address += '~';
    items.set(address, item);
    return address;
  }
}

export function listsIn({ controller }: FormScope): ListElement[] {
  return findInForm(controller, 'lumeo-form-array') as ListElement[];
}
