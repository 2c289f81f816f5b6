// Controls hold text and blanks. A schema expects its own types, and no key where nothing was entered.
// Coercion turns the first into the second, and finds out on the way which fields are required.
// What was loaded and has not been edited goes through as it came.
import { childOf, type Model } from '../../../model/access.js';
import { hasParts, isBlank, isEqual } from '../../../model/compare.js';
import { joinPath } from '../../../model/path.js';
import { accepts } from '../accepts.js';
import { effectiveSchema } from '../effective-schema.js';
import { flatten } from '../flatten.js';
import { valueOfKey, withKeys } from '../key-steps.js';
import { isFixed, propertyPath } from '../schema-traits.js';
import { ANY_VALUE, type Schema } from '../schema.js';
import { listedValues } from '../unions.js';
import { firstVariant, hasTypeOf, isAny, variantFor, variantsOf, type Variant } from '../variants.js';
import { assembleObject } from './assemble-object.js';
import { coerceSingle } from './coerce-single.js';
import { lacksRequiredValue, type Choice, type Coerced, type CoercionOptions } from './coerced.js';

/** A branch may add a field that another condition depends on. A condition that undoes itself would never settle. */
const MAX_ROUNDS = 32;

/** Gives a copy of a value as its schema expects it. */
export function coerce(schema: Schema, given: unknown, options: CoercionOptions): Coerced {
  const flat = flatten(schema);
  const { path, loaded, form } = options;
  if (form?.isLiteral(path)) {
    return { value: given, schema: flat, isEmpty: false, isEntered: true, isAsLoaded: false, requiredFields: [] };
  }
  const variants = flat.type === 'object' ? undefined : variantsOf(flat);
  if (variants && (!isAny(flat) || form?.chosenAt(path))) return coerceVariant(flat, variants, given, options);

  if (listedValues(flat) || flat['x-control'] === 'json') return coerceSingle(flat, given, options);
  const isList = flat.type === 'array' && Array.isArray(given);
  // A form's fields make an object of whatever was loaded in their place.
  const isGroup = flat.type === 'object' && hasParts(given) && (!!form || hasTypeOf(flat, given));
  if (!isList && !isGroup) return coerceSingle(flat, given, options);
  const isOfOtherType = loaded !== undefined && !hasTypeOf(flat, loaded);
  const inner = isOfOtherType ? { ...options, loaded: undefined } : options;
  const coerced = isList ? coerceList(flat, given, inner) : coerceObject(flat, given as Model, inner);
  if (!isOfOtherType || (coerced.isEntered && !form?.isUnedited(path, given, loaded))) return coerced;
  // Nothing has been entered in place of a loaded value that these fields cannot show.
  if (isBlank(loaded) && !Array.isArray(loaded) && !flat.nullable && flat.types) return coerced;
  return {
    value: withKeys(loaded),
    schema: flat,
    isEmpty: isBlank(loaded),
    isEntered: !isBlank(loaded),
    isAsLoaded: true,
    requiredFields: [],
  };
}

function choose(variants: Variant[], given: unknown, { path, form }: CoercionOptions): Variant {
  const branches = form?.chosenAt(path);
  return variants.find(({ branch }) => branches?.includes(branch)) ?? variantFor(variants, withKeys(given));
}

function coerceVariant(flat: Schema, variants: Variant[], given: unknown, options: CoercionOptions): Coerced {
  const chosen = choose(variants, given, options);
  const coerced = coerce(chosen.schema, given, options);
  // A loaded null has no variant of its own.
  if (coerced.isAsLoaded && isAny(flat)) return { ...coerced, requiredFields: [] };
  // Choosing a constant is all that a person can do to give it.
  const isAnswer = isFixed(chosen.schema) && chosen !== firstVariant(variants);
  return isAnswer ? { ...coerced, isEmpty: false, isEntered: true } : coerced;
}

const isNullRow = (row: Coerced): boolean => row.isEmpty && !row.isAsLoaded && !!row.schema.nullable;

function coerceList(flat: Schema, given: unknown[], options: CoercionOptions): Coerced {
  const { path, form } = options;
  const loaded = options.loaded as unknown[] | undefined;
  // One control, such as a group of checkboxes, may show the whole list, and in an order of its own.
  const items = loaded && form?.isUnedited(path, given, loaded) ? loaded : given;
  const indexes = items === loaded ? undefined : form?.loadedIndexes(path);
  const rows = Array.from(items, (row, index) =>
    coerce(flat.items ?? ANY_VALUE, row ?? null, {
      ...options,
      path: joinPath(path, index),
      loaded: childOf(loaded, indexes?.[index] ?? index),
    }),
  );
  const value = rows.map((row) => (isNullRow(row) ? null : row.value));
  const isEntered = !isEqual(value, flat.default ?? []);
  const needsNothing = (row: Coerced): boolean =>
    row.isEmpty &&
    (!!row.schema.nullable || (row.isAsLoaded && row.value === '' && accepts(flat.items ?? ANY_VALUE, '')));
  const requiredFields = rows.flatMap((row) => (needsNothing(row) ? [] : row.requiredFields));
  if (flat.minItems) requiredFields.push({ path });
  const isAsLoaded = loaded?.length === rows.length && rows.every((row) => row.isAsLoaded);
  return { value, schema: flat, isEmpty: !value.length && !isEntered, isEntered, isAsLoaded, requiredFields };
}

function coerceObject(flat: Schema, given: Model, options: CoercionOptions): Coerced {
  const { path, loaded } = options;

  // A property is coerced again only if its schema changes. Unions inside unions would otherwise take exponential time.
  const cache = new Map<string, { schema: Schema; coerced: Coerced }>();
  function coerceProperty(key: string, schema: Schema): Coerced {
    const cached = cache.get(key);
    if (cached?.schema === schema) return cached.coerced;
    const inner = { ...options, path: propertyPath(flat, path, key), loaded: valueOfKey(loaded, key) };
    const coerced = coerce(schema, valueOfKey(given, key), inner);
    cache.set(key, { schema, coerced });
    return coerced;
  }

  const hasBranches = !!(flat.conditions ?? flat.unions);
  // The first round keeps the values of every branch, as a condition may test any of them.
  let result = assembleObject(flat, given, { ...options, keepsAllBranches: hasBranches }, coerceProperty);
  if (!hasBranches) return result;
  let choices: Choice[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { value } = result;
    choices = [];
    const schema = effectiveSchema(flat, value, (variants) => {
      choices.push({ variants, chosen: choose(variants, value, options) });
      return choices.at(-1)!.chosen;
    });
    if (round && schema === result.schema) break;
    result = assembleObject(schema, given, options, coerceProperty);
  }
  // A variant may need no answer beyond being chosen.
  const isPicked = choices.some(({ variants, chosen }) => chosen !== firstVariant(variants));
  const isAnswer = isPicked && !lacksRequiredValue(result) && Object.keys(result.value as Model).length > 0;
  return { ...result, choices, isEmpty: result.isEmpty && !isAnswer };
}
