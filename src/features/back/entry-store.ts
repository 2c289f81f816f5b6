/** Starts each text that we keep. A site may be updated while a person is away, so another format needs another mark. */
export const MARK = 'lumeo-back-1 ';

/** Keeps one text with the page's history entry. */
export interface EntryStore {
  /** What was there when the page was left, if the person has come back to it. */
  read(): unknown;
  write(text: string | null, isLeaving: boolean): void;
}
