import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { isObject } from '../model/access.js';
import { registry } from '../validation/registry.js';
import { jsonSchemaShapes } from './json-schema-shapes.js';
import { ruleShapes } from './rule-shapes.js';
import type { Shape } from './shape.js';
import { valibotShapes } from './valibot-shapes.js';
import { yupShapes } from './yup-shapes.js';

interface AnyValidator {
  '~standard'?: Partial<StandardJSONSchemaV1.Props>;
  describe?(): unknown;
}

const DATE = { type: 'string', format: 'date' };

/** Without these, one part that JSON Schema cannot express makes the library give up on the whole. */
const LIBRARY_OPTIONS: Record<string, Record<string, unknown> | undefined> = {
  zod: {
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: object }): void {
      if (zodSchema._zod.def.type === 'date') Object.assign(jsonSchema, DATE);
    },
  },
  arktype: { fallback: { date: () => DATE, default: ({ base }: { base: unknown }) => base } },
};

function resolveName(given: unknown): unknown {
  return typeof given === 'string' ? registry.find?.(given) : given;
}

/** Whether a validator is another library's schema. Lumeo's own rules have the same interface. */
export function isSchema(given: unknown): boolean {
  const vendor = (resolveName(given) as AnyValidator | undefined)?.['~standard']?.vendor;
  return !!vendor && !vendor.startsWith('lumeo');
}

function readShapes(validator: AnyValidator): Shape[] {
  if (!isSchema(validator)) return ruleShapes(validator);
  const { vendor = '', jsonSchema } = validator['~standard']!;
  if (jsonSchema) {
    return jsonSchemaShapes(jsonSchema.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[vendor] }));
  }
  if (vendor === 'valibot') return valibotShapes(validator);
  if (vendor === 'yup') return yupShapes(validator.describe!());
  return [];
}

const cache = new WeakMap<object, Shape[]>();

/** The shapes of the model that a validator expects, as far as they can be read from it. */
export function validatorShapes(given: unknown): Shape[] {
  const validator = resolveName(given);
  if (!isObject(validator) && typeof validator !== 'function') return [];
  if (!cache.has(validator)) cache.set(validator, readShapes(validator as AnyValidator));
  return cache.get(validator)!;
}
