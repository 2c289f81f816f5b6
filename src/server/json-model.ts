import { isObject, type Model } from '../model/access.js';
import { jsonExtent } from '../model/json-extent.js';
import { enforce, enforceStep, type SubmissionLimits } from './limits.js';
import { Refusal } from './submission-error.js';

function enforceSteps(value: unknown, limits: SubmissionLimits): void {
  if (!isObject(value)) return;
  for (const [step, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    enforceStep(limits, step);
    enforceSteps(child, limits);
  }
}

/** JSON has types of its own, so it is the model as it stands. */
export function jsonModel(text: string, limits: SubmissionLimits): Model {
  const { depth, entries } = jsonExtent(text);
  enforce(limits, 'pathDepth', depth);
  enforce(limits, 'entries', entries);
  let model: unknown;
  try {
    model = JSON.parse(text);
  } catch {
    throw new Refusal('jsonBroken');
  }
  if (!isObject(model) || Array.isArray(model)) throw new Refusal('jsonNotObject');
  enforceSteps(model, limits);
  return model;
}
