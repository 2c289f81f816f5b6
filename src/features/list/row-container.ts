// With `rows-in`, a list's rows are the children of another element, which may be inside the list or elsewhere.
import { setAttribute } from '../../element/create.js';
import { EXCLUDED } from '../../element/excluded.js';
import { ROW } from '../../element/row.js';
import { baseTagOf } from '../../element/subclasses.js';

/** What finding its rows needs from a `<lumeo-form-array>`. */
export interface RowHolder extends HTMLElement, EventListenerObject {
  rowsIn?: string;
  readonly container: HTMLElement | null;
}

export const isList = (element: Element): boolean => baseTagOf(element) === 'lumeo-form-array';

/** Why a container is out of the form, when that is because its list is. */
const REASON = 'rows-in';

/** The list of each container that stands outside it. */
const owners = new WeakMap<Element, RowHolder>();

export function findContainer(list: RowHolder): HTMLElement | null {
  if (!list.rowsIn) return list;
  const selector = `#${CSS.escape(list.rowsIn)}`;
  // The nearest first, as a server may have rendered the same id in every row of an outer list.
  const around = list.closest(`[${ROW}]`)?.querySelector<HTMLElement>(selector);
  return list.querySelector(selector) ?? around ?? (list.getRootNode() as ParentNode).querySelector(selector);
}

/** The list that an element belongs to, by being in it or in its container. */
export function listAround(element: Element): Element | undefined {
  for (let box: Element | null = element; box; box = box.parentElement) {
    if (isList(box)) return box;
    const owner = owners.get(box);
    if (owner?.isConnected) return owner;
  }
  return undefined;
}

/** Makes a container that is outside its list act as if it were inside. Says whether it has left or joined the form. */
export function linkContainer(list: RowHolder): boolean {
  const { container } = list;
  if (!container || list.contains(container)) return false;
  const before = owners.get(container);
  if (before && before !== list) container.removeEventListener('click', before);
  owners.set(container, list);
  container.addEventListener('click', list);

  const reasons = container.getAttribute(EXCLUDED)?.split(' ') ?? [];
  const isOut = list.hasAttribute(EXCLUDED);
  const wasOut = reasons.includes(REASON);
  if (isOut || wasOut) container.hidden = isOut && list.hidden;
  if (isOut === wasOut) return false;
  const reasonsNow = isOut ? [...reasons, REASON] : reasons.filter((reason) => reason !== REASON);
  setAttribute(container, EXCLUDED, reasonsNow.join(' ') || null);
  return true;
}
