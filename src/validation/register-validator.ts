import { isObject } from '../model/access.js';
import { registry } from './registry.js';
import type { ModelClass, Services, Validator } from './validator.js';

/** Supplies the validator for a name or a model class, or nothing to leave it to `registerValidator`. */
export type ValidatorFactory = (key: string | ModelClass) => Validator<never> | null | undefined;

/** A class that has no validator of its own gets that of its nearest base class. */
function findRegistered(key: unknown): unknown {
  const validator = registry.validators?.get(key);
  if (validator || typeof key !== 'function') return validator;
  return findRegistered(Object.getPrototypeOf(key));
}

function findValidator(key: unknown): unknown {
  if (!key || key === Object) return undefined;
  return registry.factory?.(key as never) ?? findRegistered(key);
}

function announceChange(): void {
  registry.find = findValidator;
  for (const listener of [...registry.listeners]) listener();
}

/** Makes a validator known by a name, or as the one for models of a class and of its subclasses. */
export function registerValidator<T = Record<string, unknown>>(
  key: string | ModelClass<T>,
  validator: Validator<T>,
): void {
  if (!key || (typeof key !== 'string' && typeof key !== 'function')) {
    throw new TypeError('registerValidator needs a name or a class as its first argument.');
  }
  if (!isObject(validator) && typeof validator !== 'function') {
    throw new TypeError(`registerValidator: ${String(validator)} is no validator.`);
  }
  registry.validators ??= new Map();
  registry.validators.set(key, validator);
  announceChange();
}

/** Lets an app's dependency injection supply validators. It is asked before those that are registered. */
export function setValidatorFactory(factory: ValidatorFactory | undefined): void {
  registry.factory = factory;
  announceChange();
}

/** Sets what every rule gets as `context.services`. */
export function provideServices(services: Services | undefined): void {
  registry.services = services;
}
