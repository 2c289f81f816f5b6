import type { Model } from '../../model/access.js';
import { clone, isEqual, isRecord } from '../../model/compare.js';
import { joinPath } from '../../model/path.js';
import type { Session, SessionOptions, Verdict } from '../../validation/session.js';

/** Two objects, or two lists of the same length, can be compared key by key. */
function haveSameForm(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length;
  return isRecord(a) && isRecord(b);
}

/** Makes `target` equal to `source` in place, and adds the paths that differed to `changed`. */
function patch(target: Model, source: Model, parentPath: string, changed: Set<string>): void {
  const isList = Array.isArray(source);
  for (const key of Object.keys({ ...target, ...source })) {
    const before = target[key];
    const now = source[key];
    if (isEqual(before, now)) continue;
    const path = joinPath(parentPath, isList ? Number(key) : key);
    if (haveSameForm(before, now)) {
      patch(before as Model, now as Model, path, changed);
    } else {
      if (key in source) target[key] = clone(now);
      else delete target[key];
      changed.add(path);
    }
  }
}

/**
 * Coercion makes a new model on every edit, but a session expects one model that changes in place. This gives it
 * one, so that it runs again only the rules that an edit affects.
 */
export class StableModelSession {
  readonly session: Session;
  #model?: Model;

  constructor(session: Session) {
    this.session = session;
  }

  update(model: Model, options: SessionOptions, changed?: readonly string[]): Verdict[] {
    if (!this.#model || !changed) {
      this.#model = clone(model);
      return this.session.update(this.#model, options);
    }
    const paths = new Set(changed);
    patch(this.#model, model, '', paths);
    return this.session.update(this.#model, options, [...paths]);
  }
}
