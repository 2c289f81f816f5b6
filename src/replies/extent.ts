import { isObject } from '../model/access.js';
import { PATH_LIMITS } from '../model/path.js';

/** A tree of errors has two levels for each step of a path, and a few more for its wrapper and its messages. */
export const REPLY_LIMITS = { megabytes: 5, entries: 100_000, depth: PATH_LIMITS.pathDepth * 2 + 6 };

const STARTS_LIKE_JSON = /^\s*["[{]/;

/** Parses text if it is JSON, and otherwise returns it. Some servers mislabel JSON, and some nest it in a string. */
export function parseLoosely(text: string): unknown {
  try {
    return STARTS_LIKE_JSON.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** Searching a body for messages costs far more than parsing it, so it is measured first, and only up to the limits. */
export function isWithinLimits(body: unknown): boolean {
  let entries = 0;
  function fits(node: unknown, depth: number): boolean {
    if (typeof node === 'string') node = parseLoosely(node);
    if (!isObject(node)) return true;
    const children = Array.isArray(node) ? node : Object.values(node);
    entries += children.length;
    if (depth >= REPLY_LIMITS.depth || entries > REPLY_LIMITS.entries) return false;
    return children.every((child) => fits(child, depth + 1));
  }
  return fits(body, 0);
}
