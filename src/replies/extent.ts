import { isObject } from '../model/access.js';
import { PATH_LIMITS } from '../model/path.js';

/** A tree of errors spends two levels on each step of a path, and a few on its wrapper and its messages. */
export const REPLY_LIMITS = { megabytes: 5, entries: 100_000, depth: PATH_LIMITS.pathDepth * 2 + 6 };

/** Text that is JSON is read as JSON: some servers mislabel it, and some nest it in a string. */
export function parseLoosely(text: string): unknown {
  try {
    return /^\s*["[{]/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** Searching a body for messages costs far more than parsing it, so it is measured first, and only up to the limits. */
export function isWithinLimits(body: unknown): boolean {
  let room = REPLY_LIMITS.entries;
  function fits(node: unknown, depth: number): boolean {
    if (typeof node === 'string') node = parseLoosely(node);
    if (!isObject(node)) return true;
    const parts = Array.isArray(node) ? node : Object.values(node);
    return depth < REPLY_LIMITS.depth && (room -= parts.length) >= 0 && parts.every((part) => fits(part, depth + 1));
  }
  return fits(body, 0);
}
