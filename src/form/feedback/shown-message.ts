import type { Field } from '../../controller/field.js';
import { serverSource } from '../../controller/finding-source.js';
import { isError, wordFinding, type Finding, type Severity } from '../../messages/finding.js';

export interface ShownMessage {
  text: string;
  severity: Severity;
  isQuiet?: boolean;
}

const SENTENCE_END = /[.!?。！？؟]$/;

export function toShown(finding: Finding, field: Field): ShownMessage {
  return { text: wordFinding(finding, field), severity: finding.severity ?? 'error', isQuiet: field.isQuiet };
}

/** An edit clears all of a server's errors at once, so any that is not shown now would never be seen. */
function allOfServer(first: Finding, field: Field): ShownMessage {
  const { errors } = field;
  const separated = errors.slice(0, -1).map((error) => (SENTENCE_END.test(error) ? error : `${error};`));
  return { ...toShown(first, field), text: [...separated, errors.at(-1)].join(' ') };
}

/** The first error of some fields, or else their first warning or info. */
export function firstMessage(fields: readonly Field[]): ShownMessage | undefined {
  let first: ShownMessage | undefined;
  for (const field of fields) {
    const { shown } = field;
    const error = shown.find(isError);
    if (error) return error.source === serverSource ? allOfServer(error, field) : toShown(error, field);
    first ??= shown[0] && toShown(shown[0], field);
  }
  return first;
}
