import { childOf, type Model } from '../../model/access.js';
import { joinPath, parsePath } from '../../model/path.js';
import { KEYS, type Reader } from './read-tracker.js';

interface Entry<Owner> {
  value: unknown;
  readers: Map<Reader, Owner>;
}

/** Who read which path. Whoever read a path has read all that contain it too, on the way there. */
export class ReadIndex<Owner> {
  readonly #entries = new Map<string, Entry<Owner>>();

  /** Files what a reader reads from now on. */
  watch(reader: Reader, owner: Owner): void {
    reader.onRead = (path, value) => {
      const readers = this.#entries.get(path)?.readers ?? new Map();
      this.#entries.set(path, { value, readers: readers.set(reader, owner) });
    };
  }

  forget(reader: Reader | undefined): void {
    if (!reader) return;
    reader.onRead = undefined;
    for (const path of reader.reads.keys()) {
      const readers = this.#entries.get(path)?.readers;
      if (readers?.delete(reader) && !readers.size) this.#entries.delete(path);
    }
  }

  /** Those who read a changed path, or a container that the change has made, replaced, grown or shrunk. */
  affectedBy(changed: readonly string[], model: Model): Set<Owner> {
    const owners = new Set<Owner>();
    const add = (path: string, unless?: { is: unknown }): void => {
      const entry = this.#entries.get(path);
      if (entry && !(unless && entry.value === unless.is))
        for (const owner of entry.readers.values()) owners.add(owner);
    };
    for (const name of changed) {
      let path = '';
      let value: unknown = model;
      for (const step of parsePath(name)) {
        add(path, { is: value });
        add(joinPath(path, KEYS));
        if (Array.isArray(value)) add(joinPath(path, 'length'), { is: value.length });
        path = joinPath(path, step);
        value = childOf(value, step);
      }
      add(path);
    }
    return owners;
  }
}
