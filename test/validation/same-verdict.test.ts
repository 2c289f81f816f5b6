import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { z } from 'zod';
import { deleteAt } from '../../src/model/access.js';
import { clone } from '../../src/model/compare.js';
import {
  annotate,
  compare,
  createValidator,
  required,
  validate,
  validateComplexType,
} from '../../src/entries/validation.js';
import { drive } from './session-driver.js';

class Login {
  validate() {
    return { word: this.word === 'a' && 'Too plain.' };
  }
}
annotate(Login, { word: required(), again: compare('word') });
class Account {}
annotate(Account, { logins: validateComplexType(Login) });

const row = createValidator((v, self) => {
  v.ruleFor('qty')
    .notNull()
    .lessThanOrEqualTo((m) => m.max);
  v.ruleFor('qty').mustAsync(async (qty, _, { root }) => (await null, qty !== root.limit));
  v.ruleForEach('rows').setValidator(self);
  v.ruleSet('strict', () => v.ruleFor('max').notEmpty());
});
const order = createValidator((v) => {
  v.ruleFor('name')
    .cascade('stop')
    .notEmpty()
    .minimumLength(2)
    .withSeverity('warning')
    .must((name) => name !== 'bb');
  v.ruleFor('name')
    .mustAsync(async (name) => name !== 'a')
    .dependentRules(() => v.ruleFor('limit').notNull());
  v.ruleFor('home.city')
    .notEmpty()
    .when((m) => m.limit === 1);
  v.ruleFor('home')
    .must((home) => Object.keys(home ?? {}).length < 2)
    .setValidator(z.object({ zip: z.number() }));
  v.ruleFor('rows')
    .maximumLength(1)
    .custom((rows) => ({ name: Array.isArray(rows) && rows.some((r) => r?.qty === 2) && 'Two.' }));
  v.unless(
    (m) => m.name === 'bb',
    () =>
      v
        .ruleForEach('rows')
        .setValidator(row)
        .dependentRules(() => v.ruleFor('tags').notEmpty()),
  );
  v.ruleForEach('tags').must((tag, m, { index }) => m.tags.indexOf(tag) === index || tag === undefined);
  v.include(Account);
});

const PATHS =
  `name limit home home.city home.zip rows rows[0] rows[0].qty rows[0].max rows[1].qty rows[2].max rows[0].rows
  rows[0].rows[0].qty rows[0].rows[1].max tags tags[0] tags[1] logins logins[0].word logins[0].again logins[1].word`.split(
    /\s+/,
  );
const VALUES = ['', 'a', 'bb', null, 1, 2, {}, [], [{ qty: 2, max: 1 }, {}], { qty: 1 }, ['a', 'a']];
const step = fc.record({
  path: fc.constantFrom(...PATHS),
  value: fc.constantFrom(...VALUES),
  action: fc.constantFrom('set', 'set', 'set', 'set', 'delete', 'reload', 'switch'),
  waits: fc.boolean(),
});
const sorted = (messages) =>
  Object.fromEntries(Object.entries(messages).map(([path, list]) => [path, list.toSorted()]));

it('gives each field the same verdict after any edits as a full validation does', async () => {
  const property = fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
    const form = drive(order, {});
    for (const { path, value, action, waits } of steps) {
      if (action === 'set') form.edit(path, clone(value));
      else if (action === 'delete') {
        deleteAt(form.model, path);
        form.update([path]);
      } else if (action === 'reload') {
        form.model = clone(form.model);
        form.update();
      } else {
        form.options = { locale: 'en', ruleSets: form.options.ruleSets ? undefined : ['strict'] };
        form.update([path]);
      }
      if (!waits) continue;
      await form.settle();
      const { errors, warnings } = await validate(order, form.model, form.options);
      assert.deepEqual(sorted(form.messages()), sorted(errors));
      assert.deepEqual(sorted(form.messages(false)), sorted(warnings));
    }
  });
  await fc.assert(property, { seed: 20_261_221, numRuns: +(process.env.RUNS ?? 300) });
});
