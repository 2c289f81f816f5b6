import type { Params } from '../../messages/catalogue.js';
import { isAsyncFunction, whenResolved } from '../promises.js';
import type { Rule } from '../engine/rule.js';
import { prefixPaths } from '../engine/to-finding.js';
import type { Finding, Findings, Message } from '../../messages/finding.js';
import { readFindings } from '../read-findings.js';
import type { RuleContext } from '../rule-context.js';

export type Check<T, V, Answer> = (value: V, model: T, context: RuleContext<T>) => Answer;

/** A message or several about the value, or messages by path from the validator's model. */
export type CustomAnswer = Message | Message[] | Findings | null | undefined | void;

export function assertFunction(code: string, callback: unknown): void {
  if (typeof callback !== 'function') throw new TypeError(`${code} needs a function, but got ${callback}.`);
}

/** A rule from an author's test, which returns whether the value passes. */
export function predicate(code: string, test: Check<never, never, unknown>, isAsync?: boolean, params?: Params): Rule {
  assertFunction(code, test);
  return {
    code,
    judgesEmpty: true,
    async: isAsync || isAsyncFunction(test),
    check: (value, context) =>
      whenResolved(test(value as never, context.model as never, context as never), (passes) =>
        passes ? undefined : { key: 'refused', params },
      ),
  };
}

function isAboutValue(answer: CustomAnswer): boolean {
  return (
    typeof answer === 'string' || Array.isArray(answer) || typeof (answer as Findings | undefined)?.message === 'string'
  );
}

/** A rule from an author's function, which returns its own messages. */
export function custom(check: Check<never, never, CustomAnswer | Promise<CustomAnswer>>): Rule {
  assertFunction('custom', check);
  return {
    code: 'custom',
    judgesEmpty: true,
    async: isAsyncFunction(check),
    check(value, context) {
      return whenResolved(check(value as never, context.model as never, context as never), (answer): Finding[] => {
        const findings = isAboutValue(answer as CustomAnswer)
          ? prefixPaths(readFindings({ '': answer }), context.path)
          : prefixPaths(readFindings(answer), context.scope.path);
        return findings.map((finding) => ({ severity: this.severity, code: this.code, ...finding }));
      });
    },
  };
}
