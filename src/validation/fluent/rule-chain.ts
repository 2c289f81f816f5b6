import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Annotation } from '../annotations/annotation.js';
import type { Template } from '../../messages/catalogue.js';
import type { RuleValidator } from '../engine/standard-validator.js';
import type { Severity } from '../../messages/finding.js';
import type { RuleContext } from '../rule-context.js';
import type { Comparable } from '../rules/comparison.js';
import type { Operand } from '../rules/other-field.js';
import type { Check, CustomAnswer } from '../rules/custom.js';
import type { ModelClass, ValidatorFunction, ValidatorObject } from '../validator.js';

export type RuleCondition<T> = (model: T, context: RuleContext<T>) => unknown;

/** Another library's schema may transform its input, so its types need not be the value's. */
type ForeignSchema = StandardSchemaV1 & { readonly '~lumeo'?: undefined };

/** A validator for a part of a model, or its registered name. */
export type NestedValidator<V> =
  | ForeignSchema
  | (Pick<RuleValidator<V>, '~lumeo'> & StandardSchemaV1)
  | ValidatorFunction<V>
  | ValidatorObject<V>
  | ModelClass
  | string;

/** Offers rules only where the value can be of their kind. */
type RulesFor<V, Kind, Rules> = unknown extends V ? Rules : [Extract<V, Kind>] extends [never] ? unknown : Rules;

type ItemOrValue<V> = V extends readonly (infer Item)[] ? Item : V;

/** What a value can be compared with. A date field gives text, and so does a text field that holds a number. */
type LimitFor<V> = unknown extends V
  ? Comparable
  : V extends number | bigint
    ? number | bigint
    : V extends string
      ? string | Date | number
      : V extends Date
        ? Date | string
        : never;

/** The rules for one path of a model `T`, whose value is a `V`. */
export type RuleChain<T, V> = GeneralRules<T, V> &
  Modifiers<T, V> &
  RulesFor<V, string, TextRules<T, V>> &
  RulesFor<V, string | readonly unknown[], LengthRules<T, V>> &
  RulesFor<V, Comparable, OrderRules<T, V>> &
  RulesFor<V, number | bigint | string, DecimalRules<T, V>> &
  RulesFor<V, boolean, CheckboxRules<T, V>> &
  RulesFor<V, string | { name: string } | readonly (string | { name: string })[], FileRules<T, V>>;

interface GeneralRules<T, V> {
  /** Neither `null` nor `undefined`. */
  notNull(): RuleChain<T, V>;
  /** Not missing, only spaces or an empty list. `0` and `false` are values. */
  notEmpty(): RuleChain<T, V>;
  empty(): RuleChain<T, V>;
  equal(other: Operand<T, V>): RuleChain<T, V>;
  notEqual(other: Operand<T, V>): RuleChain<T, V>;
  /** The value, or each item of a list, is among these. */
  oneOf(values: readonly ItemOrValue<V>[]): RuleChain<T, V>;
  noneOf(values: readonly ItemOrValue<V>[]): RuleChain<T, V>;
  /** Your own test. It is called for empty values too. */
  must(test: Check<T, V, boolean>): RuleChain<T, V>;
  /** Your own slow test. It is called once the chain's other rules pass. */
  mustAsync(test: Check<T, V, PromiseLike<boolean>>): RuleChain<T, V>;
  /** Returns its own messages: about the value, or by path. */
  custom(check: Check<T, V, CustomAnswer | Promise<CustomAnswer>>): RuleChain<T, V>;
  /** Adds a rule made with `defineRule`, or any other annotation. */
  use(annotation: Annotation): RuleChain<T, V>;
  /** Validates the value, unless it is missing, with another validator: by default, the one for its class. */
  setValidator(validator?: NestedValidator<NonNullable<V>>): RuleChain<T, V>;
}

interface Modifiers<T, V> {
  /** Sets the last rule's message. Text may have placeholders, such as `{label}` and `{value}`. */
  withMessage(message: Template | ((model: T, value: V, context: RuleContext<T>) => string)): RuleChain<T, V>;
  /** What messages call the value where the page has no label for it. */
  withName(name: string): RuleChain<T, V>;
  withSeverity(severity: Severity): RuleChain<T, V>;
  withErrorCode(code: string): RuleChain<T, V>;
  /** Makes all the rules so far conditional, or with `'current'` only the last. */
  when(condition: RuleCondition<T>, appliesTo?: 'all' | 'current'): RuleChain<T, V>;
  unless(condition: RuleCondition<T>, appliesTo?: 'all' | 'current'): RuleChain<T, V>;
  /** With `'stop'`, the chain ends at its first error. */
  cascade(mode: 'stop' | 'continue'): RuleChain<T, V>;
  /** The rules that `define` adds run only once this chain has passed. */
  dependentRules(define: () => void): RuleChain<T, V>;
}

interface TextRules<T, V> {
  /** The pattern is found somewhere in the text. */
  matches(pattern: RegExp | string): RuleChain<T, V>;
  emailAddress(): RuleChain<T, V>;
  phone(): RuleChain<T, V>;
  url(): RuleChain<T, V>;
  creditCard(): RuleChain<T, V>;
  base64(): RuleChain<T, V>;
}

interface LengthRules<T, V> {
  /** With one argument, exactly that long. */
  length(min: number, max?: number): RuleChain<T, V>;
  minimumLength(min: number): RuleChain<T, V>;
  maximumLength(max: number): RuleChain<T, V>;
}

interface OrderRules<T, V> {
  lessThan(max: Operand<T, LimitFor<V>>): RuleChain<T, V>;
  lessThanOrEqualTo(max: Operand<T, LimitFor<V>>): RuleChain<T, V>;
  greaterThan(min: Operand<T, LimitFor<V>>): RuleChain<T, V>;
  greaterThanOrEqualTo(min: Operand<T, LimitFor<V>>): RuleChain<T, V>;
  inclusiveBetween(min: Operand<T, LimitFor<V>>, max: Operand<T, LimitFor<V>>): RuleChain<T, V>;
  exclusiveBetween(min: Operand<T, LimitFor<V>>, max: Operand<T, LimitFor<V>>): RuleChain<T, V>;
}

interface DecimalRules<T, V> {
  /** Fits SQL's `decimal(precision, scale)`. */
  precisionScale(precision: number, scale: number, ignoreTrailingZeros?: boolean): RuleChain<T, V>;
}

interface CheckboxRules<T, V> {
  /** The checkbox is ticked. */
  mustBeTrue(): RuleChain<T, V>;
}

interface FileRules<T, V> {
  fileExtensions(extensions?: string | readonly string[]): RuleChain<T, V>;
}
