import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inspect } from 'node:util';
import { createValidator, validate } from '../../src/entries/validation.js';

async function messageFor(rule, parameters, amount) {
  const validator = createValidator((v) => v.ruleFor('amount')[rule](...parameters));
  return (await validate(validator, { amount })).errors.amount?.[0];
}

const file = (name) => new File(['x'], name);

/** A rule, its arguments, values that pass, a value that fails, and how "Amount …" then goes on. */
const CASES = [
  ['notNull', [], ['', 0, false], undefined, 'must be filled in.'],
  ['notEmpty', [], ['a', 0, false, [0]], ' \n', 'must be filled in.'],
  ['notEmpty', [], [], [], 'must have at least 1 item.'],
  ['empty', [], [' ', []], 0, 'must be left empty.'],
  ['equal', ['yes'], ['yes'], '', 'must be yes.'],
  ['notEqual', ['admin'], ['Admin', ''], 'admin', 'must be different from admin.'],
  ['length', [2, 3], ['ab', [1, 2, 3]], 'abcd', 'must be 3 characters or fewer.'],
  ['length', [4], ['abcd'], 'abc', 'must be 4 characters.'],
  ['minimumLength', [2], ['ab'], [1], 'must have at least 2 items.'],
  ['maximumLength', [1], ['a', []], 'ab', 'must be 1 character or fewer.'],
  ['maximumLength', [1], [], 7, 'must be text.'],
  ['lessThan', [1000], [999.9, '999', 5n], 1000, 'must be less than 1,000.'],
  ['lessThanOrEqualTo', [0], [0, -1], 0.1, 'must be 0 or less.'],
  ['greaterThan', [0], [1], 0, 'must be more than 0.'],
  ['greaterThan', [0], [], Infinity, 'must be a number.'],
  ['greaterThanOrEqualTo', [0], [0], true, 'must be a number.'],
  ['greaterThanOrEqualTo', [0], [], '0x10', 'must be a number.'],
  [
    'greaterThan',
    ['2020-02-29'],
    ['2020-03-01', new Date('2021-01-01')],
    '2020-02-29',
    'must be later than February 29, 2020.',
  ],
  [
    'lessThanOrEqualTo',
    [new Date('2020-02-29')],
    ['2020-02-29'],
    '2020-03-01',
    'must be February 29, 2020 or earlier.',
  ],
  ['greaterThan', ['2020-01-01'], [], '2021-02-30', 'must be a real, complete date or time.'],
  ['inclusiveBetween', [1, 5], [1, 5], 6, 'must be from 1 to 5.'],
  ['inclusiveBetween', [1, Infinity], [1e9], 0, 'must be 1 or more.'],
  ['exclusiveBetween', [1, 5], [1.1], 5, 'must be less than 5.'],
  ['precisionScale', [4, 2], [99.99, -0.01, '012.50'], 1.234, 'must have 2 decimal places or fewer.'],
  ['precisionScale', [4, 2], [], 1e21, 'must have 2 digits or fewer before any decimals.'],
  ['precisionScale', [9, 6], [1e-6], 1e-7, 'must have 6 decimal places or fewer.'],
  ['precisionScale', [3, 0, true], ['12.00'], 1.5, 'must be a whole number.'],
  ['matches', [/b/g], ['abc', 'abc'], 'xyz', 'must be in the format asked for.'],
  ['emailAddress', [], ['a@b', 'ü@例.jp'], 'a@b\n', 'must be an email address, like name@example.com.'],
  ['phone', [], ['(030) 12.34 X 5', '٠١٢'], '+-', 'must be a phone number, like +44 20 7946 0000.'],
  ['url', [], ['HTTP://a'], 'javascript:alert(1)', 'must be a web address, like https://example.com.'],
  ['creditCard', [], ['4111 1111 1111 1111'], '4111 1111 1111 1112', 'must be a card number. Check each digit.'],
  ['base64', [], ['TQ==', 'TW Fu\n'], 'TQ=', 'must be Base64 text.'],
  [
    'fileExtensions',
    ['PDF, .tar.gz'],
    ['a.pdf', [file('b.TAR.gz')], []],
    [file('a.pdf'), file('pdf')],
    'must be one of these file types: .pdf, .tar.gz.',
  ],
  ['oneOf', [['a', 'b']], ['a', ['b', 'a'], []], ['a', 'c'], 'must be one of these: a, b.'],
  ['noneOf', [['root']], ['user'], 'root', 'was not accepted. Enter a different one.'],
];
const JUDGE_EMPTY = ['notNull', 'notEmpty', 'equal', 'notEqual'];

describe('built-in rules', () => {
  for (const [rule, parameters, passing, failing, ending] of CASES) {
    it(`${rule}(${inspect(parameters).slice(1, -1).trim()}) says that it ${ending}`, async () => {
      const empties = JUDGE_EMPTY.includes(rule) ? [] : [null, undefined, ''];
      for (const value of [...passing, ...empties]) assert.equal(await messageFor(rule, parameters, value), undefined);
      assert.equal(await messageFor(rule, parameters, failing), `Amount ${ending}`);
    });
  }

  it('compares a day with the day of a limit that has a time, as its message does', async () => {
    for (const hour of [0, 1, 23]) {
      const limit = new Date(2024, 0, 15, hour, 7);
      assert.equal(await messageFor('inclusiveBetween', [limit, limit], '2024-01-15'), undefined);
      assert.equal(
        await messageFor('lessThan', [limit], '2024-01-15'),
        'Amount must be earlier than January 15, 2024.',
      );
      assert.equal(await messageFor('greaterThan', [limit], '2024-01-16'), undefined);
    }
  });

  it('asks for a tick', async () => {
    assert.equal(await messageFor('mustBeTrue', [], false), 'Tick “Amount” to continue.');
    assert.equal(await messageFor('equal', [true], undefined), 'Tick “Amount” to continue.');
    assert.equal(await messageFor('mustBeTrue', [], true), undefined);
  });

  it('refuses a value of the wrong type with a message, even one that quotes it', async () => {
    const strangers = [
      Symbol(),
      Object.create(null),
      { toString: 1 },
      [[Object.create(null)]],
      NaN,
      new Date(NaN),
      new Map(),
    ];
    for (const [rule, parameters] of CASES) {
      const addRule = (chain) => chain[rule](...parameters);
      const validator = createValidator((v) => addRule(v.ruleFor('x')).withMessage('Not {value}.'));
      for (const x of strangers) {
        const { isValid } = await validate(validator, { x });
        if (!/^no|ength$/.test(rule)) assert.equal(isValid, false, `${rule} on ${inspect(x)}`);
      }
    }
  });

  // A rule that is quadratic would need hours here.
  it('gets through a megabyte of awkward text', async () => {
    const texts = [...'0 x@=.'].map((character) => `${character.repeat(1e6)}!`);
    texts.push(`x${' '.repeat(1e6)}!`, `x${'1'.repeat(1e6)}!`, `${'x1 '.repeat(3e5)}!`);
    for (const [rule, parameters] of new Map(CASES.map(([name, given]) => [name, given]))) {
      for (const text of texts) {
        const message = await messageFor(rule, parameters, text);
        if (/^(phone|creditCard|base64|precisionScale|lessThan)$/.test(rule)) assert.ok(message);
      }
    }
  });

  it('names a rule that is set up wrongly', () => {
    const defining = (define) => () => createValidator((v) => define(v.ruleFor('x')));
    assert.throws(
      defining((x) => x.length(5, 1)),
      /length needs/,
    );
    assert.throws(
      defining((x) => x.inclusiveBetween(5, 1)),
      /inclusiveBetween needs min <= max/,
    );
    assert.throws(
      defining((x) => x.lessThan(undefined)),
      /lessThan needs a limit/,
    );
    assert.throws(
      defining((x) => x.must('yes')),
      /must needs a function/,
    );
    assert.throws(
      defining((x) => x.withMessage('Hm')),
      /withMessage must follow a rule/,
    );
    assert.throws(
      defining((x) => x.notEmpty().withSeverity('Error')),
      /"Error"/,
    );
    assert.throws(
      defining((x) => x.setValidator(undefined)),
      /undefined is no validator/,
    );
  });
});

describe('two text boxes that hold numbers', () => {
  const passes = async (method, value, other) => {
    const validator = createValidator((v) => v.ruleFor('value')[method]((model) => model.other));
    return (await validate(validator, { value, other })).isValid;
  };
  // In ascending order.
  const texts = ['-10', '-9.5', '-.5', '0', '0.05', '.5', ' 9 ', '10', '90071992547409921', '90071992547409922'];
  const comparisons = {
    greaterThan: (a, b) => a > b,
    greaterThanOrEqualTo: (a, b) => a >= b,
    lessThan: (a, b) => a < b,
    lessThanOrEqualTo: (a, b) => a <= b,
  };
  for (const [method, compare] of Object.entries(comparisons)) {
    it(`are compared as numbers by ${method}`, async () => {
      for (const [rank, value] of texts.entries()) {
        for (const [otherRank, other] of texts.entries()) {
          assert.equal(await passes(method, value, other), compare(rank, otherRank), `${value} and ${other}`);
        }
      }
      for (const [value, other] of [
        ['1.50', '+01.5'],
        ['-0', '0.0'],
        [10n, '10'],
      ]) {
        assert.equal(await passes(method, value, other), compare(0, 0), `${value} and ${other}`);
      }
    });
  }

  it('can be the ends of a range', async () => {
    const validator = createValidator((v) => v.ruleFor('value').inclusiveBetween('9', '100'));
    const verdicts = await Promise.all(['8', '10', '900'].map((value) => validate(validator, { value })));
    assert.deepEqual(
      verdicts.map(({ isValid }) => isValid),
      [false, true, false],
    );
  });

  it('are equal to a number, but to each other only as text', async () => {
    assert.equal(await passes('equal', '10', 10), true);
    assert.equal(await passes('notEqual', 10, '10.0'), false);
    assert.equal(await passes('equal', '0123', '123'), false);
  });

  it('leave other text to be compared as text', async () => {
    assert.equal(await passes('greaterThan', '10:00', '09:30'), true);
    assert.equal(await passes('greaterThan', 'B2', 'A10'), true);
  });
});
