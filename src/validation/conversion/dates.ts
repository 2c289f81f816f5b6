// One day, time or moment can be written in several ways. These find the way that a schema takes.
import type { Shape } from '../shapes/shape.js';

export const STARTS_AS_DATE_OR_TIME = /^(\d{4}-|\d\d:)\d\d/;
const DAY = /^\d{4}-\d\d-\d\d$/;
const TIME = /^\d\d:\d\d(:00)?$/;
/** What a `datetime-local` input holds. Only the person's browser knows its zone. */
export const LOCAL_DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?$/;
const ZONED_DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

const dayOf = (text: string): string => text.slice(0, 'YYYY-MM-DD'.length);

/** A day is midnight in UTC, as in JavaScript. There is none for 30 February, which `Date` would take for March. */
function toDate(text: string): Date | undefined {
  const date = new Date(text);
  return date.toJSON() && new Date(dayOf(text)).toJSON()?.startsWith(dayOf(text)) ? date : undefined;
}

/** A moment on the clock of this machine, to the minute. */
export function localDateTimeOf(moment: Date): string {
  const shifted = new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000);
  return shifted.toJSON()?.slice(0, 'YYYY-MM-DDThh:mm'.length) ?? '';
}

function inUtc(date: Date | undefined): string[] {
  const text = date?.toJSON();
  return text ? [text, text.replace('.000', ''), text.replace(':00.000', '')] : [];
}

function otherSpellings(text: string, knowsZone: boolean): string[] {
  if (TIME.test(text)) return [`${text}:00`, text.slice(0, 'hh:mm'.length)];
  if (LOCAL_DATE_TIME.test(text)) return [`${text}:00`, ...(knowsZone ? inUtc(toDate(text)) : [])];
  if (!knowsZone || !ZONED_DATE_TIME.test(text)) return [];
  const local = localDateTimeOf(new Date(text));
  return [...inUtc(toDate(text)), local, `${local}:00`];
}

function firstTaken(spellings: string[], types: readonly Shape[]): string | undefined {
  const textTypes = types.filter(({ kind, options }) => !options && (kind === 'string' || kind === 'date'));
  return spellings.find((text) => textTypes.some(({ takes }) => !takes || takes(text)));
}

/** Text that is a date or a time, as a `Date` or as other text if the schema wants that. Any other text stays. */
export function convertDateText(text: string, types: readonly Shape[], knowsZone: boolean): string | Date {
  if (types.some(({ isDateObject }) => isDateObject) && !types.some(({ kind }) => kind === 'string')) {
    const isComplete = DAY.test(text) || ZONED_DATE_TIME.test(text) || (knowsZone && LOCAL_DATE_TIME.test(text));
    return (isComplete && toDate(text)) || text;
  }
  const others = otherSpellings(text, knowsZone);
  return (others.length && firstTaken([text, ...others], types)) || text;
}

/** A `Date` that was loaded into the form, as text if the schema wants that. */
export function convertDate(date: Date, types: readonly Shape[]): string | Date {
  const [text] = inUtc(date);
  if (!text || types.some(({ isDateObject }) => isDateObject)) return date;
  return firstTaken([...inUtc(date), dayOf(text)], types) ?? date;
}
