import { isObject, type Model } from '../model/access.js';
import { enforce, enforceStep, type SubmissionLimits } from './limits.js';
import { Refusal } from './refusal.js';

/** Measures the text first: parsed, a body within its size limit could take many times that memory. */
function enforceExtent(text: string, limits: SubmissionLimits): void {
  let [depth, entries, isInString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const sign = text[at];
    if (sign === '"') isInString = !isInString;
    else if (isInString) at += sign === '\\' ? 1 : 0;
    else if (sign === '}' || sign === ']') depth--;
    else if (sign === ',') enforce(limits, 'entries', ++entries);
    else if (sign === '{' || sign === '[') {
      enforce(limits, 'pathDepth', ++depth);
      enforce(limits, 'entries', ++entries);
    }
  }
}

function enforceSteps(value: unknown, limits: SubmissionLimits): void {
  if (!isObject(value)) return;
  for (const [step, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    enforceStep(limits, step);
    enforceSteps(child, limits);
  }
}

/** JSON has types of its own, so it is the model as it stands. */
export function jsonModel(text: string, limits: SubmissionLimits): Model {
  enforceExtent(text, limits);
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
