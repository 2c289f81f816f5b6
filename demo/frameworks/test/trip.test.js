import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { becomes, fill, keys, press, stateOf, useBrowser } from './browser.js';

const site = useBrowser();

const postOf = (page) =>
  page.$eval('form', (form) =>
    [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`).join(' '),
  );

const FIRST_POST =
  'code=007007 card=1234 phone=+493023125000 time=09:30 moment=2030-01-02T09:30 stay.start=2030-01-02 ' +
  'stay.end=2030-01-05 budget=20 budget=80 stars=3 tags=a signature=';

describe('controls whose value is not plain text', () => {
  for (const app of ['angular', 'react', 'svelte', 'vue']) {
    it(`are bound both ways in ${app}, whose echo disturbs no typing`, async () => {
      const page = await site.open(`/${app}/?trip`, '[name=signature]:defined');
      await becomes(() => postOf(page), FIRST_POST);

      await fill(page, 'code', '012345');
      await fill(page, 'card', '5678');
      await fill(page, 'phone', '+442079460000');
      await fill(page, 'time', '9:45 pm');
      await fill(page, 'moment', '4/3/2030');
      await fill(page, 'stay', '3/1/2030');
      await keys(page, 'budget', 'ArrowRight');
      await keys(page, 'stars', 'ArrowRight');
      await keys(page, 'tags', ...'bc,');
      await keys(page, 'signature', ...'Ada', 'Tab');
      const { signature, ...state } = await stateOf(page);
      assert.deepEqual(state, {
        code: '012345',
        card: '5678',
        phone: '+442079460000',
        time: '21:45',
        moment: '2030-03-04T09:30',
        stay: { start: '2030-01-03', end: '2030-01-05' },
        budget: [21, 80],
        stars: 4,
        tags: ['a', 'bc'],
      });
      assert.equal(signature.length, 1);

      await press(page, 'Start again');
      await becomes(() => postOf(page), FIRST_POST);
    });
  }
});
