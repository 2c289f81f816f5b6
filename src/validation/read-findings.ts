import { isObject } from '../model/access.js';
import { hasParts } from '../model/compare.js';
import { toPath } from '../model/path.js';
import type { Finding } from '../messages/finding.js';

function readMessage(name: string, given: unknown): Finding {
  const fields = isObject(given) ? given : { message: given };
  const { message } = fields;
  if (typeof message !== 'string') throw new TypeError(`A validator returned no text for "${name}".`);
  return { ...fields, message, path: toPath(name) };
}

/** Reads what an author's validator returned. A stray `false`, an Error or a Map throws, and is never a pass. */
export function readFindings(answer: unknown): Finding[] {
  if (answer == null) return [];
  if (!hasParts(answer)) throw new TypeError(`A validator returned ${answer}, not messages by path.`);
  return Object.entries(answer).flatMap(([name, oneOrMore]) => {
    const messages = [oneOrMore].flat().filter(Boolean);
    return messages.map((message) => readMessage(name, message));
  });
}
