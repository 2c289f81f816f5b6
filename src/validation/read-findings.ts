import { isObject } from '../model/access.js';
import { toPath } from '../model/path.js';
import type { Finding, Findings } from './finding.js';

/** Reads what an author's validator returned. A stray `false` must not count as a pass. */
export function readFindings(answer: unknown): Finding[] {
  if (!isObject((answer ??= {}))) throw new TypeError(`A validator returned ${answer}, not messages by path.`);
  return Object.entries(answer as Findings).flatMap(([name, messages]) =>
    [messages]
      .flat()
      .flatMap((message) => (message ? { ...(isObject(message) ? message : { message }), path: toPath(name) } : [])),
  ) as Finding[];
}
