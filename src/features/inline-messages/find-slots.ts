// Finds the elements that a page has for its controls' messages, and which controls each is for.
import { closest, matches } from '../../element/selecting.js';
import { isVisible } from '../../element/visibility.js';
import { nameOfControl, type Control } from '../../form/binding/control.js';
import type { SearchedPart } from '../../form/binding/search-hooks.js';
import { subjectNamer } from '../replies/message-subject.js';
import { HINTS } from '../replies/page-markup.js';
import { hasClasses } from './class-marks.js';
import { controlsIn, idsIn, partsOf } from './page-controls.js';
import { readMessages } from './slot-text.js';
import { MADE } from './slot.js';

/** Django's and GOV.UK's stand before their control. Django's others are about a whole form or row. */
const BEFORE_CONTROL = '.errorlist:not(.nonfield,.nonform),.govuk-error-message';
export const BOOTSTRAP_SLOTS = '.invalid-feedback,.invalid-tooltip';
const KNOWN = `${BEFORE_CONTROL},${BOOTSTRAP_SLOTS}`;
/** These may be a slot, or a warning that always stands there. */
const LIKELY = '.error,.errors,.error-message,.field-error,.form-error';
/** Razor's spans are the ASP.NET feature's. */
const NOT_A_SLOT = `[${MADE}],[data-valmsg-for],${HINTS},label,legend,:has(label,legend)`;

export interface FoundSlot {
  element: HTMLElement;
  controls: Control[];
  /** It shows an error that the server rendered. */
  isRendered: boolean;
}

interface SlotSearch {
  trees: ParentNode[];
  controls: readonly Control[];
  /** Only this part of the trees has changed. */
  part?: SearchedPart;
  invalidClass: string;
  messageClass: string;
  /** Whether an element has been looked at before. */
  isKnown(element: Element): boolean;
  isOneField(controls: Control[]): boolean;
}

/** The hint of a field that is called "error code" is none. */
const isNamedAsError = ({ id, className }: Element): boolean =>
  /error|invalid/i.test(className) || (/error|invalid/i.test(id) && !/hint|help/i.test(`${id} ${className}`));

/** By slot, the controls that name it. `aria-describedby` also names hints, so there the slot must look like one. */
function namedSlots(controls: readonly Control[]): Map<Element, Control[]> {
  const named = new Map<Element, Control[]>();
  for (const control of controls) {
    const byId = (id: string): Element | [] => (control.getRootNode() as Document).getElementById?.(id) ?? [];
    const described = idsIn(control, 'aria-describedby').flatMap(byId);
    const slots = described.filter(isNamedAsError);
    for (const slot of new Set([...idsIn(control, 'aria-errormessage').flatMap(byId), ...slots])) {
      named.set(slot, [...(named.get(slot) ?? []), control]);
    }
  }
  return named;
}

/** The controls of the nearest box that has any, or if those are of several fields, of the slot's neighbour in it. */
function controlsBeside(slot: Element, { isOneField }: SlotSearch): Control[] {
  const standsBefore = slot.matches(BEFORE_CONTROL);
  const step = standsBefore ? 'nextElementSibling' : 'previousElementSibling';
  for (let branch = slot; branch.parentElement && !matches(branch, 'form,lumeo-form'); branch = branch.parentElement) {
    for (let sibling = branch[step]; sibling; sibling = sibling[step]) {
      const controls = controlsIn(sibling);
      if (!controls.length) continue;
      // GOV.UK's date has one message for its three boxes.
      if (sibling.matches('.govuk-date-input')) return controls;
      if (!slot.matches(KNOWN) && !isOneField(controls)) return [];
      return [controls.at(standsBefore ? 0 : -1)!];
    }
    const around = controlsIn(branch.parentElement);
    if (around.length) return isOneField(around) ? around : [];
  }
  return [];
}

/** Gives the function that finds the controls of one of Django's lists, by the rules for a page that is a reply. */
function errorListFinder(controls: readonly Control[]): (list: Element) => Control[] {
  const namers = new Map<Element, ReturnType<typeof subjectNamer>>();
  return (list) => {
    const form = closest(list, 'form,lumeo-form') ?? list.parentElement ?? list;
    if (!namers.has(form)) namers.set(form, subjectNamer(form));
    const name = namers.get(form)!(list);
    return name ? controls.filter((control) => nameOfControl(control) === name).flatMap(partsOf) : [];
  };
}

function showsWords(slot: Element, control: Control): boolean {
  if (!readMessages(slot).length || slot.hasAttribute('hidden')) return false;
  // By their classes, as Bootstrap's styles may not have come yet.
  if (slot.matches(BOOTSTRAP_SLOTS)) return slot.matches('.d-block') || control.matches('.is-invalid');
  // In a step that is not showing, only the slot's own style can tell.
  return isVisible(control) ? isVisible(slot) : getComputedStyle(slot).display !== 'none';
}

/** An empty slot that comes beside a control is no part of the change, as the form does not watch for it. */
function inAndBeside({ touched }: SearchedPart, selector: string): Element[] {
  const near = [...touched].flatMap((each) => [each.previousElementSibling ?? [], each, each.nextElementSibling ?? []]);
  return near.flat().filter((each) => each.isConnected && matches(each, selector));
}

/** The slots that have not been found before. */
export function findSlots(search: SlotSearch): FoundSlot[] {
  const { trees, part, invalidClass, messageClass } = search;
  const named = namedSlots(part?.found ?? search.controls);
  const ownClass = messageClass.replace(/\s*(\S+)\s*/g, (_, name) => `.${CSS.escape(name)}`).trim();
  const selector = [KNOWN, LIKELY, ownClass].filter(Boolean).join();
  const unnamed = part ? inAndBeside(part, selector) : trees.flatMap((tree) => [...tree.querySelectorAll(selector)]);
  const candidates = new Set([...named.keys(), ...unnamed]);

  const controlsOfErrorList = errorListFinder(search.controls);
  const found: FoundSlot[] = [];
  for (const element of candidates as Set<HTMLElement>) {
    if (search.isKnown(element) || element.matches(NOT_A_SLOT) || controlsIn(element).length) continue;
    const controls = element.matches('.errorlist')
      ? controlsOfErrorList(element)
      : (named.get(element) ?? controlsBeside(element, search));
    if (!controls.length) continue;
    const isRendered = showsWords(element, controls[0]);
    const isFlagged = controls.some((each) => hasClasses(each, invalidClass) || each.closest('.field_with_errors'));
    // A red star in a label, or red words beside a control that nothing marks as wrong, are there to stay.
    const isCertain = named.has(element) || element.matches(KNOWN);
    const isStanding = isRendered && (!isFlagged || !!element.closest('label,legend'));
    if (isCertain || !isStanding) found.push({ element, controls, isRendered });
  }
  return found;
}
