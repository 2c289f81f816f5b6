import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { evaluate } from './evaluate.js';

const MODEL = {
  zip: '007',
  qty: '3',
  word: 'abc',
  none: null,
  spaces: '  ',
  yes: true,
  no: false,
  größe: 2,
  'first-name': 'Zoë',
  address: { 'post-code': 'N1' },
  tags: ['a', 'b'],
  extras: ['10', '2.5', '', null],
  nothing: [],
  guests: [{ price: 19.99, qty: 3 }, undefined, { price: '0.1', qty: null }],
  day: new Date('2024-02-29'),
  file: new File(['x'], 'x.txt'),
};

const TABLES = {
  'literals and names': [
    ['1.5e2 + .5', 150.5],
    [`'it\\'s'`, "it's"],
    ['"a\\nb"', 'a\nb'],
    [`''`, ''],
    ['größe', 2],
    [`field('first-name')`, 'Zoë'],
    [`field('address.post-code')`, 'N1'],
    [`address['post-code']`, 'N1'],
    [`field('guests')[0].qty`, 3],
    ['tags.length + word.length', 5],
    ['gone.deeper[4]', null],
  ],
  arithmetic: [
    ['3 * 19.99', 59.97],
    ['1000.1 - 1000', 0.1],
    ['0.1 + 0.2 == 0.3', true],
    ['0.3 / 0.1', 3],
    ['0.3 % 0.1', 0],
    ['1 / 3 * 3', 1],
    ['qty + zip', 10],
    ['none + gone + spaces + nothing + 1', 1],
    ['yes * 12 + no * 5', 12],
    [`'on' * 12`, 12],
    ['1 / 0', null],
    ['1 % none', null],
    ['1 / 0 + 2', 2],
    ['word * 2 + 1', null],
    [`'0x10' * 1`, null],
    [`'1,5' * 1`, null],
    ['1e308 * 10', null],
    ['-0', 0],
    ['0 * -1', 0],
  ],
  rounding: [
    ['round(1.005, 2)', 1.01],
    ['round(-1.005, 2)', -1.01],
    ['round(2.5)', 3],
    ['round(-0.4)', 0],
    ['round(1250, -2)', 1300],
    ['round(1e21, 2)', 1e21],
    ['round(1e-9, 2)', 0],
    ['round(word)', null],
  ],
  text: [
    ['zip', '007'],
    ['yes ? zip : 1', '007'],
    ['none || zip', '007'],
    [`concat(zip, '-', 1.5, none, gone, word * 1)`, '007-1.5'],
    [`concat(extras, ' ', day, file, address)`, '10, 2.5 2024-02-29'],
  ],
  comparing: [
    ['zip == 7', true],
    [`zip == '7'`, false],
    [`'10' > '9'`, true],
    [`'09:30' < '10:00'`, true],
    ['word > 1 || word <= 1', false],
    ['none < 1 || none >= 0 || gone <= gone', false],
    [`gone == null && spaces == '' && nothing == null`, true],
    ['none == 0', false],
    [`yes == 'true' && yes == 'on' && no == 'false' && gone == false`, true],
    [`none == 'false' || word == true`, false],
    [`tags == 'a'`, false],
  ],
  truth: [
    [`!'0' && !'0.00' && !'false' && !spaces && !nothing && !0 && !(word * 1)`, true],
    [`!'no' || !tags || !file || !day || !address || !-1`, false],
    ['empty(none) && empty(spaces) && empty(nothing) && empty(no)', true],
    [`empty(0) || empty('false') || empty(file)`, false],
  ],
  lists: [
    ['sum(guests, price * qty)', 59.97],
    ['sum(extras)', 12.5],
    ['sum(tags)', null],
    ['sum(gone) + sum(gone, price) + count(gone) + count(gone, true)', 0],
    ['count(guests)', 3],
    ['count(guests, price > 1)', 1],
    ['count(word)', 1],
    ['min(extras, 4)', 2.5],
    ['max(none, -1)', -1],
    ['max(nothing)', null],
    ['max(1, word)', null],
    [`includes(extras, 10) && includes(tags, 'b') && includes(word, 'abc')`, true],
    [`includes(word, 'a') || includes(gone, 'a')`, false],
  ],
  dates: [
    [`day == '2024-02-29' && day < '2024-03-01'`, true],
    [`'2024-01-01T10:00' == '2024-01-01T10:00:00'`, true],
    [`'2024-01-01T10:00+02:00' < '2024-01-01T09:00Z'`, true],
    [`word >= '2024-01-01' || '2023-02-30' >= '2023-01-01'`, false],
    [`max('2024-01-02', '2023-12-31')`, '2024-01-02'],
    [`days('2024-02-28', '2024-03-01')`, 2],
    [`days('2024-03-31T23:00', '2024-03-30T01:00')`, -1],
    ['days(none, day)', null],
    [`age('2023-13-01')`, null],
  ],
  'what is out of reach': [
    'constructor',
    '__proto__',
    'toString',
    'globalThis',
    'address.constructor.name',
    `field('address.__proto__')`,
    'tags.map',
    'word.trim',
    'day.getTime',
    'file.name',
  ].map((text) => [text, null]),
};

for (const [topic, table] of Object.entries(TABLES)) {
  describe(topic, () => {
    for (const [text, expected] of table) it(text, () => assert.equal(evaluate(text, MODEL), expected));
  });
}

describe('today', () => {
  for (const [now, date, years] of [
    [new Date(2023, 1, 28, 23, 59), '2023-02-28', 18],
    [new Date(2023, 2, 1, 0, 1), '2023-03-01', 19],
    [new Date(2024, 1, 29, 12), '2024-02-29', 20],
  ]) {
    it(`is the local date, and someone born on 29 February 2004 is ${years} on ${date}`, (test) => {
      test.mock.timers.enable({ apis: ['Date'], now });
      assert.equal(evaluate('today()'), date);
      assert.equal(evaluate(`age('2004-02-29')`), years);
    });
  }
});

describe('an object in the model', () => {
  it('is never coerced', () => {
    const fail = () => assert.fail('A method was called.');
    const model = { x: { toString: fail, valueOf: fail, [Symbol.toPrimitive]: fail }, y: [Object.create(null)] };
    for (const text of ['x + y', '-x', 'round(x, y)', 'max(x, y)', 'days(x, y)', 'age(x)', 'sum(y)']) {
      assert.equal(evaluate(text, model), null, text);
    }
    assert.equal(evaluate(`x == 'a' || x < y || includes(y, 1)`, model), false);
    assert.equal(evaluate('concat(x, y)', model), '');
  });

  it('gives the fields of its class, and nothing else that it inherits', () => {
    class Order {
      #size = 4;
      get size() {
        return this.#size;
      }
      set size(size) {
        this.#size = size;
      }
    }
    assert.equal(evaluate('size', new Order()), 4);
    assert.equal(evaluate('secret', Object.create({ secret: 1 })), null);
  });
});

describe('a name', () => {
  const model = { rate: 1, tax: 7, orders: [{ rate: 2, lines: [{ rate: 3, qty: 10 }, { qty: 20 }] }] };

  it('is looked up in its own row, then outwards', () => {
    assert.equal(evaluate('rate', model, 'orders[0].lines[0]'), 3);
    assert.equal(evaluate('rate + tax + count(lines)', model, 'orders[0]'), 11);
    assert.equal(evaluate('sum(orders, rate * sum(lines, qty + tax))', model), 88);
  });

  it('does not fall through from a row in which it is hidden', () => {
    assert.equal(evaluate('rate', model, 'orders[0].lines[1]'), null);
  });
});
