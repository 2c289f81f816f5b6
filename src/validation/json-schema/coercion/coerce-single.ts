// Coerces a value that has no properties or rows of its own.
import { isObject } from '../../../model/access.js';
import { isBlank, isEqual } from '../../../model/compare.js';
import { readsAsNumber } from '../../conversion/from-text.js';
import type { Schema } from '../schema.js';
import { includesValue } from '../constants.js';
import { withKeys } from '../key-steps.js';
import { listedValues } from '../unions.js';
import type { Coerced, CoercionOptions, RequiredMessageKey } from './coerced.js';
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
  if (flat.enum || flat.type === 'boolean') return 'requiredChoice';
  if ((flat['x-control'] ?? flat.format) === 'signature') return 'requiredSignature';
  if (isFile(flat)) return 'requiredFile';
  return 'required';
}

/** Text that is required must not be blank, although JSON Schema would let it be. Other blanks may be real answers. */
function isBlankAnswer(flat: Schema, value: unknown): boolean {
  const listed = listedValues(flat);
  if (listed) return includesValue(listed, value);
  return !flat.types && !isFile(flat);
}

export function coerceSingle(flat: Schema, given: unknown, { path, loaded, form }: CoercionOptions): Coerced {
  const isAsLoaded = loaded !== undefined && (form ? form.isUnedited(path, given, loaded) : given === loaded);
  let value = isAsLoaded ? loaded : given;
  // It may have had fields before.
  if (form) value = withKeys(value);
  // A file control holds a list, even for one file.
  if (isFile(flat) && Array.isArray(value)) value = value[0] ?? null;
  if (value === undefined) value = isFixed(flat) ? flat.const : flat.default;
  if (!isAsLoaded) value = toSchemaType(flat, value);

  const isUnticked = value === false && flat.type === 'boolean' && !flat.nullable && !flat.enum && !flat.default;
  const isEmpty = isBlank(value) || isUnticked;
  // A plain checkbox always has an answer: unticked means no.
  const isPlainCheckbox =
    flat.type === 'boolean' && flat.const !== true && !flat.enum && value !== null && value !== '';
  const isMissing = isEmpty && !((isAsLoaded || isFixed(flat)) && isBlankAnswer(flat, value));
  const isResting = loaded === undefined && flat.default === undefined && !!form?.isResting(path);
  return {
    value,
    schema: flat,
    isEmpty: isEmpty || isResting,
    isEntered: !isEmpty && !isResting && !isFixed(flat) && !isEqual(value, flat.default),
    isAsLoaded,
    requiredFields: isPlainCheckbox ? [] : [{ path, error: isMissing ? requiredMessageKey(flat) : undefined }],
  };
}
