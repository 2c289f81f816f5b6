// A row has two names: the one that it is posted under, and its path in the model. A few attributes hold the second.
import { ROW } from '../../element/row.js';
import { withSubclasses } from '../../element/subclasses.js';
import { nameOfControl, type Control } from '../../form/binding/control.js';
import { isWithin } from '../../model/path.js';
import { isList } from '../list/row-container.js';
import { nameOfRow, referenceIn, type Rename } from '../list/rows.js';
import { LIST, PREFIX, prefixOf, type PostedNames } from './posted-names.js';

const modelAttributesOf = (element: Element): string[] =>
  isList(element) ? [ROW, 'name'] : [ROW, referenceIn(element)];

const isFragment = (root: ParentNode): boolean => root.nodeType === Node.DOCUMENT_FRAGMENT_NODE;

const elementsOf = (root: ParentNode): Control[] =>
  [...(isFragment(root) ? [] : [root]), ...root.querySelectorAll('*')] as Control[];

/** Matches a name as a whole, so that `lines-1` is not found in `lines-10` or `outlines-1`. */
function patternFor(name: string): string {
  const escaped = name.replace(/\W/g, '\\$&');
  return `(?<![a-zA-Z\\d])${escaped}${/[a-z\d]$/i.test(name) ? '(?![a-zA-Z\\d])' : ''}`;
}

/** What must change for a row to be posted under another key: names, ids, and all that refers to them. */
export function renamesForKey(names: PostedNames, row: ParentNode, from: string, to: string): Rename[] {
  const [before, after] = [from, to].map((key) => names.rowName(key));
  const { idOf } = names.convention;
  const pattern = new RegExp([before, idOf(before)].map(patternFor).join('|'), 'g');
  const renamed = (text: string): string => text.replace(pattern, (found) => (found === before ? after : idOf(after)));

  function renamedValue(name: string, value: string): string {
    const kind = names.convention.kindOfValue?.(names.prefix, name);
    if (kind === 'key') return to;
    return kind === 'name' ? renamed(value) : value;
  }

  function renamesOf(element: Control, isInTemplate: boolean): Rename[] {
    const inModel = isInTemplate ? [] : modelAttributesOf(element);
    const changes = [...element.attributes].flatMap(({ name, value }): Rename[] => {
      if (inModel.includes(name)) return [];
      const wanted = name === 'value' ? renamedValue(nameOfControl(element), value) : renamed(value);
      return wanted === value ? [] : [[element, name, wanted]];
    });
    if (element.localName !== 'template') return changes;
    const { content } = element as Element as HTMLTemplateElement;
    return [...changes, ...elementsOf(content).flatMap((inner) => renamesOf(inner, true))];
  }
  // The copy of a template has no names of the model yet.
  return elementsOf(row).flatMap((element) => renamesOf(element, isFragment(row)));
}

/** What must change for a row to have another path in the model. */
export function renamesForPath(row: Element, after: string): Rename[] {
  const before = nameOfRow(row);
  if (before === after) return [];
  return elementsOf(row).flatMap((element) =>
    modelAttributesOf(element).flatMap((attribute): Rename[] => {
      const value = element.getAttribute(attribute);
      return value && isWithin(value, before) ? [[element, attribute, after + value.slice(before.length)]] : [];
    }),
  );
}

/** Gives a row that has only posted names its path in the model. */
export function givePath(names: PostedNames, row: Element, path: string): void {
  row.setAttribute(ROW, path);
  for (const element of row.querySelectorAll('*')) {
    const isInnerList = isList(element);
    // An inner list sees to its own rows.
    if (!isInnerList && row.contains(element.closest(withSubclasses(LIST)))) continue;
    const attribute = isInnerList ? 'name' : referenceIn(element);
    const posted = isInnerList ? prefixOf(element) : element.getAttribute(attribute);
    const parts = posted && names.split(posted);
    if (!parts) continue;
    if (isInnerList) element.setAttribute(PREFIX, posted);
    if (isInnerList && !element.hasAttribute('convention')) element.setAttribute('convention', names.list.convention!);
    element.setAttribute(attribute, path + parts.rest);
  }
}
