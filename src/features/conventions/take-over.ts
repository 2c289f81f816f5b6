import { keyword, reportMistake } from '../../element/mistakes.js';
import { withSubclasses } from '../../element/subclasses.js';
import type { List } from '../list/row-keeper.js';
import { aspnet } from './aspnet.js';
import { ConventionKeeper } from './convention-keeper.js';
import { django } from './django.js';
import { LIST, PostedNames } from './posted-names.js';
import { rails } from './rails.js';
import { findMistake } from './rendered-rows.js';

const CONVENTIONS = { django, rails, aspnet };

export const WITH_CONVENTION = `${LIST}[convention]`;

export const keepers = new WeakMap<Element, ConventionKeeper>();

/** The lists that wait for the one in whose row they are, which gives them their path. */
const innerLists = new WeakMap<Element, Set<List>>();

function listAroundRowOf(list: List): Element | undefined {
  const lists = [...(list.getRootNode() as ParentNode).querySelectorAll(withSubclasses(WITH_CONVENTION))];
  return lists.find((outer) => {
    const id = outer.getAttribute('rows-in');
    const container = id ? list.closest(`#${CSS.escape(id)}`) : outer;
    return outer !== list && !keepers.has(outer) && container?.contains(list);
  });
}

/** Gives nothing if the list must wait, or if its markup cannot work, which is then left as it is. */
export function takeOver(list: List): ConventionKeeper | undefined {
  const outer = listAroundRowOf(list);
  if (outer) {
    innerLists.set(outer, (innerLists.get(outer) ?? new Set()).add(list));
    return undefined;
  }
  const word = keyword(list, 'convention', list.convention, ['django', 'rails', 'aspnet']);
  if (!word) return undefined;
  const names = new PostedNames(list, CONVENTIONS[word]);
  const mistake = names.convention.findMistake?.(names) ?? findMistake(names);
  if (mistake) {
    reportMistake(list, mistake);
    return undefined;
  }
  const keeper = new ConventionKeeper(names);
  keepers.set(list, keeper);
  for (const inner of innerLists.get(list) ?? []) inner.requestUpdate();
  innerLists.delete(list);
  return keeper;
}
