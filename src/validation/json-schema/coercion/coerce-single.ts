// Coerces a value that has no properties or rows of its own.
import { isObject } from '../../../model/access.js';
import { isBlank, isEqual } from '../../../model/compare.js';
import { readsAsNumber } from '../../conversion/from-text.js';
import type { Schema } from '../schema.js';
import type { Coerced, RequiredMessageKey } from './coerced.js';
import { isFile, isFixed, isNumeric } from '../schema-traits.js';

/** Turns a control's text into the choice, number or boolean that it spells. */
function toSchemaType(flat: Schema, given: unknown): unknown {
  if (isBlank(given) || isObject(given)) return given;
  const value = flat.enum?.find((choice) => !isObject(choice) && `${choice}` === `${given}`) ?? given;
  if (isNumeric(flat) && typeof value === 'string' && readsAsNumber(value)) return Number(value);
  if (flat.type === 'boolean' && (value === 'true' || value === 'false')) return value === 'true';
  return value;
}

function requiredMessageKey(flat: Schema): RequiredMessageKey {
  if (flat.const === true) return 'requiredTick';
  if (flat.enum) return 'requiredChoice';
  if (isFile(flat)) return 'requiredFile';
  return 'required';
}

export function coerceSingle(flat: Schema, given: unknown, path: string): Coerced {
  let value = given;
  // A file control holds a list, even for one file.
  if (isFile(flat) && Array.isArray(given)) value = given[0] ?? null;
  if (value === undefined) value = isFixed(flat) ? flat.const : flat.default;
  value = toSchemaType(flat, value);

  const isUnticked = value === false && !flat.nullable && !flat.enum && !flat.default;
  const isEmpty = isBlank(value) || isUnticked;
  // A plain checkbox always has an answer: unticked means no.
  const isPlainCheckbox = flat.type === 'boolean' && flat.const !== true && !flat.enum;
  const error = isEmpty ? requiredMessageKey(flat) : undefined;
  return {
    value,
    schema: flat,
    isEmpty,
    isEntered: !isEmpty && !isFixed(flat) && !isEqual(value, flat.default),
    requiredFields: isPlainCheckbox ? [] : [{ path, error }],
  };
}
