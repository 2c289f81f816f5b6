// Reads `errorMessage`, the keyword of ajv-errors. Its texts are shown as they are.
import { childOf } from '../../../model/access.js';
import type { Segment } from '../../../model/path.js';
import type { Schema } from '../schema.js';
import type { Fault } from './fault.js';
import { lineageOf } from './visit.js';

const firstText = (...candidates: unknown[]): string | undefined =>
  candidates.find((candidate): candidate is string => typeof candidate === 'string' && candidate !== '');

function forKeyword({ errorMessage }: Schema, keyword: string, missingKey?: string): string | undefined {
  const message = childOf(errorMessage, keyword);
  return firstText(message, missingKey !== undefined && childOf(childOf(errorMessage, 'required'), missingKey));
}

function forChild({ errorMessage }: Schema, key: Segment): string | undefined {
  return firstText(childOf(childOf(errorMessage, typeof key === 'number' ? 'items' : 'properties'), key));
}

const forAnyFault = ({ errorMessage }: Schema): string | undefined =>
  firstText(errorMessage, childOf(errorMessage, '_'));

/** What the author of a flat schema wants said when its property `key` is missing. */
export function authorsRequiredMessage(owner: Schema, key: string): string | undefined {
  return forKeyword(owner, 'required', key) ?? forAnyFault(owner);
}

/** The message of the nearest schema that has one for a fault. */
export function authorsMessage({ visit, keyword, missingKey }: Fault): string | undefined {
  /** The keyword of the schema at hand that leads to the fault. */
  let via: string | undefined;
  /** Set once the search has left the fault's own value: the property or item that the fault is in. */
  let key: Segment | undefined;
  for (const each of lineageOf(visit)) {
    const { schema } = each;
    const message =
      (key === undefined ? forKeyword(schema, keyword, missingKey) : forChild(schema, key)) ??
      (via && forKeyword(schema, via)) ??
      forAnyFault(schema);
    if (message) return message;
    key = each.key ?? key;
    via = each.via === 'then' || each.via === 'else' ? 'if' : each.via;
  }
  return undefined;
}
