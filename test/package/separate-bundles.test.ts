import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { runInThisContext } from 'node:vm';
import * as built from 'lumeo-forms/validation';
import * as source from '../../src/entries/validation.js';

it('shares validators and annotations between two copies of the library', async () => {
  assert.notEqual(built.validate, source.validate);
  const Pet = built.annotate(class {}, { name: source.required() });
  source.registerValidator(
    'owner',
    source.createValidator((v) => v.ruleFor('pet').setValidator(Pet)),
  );
  for (const { validate } of [built, source]) {
    assert.deepEqual((await validate('owner', { pet: {} })).errors, { 'pet.name': ['Name must be filled in.'] });
  }
});

it('takes a language from a classic script that is safe in any page encoding', async () => {
  const script = readFileSync(new URL('../../dist/locales/ja.js', import.meta.url), 'latin1');
  runInThisContext(script);
  const validator = source.createValidator((v) => v.ruleFor('id').notEmpty());
  assert.deepEqual((await source.validate(validator, {}, { locale: 'ja' })).errors, { id: ['Idを入力してください。'] });
});
