import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { read } from './read-findings.js';

describe('where a message lands', () => {
  const cases = [
    ['fields called message and title', { message: ['A.'], title: ['B.'] }, ['message: A.', 'title: B.']],
    [
      'the same as texts under errors',
      { message: 'No.', errors: { message: 'A.', name: 'B.' } },
      ['message: A.', 'name: B.'],
    ],
    ['a lone headline', { message: 'Closed today.' }, [': Closed today.']],
    ['a headline with echoed input', { message: 'Closed today.', data: { email: 'a' } }, [': Closed today.']],
    ['an unknown field', { errors: { coupon: ['Expired.'], email: ['A.'] } }, [': Expired.', 'email: A.']],
    ['an unknown field in a bare map', { coupon: 'Expired.', email: 'A.' }, [': Expired.', 'email: A.']],
    ['one value of a list', { errors: { 'tags.1': ['A.'] } }, ['tags: A.']],
    ['a whole list and a whole row', { errors: { items: ['A.'], 'items.1': ['B.'] } }, ['items: A.', 'items[1]: B.']],
    ['a record about a list', { items: [{ message: 'A.', code: 'min' }] }, ['items: A.']],
    ['rows of texts', { errors: { items: [null, { qty: 'A.' }] } }, ['items[1].qty: A.']],
    ['a row that is gone', { errors: { 'items[7].qty': ['A.'] } }, [': A.']],
    [
      'a missing property',
      [{ instancePath: '/items/1', params: { missingProperty: 'qty' }, message: 'A.' }],
      ['items[1].qty: A.'],
    ],
    ['a stack trace', { message: 'Closed.', stack: ['at a'], trace: [{ file: 'a.php', message: 'x' }] }, [': Closed.']],
    ['a code beside its description', { error: 'invalid_grant', error_description: 'Expired.' }, [': Expired.']],
    ['markup, which stays text', { email: ['<b>A</b>'] }, ['email: <b>A</b>']],
    ['a wrapper within the errors', { message: 'No.', errors: { user: { email: 'A.' } } }, ['email: A.']],
    [
      'an unknown field of a wrapper',
      { message: 'No.', data: { coupon: { code: 'old', message: 'A.' }, email: { message: 'B.' } } },
      [': A.', 'email: B.'],
    ],
    ['a location', { detail: 'No.', errors: [{ location: 'body.email', message: 'A.', value: 'x' }] }, ['email: A.']],
    ['a location that is a part of the request', [{ location: 'body', path: 'coupon', msg: 'A.' }], [': A.']],
    [
      'locations that start with a part of the request, in a form with a field called body',
      {
        title: 'Unprocessable Entity',
        detail: 'validation failed',
        errors: [
          { location: 'body.items[0].qty', message: 'A.', value: 0 },
          { location: 'body', message: 'B.', value: { email: 'x', name: 'Ada' } },
          { location: 'query.email', message: 'C.' },
          { location: 'body.coupon', message: 'D.' },
          { location: 'body.body', message: 'E.' },
          { loc: ['body', 'voucher'], msg: 'F.' },
        ],
      },
      ['items[0].qty: A.', ': B.', 'email: C.', ': D.', 'body: E.', ': F.'],
    ],
    [
      'details that name a resource and list its causes',
      {
        kind: 'Status',
        status: 'Failure',
        message: 'Order "web" is invalid',
        reason: 'Invalid',
        details: {
          name: 'web',
          group: 'shop',
          kind: 'Order',
          causes: [
            { reason: 'FieldValueInvalid', message: 'A.', field: 'spec.items[0].qty' },
            { reason: 'FieldValueRequired', message: 'B.', field: 'metadata.name' },
          ],
        },
      },
      ['items[0].qty: A.', 'name: B.'],
    ],
    [
      'details that only name a resource',
      { kind: 'Status', message: 'It exists.', reason: 'AlreadyExists', details: { name: 'web', kind: 'orders' } },
      [': It exists.'],
    ],
    ['details that name a class', { message: 'Closed.', details: { name: 'QuotaError' } }, [': Closed.']],
    ['details that name a record', { error: { message: 'Gone.', details: { id: 4, name: 'Ada' } } }, [': Gone.']],
    ['details about the field called name', { message: 'No.', details: { name: 'Required' } }, ['name: Required']],
    ['plain text', 'Closed today.', [': Closed today.']],
    ['a list of texts', ['A.', 'B.'], [': A.', ': B.']],
  ];
  for (const [name, body, expected] of cases) it(name, () => assert.deepEqual(read(body), expected));
});

describe('a message for the whole form, beside one for a field', () => {
  const CLOSED = 'We are closed.';
  const spellings = { text: (message) => message, list: (message) => [message], object: (message) => ({ message }) };
  for (const key of ['', '$', '/', '#', 'root', 'base', '__all__', '_form', 'form', 'general', '_error', 'formError']) {
    it(`is shown under "${key}"`, () => {
      for (const spell of Object.values(spellings)) {
        const map = { [key]: spell(CLOSED), email: { message: 'A.' } };
        for (const body of [map, { errors: map }, { message: 'No.', error: map }, { data: map }]) {
          assert.deepEqual(read(body).sort(), [`: ${CLOSED}`, 'email: A.'], JSON.stringify(body));
        }
      }
    });
  }

  const email = { field: 'email', message: 'A.' };
  const cases = {
    'under an unknown name': { coupon: { message: CLOSED }, email: { message: 'A.' } },
    'under a name that servers also use': { code: [CLOSED], email: ['A.'] },
    'beside the map and a headline': { message: 'No.', formError: CLOSED, fieldErrors: { email: ['A.'] } },
    'as a record beside the map': { globalError: { message: CLOSED }, fieldErrors: { email: ['A.'] } },
    'in a list of maps': { errors: [{ '': CLOSED }, { email: 'A.' }] },
    'as a record’s list of reasons': { errors: [{ field: null, reasons: [CLOSED] }, email] },
    'as a record’s issue': { errors: [{ field: 'coupon', issue: CLOSED }, email] },
    'beside JSON paths': { errors: { '$.email': ['A.'], coupon: [CLOSED] } },
  };
  for (const [name, body] of Object.entries(cases)) {
    it(`is shown ${name}`, () => assert.deepEqual(read(body).sort(), [`: ${CLOSED}`, 'email: A.']));
  }

  it('is shown, as text, if it begins with markup', () => {
    const message = `<strong>Error:</strong> ${CLOSED}`;
    assert.deepEqual(read({ errors: { '': { message }, email: 'A.' } }), [`: ${message}`, 'email: A.']);
    assert.deepEqual(read(message), ['notAccepted']);
  });

  it('is not made of the values that come back under "form"', () => {
    const form = { name: 'Ada Lovelace', message: 'Hello there', topic: 'Two words' };
    assert.deepEqual(read({ form, errors: { email: ['A.'] } }), ['email: A.']);
  });
});

describe('a message that stands beside another', () => {
  it('is shown for a group whose field has one too', () => {
    const address = { message: 'We do not deliver there.', postalCode: { message: 'A.' } };
    assert.deepEqual(read({ errors: { address } }), ['address.postalCode: A.', 'address: We do not deliver there.']);
  });

  it('is shown in place of a code', () => {
    assert.deepEqual(read({ message: 'card_declined', error: 'Try another card.' }), [': Try another card.']);
  });

  it('is shown after a headline that has nothing else to sum up', () => {
    assert.deepEqual(read({ message: 'No.', details: 'We are closed.' }), [': No.', ': We are closed.']);
  });
});
