/** Keeps one text with the page's history entry. */
export interface EntryStore {
  /** What was there when the page was left, if the person has come back to it. */
  read(): unknown;
  write(text: string | null, isLeaving: boolean): void;
}
