import { toPattern } from '../../expressions/scope.js';
import { ownChild } from '../../expressions/values.js';
import { deleteAt, getAt, isObject, type Model } from '../../model/access.js';
import { clone, hasParts, isBlank } from '../../model/compare.js';
import { formatPath, joinPath, lineage, parsePath } from '../../model/path.js';
import type { Declarations } from './declarations.js';

/** The fields that are hidden or disabled, and so out of the model. */
export class DroppedPaths {
  readonly #fields = new Set<string>();
  /** The objects that held nothing but such fields. */
  readonly #emptied = new Set<string>();
  readonly #model: Model;
  readonly #declared: Declarations;

  constructor(model: Model, declared: Declarations) {
    this.#model = model;
    this.#declared = declared;
  }

  /** Whether a path is a dropped field or lies in one, or is an emptied object. */
  has(path: string): boolean {
    if (!this.#fields.size) return false;
    // An emptied object answers only for itself. It may be empty because the poster left out a field that it needs.
    return this.#emptied.has(path) || lineage(path).some((each) => this.#fields.has(each));
  }

  /** As in the browser, each object around the field goes too if it is left empty. */
  drop(path: string): void {
    this.#fields.add(path);
    const steps = parsePath(path);
    while (steps.length) {
      const key = steps.pop()!;
      const parentPath = formatPath(steps);
      const parent = steps.reduce<unknown>(ownChild, this.#model);
      if (isObject(parent)) Reflect.deleteProperty(parent, key);
      // A class may keep the value behind a setter.
      if (isObject(parent) && ownChild(parent, key) !== undefined) Reflect.set(parent, key, undefined);
      const isEmpty = hasParts(parent) ? !Array.isArray(parent) && !Object.keys(parent).length : isBlank(parent);
      if (!steps.length || typeof key === 'number' || !isEmpty) return;
      if (!this.#declared.certainKeys(steps).every((each) => this.has(joinPath(parentPath, each)))) return;
      this.#emptied.add(parentPath);
    }
  }

  /** Ends each list at its last remaining row. This waits until the end, so that every expression sees the same rows. */
  trimLists(): void {
    for (const path of this.#paths()) if (path.endsWith(']')) deleteAt(this.#model, path);
  }

  /** A schema's output without the dropped paths, which its defaults may have filled in again. */
  removeFrom(output: unknown): unknown {
    const present = this.#paths().filter((path) => getAt(output, path) !== undefined);
    if (!present.length) return output;
    // The output may be frozen, or share its defaults with the schema.
    const copy = clone(output as Model);
    for (const path of present) deleteAt(copy, path);
    return copy;
  }

  /** The dropped paths with `*` for each index. */
  patterns(): Set<string> {
    return new Set(this.#paths().map(toPattern));
  }

  #paths(): string[] {
    return [...this.#fields, ...this.#emptied];
  }
}
