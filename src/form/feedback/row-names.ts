import type { Field } from '../../controller/field.js';
import type { FieldTable } from '../../controller/field-table.js';
import { ROW } from '../../element/row.js';
import { boxAround } from '../../element/visibility.js';
import { humanize } from '../../messages/finding.js';
import { sayForm } from '../../messages/sections/form.js';
import { isWithin, toPath } from '../../model/path.js';
import type { ControlBinding } from '../binding/control-binding.js';
import { groupLabelOf } from '../binding/control-label.js';
import { isHidden } from '../binding/control.js';

/** As in `items[1].qty`, or Django's `form-1-title`. */
const INDEX = /\[\d+]|-\d+(?=-)/g;
/** What Rails and Django add to the name of a list. */
const LIST_SUFFIX = /_(attributes|set)$/;

/** By the path of each list, the paths of its rows in the order of the page, each with its first control. */
type Lists = Map<string, Map<string, { position: number; control: Element }>>;

/** Each search for controls makes a new array of fields, and so ends what is remembered here. */
const listsByFields = new WeakMap<readonly Field[], Lists>();

function indexesIn(path: string): { list: string; row: string }[] {
  return [...path.matchAll(INDEX)].map(({ 0: step, index }) => {
    const list = path.slice(0, index);
    return { list, row: list + step };
  });
}

function listsAmong(fields: readonly Field[]): Lists {
  if (listsByFields.has(fields)) return listsByFields.get(fields)!;
  const lists: Lists = new Map();
  for (const { path, binding } of fields) {
    const [control] = (binding as ControlBinding).controls;
    for (const { list, row } of isHidden(control) ? [] : indexesIn(path)) {
      const rows = lists.get(list) ?? new Map();
      if (!rows.has(row)) lists.set(list, rows.set(row, { position: rows.size + 1, control }));
    }
  }
  listsByFields.set(fields, lists);
  return lists;
}

/** Rows that only their controls' names show. An index may be a time stamp, so they are counted. */
function namesOfIndexedRows(fields: FieldTable, { path, binding, locale }: Field): string[] {
  return indexesIn(path).flatMap(({ list, row }) => {
    const rows = listsAmong(fields.bound).get(list);
    if (!rows?.has(row) || rows.size < 2) return [];
    const [first, second] = rows.keys();
    const otherRow = row === first ? second : first;
    const otherLabel = fields.labelOf(otherRow + path.slice(row.length));
    // Such as the questions `answers[1]` and `answers[2]`, which their labels tell apart.
    if (otherLabel && otherLabel !== binding?.label) return [];
    const { position, control } = rows.get(row)!;
    const legend = groupLabelOf(control);
    if (legend && legend !== groupLabelOf(rows.get(otherRow)!.control)) return legend;
    const label = (legend !== binding?.label && legend) || humanize(list.replace(LIST_SUFFIX, ''));
    return sayForm('row', locale, { label, position });
  });
}

/** The names of the rows that a field is in, innermost first. `control` is its own, or the first under its path. */
export function rowNamesOf(fields: FieldTable, field: Field, control?: Element): string[] {
  const names: string[] = [];
  for (let box = control; box; box = boxAround(box)) {
    const row = box.getAttribute(ROW);
    if (row && box.ariaLabel && (field.binding || isWithin(field.path, toPath(row)))) names.push(box.ariaLabel);
  }
  return names.length ? names : namesOfIndexedRows(fields, field).reverse();
}
