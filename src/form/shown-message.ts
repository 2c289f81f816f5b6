import type { Field } from '../controller/field.js';
import { isError, wordFinding, type Finding, type Severity } from '../validation/finding.js';

export interface ShownMessage {
  text: string;
  severity: Severity;
  isQuiet?: boolean;
}

/** The first error of some fields, or else their first warning or info. */
export function firstMessage(fields: readonly Field[]): ShownMessage | undefined {
  let first: [Field, Finding] | undefined;
  for (const field of fields) {
    for (const finding of field.shown) if (!first || (isError(finding) && !isError(first[1]))) first = [field, finding];
  }
  if (!first) return undefined;
  const [field, finding] = first;
  return { text: wordFinding(finding, field), severity: finding.severity ?? 'error', isQuiet: field.isQuiet };
}
