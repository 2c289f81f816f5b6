// What is kept of a page's forms while the person is away.
import { elementStore } from './element-store.js';
import type { EntryStore } from './entry-store.js';
import { sessionStore } from './session-store.js';

/** What a field held. It has no member if the field was as it had been loaded. */
export interface Held {
  /** What one of Lumeo's controls gives the browser to keep. */
  state?: string;
  /** The values of the ticked boxes. */
  ticked?: string[];
  /** Enough to know each file again. The files themselves are the browser's to keep. */
  files?: string[];
  value?: unknown;
}

export interface ListRecord {
  /** Stands for the rows that the list was loaded with. */
  loaded: string;
  /** For each row, its index among the loaded rows, or -1 if it was added. */
  rows: number[];
}

export interface FormRecord {
  /** Tells the form from the page's others. */
  place: string;
  lists: [address: string, list: ListRecord][];
  fields: [address: string, held: Held][];
}

/** A site may be updated while a person is away, so another format needs another mark. Any other text is ignored. */
const MARK = 'lumeo-back-1 ';

/** Firefox restores only the controls that came in a page's markup, and nothing can be asked to find that out. */
const store = (): EntryStore => ('mozInnerScreenX' in window ? sessionStore : elementStore);

export function readRecords(): FormRecord[] {
  const text = store().read();
  return typeof text === 'string' && text.startsWith(MARK) ? (JSON.parse(text.slice(MARK.length)) as FormRecord[]) : [];
}

export function writeRecords(records: FormRecord[], { isLeaving = false } = {}): void {
  store().write(records.length ? MARK + JSON.stringify(records) : null, isLeaving);
}
