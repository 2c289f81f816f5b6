import { childOf, type Model } from '../../model/access.js';
import { joinPath, parsePath } from '../../model/path.js';
import { KEYS_STEP, type ReadTracker } from './read-tracker.js';

interface Entry<Owner> {
  /** The value at the path when it was last read. */
  value: unknown;
  readers: Map<ReadTracker, Owner>;
}

/**
 * Knows who has read which path of the model. To read a path is to read all its ancestors on the way, so a change to a
 * group needs no search among the paths beneath it.
 */
export class DependencyIndex<Owner> {
  readonly #entries = new Map<string, Entry<Owner>>();

  /** From now on, `owner` depends on whatever is read through the tracker. */
  watch(tracker: ReadTracker, owner: Owner): void {
    tracker.onRead = (path, value) => {
      const readers = this.#entries.get(path)?.readers ?? new Map<ReadTracker, Owner>();
      readers.set(tracker, owner);
      this.#entries.set(path, { value, readers });
    };
  }

  forget(tracker: ReadTracker | undefined): void {
    if (!tracker) return;
    tracker.onRead = undefined;
    for (const path of tracker.reads.keys()) {
      const readers = this.#entries.get(path)?.readers;
      if (!readers) continue;
      readers.delete(tracker);
      if (!readers.size) this.#entries.delete(path);
    }
  }

  /** Those who read a changed path, or a container that the change has made, replaced, grown or shrunk. */
  affectedBy(changed: readonly string[], model: Model): Set<Owner> {
    const owners = new Set<Owner>();
    const addReaders = (path: string): void => {
      const entry = this.#entries.get(path);
      if (!entry) return;
      for (const owner of entry.readers.values()) owners.add(owner);
    };
    const addReadersIfChanged = (path: string, value: unknown): void => {
      if (this.#entries.get(path)?.value !== value) addReaders(path);
    };
    for (const name of changed) {
      let path = '';
      let value: unknown = model;
      for (const step of parsePath(name)) {
        addReadersIfChanged(path, value);
        addReaders(joinPath(path, KEYS_STEP));
        if (Array.isArray(value)) addReadersIfChanged(joinPath(path, 'length'), value.length);
        path = joinPath(path, step);
        value = childOf(value, step);
      }
      addReaders(path);
    }
    return owners;
  }
}
