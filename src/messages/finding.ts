import { parsePath } from '../model/path.js';

export type Severity = 'error' | 'warning' | 'info';

/** What a validator says about a field. Only an error, the default severity, blocks a submit. */
export type Message = string | { message: string; severity?: Severity; code?: string };

/** Messages by path. The path `''` is the whole form. */
export type Findings = Record<string, Message | Message[] | null | undefined>;

/** What a message needs to know at the time it is shown. */
export interface MessageContext {
  locale: string;
  /** The label on the page for a path, if it has one. */
  labelOf(path: string): string | undefined;
}

/** One message inside the library. A built-in one is a function, so that it follows a change of language or label. */
export interface Finding {
  path: string;
  message: string | ((wording: MessageContext) => string);
  severity?: Severity;
  code?: string;
  /** The name of the field that it was about, before it was handed to the whole form. */
  subject?: string;
}

export function isError({ severity = 'error' }: Finding): boolean {
  return severity === 'error';
}

export function wordFinding({ message }: Finding, wording: MessageContext): string {
  return typeof message === 'string' ? message : message(wording);
}

/** A small letter and then a capital that starts a word, not an acronym. */
const CAMEL_CASE_BOUNDARY = /(\p{Ll})(\p{Lu})(?!\p{Lu})/gu;

/** The start of `lines-0-product`. */
const DJANGO_ROW = /^.+-\d+-(?=\D)/;

/** Turns a path into a name for people: `billing.postalCode` gives "Postal code". */
export function humanize(path: string): string {
  const key = parsePath(path).findLast((step) => typeof step === 'string') ?? '';
  return key
    .replace(DJANGO_ROW, '')
    .replace(CAMEL_CASE_BOUNDARY, (_, small, capital) => `${small} ${capital.toLowerCase()}`)
    .replace(/[_-]+/g, ' ')
    .replace(/^./, (first) => first.toUpperCase());
}
