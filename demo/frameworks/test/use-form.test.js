import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { becomes, defineElements, keys, modelOf, press, settled, useBrowser, withLateLibrary } from './browser.js';

const site = useBrowser();

const RED = { id: 1, name: 'Red', players: ['R1', 'R2'] };
const BLUE = { id: 2, name: 'Blue', players: ['B1'] };
const FIRST = { title: 'Spring', town: 'Leeds', teams: [RED, BLUE] };

const read = (page, member) => page.evaluate((member) => window.form[member], member);
const call = (page, method, ...given) => page.evaluate((method, given) => window.form[method](...given), method, given);
const shownIn = (page) => page.$$eval('fieldset [name]', (controls) => controls.map(({ value }) => value));

async function expectLeague(page, league, changedValues) {
  await becomes(
    () => shownIn(page),
    league.teams.flatMap(({ name, players }) => [name, ...players]),
  );
  await becomes(() => modelOf(page), league);
  await becomes(() => page.$eval('#title', ({ textContent }) => textContent), league.title);
  await settled(page);
  await becomes(() => read(page, 'changedValues'), changedValues);
}

async function open(app) {
  const page = await site.open(`/${app}/?league`, 'lumeo-input:defined');
  await expectLeague(page, FIRST, {});
  return page;
}

async function mountAgain(page) {
  await page.evaluate(() => window.show(false));
  await becomes(() => page.evaluate(() => [document.querySelector('lumeo-form'), window.form.element]), [null, null]);
  await page.evaluate(() => window.show(true));
  await page.waitForSelector('lumeo-form');
}

for (const app of ['angular', 'react', 'react-dev', 'svelte', 'vue']) {
  describe(`useForm in ${app}`, () => {
    // StrictMode renders everything twice.
    it('renders for a keystroke only what reads that value', { skip: app === 'react-dev' }, async () => {
      // Not `open`, whose own reading of the form would count as the component's.
      const page = await site.open(`/${app}/?league`, 'lumeo-input:defined');
      await becomes(() => modelOf(page), FIRST);
      await settled(page);
      const before = await page.evaluate(() => window.renders);
      for (const key of 'abc') {
        await keys(page, 'title', 'End', key);
        await settled(page);
      }
      await becomes(() => page.evaluate(() => window.renders), { ...before, title: before.title + 3 });
      await keys(page, app === 'angular' ? 'teams.0.name' : 'teams[0].name', 'x');
      await settled(page);
      assert.deepEqual(await page.evaluate(() => window.renders), { ...before, title: before.title + 3 });
    });

    it('loads a model with fewer or more rows, ignores an equal one, and gets its rows back at a reset', async () => {
      const page = await open(app);
      await keys(page, 'title', 'End', 's');
      await page.evaluate((league) => window.load(league), FIRST);
      await expectLeague(page, { ...FIRST, title: 'Springs' }, { title: 'Springs' });
      const fewer = { ...FIRST, title: 'Summer', teams: [BLUE] };
      const more = { ...FIRST, teams: [RED, BLUE, { id: 3, name: 'Green', players: [] }] };
      for (const league of [fewer, more]) {
        await page.evaluate((league) => window.load(league), league);
        await expectLeague(page, league, {});
      }
      for (const teams of [[BLUE], [BLUE, RED, BLUE, RED]]) {
        await page.evaluate((teams) => {
          const { setValue, fields } = window.form;
          if (fields) fields.teams().value.set(teams);
          else setValue('teams', teams);
        }, teams);
        await expectLeague(page, { ...more, teams }, { teams });
        await press(page, 'Reset');
        await expectLeague(page, more, {});
      }
    });

    it('keeps edits, and what was saved, when the form is mounted again', async () => {
      const page = await open(app);
      await keys(page, 'town', 'End', '!', 'Enter');
      await becomes(() => site.sent('register').length, 1);
      await expectLeague(page, { ...FIRST, town: 'Leeds!' }, {});
      await keys(page, 'title', 'End', 's');
      await page.evaluate(() => {
        const { addRow, fields } = window.form;
        if (fields) fields.teams[1].players().value.update((players) => [...players, 'B2']);
        else addRow('teams[1].players', 'B2');
      });
      const changes = { title: 'Springs', teams: [RED, { ...BLUE, players: ['B1', 'B2'] }] };
      await expectLeague(page, { town: 'Leeds!', ...changes }, changes);
      await mountAgain(page);
      await expectLeague(page, { town: 'Leeds!', ...changes }, changes);
      await press(page, 'Save');
      await becomes(() => read(page, 'hasUnsavedChanges'), false);
      assert.equal(site.sent('register').length, 2);
    });

    it('waits for elements that are defined late, and keeps what was typed before', async () => {
      const page = await site.open(`/${app}/?league`, 'lumeo-input', withLateLibrary);
      await page.focus('input');
      await page.keyboard.down('Control');
      await keys(page, '', 'a');
      await page.keyboard.up('Control');
      await keys(page, '', 'X');
      await defineElements(page);
      await expectLeague(page, { ...FIRST, title: 'X' }, { title: 'X' });
      await keys(page, '', 'Backspace', 'Enter');
      await becomes(() => read(page, 'errors'), { title: ['Title must be filled in.'] });
      assert.deepEqual([await read(page, 'isValid'), await read(page, 'submitCount')], [false, 1]);
    });

    it('keeps its rows while their controls are disabled', async () => {
      const page = await open(app);
      await page.$eval('fieldset', (fieldset) => (fieldset.disabled = true));
      await keys(page, 'title', 'End', 's');
      await settled(page);
      await page.$eval('fieldset', (fieldset) => (fieldset.disabled = false));
      await expectLeague(page, { ...FIRST, title: 'Springs' }, { title: 'Springs' });
    });

    if (app === 'angular') {
      it('applies Angular’s own rules', async () => {
        const page = await open(app);
        assert.equal(await page.$('[name=town][readonly]'), null);
        await keys(page, 'title', 'End', '!');
        await page.waitForSelector('[name=town][readonly]');
      });
      return;
    }

    it('moves a row with its elements and its own rows, and takes several changes at once', async () => {
      const page = await open(app);
      const player = await page.$('[name="teams[0].players[1]"]');
      await call(page, 'moveRow', 'teams', 0, 1);
      await expectLeague(page, { ...FIRST, teams: [BLUE, RED] }, { teams: [BLUE, RED] });
      assert.equal(await player.evaluate(({ isConnected, name }) => isConnected && name), 'teams[1].players[1]');
      const names = await page.evaluate(() => {
        const { form } = window;
        form.removeRow('teams', 0);
        form.addRow('teams', { name: 'Green', players: ['G1'] }, 0);
        form.removeRow('teams[1].players', 0);
        form.setValue('teams[1].name', 'Pink');
        form.element.requestSubmit();
        return form.values.teams.map(({ name }) => name);
      });
      assert.deepEqual(names, ['Green', 'Pink']);
      const teams = [
        { name: 'Green', players: ['G1'] },
        { id: 1, name: 'Pink', players: ['R2'] },
      ];
      await becomes(() => site.sent('register').map(({ body }) => JSON.parse(body).teams), [teams]);
      await expectLeague(page, { ...FIRST, teams }, {});
    });

    it('names an index that the list does not have, and an element that is no form', async () => {
      const page = await open(app);
      await assert.rejects(call(page, 'removeRow', 'teams', -1), /"teams" has no row -1/);
      await assert.rejects(call(page, 'moveRow', 'teams', 2, 0), /"teams" has no row 2/);
      await expectLeague(page, FIRST, {});
      await assert.rejects(
        page.$eval('form', (form) => window.form.ref(form)),
        /needs a <lumeo-form>/,
      );
    });

    if (app === 'react-dev') return;

    it('renders the values and rows on a server, and hydrates with what was typed early', async () => {
      const release = site.hold('.js');
      const page = await site.open(`/${app}/rendered.html?league`, '#town');
      assert.equal(await page.$eval('#title', ({ textContent }) => textContent), 'Spring');
      assert.equal((await shownIn(page)).length, 5);
      await keys(page, 'title', 'X');
      release();
      await page.waitForSelector('lumeo-input:defined');
      await expectLeague(page, { ...FIRST, title: 'X' }, { title: 'X' });
    });
  });
}
