import { ROW } from '../../element/row.js';
import type { Schema } from '../../validation/json-schema/schema.js';
import type { FieldSpec } from '../plan/field-spec.js';

/** What a view knows about its value that the value does not show. */
export interface ValueReport {
  /** The report counts while this is on the page. */
  element: Element;
  spec: FieldSpec;
  chosen?: readonly Schema[];
  pinned?: Schema;
  loadedIndexes?(): number[];
  isEntry?: boolean;
  isLiteral?(): boolean;
}

/** The path of a spec's element now. Its row may have been moved or renamed since the spec was made. */
export function pathNow(element: Element, { name, row }: FieldSpec): string {
  const rowName = row && element.closest(`[${ROW}]`)?.getAttribute(ROW);
  return rowName ? rowName + name.slice(row.length) : name;
}
