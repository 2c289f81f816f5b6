import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { parseSubmission } from '../../src/entries/server.js';
import { createValidator, fromJsonSchema, registerMessages, validate } from '../../src/entries/validation.js';
import { addLocale } from '../../src/messages/register-messages.js';

for (const tag of ['de', 'nb', 'zh-Hant']) addLocale(tag, { required: tag });
registerMessages('en', { required: 'en' });
registerMessages('en-NZ', { required: 'en-NZ' });

const validator = createValidator((v) => {
  v.ruleFor('name').notEmpty();
  v.ruleFor('locale')
    .notEmpty()
    .withMessage((_model, _value, { locale }) => locale);
});

describe('Accept-Language', () => {
  for (const [header, language, locale] of [
    ['de-AT,de;q=0.9,en;q=0.8', 'de', 'de-AT'],
    ['zh-tw', 'zh-Hant', 'zh-TW'],
    ['zh-CN,en;q=0.5', 'zh-Hant', 'zh-CN'],
    ['nn-NO', 'nb', 'nn-NO'],
    ['de_DE.UTF-8', 'de', 'de-DE'],
    ['fr-CH, fr;q=0.9, de;q=0.8, en;q=0.5', 'de', 'de'],
    ['de;q=0.5, no', 'nb', 'no'],
    ['de ; Q=0.5, no ;q=0.5', 'de', 'de'],
    ['de;q=0, no;q=0.001', 'nb', 'no'],
    ['!!, , xx, de;q=0.1', 'de', 'de'],
    ['*;q=0.1, de;q=0.2', 'de', 'de'],
    ['fr, en-NZ;q=0.9', 'en-NZ', 'en-NZ'],
    ['en-GB, de;q=0.9', 'en', 'en-GB'],
    // The messages are English in any case, so the author's rules still see the first choice.
    ['fr-CH, en;q=0.8, de;q=0.5', 'en', 'fr-CH'],
    ['fr, *;q=0.8, de;q=0.5', 'en', 'fr'],
    ['cy, sv', 'en', 'cy'],
    ['de;q=0.000', 'en', 'en'],
    ['de;q=0, *', 'en', 'en'],
    ['constructor, __proto__, ;;;', 'en', 'en'],
  ]) {
    it(`"${header}" gives ${language}, as the locale ${locale}`, async () => {
      const wanted = { name: [language], locale: [locale] };
      assert.deepEqual((await validate(validator, {}, { locale: header })).errors, wanted);
      assert.deepEqual((await parseSubmission(new FormData(), validator, { locale: header })).errors, wanted);
    });
  }

  it('is read the same way by a Standard Schema', async () => {
    const schema = fromJsonSchema({ type: 'object', required: ['name'] });
    for (const each of [validator, schema]) {
      const { issues } = await each['~standard'].validate({}, { libraryOptions: { locale: 'fr, de_DE' } });
      assert.equal(issues[0].message, 'de');
    }
  });

  it('takes little work, however long it is', async (test) => {
    const { mock } = test.mock.method(Intl, 'getCanonicalLocales');
    for (const locale of ['xx-AA,yy,'.repeat(100_000), `de${'-x-a'.repeat(100_000)}`]) {
      assert.deepEqual((await validate(validator, {}, { locale })).errors.name, ['en']);
    }
    assert.ok(mock.callCount() < 100);
    assert.ok(mock.calls.every((call) => call.arguments[0].length <= 100));
  });
});

it('writes an unknown language’s numbers, dates and lists as English, on a German machine', () => {
  const script = `
    import { createValidator, fromJsonSchema, validate } from './dist/modules/validation/index.js';
    const rules = createValidator((v) => {
      v.ruleFor('size').lessThan(1234.5);
      v.ruleFor('day').lessThan('2020-03-01');
    });
    const schema = fromJsonSchema({ anyOf: [{ required: ['a'] }, { required: ['b'] }] });
    const said = [(0.5).toLocaleString()];
    for (const each of [rules, schema]) {
      const { errors } = await validate(each, { size: 2000, day: '2021-01-01' }, { locale: 'tlh' });
      said.push(...new Set(Object.values(errors).flat()));
    }
    console.log(JSON.stringify(said));`;
  const env = { ...process.env, LC_ALL: 'de_DE.UTF-8' };
  const [half, ...said] = JSON.parse(
    `${execFileSync(process.execPath, ['--input-type=module', '-e', script], { env })}`,
  );
  // Windows takes no language from the environment.
  if (process.platform !== 'win32') assert.equal(half, '0,5');
  assert.deepEqual(said, [
    'Size must be less than 1,234.5.',
    'Day must be earlier than March 1, 2020.',
    'Fill in A or B.',
  ]);
});
