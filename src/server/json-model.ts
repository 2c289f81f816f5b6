import { isObject, type Model } from '../model/access.js';
import { jsonExtent } from '../model/json-extent.js';
import { enforceLimit, enforceStepLimits, type SubmissionLimits } from './limits.js';
import { SubmissionError } from './submission-error.js';

function enforceAllSteps(value: unknown, limits: SubmissionLimits): void {
  if (!isObject(value)) return;
  const children = Array.isArray(value) ? value.entries() : Object.entries(value);
  for (const [step, child] of children) {
    enforceStepLimits(limits, step);
    enforceAllSteps(child, limits);
  }
}

/** JSON has types of its own, so it is the model as it stands. */
export function jsonModel(text: string, limits: SubmissionLimits): Model {
  const { depth, entries } = jsonExtent(text);
  enforceLimit(limits, 'pathDepth', depth);
  enforceLimit(limits, 'entries', entries);
  let model: unknown;
  try {
    model = JSON.parse(text);
  } catch {
    throw new SubmissionError('jsonBroken');
  }
  if (!isObject(model) || Array.isArray(model)) throw new SubmissionError('jsonNotObject');
  enforceAllSteps(model, limits);
  return model;
}
