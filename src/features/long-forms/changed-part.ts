// Finds the controls that some changes to a page are about, so that a long form need not be searched whole.
import { isElement } from '../../element/any-window.js';
import { matches, selectAll } from '../../element/selecting.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { ControlSearch, isEntered } from '../../form/binding/control-search.js';
import { isButton, isFormAssociated, type Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { FORM_ELEMENTS } from '../../form/binding/own-forms.js';
import { fieldElements } from '../../form/binding/scope-member.js';
import type { ChangedElements, SearchedPart } from '../../form/binding/search-hooks.js';
import { joinPath } from '../../model/path.js';
import { SearchOrder } from './search-order.js';

const FORMS = `form,${FORM_ELEMENTS}`;

/** Neither a field nor a control can be searched in part. */
const isIndivisible = (element: Element): boolean => fieldElements.has(element) || isFormAssociated(element);

/** The part of a form that is searched again. Each of its steps says whether it could do without a whole search. */
class ChangedPart {
  readonly #scope: FormScope;
  readonly #order: SearchOrder;
  readonly #search: ControlSearch;
  readonly #removed: ControlSearch;
  readonly #regions = new Set<Element>();
  readonly #removedTrees: Element[] = [];
  readonly #touched = new Set<Element>();
  #replaced = new Set<Control>();

  constructor(scope: FormScope) {
    this.#scope = scope;
    this.#order = new SearchOrder(scope);
    this.#search = new ControlSearch(scope.form);
    this.#removed = new ControlSearch(scope.form);
  }

  takeChange(element: Element, parent?: Node): boolean {
    // A form that comes or goes may change which is ours, and a slot that has gone no longer tells what it showed.
    const unclear = element.isConnected ? FORMS : `${FORMS},slot`;
    if (matches(element, unclear) || selectAll(element, unclear).length) return false;
    const way = this.#order.wayTo(isElement(parent) ? parent : (parent as ShadowRoot | undefined)?.host);
    for (const each of way) this.#touched.add(each);
    const holder = way.find(isIndivisible);
    if (holder && !this.#searchAround(holder)) return false;
    if (element.isConnected) return this.#searchAround(element);
    this.#removed.visit(element);
    this.#removedTrees.push(element);
    this.#touched.add(element);
    return true;
  }

  /** Widens the part until no control outside it shares a name with one inside it, before the changes or after them. */
  takeNamesakes(): boolean {
    const { controls } = this.#search;
    for (;;) {
      this.#replaced = new Set([...this.#replaced, ...controls.keys(), ...this.#removed.controls.keys()]);
      this.#scope.owner!.claim(controls, this.#replaced);
      const outside = this.#namesakes().filter((control) => !this.#replaced.has(control));
      if (!outside.length) return true;
      if (!outside.every((control) => this.takeChange(control))) return false;
      for (const control of outside) this.#replaced.add(control);
    }
  }

  finish(): SearchedPart | undefined {
    const [search, replaced, order] = [this.#search, this.#replaced, this.#order];
    const allControls = this.#scope.controls.filter((control) => !replaced.has(control));
    // A control can be taken out of a removed node unseen.
    if (this.#removedTrees.length && !allControls.every(({ isConnected }) => isConnected)) return undefined;
    const found = [...search.controls].map(([control, member]) => ({ control, member, way: order.wayTo(control) }));
    search.controls.clear();
    let last = -1;
    for (const { control, member, way } of found.sort((first, second) => order.compare(first.way, second.way))) {
      search.controls.set(control, member);
      last = order.insert(allControls, control, way, last + 1);
    }
    const allShadowRoots = [...new Set([...this.#scope.shadowRoots, ...search.shadowRoots])];
    for (const tree of [...this.#regions, ...search.shadowRoots, ...this.#removedTrees]) {
      for (const element of selectAll(tree, '*')) this.#touched.add(element);
    }
    return {
      search,
      found: [...search.controls.keys()],
      replaced,
      allControls,
      allShadowRoots: allShadowRoots.filter(({ isConnected }) => isConnected),
      touched: this.#touched,
    };
  }

  #searchAround(element: Element): boolean {
    const way = this.#order.wayTo(element);
    const isOthersForm = (box: Element, depth: number): boolean =>
      depth > 0 && box !== this.#scope.form && matches(box, FORMS);
    if (way.length < 2 || way.some(isOthersForm)) return false;
    // Nothing tells of a shadow root that is attached late, until something in it joins the form.
    const hasNewRoot = (box: Element): boolean =>
      !!box.shadowRoot && isEntered(box) && !this.#scope.shadowRoots.includes(box.shadowRoot);
    const region = way.find((box) => isIndivisible(box) || hasNewRoot(box)) ?? element;
    for (const each of way) this.#touched.add(each);
    if (!this.#regions.has(region)) this.#search.visit(region);
    this.#regions.add(region);
    return true;
  }

  #namesakes(): Control[] {
    const { grouping, state } = this.#scope;
    const sharersOf = (controls: readonly Control[]): Control[] =>
      [...new Set(controls.map((control) => grouping.namesakes.get(control) ?? [control]))].flat();
    const before = sharersOf([...this.#replaced]);
    const named = new Map([...this.#search.controls].filter(([control]) => !isButton(control)));
    const paths = [...grouping.findGroups(named, this.#search.members).values()].flatMap(({ path }) =>
      // Controls with one name hold the values `name[0]`, `name[1]` and so on.
      path ? [path, joinPath(path, 0), path.replace(/\[\d+]$/, '')] : [],
    );
    const holders = paths.flatMap((path) => (state.fields.get(path)?.binding as ControlBinding)?.controls ?? []);
    return [...before, ...sharersOf([...new Set(holders)])];
  }
}

/** Searches around the changed elements. It gives nothing where only a search of the whole form can tell. */
export function searchPart(scope: FormScope, changed: ChangedElements): SearchedPart | undefined {
  // With so many changes, a whole search is the cheaper one.
  if (changed.size * 2 > scope.controls.length) return undefined;
  const part = new ChangedPart(scope);
  const isClear = [...changed].every(([element, parent]) => part.takeChange(element, parent));
  return isClear && part.takeNamesakes() ? part.finish() : undefined;
}
