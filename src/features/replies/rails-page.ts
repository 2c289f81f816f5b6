// What a page that Rails has rendered again needs before it can be read. Only the parsed copy is changed here.
import type { SentFields } from '../../controller/sent-fields.js';
import { nameOfControl } from '../../form/binding/control.js';
import { toPath } from '../../model/path.js';
import { findAll, STYLE, unmute } from './parse-page.js';
import { pathsAsPosted } from './posted-paths.js';
import { placeRailsMessages, RAILS_FLAGGED } from './rails-messages.js';
import { sentRailsLists, type SentLists, type SentRow } from './rails-rows.js';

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

function valuesOf(row: Member[]): Map<string, string> {
  const posted = row.filter(({ control }) => !control.matches(':is([type=checkbox],[type=radio]):not(:checked)'));
  return new Map(posted.map(({ control, name }) => [toPath(name), unmute(`${(control as HTMLInputElement).value}`)]));
}

/** A stored row is known by its id. A new one is the first of those that have most of its values. */
function findSameRow(values: Map<string, string>, candidates: Set<SentRow>): SentRow | undefined {
  const id = values.get('id') ?? '';
  let best: SentRow | undefined;
  let most = -1;
  for (const row of candidates) {
    if ((row.values.get('id') ?? '') !== id) continue;
    if (id) return row;
    const { length } = [...values].filter(([path, value]) => row.values.get(path) === value);
    if (length > most && !row.isRemoved) [best, most] = [row, length];
  }
  return best;
}

function renameRows(members: Member[], sent: SentLists, prefix: string): void {
  for (const [list, rows] of listsOf(members)) {
    const unclaimed = new Set(sent.get(toPath(prefix + list)));
    for (const row of rows.values()) {
      const same = findSameRow(valuesOf(row), unclaimed);
      if (same) unclaimed.delete(same);
      // A row that the server has added must not pass for the one that was sent with its number.
      const rowName = `${prefix}${list}[${same?.key ?? 'unsent'}]`;
      for (const { control, name } of row) control.setAttribute('name', rowName + name);
      renameRows(row, sent, rowName);
    }
  }
}

/** Rails numbers nested records afresh for each page. This gives them back the names that they were posted with. */
export function restoreRailsRowNames(page: Document, sent: SentFields): void {
  const members = findAll(page, '[name*="_attributes]["]').map((control) => ({
    control,
    name: nameOfControl(control),
  }));
  renameRows(members, sentRailsLists(sent), '');
}

/** Rails checks rows in the order in which they came, but renders the stored ones first. */
function inPostedOrder(controls: Element[], sent: SentFields): Element[] {
  const places = new Map(pathsAsPosted(sent).map((path, place) => [path, place]));
  const placeOf = (control: Element): number => places.get(toPath(nameOfControl(control))) ?? -1;
  return [...controls].sort((one, other) => placeOf(one) - placeOf(other));
}

/** Takes Rails's list of errors out of a parsed form, and names the control that each is about, if it can. */
export function takeRailsErrors(
  form: Element,
  sent: SentFields,
  textOf: (item: Element) => string,
): [name: string, message: string][] {
  const flagged = findAll(form, RAILS_FLAGGED);
  const page = form.ownerDocument;
  // Some pages have the list just above the form.
  const list = form.querySelector(ERROR_LIST) ?? findAll(page, ERROR_LIST).find((each) => !each.closest('form'));
  if (!list || !flagged.length) return [];
  const placed = placeRailsMessages(findAll(list, 'li').map(textOf), form, inPostedOrder(flagged, sent));
  (list.closest('#error_explanation') ?? list).remove();
  return placed.flatMap(({ message, controls }) => {
    const names = controls.length ? controls.map(nameOfControl) : [''];
    return names.map((name): [string, string] => [name, message]);
  });
}
