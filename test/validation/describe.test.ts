import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { z } from 'zod';
import { describeValidator } from '../../src/validation/describe.js';
import * as lumeo from '../../src/entries/validation.js';

const { allowedValues, annotate, createValidator, dataType, display, maxLength, range, required, validateComplexType } =
  lumeo;

describe('describeValidator', () => {
  it('describes a class by its annotations and defaults', () => {
    class Row {
      qty = null;
    }
    class Order {
      note = '';
      isGift = false;
      colours = [];
      rows = [];
    }
    annotate(Row, { qty: [required(), range(1, 9)] });
    annotate(Order, {
      note: [display({ name: 'Your note', order: 2 }), dataType('multilineText'), required({ ruleSets: ['send'] })],
      colours: [allowedValues('red', 'blue'), maxLength(1)],
      rows: validateComplexType(Row),
      next: validateComplexType(Order),
    });
    assert.deepEqual(describeValidator(Order), {
      type: 'object',
      properties: {
        note: { type: 'string', default: '', title: 'Your note', 'x-order': 2, 'x-data-type': 'multilineText' },
        isGift: { type: 'boolean', default: false },
        colours: { type: 'array', maxItems: 1, items: { type: 'string', enum: ['red', 'blue'] } },
        rows: {
          type: 'array',
          items: { type: 'object', required: ['qty'], properties: { qty: { type: 'number', minimum: 1, maximum: 9 } } },
        },
        next: { $ref: '#' },
      },
    });
  });

  it('infers types from fluent rules, and limits only from those that always apply', () => {
    const validator = createValidator((v) => {
      v.ruleFor('person.age')
        .notNull()
        .greaterThan(17)
        .when((m) => m.isAdult);
      v.ruleFor('terms').equal(true);
      v.ruleFor('bornOn').lessThan('2020-01-01');
      v.ruleForEach('scores').precisionScale(3, 0).lessThan(500);
    });
    assert.deepEqual(describeValidator(validator), {
      type: 'object',
      required: ['terms'],
      properties: {
        person: { type: 'object', properties: { age: { type: 'number' } } },
        terms: { type: 'boolean', const: true },
        bornOn: { type: 'string', format: 'date', formatMaximum: '2019-12-31' },
        scores: { type: 'array', items: { type: 'integer', multipleOf: 1, exclusiveMaximum: 500 } },
      },
    });
  });

  it('lets a schema describe itself, and knows nothing of a function', () => {
    assert.deepEqual(describeValidator(z.object({ a: z.number() })).properties, { a: { type: 'number' } });
    assert.equal(
      describeValidator(() => ({})),
      undefined,
    );
  });
});
