// htmx does not say which elements `hx-include` led it to, so this follows its documented rules.
import { hxAttribute } from './internals.js';

interface HtmxConfig {
  disableInheritance?: boolean;
}

function isInheritanceOff(): boolean {
  const config = (window as { htmx?: { config?: HtmxConfig } }).htmx?.config;
  // Imported as a module, htmx has no global.
  const meta = document.querySelector<HTMLMetaElement>('meta[name=htmx-config]');
  return config?.disableInheritance ?? /"disableInheritance"\s*:\s*true/.test(meta?.content ?? '');
}

function parentOf({ parentElement, parentNode }: Element): Element | undefined {
  return parentElement ?? (parentNode as ShadowRoot | null)?.host;
}

function listsInclude(element: Element, attribute: string): boolean {
  return /^\*$|(^| )hx-include( |$)/.test(hxAttribute(element, attribute) ?? '');
}

/** The nearest element whose `hx-include` applies to this one. */
function findDeclarer(element: Element): Element | undefined {
  if (hxAttribute(element, 'include')) return element;
  const mustOptIn = isInheritanceOff();
  for (let above = parentOf(element); above; above = parentOf(above)) {
    if (!mustOptIn && listsInclude(above, 'disinherit')) return undefined;
    if (hxAttribute(above, 'include') && (!mustOptIn || listsInclude(above, 'inherit'))) return above;
  }
  return undefined;
}

/** A selector may be written as `<selector/>`. */
function unwrap(selector: string): string {
  return selector.trim().replace(/^<(.*)\/>$/s, '$1');
}

/** Resolves one of htmx's own kinds of selector. Gives `undefined` for plain CSS. */
function findRelative(element: Element, selector: string, root: ParentNode): ParentNode | null | undefined {
  const [, word, rest] = /^(closest|find|next|previous) (.*)/s.exec(selector) ?? [];
  const css = word && unwrap(rest);
  const allThatAre = (position: number): Element[] =>
    [...root.querySelectorAll(css)].filter((other) => other.compareDocumentPosition(element) === position);
  if (word === 'closest') return element.closest(css);
  if (word === 'find') return element.querySelector(css);
  if (word === 'next') return allThatAre(Node.DOCUMENT_POSITION_PRECEDING)[0] ?? null;
  if (word === 'previous') return allThatAre(Node.DOCUMENT_POSITION_FOLLOWING).at(-1) ?? null;
  if (/^next(ElementSibling)?$/.test(selector)) return element.nextElementSibling;
  if (/^previous(ElementSibling)?$/.test(selector)) return element.previousElementSibling;
  if (selector === 'host') return (element.getRootNode() as ShadowRoot).host ?? null;
  return new Map([
    ['document', document],
    ['body', document.body],
    ['root', root],
  ]).get(selector);
}

/** What `hx-include` names for a request from this element, in the order in which htmx reads it. */
export function includedBy(element: Element): ParentNode[] {
  const declarer = findDeclarer(element);
  const list = declarer && hxAttribute(declarer, 'include');
  if (!list || list === 'unset') return [];
  if (list === 'this') return [declarer];

  const root = element.getRootNode({ composed: list.startsWith('global ') }) as ParentNode;
  const found: ParentNode[] = [];
  const plain: string[] = [];
  const selectors = (list.replace(/^global /, '').match(/(<.*?\/>|[^,])+/gs) ?? []).map(unwrap);
  for (const selector of selectors) {
    const relative = findRelative(element, selector, root);
    if (relative) found.push(relative);
    if (relative === undefined) plain.push(selector);
  }
  if (plain.length) found.push(...root.querySelectorAll(plain.join()));
  if (!selectors.includes('inherit')) return found;

  let above = parentOf(element);
  while (above && !hxAttribute(above, 'include')) above = parentOf(above);
  return above ? [...found, ...includedBy(above)] : found;
}
