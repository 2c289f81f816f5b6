import { childOf, isObject, type Model } from '../model/access.js';
import { findMessages } from './find-messages.js';
import type { PathMatcher } from './match-path.js';
import { ALL_CLEAR } from './reply-keys.js';

/** A code or a status's name is not worth showing, but it is an error all the same. So is a body past the limits. */
function holdsError(errors: unknown, match: PathMatcher): boolean {
  const texts = findMessages({ errors }, match, true)?.map(([, text]) => text);
  const codes = [errors].flat().map((error) => childOf(error, 'code'));
  return !texts || [...texts, ...codes].some((text) => typeof text === 'string' && !ALL_CLEAR.test(text));
}

/** Whether a body sent under a 2xx status unmistakably reports a failure. A false alarm makes a person send twice. */
export function reportsFailure(body: unknown, match: PathMatcher, depth = 0, isData = false): boolean {
  if (!isObject(body) || depth > 2 || (body.success ?? body.ok) === true) return false;
  if (Array.isArray(body)) return isData && body.some((item) => reportsFailure(item, match, depth + 1, true));

  function complains(key: string, value: unknown, { id }: Model): boolean {
    // Within `data` a status or an error describes the saved record; only a list of errors is about the request.
    if ((isData ? /errors$/i : /errors$|^(has|is)?_?err(or)?_?(message|msg)?$|^invalid_/i).test(key)) {
      return value === true || holdsError(value, match);
    }
    if (!isData && /^(is_?)?(ok|success|succeeded|valid)$/i.test(key)) return value === false || value === 'false';
    if (!isData && /^(status|result)$/i.test(key) && !isObject(value)) {
      return !id && /^(\w+_)?(fail(ed|ure)?|error|invalid|spam|aborted|missing)$/i.test(`${value}`);
    }
    return (
      (isData || /^(data|result)$/i.test(key)) && reportsFailure(value, match, depth + 1, isData || /^d/i.test(key))
    );
  }
  // A real field's name holds the saved input.
  return Object.keys(body).some((key) => complains(key, body[key], body) && !match(key));
}
