import { isObject } from '../../model/access.js';
import type { Description } from '../description.js';
import type { Failure, Rule } from '../engine/rule.js';
import { hasExtension, isBase64, isCreditCard, isEmailAddress, isPhone, isUrl, toExtensions } from '../formats.js';

function format(code: string, key: Failure['key'], test: (text: string) => boolean, description?: Description): Rule {
  const failed = { key };
  return {
    code,
    check: (value) => (typeof value === 'string' && test(value) ? undefined : failed),
    description: { type: 'string', ...description },
  };
}

export const emailAddress = (): Rule => format('emailAddress', 'email', isEmailAddress, { format: 'email' });
export const phone = (): Rule => format('phone', 'phone', isPhone, { 'x-data-type': 'phoneNumber' });
export const url = (): Rule => format('url', 'url', isUrl, { format: 'uri' });
export const creditCard = (): Rule => format('creditCard', 'creditCard', isCreditCard, { 'x-data-type': 'creditCard' });
export const base64 = (): Rule => format('base64', 'base64', isBase64);

/** Without `g` and `y`, which make a pattern remember where it stopped. */
function stateless(code: string, pattern: RegExp | string): RegExp {
  if (typeof pattern === 'string') return new RegExp(pattern);
  if (!(pattern instanceof RegExp)) throw new TypeError(`${code} needs a pattern, but got ${pattern}.`);
  return new RegExp(pattern, pattern.flags.replace(/[gy]/g, ''));
}

/** JSON Schema has no flags, so a pattern that needs one cannot be described. */
function describePattern({ flags }: RegExp, pattern: string): Description {
  return /[imsv]/.test(flags) ? {} : { pattern };
}

/** Matches anywhere in the text. */
export function matches(pattern: RegExp | string): Rule {
  const expression = stateless('matches', pattern);
  return format('matches', 'pattern', (text) => expression.test(text), describePattern(expression, expression.source));
}

/** Matches the whole value. A number is read as its digits. */
export function regularExpression(pattern: RegExp | string): Rule {
  const given = stateless('regularExpression', pattern);
  // Under the m flag, ^ and $ would match a single line. So the y flag anchors the start, and `(?![^])`, which means
  // that no character follows, anchors the end.
  const whole = new RegExp(`(?:${given.source})(?![^])`, `${given.flags}y`);
  return {
    code: 'regularExpression',
    check(value) {
      if (typeof value !== 'string' && typeof value !== 'number') return { key: 'pattern' };
      whole.lastIndex = 0;
      return whole.test(`${value}`) ? undefined : { key: 'pattern' };
    },
    description: describePattern(given, `^(?:${given.source})$`),
  };
}

/** Takes a file's name, a file, or a list of either. */
export function fileExtensions(list?: string | readonly string[]): Rule {
  const extensions = toExtensions(list);
  function isAllowed(file: unknown): boolean {
    const name = isObject(file) ? file.name : file;
    return typeof name === 'string' && hasExtension(name, extensions);
  }
  return {
    code: 'fileExtensions',
    check(value) {
      const files = Array.isArray(value) ? value : [value];
      return files.every(isAllowed) ? undefined : { key: 'fileExtensions', params: { extensions } };
    },
    description: { 'x-extensions': extensions },
  };
}
