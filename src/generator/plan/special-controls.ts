// The controls that a value gets only when its format or a hint asks, and only if its schema suits them.
import { flatten } from '../../validation/json-schema/flatten.js';
import { isFile, isNumeric } from '../../validation/json-schema/schema-traits.js';
import { ANY_VALUE, type Schema } from '../../validation/json-schema/schema.js';

type Attributes = Record<string, unknown>;

interface SpecialControl {
  /** What the schema must be, for the author who has asked for it on another. */
  needs: string;
  suits(flat: Schema): boolean;
  attributes?(flat: Schema): Attributes;
}

const MOST_STARS = 100;

/** The attribute for a hint that is true or false. */
export const flag = (isOn: unknown): '' | undefined => (isOn ? '' : undefined);

const itemOf = (flat: Schema): Schema => flatten(flat.items ?? ANY_VALUE);
const isText = (flat: Schema): boolean => flat.type === 'string' && !flat.enum && !isFile(flat);
const isNumber = (flat: Schema): boolean => isNumeric(flat) && !flat.enum;
const isPair = (flat: Schema): boolean =>
  flat.type === 'array' && flat.minItems === 2 && flat.maxItems === 2 && isNumber(itemOf(flat));

function isDayRange(flat: Schema): boolean {
  const keys = Object.keys(flat.properties ?? {});
  return flat.type === 'object' && keys.length === 2 && keys.includes('start') && keys.includes('end');
}

/** A slider's `min`, `max` and `step`, if the schema has a limit on each side. */
function scaleOf(flat: Schema): Attributes | undefined {
  const number = isPair(flat) ? itemOf(flat) : flat;
  const { exclusiveMinimum: above, exclusiveMaximum: below } = number;
  const [min, max] = [above ?? number.minimum, below ?? number.maximum];
  if (!isNumber(number) || typeof min !== 'number' || typeof max !== 'number') return undefined;
  const step = (number.multipleOf as number | undefined) ?? (number.type === 'integer' ? 1 : undefined);
  if (!step) return { min, max, step: 'any' };
  // A slider counts its steps from `min`, and a schema from zero.
  const withoutNoise = (value: number): number => Number(value.toPrecision(15));
  const [first, last] = [min, max].map((limit) => withoutNoise(limit / step));
  return {
    min: withoutNoise(step * (above === min ? Math.floor(first) + 1 : Math.ceil(first))),
    max: withoutNoise(step * (below === max ? Math.ceil(last) - 1 : Math.floor(last))),
    step,
  };
}

function isStarCount(flat: Schema): boolean {
  const { minimum = 1, maximum = Infinity } = flat as { minimum?: number; maximum?: number };
  return isNumber(flat) && flat.type === 'integer' && minimum >= 1 && maximum <= MOST_STARS;
}

function codeAttributes(flat: Schema): Attributes {
  const { maxLength, minLength } = flat;
  const pattern = `${flat.pattern ?? ''}`;
  const [, repeats] = /{(\d+)}\$?$/.exec(pattern) ?? [];
  return { length: maxLength ?? repeats ?? minLength, alphanumeric: flag(/[a-z]-[a-z]|\\w/i.test(pattern)) };
}

const FOR_TEXT: SpecialControl = { needs: 'text', suits: isText };

const SPECIAL_CONTROLS = new Map(
  Object.entries<SpecialControl>({
    otp: { ...FOR_TEXT, attributes: codeAttributes },
    mask: {
      needs: 'text, and the hint "mask"',
      suits: (flat) => isText(flat) && !!flat['x-mask'],
      attributes: (flat) => ({ mask: flat['x-mask'], 'keep-format': flag(flat['x-keepFormat']) }),
    },
    phone: { ...FOR_TEXT, attributes: (flat) => ({ country: flat['x-country'] }) },
    'time-picker': FOR_TEXT,
    'date-time-picker': FOR_TEXT,
    'date-range': {
      needs: 'an object with only "start" and "end"',
      suits: isDayRange,
      attributes: ({ properties }) => ({
        min: flatten(properties!.start).formatMinimum,
        max: flatten(properties!.end).formatMaximum,
      }),
    },
    percent: {
      needs: 'a number that may be a fraction',
      suits: (flat) => isNumber(flat) && flat.type === 'number',
      attributes: ({ minimum, maximum }) => ({ percent: '', min: minimum, max: maximum, step: 'any' }),
    },
    slider: {
      needs: 'a number with a minimum and a maximum, or a list of exactly two',
      suits: (flat) => !!scaleOf(flat),
      attributes: (flat) => ({ range: flag(isPair(flat)), ...scaleOf(flat) }),
    },
    rating: {
      needs: 'an integer from 1 to a maximum',
      suits: isStarCount,
      attributes: (flat) => ({ max: flat.maximum }),
    },
    tags: { needs: 'a list of text', suits: (flat) => flat.type === 'array' && isText(itemOf(flat)) },
    signature: { needs: 'text or a file', suits: (flat) => isText(flat) || isFile(flat) },
  }),
);

/** The formats that name their control otherwise. */
const KIND_OF_FORMAT = new Map<unknown, string>([
  ['one-time-code', 'otp'],
  ['e164', 'phone'],
  ['time', 'time-picker'],
  ['time-local', 'time-picker'],
  ['date-time', 'date-time-picker'],
]);

export const isSpecialKind = (name: unknown): boolean => SPECIAL_CONTROLS.has(name as string);

function kindOfFormat(flat: Schema): unknown {
  const { format } = flat;
  // Each would change what the value means: the first to +44…, which the pattern may not expect, the second to 0 to 1.
  if (format === 'phone' && flat.pattern) return undefined;
  if (format === 'percent' && !((flat.maximum as number) <= 1)) return undefined;
  return KIND_OF_FORMAT.get(format) ?? format;
}

export function planSpecial(flat: Schema): { kind: string; attributes: Attributes } | undefined {
  const kind = `${flat['x-control'] ?? (flat['x-mask'] ? 'mask' : kindOfFormat(flat))}`;
  const control = SPECIAL_CONTROLS.get(kind);
  return control?.suits(flat) ? { kind, attributes: control.attributes?.(flat) ?? {} } : undefined;
}

/** What the control that a hint asks for needs, if the schema is not that. */
export function unmetNeedOf(flat: Schema): string | undefined {
  const control = SPECIAL_CONTROLS.get(flat['x-control'] as string);
  return control && !control.suits(flat) ? control.needs : undefined;
}
