import type { Params } from '../../messages/catalogue.js';
import { isAsyncFunction, whenAnswered, type Rule } from '../engine/rule.js';
import { placeFindings } from '../engine/to-finding.js';
import type { Finding, Findings, Message } from '../../messages/finding.js';
import { readFindings } from '../read-findings.js';
import type { RuleContext } from '../rule-context.js';

export type Check<T, V, Answer> = (value: V, model: T, context: RuleContext<T>) => Answer;

/** A message or several about the value, or messages by path from the validator's model. */
export type CustomAnswer = Message | Message[] | Findings | null | undefined | void;

export function assertFunction(code: string, callback: unknown): void {
  if (typeof callback !== 'function') throw new TypeError(`${code} needs a function, but got ${callback}.`);
}

export function predicate(code: string, test: Check<never, never, unknown>, isAsync?: boolean, params?: Params): Rule {
  assertFunction(code, test);
  return {
    code,
    judgesEmpty: true,
    async: isAsync || isAsyncFunction(test),
    check: (value, site) =>
      whenAnswered(test(value as never, site.model as never, site as never), (holds) =>
        holds ? undefined : { key: 'refused', params },
      ),
  };
}

function isAboutValue(answer: CustomAnswer): boolean {
  return (
    typeof answer === 'string' || Array.isArray(answer) || typeof (answer as Findings | undefined)?.message === 'string'
  );
}

export function custom(check: Check<never, never, CustomAnswer | Promise<CustomAnswer>>): Rule {
  assertFunction('custom', check);
  return {
    code: 'custom',
    judgesEmpty: true,
    async: isAsyncFunction(check),
    check(value, site) {
      return whenAnswered(check(value as never, site.model as never, site as never), (answer): Finding[] => {
        const findings = isAboutValue(answer as CustomAnswer)
          ? placeFindings(readFindings({ '': answer }), site)
          : placeFindings(readFindings(answer), site.scope);
        return findings.map((finding) => ({ severity: this.severity, code: this.code, ...finding }));
      });
    },
  };
}
