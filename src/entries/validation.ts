export type { Model } from '../model/access.js';
export type { Template as MessageTemplate } from '../messages/catalogue.js';
export type { MessageKey } from '../messages/english.js';
export type { Findings, Message, Severity } from '../messages/finding.js';
export { registerMessages, type Messages } from '../messages/register-messages.js';
export {
  provideServices,
  registerValidator,
  setValidatorFactory,
  type ValidatorFactory,
} from '../validation/register-validator.js';
export { validate, type ValidateCallOptions, type ValidationResult } from '../validation/validate.js';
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
} from '../validation/validator.js';
export { annotate, type Annotation, type AnnotationOptions } from '../validation/annotations/annotation.js';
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
} from '../validation/annotations/decorators.js';
export { defineRule, type RuleDefinition, type RuleFactory } from '../validation/annotations/define-rule.js';
export type { RuleValidator } from '../validation/engine/standard-validator.js';
export { createValidator, validatorFor, type ValidatorBuilder } from '../validation/fluent/create-validator.js';
export type { Path, ValueAt } from '../validation/fluent/paths.js';
export type { RuleChain } from '../validation/fluent/rule-chain.js';
export { fromJsonSchema, type JsonSchemaValidator } from '../validation/json-schema/from-json-schema.js';
export type { RuleContext } from '../validation/rule-context.js';
