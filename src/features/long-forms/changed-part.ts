// Finds the controls that some changes to a page are about, so that a long form need not be searched whole.
import { matches, selectAll } from '../../element/selecting.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { ControlSearch } from '../../form/binding/control-search.js';
import { isButton, isFormAssociated, type Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { FORM_ELEMENTS } from '../../form/binding/own-forms.js';
import { fieldElements } from '../../form/binding/scope-member.js';
import type { SearchedPart } from '../../form/binding/search-hooks.js';
import { joinPath } from '../../model/path.js';

const FORMS = `form,${FORM_ELEMENTS}`;

function comesBefore(first: Node, second: Node): boolean {
  return !!(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/**
 * The outermost field or control around an element, or else the element: neither can be searched in part.
 * It gives nothing for an element that is not plainly in this form.
 */
function regionAround(element: Element, { element: host, form }: FormScope): Element | undefined {
  let region = element;
  for (let box: Element | null = element; box; box = box.parentElement) {
    const isOurs = box === host || box === form;
    if (isOurs) return box === element ? undefined : region;
    if (matches(box, FORMS)) return undefined;
    if (fieldElements.has(box) || isFormAssociated(box)) region = box;
  }
  return undefined;
}

function insertInOrder(controls: Control[], control: Control): void {
  let [from, to] = [0, controls.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (comesBefore(controls[middle], control)) from = middle + 1;
    else to = middle;
  }
  controls.splice(from, 0, control);
}

/** Whether no control outside the part shares a name with one inside it, before the changes or after them. */
function standsAlone({ grouping, state }: FormScope, search: ControlSearch, replaced: Set<Control>): boolean {
  const isInside = (control: Control): boolean =>
    [control, ...(grouping.namesakes.get(control) ?? [])].every((each) => replaced.has(each));
  if (![...replaced].every(isInside)) return false;
  const named = new Map([...search.controls].filter(([control]) => !isButton(control)));
  return [...grouping.findGroups(named, search.members).values()].every(({ path }) =>
    // Controls with one name hold the values `name[0]`, `name[1]` and so on.
    [path, joinPath(path, 0), path.replace(/\[\d+]$/, '')].every((each) => {
      const binding = each ? state.fields.get(each)?.binding : undefined;
      return !binding || (binding as ControlBinding).controls.every(isInside);
    }),
  );
}

/** Searches around the changed elements. It gives nothing where only a search of the whole form can tell. */
export function searchPart(scope: FormScope, changed: ReadonlySet<Element>): SearchedPart | undefined {
  // With so many changes, a whole search is the cheaper one.
  if (changed.size * 2 > scope.controls.length) return undefined;
  const search = new ControlSearch(scope.form);
  const removed = new ControlSearch(scope.form);
  for (const element of changed) {
    const region = element.isConnected ? regionAround(element, scope) : element;
    // A form that comes or goes may change which is ours.
    if (!region || matches(element, FORMS) || selectAll(element, FORMS).length) return undefined;
    (element.isConnected ? search : removed).visit(region);
  }
  if (search.otherTrees.length || removed.otherTrees.length) return undefined;
  const replaced = new Set([...search.controls.keys(), ...removed.controls.keys()]);
  scope.owner!.claim(search.controls, replaced);

  const found = [...search.controls].sort(([first], [second]) => (comesBefore(first, second) ? -1 : 1));
  search.controls.clear();
  for (const [control, member] of found) search.controls.set(control, member);
  if (!standsAlone(scope, search, replaced)) return undefined;

  const allControls = scope.controls.filter((control) => !replaced.has(control));
  // A control can be taken out of a removed node unseen.
  if (!allControls.every(({ isConnected }) => isConnected)) return undefined;
  for (const [control] of found) insertInOrder(allControls, control);
  return { search, replaced, allControls };
}
