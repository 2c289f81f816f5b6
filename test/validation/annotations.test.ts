import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as lumeo from '../../src/entries/validation.js';

const { annotate, createValidator, defineRule, display, required, validate, validateComplexType, validatorFor } = lumeo;
const errorsOf = async (annotations, value, options?) =>
  (await validate(annotate(class {}, { value: annotations }), { value, other: 'x' }, options)).errors.value;

describe('annotations', () => {
  const Size = { 0: 'Small', 1: 'Large', Small: 0, Large: 1 };
  const CASES = [
    ['required', [], false, ' '],
    ['mustBeTrue', [], true, false],
    ['stringLength', [3, { minimumLength: 2 }], 'ab', 'a'],
    ['stringLength', [3], 'abc', ['a']],
    ['minLength', [1], [1], []],
    ['maxLength', [1], 'a', 'ab'],
    ['range', [1, 5, { maximumIsExclusive: true }], '1', 5],
    ['regularExpression', ['a|ab'], 'ab', 'abc'],
    ['regularExpression', [/\d+/gm], 12, '1\n2'],
    ['emailAddress', [], 'a@b', 'a'],
    ['phone', [], '1', 'a'],
    ['url', [], 'ftp://a', 'a'],
    ['creditCard', [], '18', '19'],
    ['compare', ['other'], 'x', ''],
    ['fileExtensions', [], 'a.gif', 'a.exe'],
    ['enumDataType', [Size], '1', 'Small'],
    ['allowedValues', ['a', 'b'], 'b', 'c'],
    ['deniedValues', [['a']], 'b', 'a'],
  ];
  for (const [name, parameters, passing, failing] of CASES) {
    it(`${name} passes ${JSON.stringify(passing)} and refuses ${JSON.stringify(failing)}`, async () => {
      assert.equal(await errorsOf(lumeo[name](...parameters), passing), undefined);
      assert.equal((await errorsOf(lumeo[name](...parameters), failing)).length, 1);
    });
  }

  it('says only that a required value is missing, by its display name', async () => {
    assert.deepEqual(await errorsOf([lumeo.url(), required(), display('Site')], ' '), ['Site must be filled in.']);
  });

  it('takes a severity, a condition and rule sets', async () => {
    assert.equal(await errorsOf(required({ severity: 'warning' }), ''), undefined);
    assert.equal(await errorsOf(required({ when: (model) => model.other !== 'x' }), ''), undefined);
    assert.equal(await errorsOf(required({ ruleSets: ['publish'] }), ''), undefined);
    assert.deepEqual(
      await errorsOf(required({ ruleSets: ['publish'], message: 'Hm.' }), '', { ruleSets: ['publish'] }),
      ['Hm.'],
    );
  });

  it('uses a defined rule in both spellings', async () => {
    const without = defineRule({
      name: 'forbiddenWords',
      message: '{label} must not contain {words}.',
      test: (text, { words }) => !words.some((word) => text.includes(word)),
    });
    const rule = without({ words: ['spam', 'ham'] });
    const chain = createValidator((v) => v.ruleFor('value').use(rule).withMessage('No {words}.'));
    assert.deepEqual((await validate(chain, { value: 'ham' })).errors, { value: ['No spam, ham.'] });
    assert.deepEqual(await errorsOf(rule, 'ham'), ['Value must not contain spam, ham.']);
    assert.equal(await errorsOf(rule, null), undefined);
  });

  it('does not let plain rows through for want of their class', () =>
    assert.rejects(
      errorsOf(validateComplexType(), [{}]),
      /"value" holds a plain object.*validateComplexType\(TheClass\)/,
    ));

  it('makes a class a Standard Schema', () => {
    const { issues } = validatorFor(annotate(class {}, { name: required() }))['~standard'].validate({});
    assert.deepEqual(issues, [{ message: 'Name must be filled in.', path: ['name'] }]);
  });

  it('names an annotation that was not called', () => {
    assert.throws(() => annotate(class {}, { name: required }), /required is no annotation/);
  });
});
