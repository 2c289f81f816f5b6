// Small bodies that stand for large models: a skipped or empty row has every one of its fields missing.
import { type } from 'arktype';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { annotate, fromJsonSchema, minLength, required, validateComplexType } from '../../src/entries/validation.js';
import { FORM, JSON_TYPE, many, posting } from './oversized.js';

const FIELDS = Array.from({ length: 50 }, (_, at) => `f${at}`);
const fieldsOf = (make) => Object.fromEntries(FIELDS.map((key) => [key, make(key)]));

function annotatedClass() {
  class Row {}
  class Group {
    items = [];
  }
  class Order {
    items = [];
    groups = [];
  }
  annotate(
    Row,
    fieldsOf(() => [required(), minLength(2)]),
  );
  annotate(Group, { items: [validateComplexType(Row)] });
  annotate(Order, { items: [validateComplexType(Row)], groups: [validateComplexType(Group)] });
  return Order;
}

function listsOf(object, list, row) {
  return object({ items: list(row), groups: list(object({ items: list(row) })) });
}

/** Each wants `items` and `groups[].items` to be rows of 50 texts of two characters or more. */
export const WIDE_VALIDATORS = {
  Zod: listsOf(z.object, z.array, z.object(fieldsOf(() => z.string().min(2)))),
  Valibot: listsOf(v.object, v.array, v.object(fieldsOf(() => v.pipe(v.string(), v.minLength(2))))),
  ArkType: listsOf(type, (row) => row.array(), type(fieldsOf(() => 'string >= 2'))),
  Yup: listsOf(yup.object, yup.array, yup.object(fieldsOf(() => yup.string().required().min(2)))),
  'a class': annotatedClass(),
  'JSON Schema': fromJsonSchema(
    listsOf(
      (properties) => ({ type: 'object', properties }),
      (items) => ({ type: 'array', items }),
      { type: 'object', properties: fieldsOf(() => ({ type: 'string', minLength: 2 })), required: FIELDS },
    ),
  ),
  'a function': ({ items = [], groups = [] }) => {
    const lists = [['items', items], ...groups.map((group, at) => [`groups[${at}].items`, group?.items ?? []])];
    const errors = {};
    for (const [path, rows] of lists)
      for (const [at, row] of rows.entries())
        for (const key of FIELDS) if (!(row?.[key]?.length >= 2)) errors[`${path}[${at}].${key}`] = 'Enter more.';
    return errors;
  },
};

const rowsOf = (count, value) => `[${many(count, () => JSON.stringify(fieldsOf(() => value)), ',')}]`;
export const postedRows = (count, value) => [
  many(count, (row) => FIELDS.map((key) => `items[${row}].${key}=${value}`).join('&'), '&'),
  FORM,
];
export const jsonRows = (count, value) => [`{"groups":[],"items":${rowsOf(count, value)}}`, JSON_TYPE];
const emptyRows = (count, row = '{}') => `[${many(count, () => row, ',')}]`;

/** Each gives a body and its type. All are within the limits on what is sent, and all have too much wrong. */
const WIDE_BODIES = {
  'one far row': () => ['items[10000].f0=x', FORM],
  'one row just within the entries': () => ['items[1900].f0=x', FORM],
  'a far row in a far group': () => ['groups[10000].items[10000].f0=x', FORM],
  'skipped rows spread over groups': () => [many(900, (at) => `groups[${at}].items[99].f0=x`, '&'), FORM],
  'empty JSON rows': () => [`{"items":${emptyRows(10_000)}}`, JSON_TYPE],
  'empty JSON rows just within the entries': () => [`{"items":${emptyRows(3900)}}`, JSON_TYPE],
  'empty JSON rows spread over groups': () => [`{"groups":${emptyRows(9000, `{"items":${emptyRows(9)}}`)}}`, JSON_TYPE],
  'blanks under a long path': () => {
    const opening = many(30, () => `{"${'k'.repeat(1000)}":`);
    return [`${opening}{${many(99_000, (at) => `"k${at}":""`, ',')}}${'}'.repeat(30)}`, JSON_TYPE];
  },
  'posted rows that are all wrong': () => postedRows(1950, 'x'),
  'posted rows that are all blank': () => postedRows(1950, ''),
  'JSON rows that are all wrong': () => jsonRows(1950, 'x'),
};

/** Every body with every validator, in the form of `OVERSIZED`. */
export const WIDE = Object.entries(WIDE_BODIES).flatMap(([body, make]) =>
  Object.entries(WIDE_VALIDATORS).map(([name, validator]) => [
    `${body}, with ${name},`,
    () => posting(...make(), validator),
    /limit of 100,000 entries|limit of 5,000 errors/,
  ]),
);
