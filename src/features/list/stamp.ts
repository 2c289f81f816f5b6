// Makes a row from a list's template.
import { ROW } from '../../element/row.js';
import { baseTagOf, withSubclasses } from '../../element/subclasses.js';
import { uniqueId } from '../../element/unique-id.js';
import { isButton, isFormAssociated, nameOfControl } from '../../form/binding/control.js';
import { isWithin } from '../../model/path.js';
import { createRow, referenceIn } from './rows.js';

const ID_REFERENCE =
  /^(id|for|list|headers|rows-in|popovertarget|commandfor|aria-(labelledby|describedby|controls|details|errormessage))$/;

const VALUE_HOLDER = 'lumeo-form-array,lumeo-form-field,lumeo-form-item,lumeo-form-field > :not(:defined,[slot])';

export const HIDDEN_INPUT = 'input[type=hidden i]';

/** An icon or a `<details>` has a name too. An element that is not defined yet counts if it is Lumeo's, or stands in a field. */
export function holdsValue(element: Element): boolean {
  const isAwaited = element.matches('[name]:not(:defined,lumeo-button)') && element.localName.startsWith('lumeo-');
  if (isAwaited || baseTagOf(element) === 'lumeo-output') return element.hasAttribute('name');
  return isFormAssociated(element) ? !isButton(element) : element.matches(withSubclasses(VALUE_HOLDER));
}

/** The outermost elements of a template, without hidden inputs, which may stand beside a row. */
export function rootsOf(content: ParentNode): HTMLElement[] {
  return [...content.children].filter((child) => !child.matches(HIDDEN_INPUT)) as HTMLElement[];
}

/** Puts the names in a copy of a template under its row's. */
export function nameContent(content: ParentNode, inRow: (name: string) => string): void {
  const elements = [...content.querySelectorAll('*')];
  const holders = elements.filter(holdsValue);
  const named = holders.filter((element) => element.hasAttribute('name'));
  const names = named.map(nameOfControl);
  for (const element of elements) {
    const reference = element.getAttributeNode(referenceIn(element));
    if (!reference) continue;
    const { value } = reference;
    if (!value || names.some((own) => isWithin(own, value))) reference.value = inRow(value);
  }
  // With no name at all, the one field or control is the row's whole value.
  for (const element of named.length ? named : holders.slice(0, 1)) {
    element.setAttribute('name', inRow(nameOfControl(element)));
  }
}

/** Gives a copy of a template ids of its own, but for those that are so already. */
export function makeIdsUnique(content: ParentNode, isUnique?: (id: string) => boolean): void {
  const elements = [...content.querySelectorAll('*')];
  const ids = elements.map((element) => element.getAttribute('id')).filter((id) => id && !isUnique?.(id));
  const suffix = uniqueId('-');
  for (const element of elements) {
    for (const attribute of element.attributes) {
      if (attribute.name === referenceIn(element) || !ID_REFERENCE.test(attribute.name)) continue;
      attribute.value = attribute.value.replace(/\S+/g, (id) => (ids.includes(id) ? id + suffix : id));
    }
  }
}

/** Puts hidden inputs at the end of a row. In a table, that is in its last cell. */
export function appendToRow(row: Element, ...inputs: Element[]): void {
  const cells = row.querySelectorAll(':scope>td,:scope>th,:scope>tr>td');
  (cells[cells.length - 1] ?? row).append(...inputs);
}

/** Makes the content's one element the row, or else puts a box around all of it. */
export function toRow(name: string, content: DocumentFragment, { usesRoot }: { usesRoot: boolean }): HTMLElement {
  const [root, ...others] = rootsOf(content);
  if (!usesRoot || !root || others.length) return createRow(name, content);
  root.remove();
  appendToRow(root, ...content.children);
  root.setAttribute(ROW, name);
  return root;
}
