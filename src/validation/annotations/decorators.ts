import type { Rule } from '../engine/rule.js';
import { rulesOfValidator, rulesOfInstance } from '../engine/find-rules.js';
import * as equality from '../rules/equality.js';
import { length } from '../rules/length.js';
import { nestedModel } from '../rules/nesting.js';
import type { Comparable } from '../rules/comparison.js';
import { range as between } from '../rules/range.js';
import * as presence from '../rules/presence.js';
import * as text from '../rules/text.js';
import type { ModelClass } from '../validator.js';
import { describingAnnotation, ruleAnnotation, type Annotation, type AnnotationOptions } from './annotation.js';

export interface StringLengthOptions extends AnnotationOptions {
  minimumLength?: number;
}

export interface RangeOptions extends AnnotationOptions {
  minimumIsExclusive?: boolean;
  maximumIsExclusive?: boolean;
}

export interface DisplayOptions {
  /** What messages call the property where the page has no label, and its label in a generated form. */
  name?: string;
  description?: string;
  /** A placeholder. */
  prompt?: string;
  order?: number;
}

export type DataType =
  | 'text'
  | 'multilineText'
  | 'password'
  | 'emailAddress'
  | 'phoneNumber'
  | 'url'
  | 'creditCard'
  | 'postalCode'
  | 'date'
  | 'time'
  | 'dateTime'
  | 'number'
  | 'integer'
  | 'currency'
  | 'boolean'
  | 'upload'
  | (string & {});

type Choice = string | number | bigint | boolean | null;

/** Not missing, only spaces or an empty list. It is checked first, and if it fails the other rules stay quiet. */
export function required(options?: AnnotationOptions): Annotation {
  return ruleAnnotation({ ...presence.notEmpty('required'), stops: true }, options);
}

/** The checkbox is ticked. `required` would accept `false`. */
export function mustBeTrue(options?: AnnotationOptions): Annotation {
  return ruleAnnotation(presence.mustBeTrue(), options);
}

export function stringLength(max: number, options?: StringLengthOptions): Annotation {
  const rule = length('stringLength', options?.minimumLength ?? 0, max);
  // `length` would count a list's items. An object in the list's place fails as "not text".
  const check: Rule['check'] = (value, context) => rule.check!(Array.isArray(value) ? {} : value, context);
  return ruleAnnotation({ ...rule, check, description: { ...rule.description, type: 'string' } }, options);
}

/** Of text or a list. */
export function minLength(min: number, options?: AnnotationOptions): Annotation {
  return ruleAnnotation(length('minLength', min, Infinity), options);
}

/** Of text or a list. */
export function maxLength(max: number, options?: AnnotationOptions): Annotation {
  return ruleAnnotation(length('maxLength', 0, max), options);
}

/** Numbers, dates or text from `min` to `max`. */
export function range(min: Comparable, max: Comparable, options?: RangeOptions): Annotation {
  const lower = { at: min, isExclusive: options?.minimumIsExclusive };
  const upper = { at: max, isExclusive: options?.maximumIsExclusive };
  return ruleAnnotation(between('range', lower, upper), options);
}

/** The whole value matches. */
export function regularExpression(pattern: RegExp | string, options?: AnnotationOptions): Annotation {
  return ruleAnnotation(text.regularExpression(pattern), options);
}

export function emailAddress(options?: AnnotationOptions): Annotation {
  return ruleAnnotation(text.emailAddress(), options);
}

export function phone(options?: AnnotationOptions): Annotation {
  return ruleAnnotation(text.phone(), options);
}

export function url(options?: AnnotationOptions): Annotation {
  return ruleAnnotation(text.url(), options);
}

export function creditCard(options?: AnnotationOptions): Annotation {
  return ruleAnnotation(text.creditCard(), options);
}

/** Equals another property of the same object. */
export function compare(otherProperty: string, options?: AnnotationOptions): Annotation {
  return ruleAnnotation(equality.compare(otherProperty), options);
}

/** By default png, jpg, jpeg and gif. */
export function fileExtensions(extensions?: string | readonly string[], options?: AnnotationOptions): Annotation {
  return ruleAnnotation(text.fileExtensions(extensions), options);
}

/** One of the values of an enum, or of an object that stands for one. */
export function enumDataType(members: Record<string, string | number>, options?: AnnotationOptions): Annotation {
  return ruleAnnotation(equality.enumMember(members), options);
}

/** The values come as a list followed by options, or as one argument each. */
function readChoices(given: unknown[]): { values: readonly unknown[]; options?: AnnotationOptions } {
  const [first, options] = given;
  return Array.isArray(first) ? { values: first, options: options as AnnotationOptions } : { values: given };
}

export function allowedValues(values: readonly unknown[], options?: AnnotationOptions): Annotation;
export function allowedValues(...values: Choice[]): Annotation;
export function allowedValues(...given: unknown[]): Annotation {
  const { values, options } = readChoices(given);
  return ruleAnnotation(equality.oneOf('allowedValues', values), options);
}

export function deniedValues(values: readonly unknown[], options?: AnnotationOptions): Annotation;
export function deniedValues(...values: Choice[]): Annotation;
export function deniedValues(...given: unknown[]): Annotation {
  const { values, options } = readChoices(given);
  return ruleAnnotation(equality.noneOf('deniedValues', values), options);
}

/**
 * Validates a nested object, or each item of a list, by the rules of its class. Plain data gets the rules of `type`,
 * or else of the class of the property's default value. Write `() => Type` for a class that is defined later.
 */
export function validateComplexType(
  type?: ModelClass | (() => ModelClass),
  options?: Pick<AnnotationOptions, 'ruleSets' | 'when'>,
): Annotation {
  const remedy = 'validateComplexType(TheClass)';
  if (type) {
    // An arrow function has no prototype.
    const getClass = (): unknown => (type.prototype ? type : (type as () => ModelClass)());
    return ruleAnnotation(
      nestedModel(remedy, () => rulesOfValidator(getClass())),
      options,
    );
  }
  const ruleForDefault = (getDefault: () => unknown): Rule =>
    nestedModel(remedy, () => {
      const example = getDefault();
      return rulesOfInstance(Array.isArray(example) ? example[0] : example);
    });
  return ruleAnnotation(nestedModel(remedy), options, { ruleForDefault });
}

export function display(nameOrOptions: string | DisplayOptions): Annotation {
  const options = typeof nameOrOptions === 'string' ? { name: nameOrOptions } : nameOrOptions;
  const { name, description, prompt, order } = options;
  return describingAnnotation('display', { title: name, description, 'x-placeholder': prompt, 'x-order': order });
}

/** Says what kind of value it is, for generated forms and for reading a posted form. It checks nothing. */
export function dataType(type: DataType): Annotation {
  return describingAnnotation('dataType', { 'x-data-type': type });
}
