/** What a list with a convention knows about one row. */
export interface ServerRow {
  readonly element: HTMLElement;
  /** The index that it is posted under. */
  key: string;
  /** The server knows it by its key, so that never changes. */
  readonly keepsKey: boolean;
  /** The server has a record for it, and deletes that only when asked to. */
  readonly isStored: boolean;
  /** Its key, its place and what was filled in, as the server rendered them. */
  readonly rendered?: { key: string; place?: string; answers?: string };
  /** What posts for it while it is removed. */
  standIn?: HTMLElement;
}
