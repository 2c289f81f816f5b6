// Finds the rows that a server has rendered, which only the names of their controls tell apart.
import { create } from '../../element/create.js';
import { nameOfControl, type Control } from '../../form/binding/control.js';
import { HIDDEN_INPUT, holdsValue } from '../list/stamp.js';
import { placeholderOf } from './new-row.js';
import { namedIn, type PostedNames } from './posted-names.js';

const SHOWN = `:not(${HIDDEN_INPUT})`;
const ROW_BUTTON = '[data-action=remove],[data-action=up],[data-action=down]';

/** A name such as `order[lines][0][qty]` or `Lines[0].Qty`, which a template hardly means as a relative one. */
const FULL_NAME = /^[^[]+\[[^\]]+][.[]/;

/** The keys of the controls that a person can see in an element. */
export function shownKeysIn(names: PostedNames, element: Element): Set<string> {
  const ownKey = element.matches(SHOWN) && names.keyOf(element as Control);
  return ownKey ? new Set([ownKey]) : names.keysIn(element, SHOWN);
}

/** By key, the container's children that have a row's controls. */
function partsByKey(names: PostedNames): Map<string, Element[]> {
  const children = [...names.list.container!.children];
  const shown = new Map(children.map((child) => [child, shownKeysIn(names, child)]));
  const shownKeys = new Set([...shown.values()].flatMap((keys) => [...keys]));
  const parts = new Map<string, Element[]>();
  for (const child of children) {
    const [hiddenKey, ...more] = shown.get(child)!.size ? [] : names.keysIn(child);
    // A row that only shows its record has nothing but hidden inputs.
    const keys = hiddenKey && !more.length && !shownKeys.has(hiddenKey) ? [hiddenKey] : shown.get(child)!;
    for (const key of keys) parts.set(key, [...(parts.get(key) ?? []), child]);
  }
  return parts;
}

/** What the author must mend before the list can take its rows over. */
export function findMistake(names: PostedNames): string | undefined {
  const { list, prefix } = names;
  const container = list.container!;
  const templateNames = namedIn(list.template!.content).map(nameOfControl);
  const foreign = !placeholderOf(names) && templateNames.find((name) => FULL_NAME.test(name));
  if (foreign)
    return `its template's "${foreign}" is not in a row of "${prefix}". Make its name the part before the index.`;

  const parts = [...partsByKey(names).values()];
  const isShared = new Set(parts.flat()).size < parts.flat().length;
  const isOutside = (control: Control): boolean =>
    control.matches(SHOWN) && !!names.keyOf(control) && !container.contains(control);
  if (isShared || namedIn(names.form).some(isOutside)) {
    return `the rows of "${prefix}" are not where it looks for them. Give their parent an id, and name that in rows-in.`;
  }
  const isSplit = parts.some(([first, second]) => second && (list.rowsIn || first.matches('tr')));
  if (isSplit) return 'each rendered row must be one element. Put one around each, such as a <div> or a <tbody>.';
  return undefined;
}

/** Puts a box around a row that has none, as Django's `as_p` renders it: with its errors before, and its buttons after. */
function wrap(names: PostedNames, parts: Element[]): HTMLElement {
  let [first, last] = [parts[0], parts.at(-1)!];
  const isTrailing = (next: Element): boolean =>
    !shownKeysIn(names, next).size && (next.matches(ROW_BUTTON) || !!next.querySelector(ROW_BUTTON));
  const isLeading = (before: Element): boolean =>
    before.matches('.errorlist:not(.nonform),label') && !shownKeysIn(names, before).size;
  while (first.previousElementSibling && isLeading(first.previousElementSibling)) first = first.previousElementSibling;
  while (last.nextElementSibling && isTrailing(last.nextElementSibling)) last = last.nextElementSibling;
  if (first === last && !holdsValue(first)) return first as HTMLElement;
  const nodes: Node[] = [first];
  while (nodes.at(-1) !== last) nodes.push(nodes.at(-1)!.nextSibling!);
  const row = create('div');
  first.before(row);
  row.append(...nodes);
  return row;
}

/** By key, the rows in the order of the page. */
export function findRenderedRows(names: PostedNames): Map<string, HTMLElement> {
  const rowOf = (parts: Element[]): HTMLElement => (names.list.rowsIn ? (parts[0] as HTMLElement) : wrap(names, parts));
  return new Map([...partsByKey(names)].map(([key, parts]) => [key, rowOf(parts)]));
}
