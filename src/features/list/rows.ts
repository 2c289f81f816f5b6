// A row is a box in the light DOM. Its attribute holds its name, which every name inside it starts with.
import { create } from '../../element/create.js';
import { ROW } from '../../element/row.js';
import { isWithin } from '../../model/path.js';
import { uniqueId } from '../../element/unique-id.js';
import { isButton, isFormAssociated, nameOfControl, type Control } from '../../form/binding/control.js';

const ID_REFERENCE =
  /^(id|for|list|popovertarget|commandfor|aria-(labelledby|describedby|controls|details|errormessage))$/;

export const nameOfRow = (row: Element): string => row.getAttribute(ROW)!;

export function createRow(name: string, content: Node): HTMLElement {
  return create('div', { [ROW]: name }, content);
}

/** An icon or a `<details>` has a name too. An element that is not defined yet counts if it stands in a field. */
function holdsValue(element: Element): boolean {
  if (element.localName === 'lumeo-output') return element.hasAttribute('name');
  return isFormAssociated(element)
    ? !isButton(element)
    : element.matches('lumeo-form-array,lumeo-form-field,lumeo-form-item,lumeo-form-field > :not(:defined,[slot])');
}

/** The attribute by which an element names another field. */
const referenceIn = (element: Element): string => (element.localName === 'lumeo-form-message' ? 'for' : 'same-as');

/** A copy of the template with its names put under the row's, and with ids of its own. */
export function stamp(template: HTMLTemplateElement, rowName: string): Node {
  const content = document.importNode(template.content, true);
  const elements = [...content.querySelectorAll('*')];
  const holders = elements.filter(holdsValue);
  const named = holders.filter((element) => element.hasAttribute('name'));
  const names = named.map(nameOfControl);
  const ids = elements.map((element) => element.getAttribute('id'));
  const suffix = uniqueId('-');
  // A name that starts with a bracket needs no dot before it.
  const inRow = (name: string): string => rowName + name.replace(/^[^[]/, '.$&');

  for (const element of elements) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      if (name === referenceIn(element)) {
        if (!value || names.some((own) => isWithin(own, value))) attribute.value = inRow(value);
      } else if (ID_REFERENCE.test(name)) {
        attribute.value = value.replace(/\S+/g, (id) => (ids.includes(id) ? id + suffix : id));
      }
    }
  }
  // With no name at all, the one field or control is the row's whole value.
  for (const element of named.length ? named : holders.slice(0, 1)) {
    element.setAttribute('name', inRow(nameOfControl(element)));
  }
  return content;
}

/** Gives each row the name of its place. Rows that have it already are not entered. */
export function renumber(rows: readonly Element[], listName: string): void {
  renameRows(rows, (index) => `${listName}[${index}]`);
}

export function renameRows(rows: readonly Element[], nameAt: (index: number) => string): void {
  const changes: [element: Control, attribute: string, value: string][] = [];
  rows.forEach((row, index) => {
    const before = nameOfRow(row);
    const after = nameAt(index);
    if (before === after) return;
    for (const element of [row, ...row.querySelectorAll('*')] as Control[]) {
      for (const attribute of ['name', ROW, referenceIn(element)]) {
        const value = element.getAttribute(attribute);
        if (value && isWithin(value, before)) changes.push([element, attribute, after + value.slice(before.length)]);
      }
    }
  });
  // A radio button that joined another row's group, even for a moment, would untick that row's choice.
  for (const [element, attribute] of changes) if (element.type === 'radio') element.removeAttribute(attribute);
  for (const [element, attribute, value] of changes) element.setAttribute(attribute, value);
}

/** An element that is moved loses focus, so a row that has focus stays, and the others go past it. */
export function moveRow(rows: readonly Element[], from: number, to: number): void {
  const row = rows[from];
  const isDown = from < to;
  if (row.matches(':focus-within')) {
    if (isDown) row.before(...rows.slice(from + 1, to + 1));
    else row.after(...rows.slice(to, from));
  } else if (isDown) {
    rows[to].after(row);
  } else {
    rows[to].before(row);
  }
}

/** Focuses the first of these that takes focus, and says whether one did. */
export function focusFirst(candidates: Iterable<Element | undefined>): boolean {
  return [...candidates].some((element) => {
    (element as HTMLElement | undefined)?.focus();
    return element?.matches(':focus-within');
  });
}

/** The controls in a row, for focus to try in turn: buttons come last. */
export function controlsIn(row?: Element): Control[] {
  const all = [...(row?.querySelectorAll('*') ?? [])].filter(isFormAssociated);
  return [...all.filter((control) => !isButton(control)), ...all];
}

/** Leaving a control makes the form look at its rows, which must not happen halfway through removing one. */
export function blurWithin(row: Element): boolean {
  const active = (row.getRootNode() as Document).activeElement as HTMLElement | null;
  const hasFocus = row.contains(active);
  if (hasFocus) active!.blur();
  return hasFocus;
}
