import { expect } from '@open-wc/testing';
import { fuzzing } from '../../support/fuzzing.js';
import { list, visit } from './drafts-page.js';

const FORM = list('guests', `<input name="name">${list('bags', '<input name="kg">', 'min="1"')}`, 'min="1"');

const guest = (name, ...weights) => ({ name, bags: weights.map((kg) => ({ kg })) });
const GUESTS = [guest('Ann', '1', '1'), guest('Bo', '2', '3'), guest('Ann', '1', '1')];

function changeSomething(form, below) {
  const pick = (items) => items[below(items.length)];
  const rowList = pick(form.querySelectorAll('lumeo-form-array'));
  const { length } = rowList.rows;
  const enter = () => {
    const input = pick(form.querySelectorAll('input'));
    input.value = pick(['', '1', 'Ann', `${below(1000)}`]);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const insert = () => rowList.insert(below(length + 1));
  pick([
    enter,
    enter,
    insert,
    () => rowList.removeAt(below(length)),
    () => rowList.move(below(length), below(length)),
  ])();
}

describe('any changes to nested lists come back from a draft, visit after visit', () => {
  const { seed: firstSeed, numRuns } = fuzzing(3);
  for (const [what, model] of Object.entries({
    'with no model': undefined,
    'with rows that are alike': { guests: GUESTS },
    'with ids': { guests: GUESTS.map((row, index) => ({ ...row, id: index + 1 })) },
  })) {
    for (let seed = firstSeed; seed < firstSeed + numRuns; seed++) {
      it(`${what}, seed ${seed}`, async () => {
        let state = seed * 7919;
        const below = (limit) => {
          state = (state * 48271) % 0x7fffffff;
          return state % limit;
        };
        let page = await visit(FORM, { model });
        for (let visits = 0; visits < 4; visits++) {
          page.form.click();
          for (let changes = 0; changes < 6; changes++) changeSomething(page.form, below);
          const left = page.form.model;
          page = await page.again();
          expect(page.form.model).to.eql(left);
        }
      });
    }
  }
});
