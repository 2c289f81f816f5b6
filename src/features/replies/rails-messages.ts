// Rails lists its errors as whole sentences above the form, and wraps each wrong control. Nothing ties the two together
// but the name that a sentence starts with.
import { nameOfControl } from '../../form/binding/control.js';
import { findAll } from './parse-page.js';

const SHOWN_CONTROL = '[name]:not([type=hidden])';
/** The controls that Rails has marked as wrong. */
export const RAILS_FLAGGED = `.field_with_errors ${SHOWN_CONTROL}`;

/** What a message of the list is about. One that stays in the list has no controls. */
export interface PlacedMessage {
  /** The words to show beside a control. */
  message: string;
  /** One for each wrong field: the first, where a field has several. */
  controls: Element[];
}

/** Whether the controls of a column are known to be in the order in which their rows were posted. */
type OrderCheck = (controls: Element[]) => boolean;

/** The row's number that `index_errors` adds, as in "Lines[1] product is sold out". */
const ERROR_INDEX = /\[\d+\]/g;
/** The part of a date in a name, as in `born_on(1i)`. */
const DATE_PART = /\(\d[if]\)/;
/** A row's key in a name. */
const ROW_KEY = /(?<=_attributes\])\[\d+\]/g;

const fieldOf = (control: Element): string => nameOfControl(control).replace(DATE_PART, '');
const columnOf = (control: Element): string => fieldOf(control).replace(ROW_KEY, '');

/** `order[lines_attributes][0][unit_price]` is "lines" and "unit price". */
function wordsOf(control: Element): string[] {
  const [, ...keys] = columnOf(control).match(/[^[\]]+/g) ?? [];
  return keys.map((key) => key.replace(/_(attributes|id)$/, '').replaceAll('_', ' '));
}

/** What a message about a control may start with. Where the attribute's name is translated, its label is too. */
function subjectsOf(control: Element): string[] {
  const labels = [...((control as HTMLInputElement).labels ?? [])].map((label) => label.textContent);
  const texts = [wordsOf(control).join(' '), ...labels, control.getAttribute('aria-label')];
  return texts.map((text) => text?.replace(/[\s:*]+$/, '').trim() ?? '').filter(Boolean);
}

function startsWithName(message: string, name: string): boolean {
  // Japanese and Chinese put no space after the name.
  return message.toLowerCase().startsWith(name.toLowerCase()) && !/^\w/.test(message.slice(name.length));
}

/** The fields with the longest name that a message starts with: "Email confirmation" goes before "Email". */
function fieldsNamedBy(message: string, fields: Element[]): Element[] {
  const lengths = fields.map((field) => {
    const names = subjectsOf(field).filter((name) => startsWithName(message, name));
    return Math.max(0, ...names.map(({ length }) => length));
  });
  const longest = Math.max(1, ...lengths);
  return fields.filter((_, index) => lengths[index] === longest);
}

/** Whether a message starts with a field's name and then another's, as "Title and course clash" does. */
function namesTwoFields(message: string, field: Element, form: Element): boolean {
  return subjectsOf(field).some((name) => {
    const [, rest] = (startsWithName(message, name) && /^(?:,| \S+) (.+)/.exec(message.slice(name.length))) || [];
    return rest && fieldsNamedBy(rest, findAll(form, SHOWN_CONTROL)).length;
  });
}

const withoutIndex = (message: string): string => message.replace(ERROR_INDEX, '');
const indexIn = (message: string): string => message.match(ERROR_INDEX)?.join('') ?? '';

/** Which of a column's wrong rows a message is about. `rivals` are all the messages about that column. */
function rowsMeantBy(message: string, rivals: string[], rows: Element[], isInOrder: OrderCheck): Element[] {
  if (rows.length === 1 || new Set(rivals.map(withoutIndex)).size === 1) return rows;
  // The index itself is of no use, because Rails before 7.2 counts only the rows that have changed. Its order is.
  const indexes = [...new Set(rivals.map(indexIn))];
  if (indexes.length === rows.length) return isInOrder(rows) ? [rows[indexes.indexOf(indexIn(message))]] : [];
  const values = new Set(rows.map((row) => (row as HTMLInputElement).value));
  return values.size === 1 ? rows : [];
}

/** In its row, "Lines[1] product is sold out" is "Product is sold out". */
function wordedFor(control: Element, message: string): string {
  const words = wordsOf(control);
  const text = withoutIndex(message);
  if (words.length < 2 || !startsWithName(text, words.join(' '))) return text;
  const rest = text.slice(words.slice(0, -1).join(' ').length + 1);
  return rest[0].toUpperCase() + rest.slice(1);
}

/** Finds the fields that each of Rails's full messages is about. The answers are in the order of the messages. */
export function placeRailsMessages(
  messages: string[],
  form: Element,
  flagged: Element[],
  isInOrder: OrderCheck = () => true,
): PlacedMessage[] {
  const fields = flagged.filter((control, index) => !index || fieldOf(flagged[index - 1]) !== fieldOf(control));
  const named = messages.map((message) => fieldsNamedBy(withoutIndex(message), fields));
  const isShared = messages.map((message, index) => named[index][0] && namesTwoFields(message, named[index][0], form));
  return messages.map((message, index) => {
    const [first] = named[index];
    const rivals = messages.filter((_, other) => named[other][0] === first);
    // Rails does not mark an error on `:base`. But a wrapped control has at least one message of its own.
    const isOnBase = isShared[index] && named.some(([field], other) => field === first && !isShared[other]);
    const controls = first && !isOnBase ? rowsMeantBy(message, rivals, named[index], isInOrder) : [];
    return { message: controls.length ? wordedFor(first, message) : message, controls };
  });
}
