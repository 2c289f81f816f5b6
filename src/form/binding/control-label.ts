import { isElement } from '../../element/any-window.js';
import { labelsOf } from '../../element/labels-of.js';
import { ROW } from '../../element/row.js';
import { faceOf, isCheckable, type Control } from './control.js';

/** What may stand in a label and is no part of the name. */
const NO_NAME = 'select,textarea,script,style,[aria-hidden=true],[data-lumeo-message],[data-valmsg-for]';
const OPTIONAL_OR_REQUIRED = /\((optional|required|optioneel|opcional|opcjonalnie|facultatif|facoltativo)\)/i;
/** A colon or an asterisk would read badly in a sentence. */
const OUTER_MARKS = /^[ *]+|[ :：*]+$/g;
/** A placeholder such as "you@example.com" or "1234 Main St". */
const EXAMPLE = /[\d@]|^e\.g\.|:\/\//i;

function wordsIn(parent: Node, control?: Control): string {
  const wordsOf = (node: Node): string => {
    if (node.nodeType === Node.TEXT_NODE) return (node as Text).data;
    return isElement(node) && node !== control && !node.matches(NO_NAME) ? wordsIn(node, control) : '';
  };
  return [...parent.childNodes].map(wordsOf).join('');
}

function tidy(text?: string | null): string {
  return text?.replace(OPTIONAL_OR_REQUIRED, '').replace(/\s+/g, ' ').replace(OUTER_MARKS, '') ?? '';
}

function nameIn(label?: Element | null, control?: Control): string {
  return tidy(label && wordsIn(label, control));
}

function labelledByOf(element: Element): string {
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  return tidy(ids.map((id) => nameIn(root.getElementById?.(id), element as Control)).join(' '));
}

/** The name of the `<fieldset>` or other group around a control. */
export function groupLabelOf(control: Element): string {
  const group = control.parentElement?.closest('fieldset,[role=radiogroup],[role=group]');
  if (!group) return '';
  const name = labelledByOf(group) || nameIn(group.querySelector('legend')) || group.ariaLabel;
  // A list's row is a group too, but its name is not that of the controls in it.
  return (!group.hasAttribute(ROW) && (name || groupLabelOf(group))) || '';
}

/** The text that the page's own markup gives to the controls of one value: a `<label>`, a `<legend>` or their content. */
export function nativeLabelOf(controls: readonly Control[]): string {
  const [control] = controls;
  const ownLabel = (): string =>
    labelledByOf(control) || nameIn(labelsOf(control)[0] ?? labelsOf(faceOf(control))[0], control);
  const label = controls.length > 1 ? groupLabelOf(control) : ownLabel();
  return label || (isCheckable(control) && nameIn(control)) || tidy(control.ariaLabel);
}

function tableHeaderOf(control: Control): Element | undefined {
  const cell = control.closest('td');
  const table = cell?.closest('table');
  if (!cell || !table) return undefined;
  const columnsOf = ({ cells }: HTMLTableRowElement): Element[] =>
    [...cells].flatMap((each) => Array<Element>(each.colSpan).fill(each));
  const columns = columnsOf(cell.closest('tr')!);
  const headings = [...(table.tHead?.rows ?? [table.rows[0]])].pop();
  const candidates = [headings && columnsOf(headings)[columns.indexOf(cell)], columns[0]];
  return candidates.find((each) => each?.localName === 'th');
}

/** What a person takes for the name of a control that has no label: its table's header, its placeholder or its title. */
export function impliedLabelOf([control, another]: readonly Control[]): string | undefined {
  // With a pattern, the title describes the format. In a group, it names one option.
  const title = another || control.hasAttribute('pattern') ? '' : control.title;
  const hint = [control.getAttribute('placeholder'), title].find((text) => text && !EXAMPLE.test(text));
  return nameIn(tableHeaderOf(control), control) || tidy(hint) || undefined;
}
