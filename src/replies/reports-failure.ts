import { childOf, isObject, type Model } from '../model/access.js';
import { findMessages } from './find-messages.js';
import type { PathMatcher } from './match-path.js';
import { NO_ERROR_TEXT } from './reply-keys.js';

/** How many levels beneath the body are searched, as in `data.createUser.errors`. */
const MAX_DEPTH = 2;

const ERROR_LIST_KEY = /errors$/i;
/** A list of errors, or a key such as `error`, `hasError`, `err_msg` or `invalid_fields`. */
const ERROR_KEY = /errors$|^(has|is)?_?err(or)?_?(message|msg)?$|^invalid_/i;
const ERROR_CODE_KEY = /^err(or)?_?code$/i;
const SUCCESS_KEY = /^(is_?)?(ok|success|succeeded|valid)$/i;
const STATUS_KEY = /^(status|result)$/i;
const FAILED_STATUS = /^(\w+_)?(fail(ed|ure)?|error|invalid|spam|aborted|missing)$/i;

/** A code or a status's name is not worth showing, but it is an error all the same. So is a body past the limits. */
function holdsError(errors: unknown, match: PathMatcher): boolean {
  if (errors === true) return true;
  const messages = findMessages({ errors }, match, true);
  if (!messages) return true;
  const texts = messages.map(([, text]) => text);
  const codes = [errors].flat().map((error) => childOf(error, 'code'));
  return [...texts, ...codes].some((text) => typeof text === 'string' && !NO_ERROR_TEXT.test(text));
}

/** One convention sends `Success: 0` either way, and an error code of 0 when all is well. */
function hasEmptyErrorCode(body: Model): boolean {
  return Object.keys(body).some((key) => ERROR_CODE_KEY.test(key) && !body[key]);
}

function isSearched(node: unknown, depth: number): node is Model {
  return isObject(node) && depth <= MAX_DEPTH && (node.success ?? node.ok) !== true;
}

/** Within `data`, a status or an error describes the saved record. Only a list of errors is about the request. */
function dataReportsFailure(data: unknown, match: PathMatcher, depth: number): boolean {
  if (!isSearched(data, depth)) return false;
  if (Array.isArray(data)) return data.some((item) => dataReportsFailure(item, match, depth + 1));
  return Object.entries(data).some(([key, value]) => {
    const isFailure = ERROR_LIST_KEY.test(key) ? holdsError(value, match) : dataReportsFailure(value, match, depth + 1);
    return isFailure && !match(key);
  });
}

/** Whether a body sent under a 2xx status unmistakably reports a failure. A false alarm makes a person send twice. */
export function reportsFailure(body: unknown, match: PathMatcher, depth = 0): boolean {
  if (!isSearched(body, depth) || Array.isArray(body)) return false;
  const zeroMeansFailure = !hasEmptyErrorCode(body);

  const isFailure = (key: string, value: unknown): boolean => {
    if (ERROR_KEY.test(key)) return holdsError(value, match);
    if (key.toLowerCase() === 'data') return dataReportsFailure(value, match, depth + 1);
    if (isObject(value)) return key.toLowerCase() === 'result' && reportsFailure(value, match, depth + 1);
    if (SUCCESS_KEY.test(key)) return `${value}` === 'false' || (`${value}` === '0' && zeroMeansFailure);
    // A body with an id is a saved record, and the status is that record's own.
    return !body.id && STATUS_KEY.test(key) && FAILED_STATUS.test(`${value}`);
  };
  // A key that names a field of the form holds the saved input.
  return Object.entries(body).some(([key, value]) => isFailure(key, value) && !match(key));
}
