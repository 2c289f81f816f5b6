import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isObject } from '../model/access.js';
import { fromJsonSchema } from '../validation/json-schema/from-json-schema.js';
import { OWN_LOGIC, type OwnLogic } from '../validation/logic/own-logic.js';
import { openSession } from '../validation/open-session.js';
import { registry } from '../validation/registry.js';
import type { Shape } from '../validation/shapes/shape.js';
import { ruleShapes } from './rule-shapes.js';

function standardOf(validator: unknown): Partial<StandardSchemaV1.Props> | undefined {
  return (validator as Partial<StandardSchemaV1> | undefined)?.['~standard'];
}

export function resolveName(given: unknown): unknown {
  return (typeof given === 'string' && registry.find?.(given)) || given;
}

/** Whether a validator is a schema, which gives an output. Lumeo's own rules have the same interface, and give none. */
export function isSchema(given: unknown): boolean {
  const vendor = standardOf(resolveName(given))?.vendor;
  return !!vendor && vendor !== 'lumeo';
}

const converted = new WeakMap<object, unknown>();

/** A converter describes values and has no way to check them, so its JSON Schema does that, as in a generated form. */
export function withOwnCheck(given: unknown): unknown {
  const validator = resolveName(given) as object;
  if (!isSchema(validator) || standardOf(validator)!.validate) return given;
  if (!converted.has(validator)) converted.set(validator, fromJsonSchema(validator));
  return converted.get(validator);
}

export function ownLogicOf(given: unknown): OwnLogic | undefined {
  return (resolveName(given) as { [OWN_LOGIC]?: OwnLogic } | undefined)?.[OWN_LOGIC];
}

const cache = new WeakMap<object, Shape[]>();

/** The shapes of the model that a validator expects, as far as they can be read from it. */
export function validatorShapes(given: unknown): Shape[] {
  const validator = resolveName(given);
  if (!isObject(validator) && typeof validator !== 'function') return [];
  if (!cache.has(validator)) {
    cache.set(validator, isSchema(validator) ? openSession(validator, {})!.shapes! : ruleShapes(validator));
  }
  return cache.get(validator)!;
}
