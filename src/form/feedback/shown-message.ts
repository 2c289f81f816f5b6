import type { Field } from '../../controller/field.js';
import { serverSource } from '../../controller/finding-source.js';
import { isError, wordFinding, type Finding, type Severity } from '../../messages/finding.js';

export interface ShownMessage {
  text: string;
  severity: Severity;
  isQuiet?: boolean;
  /** A server's other errors. An edit clears them all at once, so they would never get their turn. */
  further?: string[];
}

export function toShown(finding: Finding, field: Field): ShownMessage {
  return { text: wordFinding(finding, field), severity: finding.severity ?? 'error', isQuiet: field.isQuiet };
}

/** The first error of some fields, or else their first warning or info. */
export function firstMessage(fields: readonly Field[]): ShownMessage | undefined {
  let first: ShownMessage | undefined;
  for (const field of fields) {
    const { shown } = field;
    const error = shown.find(isError);
    if (error?.source === serverSource) return { ...toShown(error, field), further: field.errors.slice(1) };
    if (error) return toShown(error, field);
    first ??= shown[0] && toShown(shown[0], field);
  }
  return first;
}
