/** What `FormControl` asks of the collaborator that holds its value. A holder refreshes its host after each change. */
export interface ValueHolder {
  /** What the form posts now. */
  readonly entries: string | File | FormData | null;
  /** What the browser should hand back after Back or a reload, or `null` for nothing. */
  readonly savedState: string | FormData | null;
  /** Takes in what has been written to the inner input without an event, and fires none. */
  takeSilentEdit?(): void;
  /** Goes back to following the default. */
  reset(): void;
  /** Takes the arguments of `formStateRestoreCallback`. */
  restore(state: unknown, mode?: string): void;
}
