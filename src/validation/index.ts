export type { Model } from '../model/access.js';
export type { Template as MessageTemplate } from './catalogue/catalogue.js';
export type { MessageKey } from './catalogue/keys.js';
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
