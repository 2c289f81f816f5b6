// Which control a value gets. A plan is plain data, so that two can be compared.
import { humanize } from '../../messages/finding.js';
import { childOf } from '../../model/access.js';
import { hasParts, isBlank, isEqual } from '../../model/compare.js';
import { flatten } from '../../validation/json-schema/flatten.js';
import { ANY_VALUE, type Schema } from '../../validation/json-schema/schema.js';
import { listedValues } from '../../validation/json-schema/unions.js';
import { textOf } from '../../validation/json-schema/value-text.js';
import { guessAutocomplete } from './autocomplete.js';
import { isFile, isFixed, isNumeric } from '../../validation/json-schema/schema-traits.js';
import { flag, isSpecialKind, planSpecial } from './special-controls.js';

export interface Choice {
  value: unknown;
  label: string;
}

export interface ControlPlan {
  /** One of the names that the `control` hint takes, `readonly` or `output`. */
  kind: string;
  attributes: Record<string, unknown>;
  choices?: Choice[];
  /** It is a file upload for a value that must be text. */
  holdsDataUrls?: boolean;
}

const KIND_WITH_OWN_ELEMENT =
  /^(textarea|password|number|date|checkbox|switch|select|combobox|radio|checkboxes|file|json)$/;
export const KINDS_WITH_OPTIONS: string[] = ['select', 'combobox', 'radio', 'checkboxes'];
const INPUT_TYPE = /^(text|email|url|tel|search|color|range|month|week|time|datetime-local|hidden)$/;

/** The formats and data types whose kind of control has another name. */
const KIND_OF_FORMAT = new Map<unknown, string>([
  ['multilineText', 'textarea'],
  ['phoneNumber', 'tel'],
  ['phone', 'tel'],
  ['uri', 'url'],
  ['date-time', 'datetime-local'],
  ['time-local', 'time'],
]);

/** Text that may be longer than this gets a textarea. */
const MAX_ONE_LINE_LENGTH = 255;
/** One choice out of more than this gets a combobox, which can be searched. */
const MAX_SELECT_CHOICES = 30;
/** Several choices out of more than this get a select, which takes less room. */
const MAX_CHECKBOXES = 12;

export function isControlKind(name: unknown): name is string {
  return KIND_WITH_OWN_ELEMENT.test(`${name}`) || INPUT_TYPE.test(`${name}`);
}

/** Whether the `control` hint takes this name without a renderer. */
export const isBuiltInHint = (name: unknown): boolean => isControlKind(name) || isSpecialKind(name) || name === 'rows';

/** What any control is given. */
function commonAttributes(flat: Schema, key: string, kind: string): Record<string, unknown> {
  const dataType = flat['x-data-type'] as string | undefined;
  return {
    placeholder: flat['x-placeholder'],
    autocomplete: flat['x-autocomplete'] ?? (kind === 'otp' ? undefined : guessAutocomplete(key, dataType, kind)),
    'data-no-draft': flag(flat.writeOnly),
    currency: flat['x-currency'],
    appearance: flat['x-appearance'],
    clearable: flag(flat['x-clearable']),
  };
}

function planSpecialControl(flat: Schema, key: string): ControlPlan | undefined {
  const special = flat['x-hidden'] || flat.readOnly || isFixed(flat) ? undefined : planSpecial(flat);
  if (!special) return undefined;
  const { kind } = special;
  const attributes = { ...commonAttributes(flat, key, kind), ...special.attributes };
  return { kind, attributes, holdsDataUrls: kind === 'signature' && !isFile(flat) };
}

/** A list is one control if it holds files, or is a pick from plain choices. */
function needsRows(flat: Schema, choices: Choice[] | undefined, takesFiles: boolean): boolean {
  if (flat['x-control'] === 'rows') return true;
  if (!choices) return !takesFiles;
  return choices.some(({ value }) => hasParts(value)) || choices.length < (flat.minItems ?? 1);
}

/**
 * Plans the control for the property `key`, which has been given the value `given`.
 * Gives nothing for an object, or for a list that needs rows.
 */
export function planControl(flat: Schema, key: string, given: unknown): ControlPlan | undefined {
  if (flat['x-compute']) return { kind: 'output', attributes: { compute: flat['x-compute'] } };
  const special = planSpecialControl(flat, key);
  if (special) return special;
  const isWhole = !!listedValues(flat) || flat['x-control'] === 'json';
  if (flat.type === 'object' && !isWhole) return undefined;
  // A hidden input could never be put right.
  if (isFixed(flat) && given !== undefined && !isEqual(given, flat.const) && !isBlank(flat.const)) {
    return { kind: 'select', attributes: {}, choices: choicesOf({ enum: [flat.const] }) };
  }
  const isList = flat.type === 'array' && !isWhole;
  const item = isList ? flatten(flat.items ?? ANY_VALUE) : flat;
  const choices = choicesOf(isYesOrNoChoice(flat) ? { enum: [true, false], ...flat } : item, flat['x-optionLabels']);
  const holdsFiles = isFile(flat) || isFile(item) || !!flat['x-extensions'];
  const asksForUpload = item.type === 'string' && (item.format === 'data-url' || flat['x-control'] === 'file');
  const takesFiles = holdsFiles || asksForUpload;
  if (isList && needsRows(flat, choices, takesFiles)) return undefined;

  let kind = chooseKind(flat, key, choices, takesFiles, isList);
  // An input would join the lines.
  if (kind === 'text' && typeof given === 'string' && /[\r\n]/.test(given)) kind = 'textarea';
  const isNumber = kind === 'number' || kind === 'range';
  const attributes = {
    ...commonAttributes(flat, key, kind),
    // The schema checks the limits. These only guide the control's arrows, slider or calendar.
    min: isNumber ? flat.minimum : flat.formatMinimum,
    max: isNumber ? flat.maximum : flat.formatMaximum,
    step: stepOf(flat, isNumber),
    multiple: isList && kind !== 'checkboxes' ? '' : undefined,
    // An input of the type `email` refuses letters outside ASCII.
    inputmode: flat.format === 'idn-email' ? 'email' : undefined,
    accept: flat['x-extensions'] ?? item.contentMediaType,
  };
  return { kind, attributes, choices, holdsDataUrls: kind === 'file' && asksForUpload && !holdsFiles };
}

/** A checkbox cannot be left unanswered, so a nullable boolean is a choice. So is one whose hint asks for that. */
function isYesOrNoChoice(flat: Schema): boolean {
  const hint = flat['x-control'];
  return flat.type === 'boolean' && (!!flat.nullable || hint === 'radio' || hint === 'select');
}

/** `labels` are those of a UI schema: a list, or an object by value. */
function choicesOf(flat: Schema, labels?: unknown): Choice[] | undefined {
  return flat.enum?.flatMap((value, index) => {
    if (value === null || value === '') return [];
    const label = childOf(labels, Array.isArray(labels) ? index : textOf(value)) as string | undefined;
    return [{ value, label: label ?? flat['x-enum-names']?.[index] ?? labelOf(value) }];
  });
}

/** A value that reads like an identifier, such as `in_stock`, becomes words. Any other is shown as it is. */
function labelOf(value: unknown): string {
  return textOf(value).replace(/^[a-z][\w-]*$/, humanize);
}

function chooseKind(
  flat: Schema,
  key: string,
  choices: Choice[] | undefined,
  takesFiles: boolean,
  isList: boolean,
): string {
  const hint = flat['x-control'];
  if (flat['x-hidden'] || isFixed(flat)) return 'hidden';
  if (flat.readOnly) return 'readonly';
  if (choices?.some(({ value }) => hasParts(value))) return 'select';
  if (isControlKind(hint) && (choices || !KINDS_WITH_OPTIONS.includes(hint))) return hint;
  if (takesFiles) return 'file';
  if (choices && isList) return choices.length > MAX_CHECKBOXES ? 'select' : 'checkboxes';
  if (choices) return choices.length > MAX_SELECT_CHOICES ? 'combobox' : 'select';
  if (flat.type === 'boolean') return 'checkbox';
  if (isNumeric(flat)) return 'number';
  return chooseTextKind(flat, key);
}

function chooseTextKind(flat: Schema, key: string): string {
  const named = [flat['x-data-type'], flat.format].map((name) => KIND_OF_FORMAT.get(name) ?? name).find(isControlKind);
  const kind = named ?? ((flat.maxLength as number) > MAX_ONE_LINE_LENGTH ? 'textarea' : 'text');
  return kind === 'text' && /password/i.test(key) ? 'password' : kind;
}

function stepOf(flat: Schema, isNumber: boolean): number | 'any' | undefined {
  if (flat.type === 'integer') return 1;
  // Money has the step of its currency.
  return isNumber && !flat['x-currency'] ? 'any' : undefined;
}
