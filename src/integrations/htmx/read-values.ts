// Reads a request's values by htmx's rules, but takes Lumeo's controls for what they stand for.
import { postedEntries } from '../../element/control-protocol.js';
import { formMember, isCheckable, isDisabled, nameOfControl, type Control } from '../../form/binding/control.js';
import { includedBy } from './included-elements.js';
import { nodeDataOf } from './internals.js';

export type Entry = [name: string, value: string | File];

/** The forms and single controls that a request reads. */
export interface Sources {
  /** The form around the element, which htmx sends with every method but GET. Its values win. */
  ownForm?: HTMLFormElement;
  others: Control[];
}

export function isLumeoControl(node: EventTarget): node is Control & { [postedEntries]: Entry[] } {
  return postedEntries in node;
}

const isForm = (node: unknown): node is HTMLFormElement => node instanceof HTMLFormElement;
const membersOf = (form: HTMLFormElement): Element[] => [...formMember(form, 'elements')];

function withControlsInside(node: ParentNode): ParentNode[] {
  if (isForm(node)) return [node];
  const inside = [...node.querySelectorAll('*')];
  return [node, ...inside.filter((each) => isLumeoControl(each) || each.matches('input,select,textarea'))];
}

export function findSources(element: Control, verb: string): Sources {
  const related = isForm(element) ? element : (element.form ?? element.closest('form'));
  const ownForm = verb !== 'get' && isForm(related) ? related : undefined;
  const seen = new Set<unknown>(ownForm && [ownForm, ...membersOf(ownForm)]);
  const others: Control[] = [];
  for (const node of [element, ...includedBy(element).flatMap(withControlsInside)]) {
    if (seen.has(node) || !(node instanceof Element)) continue;
    others.push(node as Control);
    for (const each of isForm(node) ? [node, ...membersOf(node)] : [node]) seen.add(each);
  }
  return { ownForm, others };
}

/** A form posts a file without a name for an empty file input. */
const isFilled = ([, value]: Entry): boolean => typeof value === 'string' || !!value.name;

function readForm(form: HTMLFormElement): Entry[] {
  return [...new FormData(form)].filter(isFilled);
}

function readControl(control: Control): Entry[] {
  const name = nameOfControl(control);
  if (!name || !control.name || isDisabled(control) || control.disabled) return [];
  if (control.closest('fieldset[disabled]')) return [];
  if (isLumeoControl(control)) {
    return control[postedEntries].filter((entry) => isFilled(entry) && entry[0] !== control.getAttribute('dirname'));
  }
  if (/^(button|submit)$/.test(control.type!) || (isCheckable(control) && !control.checked)) return [];
  let values = [control.value ?? []].flat() as Entry[1][];
  if (control instanceof HTMLInputElement && control.files) values = [...control.files];
  if (control instanceof HTMLSelectElement && control.multiple) {
    values = [...control.selectedOptions].map(({ value }) => value);
  }
  return values.map((value) => [name, value]);
}

function readButton(element: Control): Entry[] {
  const isButton = element.matches('button,lumeo-button,input[type=submit]');
  const button = nodeDataOf(element)?.lastButtonClicked ?? (isButton ? element : undefined);
  return button?.hasAttribute('name') ? [[nameOfControl(button), button.value!]] : [];
}

/** The winners take the place of all that have their names, and go last. */
export function override(entries: Entry[], winners: Entry[]): Entry[] {
  const names = new Set(winners.map(([name]) => name));
  return [...entries.filter(([name]) => !names.has(name)), ...winners];
}

export function readValues(element: Control, { ownForm, others }: Sources): Entry[] {
  const inForms = new Set(others.filter(isForm).flatMap(membersOf));
  const entries = others.flatMap((each) =>
    isForm(each) ? readForm(each) : inForms.has(each) ? [] : readControl(each),
  );
  return override(entries, [...(ownForm ? readForm(ownForm) : []), ...readButton(element)]);
}
