import { getAt } from '../../model/access.js';
import { isEqual } from '../../model/compare.js';
import type { FormStore } from './form-store.js';
import type { Form } from './types.js';

type Action = 'ref' | 'name' | 'reset' | 'setValue' | 'addRow' | 'removeRow' | 'moveRow' | 'getRowKeys';

/** The members of a form that all its readers share. */
export type FormActions = Pick<Form<Record<string, unknown>>, Action>;

export function createActions(store: FormStore): FormActions {
  const keysByList: Record<string, number[]> = {};
  let lastKey = 0;

  const listAt = (model: object, name: string): unknown[] => [...((getAt(model, name) ?? []) as unknown[])];

  /** Rows that come with a model take the keys of those in their places, so their elements are used again. */
  function getRowKeys(name: string): number[] {
    // A list in a row goes by that row's key, as the row may move.
    const id = `.${name.replace(/(.*)\[(\d+)]/, (_, list, index) => `${getRowKeys(list)[index]}`)}`;
    keysByList[id] = listAt(store.filled, name).map((_, index) => keysByList[id]?.[index] ?? ++lastKey);
    return keysByList[id];
  }

  /** The rows that the framework has moved have taken along their values, errors and half-typed text. */
  function writeRows(name: string): void {
    const controller = store.element?.controller;
    if (!controller) return;
    const rows = listAt(store.values, name);
    rows.forEach((row, index) => {
      const path = `${name}[${index}]`;
      if (!isEqual(row, controller.getValue(path))) controller.setValue(path, row);
    });
    if (listAt(controller.values, name).length > rows.length) controller.setValue(name, rows);
    else controller.notifyFieldChanged(name);
  }

  /** Takes out the row at `from`, or else makes one of `value`, and puts it in at `to` if there is one. */
  function editRows(name: string, from?: number, to?: number, value?: unknown): void {
    const keys = getRowKeys(name);
    if (from !== undefined && !keys[from]) throw new RangeError(`The list "${name}" has no row ${from}.`);
    const edit = (list: unknown[], added: unknown): void => {
      const [item] = from === undefined ? [added] : list.splice(from, 1);
      if (to !== undefined) list.splice(to, 0, item);
    };
    const rows = keys.map((_, index) => getAt(store.values, `${name}[${index}]`));
    edit(keys, ++lastKey);
    edit(rows, value);
    store.fill(rows, name, () => writeRows(name));
  }

  return {
    getRowKeys,
    ref: store.ref,
    reset: store.reset,
    name: (name) => name,
    setValue(name, value) {
      if (store.element) store.element.controller.setValue(name, value);
      else store.fill(value, name);
    },
    addRow: (name, value, index = Infinity) => editRows(name, undefined, index, value),
    removeRow: (name, index) => editRows(name, index),
    moveRow: (name, from, to) => editRows(name, from, to),
  };
}
