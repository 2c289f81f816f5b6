// Keeps the text in session storage, under the key of its history entry, from when the page is left until it is back.
// The entry's own state would not do: `history.state` is the page's, and any `replaceState` wipes the Navigation API's.
import type { EntryStore } from './entry-store.js';

const ITEM = 'lumeo-back';
/** Nothing tells that an entry has left the history, so the oldest texts make way. */
const MOST_ENTRIES = 10;

type Saved = [entryKey: string, text: string][];

function entryKey(): string | undefined {
  return (window as { navigation?: { currentEntry?: { key: string } } }).navigation?.currentEntry?.key;
}

function readAll(): Saved {
  try {
    return [...new Map(JSON.parse(sessionStorage.getItem(ITEM) ?? '[]') as Saved)];
  } catch {
    return [];
  }
}

export const sessionStore: EntryStore = {
  read() {
    const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    // A forced reload must start clean, and cannot be told from a plain one.
    return visit?.type === 'back_forward' ? new Map(readAll()).get(entryKey()!) : undefined;
  },

  write(text, isLeaving) {
    const key = entryKey();
    const before = readAll();
    const saved = before.filter(([other]) => other !== key);
    if (key && text && isLeaving) saved.push([key, text]);
    else if (saved.length === before.length) return;
    try {
      if (saved.length) sessionStorage.setItem(ITEM, JSON.stringify(saved.slice(-MOST_ENTRIES)));
      else sessionStorage.removeItem(ITEM);
    } catch {
      // Storage is full or blocked. Back then restores what the browser does by itself.
    }
  },
};
