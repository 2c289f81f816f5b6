import type { Finding } from '../../messages/finding.js';
import { authorsMessage } from './faults/authors-message.js';
import type { Explainer } from './faults/fault.js';
import { findFaults } from './faults/find-faults.js';
import { toJsonValue } from './json-value.js';
import type { Schema } from './schema.js';

/**
 * Checks a model against a JSON Schema, and gives the first finding for each path. The model has the keys of the data,
 * and the paths spell them as steps.
 * `allowsExtra` names the paths that may have a value although the schema forbids one, such as a CSRF token's.
 * `chosenAt` gives the branches of unions that the person has chosen at a path.
 */
export function findingsFor(
  schema: Schema,
  model: unknown,
  allowsExtra: (path: string) => boolean,
  chosenAt?: (path: string) => readonly Schema[] | undefined,
): Finding[] {
  const explainer: Explainer = { allowsExtra, chosenAt, faultsAt: (visit) => findFaults(visit, explainer) };
  const findings = new Map<string, Finding>();
  for (const fault of explainer.faultsAt({ schema, value: toJsonValue(model), path: '' })) {
    const { path, message } = fault;
    if (!findings.has(path)) findings.set(path, { path, message: authorsMessage(fault) ?? message });
  }
  return [...findings.values()];
}
