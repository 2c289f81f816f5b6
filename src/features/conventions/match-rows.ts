import { childOf } from '../../model/access.js';
import { HIDDEN_INPUT } from '../list/stamp.js';
import type { PostedNames } from './posted-names.js';
import type { RowLedger } from './row-ledger.js';
import type { ServerRow } from './server-row.js';

/** ASP.NET renders the id of a new record as 0, or as a GUID of zeros. */
const firstId = (values: unknown[]): string | undefined =>
  values.map((value) => `${value ?? ''}`).find((id) => !/^[0-]*$/.test(id));

/** The fields that may say which record a row is. A primary key of another name is hidden, and empty in the template. */
function idFieldsOf(names: PostedNames): string[] {
  const { deletion, orderField } = names.convention;
  const blanks = [...names.list.template!.content.querySelectorAll<HTMLInputElement>(HIDDEN_INPUT)]
    .filter(({ name, value }) => !value && !names.isBookkeeping(name))
    .map(({ name }) => names.fieldOf(name));
  return ['id', 'Id', 'ID', ...blanks.filter((field) => field !== deletion?.field && field !== orderField)];
}

/**
 * For each item of a model, the row that should show it. A row with an id shows only the item with that id, or else the
 * server would be told to change or delete the wrong record. The other rows are used in their order.
 */
export function matchRows(
  names: PostedNames,
  ledger: RowLedger,
  items: readonly unknown[],
): (HTMLElement | undefined)[] {
  const fields = idFieldsOf(names);
  const idOf = ({ element, key }: ServerRow): string | undefined => {
    const idIn = (root: ParentNode): string | undefined =>
      firstId(fields.map((field) => names.fieldIn(root, key, field)[0]?.value));
    // Until the list first changes, Rails's id stands after its row.
    return idIn(element) ?? (element.isConnected ? idIn(names.form) : undefined);
  };
  const byId = new Map<string | undefined, HTMLElement>();
  const others: HTMLElement[] = [];
  const shown = new Set(ledger.rows);
  for (const row of new Set([...shown, ...ledger.renderedRows])) {
    const id = idOf(row);
    if (id && !byId.has(id)) byId.set(id, row.element);
    else if (shown.has(row)) others.push(row.element);
  }
  return Array.from(items, (item) => {
    const id = firstId(fields.map((field) => childOf(item, field)));
    const row = byId.get(id);
    byId.delete(id);
    return row ?? others.shift();
  });
}
