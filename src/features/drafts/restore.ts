import { fieldsIn } from '../../extend/index.js';
import { isEqual } from '../../model/compare.js';
import type { ChangeLog } from './change-log.js';
import { isLeftOut } from './private-fields.js';
import { restoreRows } from './restore-rows.js';
import { restoreValue } from './restore-value.js';

export interface Restored {
  /** A value or a row was written. */
  hasWritten?: boolean;
  /** The form now shows a change that it did not have from the person, even if the browser had put it there. */
  hasFound?: boolean;
  /** A value was dropped, because its field has become private. */
  hasDropped?: boolean;
}

/** Puts each change that has found its list or field into the form. The others stay in the log. */
export function restore(log: ChangeLog): Restored {
  const restored: Restored = {};
  // New rows may have lists of their own.
  for (let isDue = true; isDue;) {
    isDue = false;
    log.survey();
    for (const list of log.addresses.lists.values()) {
      const order = log.lists.get(list.address);
      if (list.isArriving || log.shown.has(list) || !list.element.isConnected) continue;
      log.shown.add(list);
      if (!order) continue;
      if (restoreRows(log, list, order)) restored.hasWritten = restored.hasFound = true;
      isDue = true;
    }
  }
  for (const field of fieldsIn(log.form)) {
    const address = log.addresses.ofField(field);
    const value = log.values.get(address);
    const before = field.value;
    if (isLeftOut(field)) {
      if (log.values.delete(address)) restored.hasDropped = true;
    } else if (value !== undefined && !log.shown.has(field)) {
      if (restoreValue(log.form, field, value)) log.shown.add(field);
      const isNew = !isEqual(before, field.value);
      restored.hasWritten ||= isNew;
      restored.hasFound ||= isNew || (isEqual(value, field.value) && log.isChange(field, value));
    }
  }
  return restored;
}
