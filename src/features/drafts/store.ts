import { keyword, reportMistake } from '../../element/mistakes.js';
import { formatDraft, parseDraft, type Draft } from './format.js';

const PREFIX = 'lumeo-draft:';
const DAY_MS = 86_400_000;
const DEFAULT_DAYS = 7;

function readMaxAge(host: Element): number {
  const days = host.getAttribute('draft-max-age') ?? DEFAULT_DAYS;
  if (+days > 0) return +days * DAY_MS;
  reportMistake(host, `draft-max-age="${days}" is no number of days. Give one above 0, such as 7.`);
  return DEFAULT_DAYS * DAY_MS;
}

export function usesLocalStorage(host: Element): boolean {
  return keyword(host, 'draft-storage', host.getAttribute('draft-storage'), ['session', 'local']) === 'local';
}

/** The place of one draft in the browser's storage. Nothing here throws, whatever the storage does. */
export class DraftStore {
  readonly key: string;
  readonly isLocal: boolean;
  readonly #host: Element;
  readonly #storageKey: string;
  /** The text that this form last read or wrote. Any other comes from another tab. */
  #known?: string | null;

  constructor(host: Element, key: string) {
    this.#host = host;
    this.key = key;
    this.#storageKey = PREFIX + key;
    this.isLocal = usesLocalStorage(host);
  }

  /** Also removes every form's expired drafts, as some forms are never visited again. */
  read(): Draft | undefined {
    const maxAge = readMaxAge(this.#host);
    return this.#use((storage) => {
      for (const key of Object.keys(storage).filter((each) => each.startsWith(PREFIX))) {
        const draft = parseDraft(storage.getItem(key));
        if (draft === 'newer') continue;
        const ownLimit = draft && this.isLocal && key === this.#storageKey ? draft.saved + maxAge : Infinity;
        if (!draft || Math.min(draft.expires ?? Infinity, ownLimit) < Date.now()) storage.removeItem(key);
      }
      this.#known = storage.getItem(this.#storageKey);
      const draft = parseDraft(this.#known);
      return draft === 'newer' ? undefined : draft;
    });
  }

  write(draft: Draft): void {
    const expires = this.isLocal ? draft.saved + readMaxAge(this.#host) : undefined;
    const text = formatDraft({ ...draft, expires });
    // If the storage is full, what is left there must not pass for a draft that was never sent.
    if (draft.sent) this.remove();
    this.#use((storage) => {
      const stored = parseDraft(storage.getItem(this.#storageKey));
      // A time in the future only shows that the clock has been put back.
      if (stored === 'newer' || (stored && stored.saved > draft.saved && stored.saved <= Date.now())) return;
      storage.setItem(this.#storageKey, text);
      this.#known = text;
    });
  }

  /** What another tab has written since is that tab's work, and goes only with `evenOfOtherTab`. */
  remove({ evenOfOtherTab = false } = {}): void {
    this.#use((storage) => {
      const text = storage.getItem(this.#storageKey);
      if ((evenOfOtherTab || text === this.#known) && parseDraft(text) !== 'newer')
        storage.removeItem(this.#storageKey);
    });
  }

  #use<Result>(work: (storage: Storage) => Result): Result | undefined {
    try {
      // Where storage is blocked, even naming it throws.
      return work(this.isLocal ? localStorage : sessionStorage);
    } catch {
      reportMistake(this.#host, 'its draft is not saved, as the browser’s storage is full or blocked.');
      return undefined;
    }
  }
}
