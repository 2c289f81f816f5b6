import type { Field } from '../controller/field.js';
import { isError, wordFinding, type Severity } from '../validation/finding.js';

export interface ShownMessage {
  text: string;
  severity: Severity;
  isQuiet?: boolean;
}

/** The first error of some fields, or else their first warning or info. */
export function firstMessage(fields: readonly Field[]): ShownMessage | undefined {
  const shown = fields.flatMap((field) => field.shown.map((finding) => ({ field, finding })));
  const first = shown.find(({ finding }) => isError(finding)) ?? shown[0];
  if (!first) return undefined;
  const { field, finding } = first;
  return { text: wordFinding(finding, field), severity: finding.severity ?? 'error', isQuiet: field.isQuiet };
}
