// One question of each type, as every kind of validator spells it. Both the page and the server import this.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import * as lumeo from '../../src/entries/validation.js';

const select = (...values) =>
  `<select name="a"><option></option>${values.map((value) => `<option>${value}</option>`).join('')}</select>`;
const boxes = (kind, ...values) => values.map((value) => `<input type="${kind}" name="a" value="${value}">`).join('');
const ISO_TIME = /^\d\d:\d\d$/;

const text = {
  controls: ['<input name="a">', '<lumeo-textarea name="a"></lumeo-textarea>'],
  default: 'abc',
};
const numbers = ['<input name="a" type="number">', '<lumeo-number-input name="a"></lumeo-number-input>'];

/** `right` and `wrong` are what a person enters. A validator that has no way to ask the question is left out. */
export const QUESTIONS = {
  text: {
    ...text,
    right: '007',
    zod: z.string(),
    valibot: v.string(),
    arktype: type('string'),
    yup: yup.string(),
    class: [lumeo.dataType('text')],
    json: { type: 'string' },
  },
  code: {
    ...text,
    default: '123',
    right: '007',
    wrong: '1',
    zod: z.string().min(3),
    valibot: v.pipe(v.string(), v.trim(), v.minLength(3)),
    arktype: type('string >= 3'),
    yup: yup.string().min(3),
    class: [lumeo.range(1, 999), lumeo.minLength(3)],
    json: { type: 'string', minLength: 3 },
  },
  email: {
    ...text,
    default: 'info@example.com',
    right: 'a@example.com',
    wrong: 'a',
    zod: z.email(),
    valibot: v.pipe(v.string(), v.email()),
    arktype: type('string.email'),
    yup: yup.string().email(),
    class: [lumeo.emailAddress()],
    json: { type: 'string', format: 'email' },
  },
  number: {
    controls: [...numbers, '<input name="a" inputmode="numeric">'],
    default: 5,
    right: '12',
    wrong: '0',
    zod: z.number().min(1),
    valibot: v.pipe(v.number(), v.minValue(1)),
    arktype: type('number >= 1'),
    yup: yup.number().min(1),
    class: [lumeo.range(1, 99)],
    json: { type: 'number', minimum: 1 },
  },
  coercedNumber: { controls: [...numbers, '<input name="a">'], default: 5, right: '0', zod: z.coerce.number() },
  tick: {
    controls: ['<input name="a" type="checkbox">', '<lumeo-switch name="a"></lumeo-switch>'],
    default: true,
    right: 'true',
    zod: z.boolean(),
    valibot: v.boolean(),
    arktype: type('boolean'),
    yup: yup.boolean(),
    class: [lumeo.dataType('boolean')],
    json: { type: 'boolean' },
  },
  yesOrNo: {
    controls: [select(true, false), boxes('radio', true, false)],
    default: true,
    right: 'false',
    zod: z.boolean(),
    valibot: v.boolean(),
    arktype: type('boolean'),
    yup: yup.boolean(),
    json: { type: 'boolean' },
  },
  choice: {
    controls: [select('s', 'm'), boxes('radio', 's', 'm')],
    default: 's',
    right: 'm',
    zod: z.enum(['s', 'm']),
    valibot: v.picklist(['s', 'm']),
    arktype: type("'s' | 'm'"),
    yup: yup.string().oneOf(['s', 'm']),
    class: [lumeo.allowedValues('s', 'm')],
    json: { type: 'string', enum: ['s', 'm'] },
  },
  numericChoice: {
    controls: [select(1, 2), boxes('radio', 1, 2)],
    default: 1,
    right: '2',
    zod: z.literal([1, 2]),
    valibot: v.picklist([1, 2]),
    arktype: type('1 | 2'),
    yup: yup.number().oneOf([1, 2]),
    json: { type: 'integer', enum: [1, 2] },
  },
  choices: {
    controls: [boxes('checkbox', 1, 2), '<select name="a" multiple><option>1</option><option>2</option></select>'],
    default: [1],
    right: '2',
    zod: z.array(z.literal([1, 2])).min(1),
    valibot: v.pipe(v.array(v.picklist([1, 2])), v.minLength(1)),
    arktype: type('(1 | 2)[] >= 1'),
    yup: yup.array(yup.number().oneOf([1, 2])).min(1),
    json: { type: 'array', items: { enum: [1, 2] }, minItems: 1 },
  },
  day: {
    controls: ['<input name="a" type="date">', '<lumeo-date-picker name="a"></lumeo-date-picker>'],
    default: '2020-01-02',
    right: '2024-02-29',
    zod: z.iso.date(),
    valibot: v.pipe(v.string(), v.isoDate()),
    class: [lumeo.dataType('date')],
    json: { type: 'string', format: 'date' },
  },
  dayAsText: {
    controls: ['<input name="a" type="date">'],
    isHandWrittenOnly: true,
    right: '2024-02-29',
    zod: z.string(),
    valibot: v.string(),
    json: { type: 'string' },
  },
  date: {
    controls: ['<input name="a" type="date">'],
    right: '2024-02-29',
    zod: z.date(),
    valibot: v.date(),
    arktype: type('Date'),
    yup: yup.date(),
  },
  coercedDate: { controls: ['<input name="a" type="date">'], right: '2024-02-29', zod: z.coerce.date() },
  moment: {
    controls: ['<input name="a" type="datetime-local">', '<lumeo-input name="a" type="datetime-local"></lumeo-input>'],
    default: '2020-01-02T03:04:05.000Z',
    right: '2024-07-01T23:30',
    zod: z.iso.datetime(),
    valibot: v.pipe(v.string(), v.isoTimestamp()),
    arktype: type('string.date.iso'),
    yup: yup.string().datetime(),
    class: [lumeo.dataType('dateTime')],
    json: { type: 'string', format: 'date-time' },
  },
  momentAsDate: {
    controls: ['<input name="a" type="datetime-local">'],
    isHandWrittenOnly: true,
    right: '2024-07-01T23:30',
    zod: z.coerce.date(),
    valibot: v.date(),
    arktype: type('Date'),
    yup: yup.date(),
  },
  localMoment: {
    controls: ['<input name="a" type="datetime-local">'],
    right: '2024-07-01T23:30',
    zod: z.iso.datetime({ local: true }),
    valibot: v.pipe(v.string(), v.isoDateTime()),
  },
  time: {
    controls: ['<input name="a" type="time">'],
    right: '09:30',
    zod: z.iso.time({ precision: 0 }),
    valibot: v.pipe(v.string(), v.isoTime()),
    arktype: type(ISO_TIME),
    class: [lumeo.dataType('time')],
    json: { type: 'string', format: 'time' },
  },
  file: {
    controls: ['<input name="a" type="file">', '<lumeo-file-upload name="a"></lumeo-file-upload>'],
    right: 'notes.txt',
    zod: z.file(),
    valibot: v.file(),
    arktype: type('File'),
    class: [lumeo.fileExtensions(['txt'])],
    json: { type: 'string', format: 'binary' },
  },
  files: {
    controls: ['<input name="a" type="file" multiple>'],
    right: 'notes.txt',
    zod: z.array(z.file()),
    valibot: v.array(v.file()),
    arktype: type('File[]'),
    json: { type: 'array', items: { type: 'string', format: 'binary' } },
  },
};

export const PRESENCES = ['required', 'optional', 'nullable', 'nullish', 'defaulted'];
/** Where the question stands: at the top, alone in a group that may be left out, or in a row beside a name. */
export const PATHS = { top: 'a', group: 'group.a', row: 'rows[0].a' };

const takesNull = (presence) => presence.startsWith('null');
const takesNoKey = (presence) => !['required', 'nullable'].includes(presence);

function classWith(properties, annotations) {
  class Model {
    constructor() {
      Object.assign(this, properties);
    }
  }
  lumeo.annotate(Model, annotations);
  return Model;
}

/** Each gives a validator, from the question's own part, its presence, its place and its default. */
export const VALIDATORS = {
  zod(own, presence, place, fallback) {
    const a = presence === 'required' ? own : presence === 'defaulted' ? own.default(fallback) : own[presence]();
    const rows = z.array(z.object({ name: z.string(), a })).min(1);
    return z.object({ top: { a }, group: { group: z.object({ a }).optional() }, row: { rows } }[place]);
  },
  valibot(own, presence, place, fallback) {
    const a = presence === 'required' ? own : presence === 'defaulted' ? v.optional(own, fallback) : v[presence](own);
    const rows = v.pipe(v.array(v.object({ name: v.string(), a })), v.minLength(1));
    return v.object({ top: { a }, group: { group: v.optional(v.object({ a })) }, row: { rows } }[place]);
  },
  arktype(own, presence, place, fallback) {
    const value = takesNull(presence) ? own.or('null') : own;
    const make = Array.isArray(fallback) ? () => [...fallback] : fallback;
    const a = presence === 'defaulted' ? value.default(make) : takesNoKey(presence) ? value.optional() : value;
    const rows = type({ name: 'string', a }).array().atLeastLength(1);
    return type({ top: { a }, group: { 'group?': { a } }, row: { rows } }[place]);
  },
  yup(own, presence, place, fallback) {
    const value = takesNull(presence) ? own.nullable() : own;
    const a = presence === 'defaulted' ? value.default(fallback) : takesNoKey(presence) ? value : value.defined();
    const rows = yup.array(yup.object({ name: yup.string(), a })).min(1);
    return yup.object({ top: { a }, group: { group: yup.object({ a }).default(undefined) }, row: { rows } }[place]);
  },
  class(own, presence, place, fallback) {
    const a = presence === 'defaulted' ? fallback : null;
    const annotations = { a: presence === 'required' ? [lumeo.required(), ...own] : own };
    if (place === 'top') return classWith({ a }, annotations);
    const Part = classWith(place === 'row' ? { name: '', a } : { a }, annotations);
    const nested = [lumeo.validateComplexType(Part)];
    if (place === 'group') return classWith({ group: new Part() }, { group: nested });
    return classWith({ rows: [new Part()] }, { rows: [lumeo.minLength(1), ...nested] });
  },
  json(own, presence, place, fallback) {
    const value = takesNull(presence) ? { anyOf: [own, { type: 'null' }] } : own;
    const a = presence === 'defaulted' ? { ...value, default: fallback } : value;
    const holder = (more) => ({
      type: 'object',
      properties: { ...more, a },
      required: takesNoKey(presence) ? [] : ['a'],
    });
    if (place === 'top') return holder();
    if (place === 'group') return { type: 'object', properties: { group: holder() } };
    const rows = { type: 'array', minItems: 1, items: holder({ name: { type: 'string' } }) };
    return { type: 'object', properties: { rows }, required: ['rows'] };
  },
};

/** What the form is given, and what the server is given. */
export function validatorsFor({ question, library, presence, place, isGenerated }) {
  const { [library]: own, default: fallback } = QUESTIONS[question];
  const schema = VALIDATORS[library](own, presence, place, fallback);
  if (library === 'json')
    return { page: isGenerated ? schema : lumeo.fromJsonSchema(schema), server: lumeo.fromJsonSchema(schema) };
  return { page: library === 'valibot' && isGenerated ? toStandardJsonSchema(schema) : schema, server: schema };
}

/** A value as plain data, in which a `Date`, a `File` and their text can be told apart. */
export function comparable(value) {
  if (value instanceof Date) return `Date ${value.toJSON()}`;
  if (value instanceof File) return `File ${value.name} ${value.size}`;
  if (Array.isArray(value)) return value.map(comparable);
  if (typeof value !== 'object' || !value) return value;
  const parts = Object.entries(value).filter(([, part]) => part !== undefined);
  return Object.fromEntries(parts.map(([key, part]) => [key, comparable(part)]));
}
