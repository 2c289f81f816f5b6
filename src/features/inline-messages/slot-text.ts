// The nodes in a page's slot may be a framework's, which would break if they went. So only their text changes.
import { create } from '../../element/create.js';

/** What a slot holds beside its message: a word for screen readers, or an icon. */
const ORNAMENTS = '.govuk-visually-hidden,.visually-hidden,.sr-only,[aria-hidden=true],svg';

const isList = (slot: Element): boolean => slot.matches('ul,ol');

export function textNodesIn(node: Node): Text[] {
  if (node.nodeType === Node.TEXT_NODE) return [node as Text];
  return (node as Partial<Element>).matches?.(ORNAMENTS) ? [] : [...node.childNodes].flatMap(textNodesIn);
}

function readText(box: Element): string {
  const texts = textNodesIn(box).map(({ data }) => data);
  return texts.join('').replace(/\s+/g, ' ').trim();
}

/** The messages in a slot: one for each item of a list, or else its whole text. */
export function readMessages(slot: Element): string[] {
  const items = [...slot.querySelectorAll('li')];
  return (items.length ? items : [slot]).map(readText).filter(Boolean);
}

/** Sets the text of a node inside a box. A link that has lost its words must not stay as a stop for the keyboard. */
export function setTextIn(box: Element, node: Text, data: string): void {
  const link = node.parentElement?.closest('a,button');
  node.data = data;
  if (link && !link.contains(box)) setCleared(link, !link.textContent.trim());
}

/** Puts text where an element has its own, and blanks the rest. Equal text is left, links and all. */
export function writeText(box: Element, text: string): void {
  if (readText(box) === text.replaceAll('\n', ' ')) return;
  const nodes = textNodesIn(box);
  const own = nodes.filter(({ parentNode }) => parentNode === box);
  const target = own.find(({ data }) => data.trim()) ?? own.at(-1) ?? box.appendChild(new Text());
  for (const node of nodes) if (node !== target && node.data.trim()) setTextIn(box, node, '');
  // A word for screen readers may stand before it.
  target.data = text && target.previousSibling ? ` ${text}` : text;
}

/** Hides or shows an element of the page's. Its own rules may outrank the `hidden` attribute. */
export function setCleared(element: Element, isCleared: boolean): void {
  element.toggleAttribute('hidden', isCleared);
  element.toggleAttribute('data-lumeo-cleared', isCleared);
}

/** Gives a list at least so many items, and hides any others. */
export function itemsFor(list: Element, count: number): Element[] {
  while (list.children.length < count) list.append(create('li'));
  const items = [...list.children];
  items.forEach((item, index) => setCleared(item, index >= count));
  for (const item of items.slice(count)) writeText(item, '');
  return items.slice(0, count);
}

export function writeMessages(slot: Element, messages: string[]): void {
  const list = isList(slot) ? slot : slot.querySelector('ul,ol');
  if (!list) return writeText(slot, messages.join('\n'));
  itemsFor(list, messages.length).forEach((item, index) => writeText(item, messages[index]));
}
