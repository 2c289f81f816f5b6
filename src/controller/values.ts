import { deleteAndRelist, deleteAt, getAt, isObject, setAt, type Model } from '../model/access.js';
import { clone } from '../model/compare.js';
import { lineage } from '../model/path.js';

/** How many edits are remembered before the working model is copied and the log starts again. */
const LOG_LENGTH = 1000;

/** The list rows that contain a path, outermost first. */
export const rowsOf = (path: string): string[] =>
  lineage(path)
    .filter((step) => step.endsWith(']'))
    .reverse();

const outerRowOf = (path: string): string => path.slice(0, path.indexOf(']') + 1);

/** The working model: the values as last read from the controls, among the keys that have no control. */
export class Values {
  #initial: Model = {};
  #current: Model = {};
  /** Paths whose controls are disabled or gone. An object that lost all its keys waits here, to keep its class. */
  #retired = new Map<string, unknown>();
  /** Rows that have moved or gone since the last load, and the like: what takes their place does not get their initial values. */
  readonly #vacated = new Set<string>();
  /** The edits since the first snapshot of the working model. */
  #log?: [path: string, before: unknown][];
  readonly #written = new Set<string>();

  get initial(): Model {
    return this.#initial;
  }

  /** Not a copy: change it only through the methods here. */
  get current(): Model {
    return this.#current;
  }

  get retiredPaths(): Iterable<string> {
    return this.#retired.keys();
  }

  /** The paths that have been set or taken out since the rules last ran for them. */
  get written(): ReadonlySet<string> {
    return this.#written;
  }

  /** The rules are about to run for these paths, or for all. */
  forgetWritten(paths?: readonly string[]): void {
    if (paths) for (const path of paths) this.#written.delete(path);
    else this.#written.clear();
  }

  /** A copy of the working model, to try changes on. */
  copy(): Values {
    const copy = new Values();
    copy.#startFrom(this.#current);
    copy.#retired = new Map(this.#retired);
    return copy;
  }

  /** Starts again from the initial values. */
  load(model: object = this.#initial): void {
    this.#initial = clone(model as Model);
    this.#startFrom(this.#initial);
    this.#vacated.clear();
    const retired = [...this.#retired.keys()];
    this.#retired.clear();
    // Rows come back with the model. Any other control that is gone stays gone.
    for (const path of retired) if (!rowsOf(path).length && !isObject(getAt(model, path))) this.retire(path);
  }

  set(path: string, value: unknown): void {
    if (this.#retired.size) {
      for (const step of lineage(path).reverse()) {
        const emptied = this.#retired.get(step);
        this.#retired.delete(step);
        if (emptied) setAt(this.#current, step, clone(emptied));
      }
    }
    this.#remember(path);
    setAt(this.#current, path, clone(value));
  }

  /** Like `set`, but `undefined` takes the key out. Unlike a retired path, it is still checked. */
  replace(path: string, value: unknown): void {
    if (value !== undefined) return this.set(path, value);
    this.#remember(path);
    deleteAt(this.#current, path);
  }

  /** Takes a path out of the model, and with it each object around it that is left empty. */
  retire(path: string): void {
    let emptied: unknown;
    this.#remember(path);
    for (const step of lineage(path)) {
      if (step !== path) {
        emptied = getAt(this.#current, step);
        if (Array.isArray(emptied) || (isObject(emptied) && Object.keys(emptied).length)) break;
      }
      deleteAndRelist(this.#current, step);
      this.#retired.set(step, emptied);
    }
  }

  /** Says whether the next control at a path asks another question than the one that its initial value answered. */
  setVacated(path: string, isVacated: boolean): void {
    if (isVacated) this.#vacated.add(path);
    else this.#vacated.delete(path);
  }

  isRetired(path: string): boolean {
    return this.#retired.size > 0 && lineage(path).some((step) => this.#retired.has(step));
  }

  /** The value for a control that has just appeared, if the model has one for it. */
  valueFor(path: string): unknown {
    const value = getAt(this.#current, path);
    if (value !== undefined || lineage(path).some((step) => this.#vacated.has(step))) return value;
    return getAt(this.#initial, path);
  }

  /**
   * Follows controls that were removed or renamed. Keys without a control, such as a row's id, go where their row goes.
   * Gives the lists whose rows changed.
   */
  rearrange(removed: string[], moves: [from: string, to: string][], staying: string[], added: string[]): string[] {
    // Only the rows that something enters or leaves matter, and a long list has many others.
    const concerned = new Set([...removed, ...moves.flat()].map(outerRowOf));
    const kept = new Set(staying.filter((path) => concerned.has(outerRowOf(path))).flatMap(rowsOf));
    const refilled = new Set(added.flatMap(rowsOf));
    /** For each row that has moved, its old path by its new one. */
    const origins = new Map<string, string>();
    for (const [from, to] of moves) {
      const [oldRows, newRows] = [rowsOf(from), rowsOf(to)];
      if (oldRows.length === newRows.length) newRows.forEach((row, depth) => origins.set(row, oldRows[depth]));
    }
    const leftRows = [
      ...removed.flatMap(rowsOf).filter((row) => !refilled.has(row)),
      ...moves.flatMap(([from]) => rowsOf(from)),
    ].filter((row) => !kept.has(row));

    // What had left a row before it moved is still missing from it afterwards.
    const destinations = new Map([...origins].map(([row, origin]) => [origin, row]));
    const missing = [...this.#retired.keys(), ...removed].flatMap((path) => {
      const row = lineage(path).find((step) => destinations.has(step));
      return row && row !== path ? destinations.get(row) + path.slice(row.length) : [];
    });
    for (const path of this.#retired.keys()) {
      if (rowsOf(path).some((row) => origins.has(row))) this.#retired.delete(path);
    }

    const arriving = [...origins].filter(([row]) => !kept.has(row));
    const contents = arriving.map(([, origin]) => clone(getAt(this.#current, origin)));
    for (const path of [...removed, ...moves.map(([from]) => from)]) this.retire(path);
    for (const row of leftRows) {
      this.#remember(row);
      deleteAndRelist(this.#current, row);
      this.#vacated.add(row);
    }
    arriving.forEach(([row], index) => this.set(row, contents[index]));
    for (const path of missing) this.retire(path);
    return leftRows.map((row) => row.replace(/\[\d+]$/, ''));
  }

  /** Marks this moment at no cost. The result copies the model as it was then, or asks `fresh` if that is still now. */
  snapshot(fresh: () => Model): () => Model {
    if (this.#log && this.#log.length > LOG_LENGTH) this.#startFrom(this.#current);
    this.#log ??= [];
    const model = this.#current;
    const log = this.#log;
    const { length } = log;
    return () => {
      if (log === this.#log && log.length === length) return fresh();
      const copy = clone(model);
      for (const [path, before] of log.slice(length).reverse()) {
        if (before === undefined) deleteAt(copy, path);
        else setAt(copy, path, clone(before));
      }
      return copy;
    };
  }

  #remember(path: string): void {
    this.#written.add(path);
    if (!this.#log) return;
    // Going back must also take out the row or object that is made on the way to the path.
    const outermost = lineage(path).findLast((step) => !isObject(getAt(this.#current, step))) ?? path;
    this.#log.push([outermost, getAt(this.#current, outermost)]);
  }

  /** Goes on with a copy, and leaves the old model and log to the snapshots that hold them. */
  #startFrom(model: Model): void {
    this.#current = clone(model);
    this.#log = undefined;
  }
}
