import type { Params, Template } from '../../messages/catalogue.js';
import { isAsyncFunction } from '../promises.js';
import type { Severity } from '../../messages/finding.js';
import type { RuleContext } from '../rule-context.js';
import { assertFunction, predicate } from '../rules/custom.js';
import { ruleAnnotation, type Annotation, type AnnotationOptions } from './annotation.js';

export interface RuleDefinition<Value, Parameters> {
  /** The code of its findings. */
  name: string;
  /** May have the placeholders `{label}`, `{value}`, and one for each parameter. */
  message?: Template;
  severity?: Severity;
  /** Also test `null`, `undefined` and `''`, which otherwise pass. */
  testsEmpty?: boolean;
  test(value: Value, parameters: Parameters, context: RuleContext): boolean | PromiseLike<boolean>;
}

/** Takes a rule's parameters and the usual options in one object. */
export type RuleFactory<Parameters> = object extends Parameters
  ? (options?: Parameters & AnnotationOptions) => Annotation
  : (options: Parameters & AnnotationOptions) => Annotation;

/** Makes a rule of your own, for use as a decorator and in a chain's `use`. */
export function defineRule<Value = unknown, Parameters extends object = object>(
  definition: RuleDefinition<Value, Parameters>,
): RuleFactory<Parameters> {
  const { name, message, severity, testsEmpty, test } = definition;
  if (!name) throw new TypeError('defineRule needs a name.');
  assertFunction(`The test of ${name}`, test);
  return ((options = {} as Parameters) => {
    const check = (value: Value, _: unknown, context: RuleContext): unknown => test(value, options, context);
    const rule = predicate(name, check, isAsyncFunction(test), options as Params);
    return ruleAnnotation({ ...rule, message, severity, judgesEmpty: testsEmpty }, options);
  }) as RuleFactory<Parameters>;
}
