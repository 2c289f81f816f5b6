import { isObject } from '../model/access.js';
import { hasParts } from '../model/compare.js';
import { toPath } from '../model/path.js';
import type { Finding } from '../messages/finding.js';

/** Reads what an author's validator returned. A stray `false`, an Error or a Map must not count as a pass. */
export function readFindings(answer: unknown): Finding[] {
  if (!hasParts((answer ??= {}))) throw new TypeError(`A validator returned ${answer}, not messages by path.`);
  return Object.entries(answer as object).flatMap(([name, messages]) =>
    [messages]
      .flat()
      .filter(Boolean)
      .map((given) => {
        const message: unknown = isObject(given) ? given.message : given;
        if (typeof message !== 'string') throw new TypeError(`A validator returned no text for "${name}".`);
        return { ...(isObject(given) && given), message, path: toPath(name) };
      }),
  );
}
