// What a page that Rails has rendered again needs before it can be read. Only the parsed copy is changed here.
import { nameOfControl } from '../../form/binding/control.js';
import { findAll, STYLE, unmute } from './parse-page.js';
import { placeRailsMessages, RAILS_FLAGGED } from './rails-messages.js';

/** The scaffold's list of errors, before Rails 7 and since. */
const ERROR_LIST = `#error_explanation ul,[${STYLE}*=red]>h2+ul`;
/** A control's name as its list, its row's key and the rest. */
const IN_ROW = /^(.*?_attributes\])\[(\d+)\](.+)$/;

/** A control, and the part of its name that is still to be matched. */
interface Member {
  control: Element;
  name: string;
}

/** The rows of each outermost list, by their keys. */
function listsOf(members: Member[]): Map<string, Map<string, Member[]>> {
  const lists = new Map<string, Map<string, Member[]>>();
  for (const { control, name } of members) {
    const [, list, key, rest] = IN_ROW.exec(name) ?? [];
    if (!list) continue;
    const rows = lists.get(list) ?? new Map<string, Member[]>();
    lists.set(list, rows.set(key, [...(rows.get(key) ?? []), { control, name: rest }]));
  }
  return lists;
}

/** What a row would post. A ticked box comes after its hidden twin, and so replaces it. */
function valuesOf(row: Member[]): Map<string, string> {
  const posted = row.filter(({ control }) => !control.matches(':is([type=checkbox],[type=radio]):not(:checked)'));
  return new Map(posted.map(({ control, name }) => [name, unmute(`${(control as HTMLInputElement).value}`)]));
}

/** A stored row is known by its id. A new one is the first of those that have most of its values. */
function keyOfSameRow(values: Map<string, string>, candidates: Map<string, Map<string, string>>): string | undefined {
  let best: string | undefined;
  let most = -1;
  for (const [key, other] of candidates) {
    const id = other.get('[id]') || undefined;
    const wasDropped = !id && /^(1|true)$/.test(other.get('[_destroy]') ?? '');
    if (wasDropped || id !== (values.get('[id]') || undefined)) continue;
    const { length } = [...values].filter(([name, value]) => other.get(name) === value);
    if (length > most) [best, most] = [key, length];
  }
  return best;
}

function renameRows(rendered: Member[], live: Member[], prefix: string): void {
  const liveLists = listsOf(live);
  for (const [list, rows] of listsOf(rendered)) {
    const liveRows = liveLists.get(list) ?? new Map<string, Member[]>();
    const unclaimed = new Map([...liveRows].map(([key, row]) => [key, valuesOf(row)]));
    for (const row of rows.values()) {
      // A row that the server has added must not pass for the live one that has its number.
      const key = keyOfSameRow(valuesOf(row), unclaimed) ?? 'unsent';
      unclaimed.delete(key);
      const rowName = `${prefix}${list}[${key}]`;
      for (const { control, name } of row) control.setAttribute('name', rowName + name);
      renameRows(row, liveRows.get(key) ?? [], rowName);
    }
  }
}

/** Rails numbers nested records afresh for each page. This gives them back the names that they have in the live form. */
export function restoreRailsRowNames(page: Document, live: Element): void {
  const membersOf = (root: ParentNode): Member[] =>
    findAll(root, '[name*="_attributes]["]').map((control) => ({ control, name: nameOfControl(control) }));
  renameRows(membersOf(page), membersOf(live), '');
}

/** Takes Rails's list of errors out of a parsed form, and names the control that each is about, if it can. */
export function takeRailsErrors(form: Element, textOf: (item: Element) => string): [name: string, message: string][] {
  const flagged = findAll(form, RAILS_FLAGGED);
  const page = form.ownerDocument;
  // Some pages have the list just above the form.
  const list = form.querySelector(ERROR_LIST) ?? findAll(page, ERROR_LIST).find((each) => !each.closest('form'));
  if (!list || !flagged.length) return [];
  const placed = placeRailsMessages(findAll(list, 'li').map(textOf), flagged);
  (list.closest('#error_explanation') ?? list).remove();
  return placed.flatMap(({ message, controls }) => {
    const names = controls.length ? controls.map(nameOfControl) : [''];
    return names.map((name): [string, string] => [name, message]);
  });
}
