import { childOf, isObject } from '../model/access.js';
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

  // One convention sends `Success: 0` either way, and an error code of 0 when all is well.
  const hasClearCode = Object.keys(body).some((key) => /^err(or)?_?code$/i.test(key) && !body[key]);

  const complains = (key: string): boolean => {
    const value = body[key];
    // Within `data` a status or an error describes the saved record; only a list of errors is about the request.
    if ((isData ? /errors$/i : /errors$|^(has|is)?_?err(or)?_?(message|msg)?$|^invalid_/i).test(key)) {
      return value === true || holdsError(value, match);
    }
    if (isData || /^data$/i.test(key)) return reportsFailure(value, match, depth + 1, true);
    if (isObject(value)) return /^result$/i.test(key) && reportsFailure(value, match, depth + 1);
    if (/^(is_?)?(ok|success|succeeded|valid)$/i.test(key))
      return `${value}` === 'false' || (`${value}` === '0' && !hasClearCode);
    return (
      !body.id &&
      /^(status|result)$/i.test(key) &&
      /^(\w+_)?(fail(ed|ure)?|error|invalid|spam|aborted|missing)$/i.test(`${value}`)
    );
  };
  // A real field's name holds the saved input.
  return Object.keys(body).some((key) => complains(key) && !match(key));
}
