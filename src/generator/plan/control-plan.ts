// Which control a value gets. A plan is plain data, so that two can be compared.
import { humanize } from '../../messages/finding.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { textOf, type Schema } from '../../validation/json-schema/schema.js';
import { isFile } from './coerce.js';

export interface ControlPlan {
  /** One of the names that the `control` hint takes. */
  kind: string;
  attributes: Record<string, unknown>;
  choices?: [value: unknown, name: string][];
}

/** Each kind's element, where that is not a `<lumeo-input>` of the same type. */
export const TAGS: Record<string, string | undefined> = {
  textarea: 'textarea',
  password: 'password-input',
  number: 'number-input',
  date: 'date-picker',
  checkbox: 'checkbox',
  switch: 'switch',
  select: 'select',
  combobox: 'combobox',
  radio: 'radio-group',
  checkboxes: 'checkbox-group',
  file: 'file-upload',
};

const INPUT_TYPES = /^(text|email|url|tel|search|color|range|month|week|time|datetime-local|hidden)$/;

const KIND_OF_FORMAT = new Map(
  Object.entries({
    multilineText: 'textarea',
    phoneNumber: 'tel',
    phone: 'tel',
    uri: 'url',
    'idn-email': 'email',
    'date-time': 'datetime-local',
    'time-local': 'time',
  }),
);

/** Text that may be longer than this gets several lines. */
const LONG_TEXT = 255;
/** More choices than this are searched rather than scrolled, and more ticks than `MANY_TICKS` fold away. */
const MANY_CHOICES = 30;
const MANY_TICKS = 12;

/** By the key in lower case without separators, and then by the data type or the kind of control. */
const AUTOCOMPLETE = Object.entries({
  'given-name': /^(first|given)name$/,
  'family-name': /^(last|family|sur)name$/,
  name: /^fullname$/,
  username: /^username$/,
  'new-password': /^(new|confirm|repeat)password$|^passwordconfirm/,
  'current-password': /^(current|old)password$/,
  organization: /^(company|organi[sz]ation)$/,
  'street-address': /^street(address)?$/,
  'address-level2': /^(city|town)$/,
  'postal-code': /^(post(al)?code|zip(code)?)$/,
  'country-name': /^country$/,
  bday: /^(birth(day|date)|dateofbirth)$/,
  'cc-number': /^(creditcard|cardnumber)$/,
  email: /^email(address)?$/,
  tel: /^(tel|(tele)?phone(number)?|mobile)$/,
  url: /^(url|website)$/,
});

function tokenFor(name?: string): string | undefined {
  const word = `${name ?? ''}`.toLowerCase();
  return word ? AUTOCOMPLETE.find(([, keys]) => keys.test(word))?.[0] : undefined;
}

export const isKind = (kind: unknown): kind is string => Object.hasOwn(TAGS, `${kind}`) || INPUT_TYPES.test(`${kind}`);

function choicesOf(flat: Schema): ControlPlan['choices'] {
  const names = flat['x-enum-names'] ?? (flat['x-enumNames'] as string[] | undefined);
  const nameOf = (value: unknown): string => textOf(value).replace(/^[a-z][\w-]*$/, humanize);
  return flat.enum?.flatMap((value, at) =>
    value === null || value === '' ? [] : [[value, names?.[at] ?? nameOf(value)]],
  );
}

/** Gives nothing for an object, or a list that needs rows. */
export function planControl(flat: Schema, key: string): ControlPlan | undefined {
  const isList = flat.type === 'array';
  const item = isList ? flatten(flat.items ?? {}) : flat;
  const hinted = flat['x-control'];
  const isBoolean = flat.type === 'boolean';
  const isTriple = isBoolean && (flat.nullable || hinted === 'radio' || hinted === 'select');
  const choices = choicesOf(isBoolean && (isTriple || flat.enum) ? { enum: [true, false], ...flat } : item);
  const takesFiles = isFile(flat) || isFile(item) || !!flat['x-extensions'];
  if (flat.type === 'object' || (isList && ((!choices && !takesFiles) || hinted === 'rows'))) return undefined;

  const dataType = flat['x-data-type'] as string | undefined;
  const named = [dataType, flat.format].map((name) => KIND_OF_FORMAT.get(name!) ?? name).find(isKind);
  const count = choices?.length ?? 0;
  let kind = named ?? ((flat.maxLength as number) > LONG_TEXT ? 'textarea' : 'text');
  if (kind === 'text' && /password/i.test(key)) kind = 'password';
  if (flat.type === 'number' || flat.type === 'integer') kind = 'number';
  if (isBoolean) kind = 'checkbox';
  if (choices)
    kind = isList ? (count > MANY_TICKS ? 'select' : 'checkboxes') : count > MANY_CHOICES ? 'combobox' : 'select';
  if (takesFiles) kind = 'file';
  if (isKind(hinted)) kind = hinted;
  if (flat.readOnly) kind = 'readonly';
  if (flat['x-hidden'] || ('const' in flat && !isBoolean)) kind = 'hidden';

  const token =
    tokenFor(key.replace(/[-_]/g, '')) ?? tokenFor(dataType) ?? (kind === 'text' ? undefined : tokenFor(kind));
  const isNumber = kind === 'number' || kind === 'range';
  const attributes = {
    placeholder: flat['x-placeholder'],
    autocomplete: flat['x-autocomplete'] ?? token,
    // The schema checks these. Here they only steer the arrows, the slider and the calendar.
    min: isNumber ? flat.minimum : flat.formatMinimum,
    max: isNumber ? flat.maximum : flat.formatMaximum,
    step: flat.type === 'integer' ? 1 : isNumber ? 'any' : undefined,
    multiple: isList && kind !== 'checkboxes' ? '' : undefined,
    accept: flat['x-extensions'] ?? item.contentMediaType,
  };
  return { kind, attributes, choices };
}
