// The Navigation API gives each history entry a state, apart from `history.state`. It is used only if the page has put
// nothing there, and only from when the page is left.
import { MARK, type EntryStore } from './entry-store.js';

interface Navigation {
  readonly currentEntry: { getState(): unknown } | null;
  updateCurrentEntry(options: { state: unknown }): void;
}

const navigationOf = (): Navigation | undefined => (window as { navigation?: Navigation }).navigation;

export const navigationStore: EntryStore = {
  read() {
    const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    // The state outlasts a forced reload too, which must start clean and cannot be told from a plain one.
    return visit?.type === 'back_forward' ? navigationOf()?.currentEntry?.getState() : undefined;
  },

  write(text, isLeaving) {
    const navigation = navigationOf();
    if (!navigation?.currentEntry) return;
    const before = navigation.currentEntry.getState() ?? null;
    const state = isLeaving ? text : null;
    const isOurs = before === null || (typeof before === 'string' && before.startsWith(MARK));
    if (isOurs && state !== before) navigation.updateCurrentEntry({ state });
  },
};
