export type { Model } from '../model/access.js';
export type { Template as MessageTemplate } from './catalogue/catalogue.js';
export type { MessageKey } from './catalogue/english.js';
export type { Findings, Message, Severity } from './finding.js';
export { registerMessages, type Messages } from './register-messages.js';
export {
  provideServices,
  registerValidator,
  setValidatorFactory,
  type ValidatorFactory,
} from './register-validator.js';
export { validate, type ValidateCallOptions, type ValidationResult } from './validate.js';
export type {
  ModelClass,
  RuleInfo,
  RuleSelector,
  Services,
  ValidateOptions,
  ValidationContext,
  Validator,
  ValidatorFunction,
  ValidatorObject,
} from './validator.js';
export { annotate, type Annotation, type AnnotationOptions } from './annotations/annotation.js';
export {
  allowedValues,
  compare,
  creditCard,
  dataType,
  deniedValues,
  display,
  emailAddress,
  enumDataType,
  fileExtensions,
  maxLength,
  minLength,
  mustBeTrue,
  phone,
  range,
  regularExpression,
  required,
  stringLength,
  url,
  validateComplexType,
  type DataType,
  type DisplayOptions,
  type RangeOptions,
  type StringLengthOptions,
} from './annotations/decorators.js';
export { defineRule, type RuleDefinition, type RuleFactory } from './annotations/define-rule.js';
export type { RuleValidator } from './engine/standard-validator.js';
export { createValidator, validatorFor, type ValidatorBuilder } from './fluent/create-validator.js';
export type { Path, ValueAt } from './fluent/paths.js';
export type { RuleChain } from './fluent/rule-chain.js';
export type { RuleContext } from './rule-context.js';
