// Whether a list's markup is all there, and can work.
import { reportMistake } from '../../element/mistakes.js';
import type { List } from './row-keeper.js';
import { rootsOf } from './stamp.js';

const needsRowsIn = (tag: string, parent: string): string =>
  `its <${tag}> rows have no place to go. Give their ${parent} an id, and name that in rows-in.`;

function findMistake({ name, buildRow, template, rowsIn, container }: List): string | undefined {
  if (!name || !(buildRow ?? template)) return 'give it a name and a <template> child.';
  if (!container) return `rows-in="${rowsIn}" names no element. Give the id of the rows' parent, such as a <tbody>.`;
  if (buildRow) return undefined;
  const roots = rootsOf(template!.content);
  if (!rowsIn) return roots[0]?.matches('tr,td,th,tbody') ? needsRowsIn(roots[0].localName, 'parent') : undefined;
  if (roots.length === 1) return undefined;
  return `with rows-in, its <template> must hold one element, which is the row. Put one around the ${roots.length} that it has.`;
}

/** Says whether the list can make rows now. If not, it is updated later, or its author is told what to mend. */
export function isMarkupReady(list: List): boolean {
  const hasAllItNeeds = !list.rowsIn && !list.convention && (list.buildRow ?? list.template?.nextSibling);
  if (document.readyState === 'loading' && !hasAllItNeeds) {
    document.addEventListener('DOMContentLoaded', () => list.requestUpdate());
    return false;
  }
  if (findMistake(list)) {
    // A script may be about to give it what it lacks.
    setTimeout(() => {
      const mistake = findMistake(list);
      if (!mistake) list.requestUpdate();
      else if (list.isConnected) reportMistake(list, mistake);
    });
    return false;
  }
  // Unlike the parts of a table, these can be used where they land.
  const isListItem = !list.rowsIn && list.template?.content.firstElementChild?.matches('li');
  if (isListItem) reportMistake(list, needsRowsIn('li', '<ul> or <ol>'));
  return true;
}
