// Back to a page that is parsed anew. Whatever was typed must be where it was: the page before leaving is the right answer.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { association, collection, djangoRow, formset, razorRow, twins } from '../features/conventions/markup.js';
import { until } from '../support/waiting.js';
import { inEachEngine } from './engines.js';
import { runFlowSite } from './site.js';

const SCRIPTS = { 'the whole bundle': 'lumeo.js', 'the loader': 'lumeo-loader.js' };

const FIELDS = `<lumeo-input name="email" aria-label="Email"></lumeo-input><input name="note">`;
const WIDGETS = `<div id="first"></div>
  <lumeo-form id="inline" action="/away">${FIELDS}</lumeo-form>
  <div id="second"></div>
  <dialog open><lumeo-form action="/away">${FIELDS}</lumeo-form></dialog>
  <script>
    for (const host of [first, second]) host.attachShadow({ mode: 'open' }).innerHTML = '<lumeo-form>${FIELDS}</lumeo-form>';
  </script>`;

const LATE_DIALOG = `<button id="show">Show</button><lumeo-form id="inline">${FIELDS}</lumeo-form><script>
  show.onclick = () => show.insertAdjacentHTML('afterend', '<dialog open><lumeo-form>${FIELDS}</lumeo-form></dialog>');
</script>`;

const ISLAND = `<lumeo-form action="/away"><input name="email"><lumeo-input name="topic"></lumeo-input></lumeo-form>`;
const HOST_FORMS = `<form action="/away?first">${ISLAND}
    <input name="title"><input name="email"><textarea name="text"></textarea><lumeo-input name="tag"></lumeo-input>
    <input type="checkbox" name="urgent"><select name="size"><option>Small<option>Large</select>
    <lumeo-select name="tone"><option value="">None</option><option>Warm</option></lumeo-select>
  </form>
  <form action="/other"><input type="hidden" name="token" value="1"><input name="title">${ISLAND}<input name="email"></form>`;

const BUTTONS = ['up', 'remove']
  .map((action) => `<button type="button" data-action="${action}">${action}</button>`)
  .join('');
const ORDER = `<lumeo-form><form action="/away" method="post">
  <lumeo-form-array name="lines" min="1"><template>
    <input type="hidden" name="code"><input name="product"><lumeo-form-field label="Price"><lumeo-number-input name="price"></lumeo-number-input></lumeo-form-field>
    <input type="checkbox" name="gift">
    <lumeo-form-array name="notes">
      <template><lumeo-textarea name="text"></lumeo-textarea></template>
      <button type="button" data-action="add" class="add-note">Add a note</button>
    </lumeo-form-array>${BUTTONS}
  </template><button type="button" data-action="add" id="add">Add</button></lumeo-form-array>
  <lumeo-input name="customer"></lumeo-input>
</form></lumeo-form>
<script>
  history.replaceState(history.state ?? { mine: true }, '');
  const lines = [{ id: 1, product: 'Axe', gift: true }, { id: 2, product: 'Bolt' }, { id: 3, product: 'Cog' }];
  // The server has stored a row since.
  if (parent.hasStored) lines.push({ id: 4, product: 'Drill' });
  document.querySelector('lumeo-form').model = { lines };
</script>`;

const RAZOR_ROWS = razorRow(0, { id: 7, product: 'Axe', gift: true }) + razorRow(1, { id: 8, product: 'Bolt' });
const RENDERED_LISTS = [formset(), association(), collection(RAZOR_ROWS) + twins(0, 1, '__index__')]
  .map(
    (list, index) =>
      `<lumeo-form><form action="/away">${list.replaceAll('"lines">', `"rows-${index}">`)}</form></lumeo-form>`,
  )
  .join('');

const storedInOrder = (...products) =>
  formset(
    products.map((product, key) => djangoRow(key, { id: product, product, order: key + 1 })).join('') + djangoRow(2),
  );
/** The second load has the rows in the order that the server has stored since. */
const SAVED_LIST = `<lumeo-form><form action="/away"><input name="title"><input name="note"><script>
  document.write(parent.hasStored ? \`${storedInOrder('Bolt', 'Axe')}\` : \`${storedInOrder('Axe', 'Bolt')}\`);
</script></form></lumeo-form>`;

const SECRETS = `<lumeo-form><form action="/away"><lumeo-form-array name="rows"><template>
  <input name="plain"><input name="off" autocomplete="off"><input name="card" autocomplete="cc-number">
  <input name="pin" type="password" oninput="this.type = 'text'"><lumeo-input name="code" autocomplete="one-time-code"></lumeo-input>
</template><button type="button" data-action="add" id="add">Add</button></lumeo-form-array></form></lumeo-form>`;

const LINES = `<lumeo-form-array name="lines"><template><input name="product"></template>
  <button type="button" data-action="add">Add</button></lumeo-form-array>`;
const LEFT_ALONE = `<lumeo-form draft="order"><form>${LINES}</form></lumeo-form>
  <lumeo-form><form autocomplete="off">${LINES}</form></lumeo-form>`;

/** Runs in the page, and gives it a way to search through shadow roots. */
function addSearch() {
  window.findAll = (selector, root = document) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      ...(element.matches(selector) ? [element] : []),
      ...(element.shadowRoot && !element.localName.startsWith('lumeo-') ? findAll(selector, element.shadowRoot) : []),
    ]);
}

/** The loader fetches it at the first focus, and a test types faster than that. */
const hasFeature = () => globalThis[Symbol.for('lumeo.features')].factories.has('back');
const readPosts = () => findAll('form').map((form) => decodeURIComponent(new URLSearchParams(new FormData(form))));
const readDirty = () => findAll('lumeo-form').map(({ controller }) => controller.isDirty());

describe('Back without the page cache', () => {
  const site = runFlowSite();

  inEachEngine('brings back', (tab, engine) => {
    const page = () => tab.frame;
    const isReady = () => page().waitFor(() => document.readyState === 'complete' && !findAll(':not(:defined)').length);

    async function open(script, html) {
      const url = site.publish(
        `<script>(${addSearch})()</script><script type="module" src="/dist/${script}"></script>${html}`,
      );
      // A frame is never kept in the page cache.
      await tab.goto(site.publish(`<iframe src="${url}" width="700" height="500"></iframe>`));
      await isReady();
    }

    async function focus(selector, index = 0) {
      await page().run((selector, index) => findAll(selector).at(index).focus(), selector, index);
    }

    async function type(selector, text, index = 0) {
      await focus(selector, index);
      await page().type(text);
    }

    async function leaveAndReturn() {
      await page().waitFor(hasFeature);
      await page().leaveBy(() => location.assign('/away'));
      await page().leaveBy(() => history.back());
      await isReady();
    }

    /** Records are read in the first task after `pageshow`. */
    const afterRestoring = () => page().run(() => new Promise((resolve) => setTimeout(() => setTimeout(resolve))));

    async function expectPosts(posts) {
      // The assertion says more about a page that never gets there.
      await until(async () => isDeepStrictEqual(await page().run(readPosts), posts)).catch(() => {});
      assert.deepEqual(await page().run(readPosts), posts);
    }

    async function press(selector, index = 0) {
      await focus(selector, index);
      await page().press('Enter');
      await isReady();
    }

    it('no row twice if the server has stored it, nor anything on a reload or a new visit', async () => {
      await open('lumeo.js', ORDER);
      const asLoaded = await page().run(readPosts);
      for (const startAfresh of [() => location.reload(), () => location.assign('?again')]) {
        await press('#add');
        await page().leaveBy(startAfresh);
        await afterRestoring();
        assert.deepEqual(await page().run(readPosts), asLoaded);
      }
      await press('#add');
      await type('[name$=product]', 'Drill', -1);
      await tab.run(() => (window.hasStored = true));
      await leaveAndReturn();
      await afterRestoring();
      assert.deepEqual(await page().run(() => findAll('[name$=product]').map(({ value }) => value)), [
        'Axe',
        'Bolt',
        'Cog',
        'Drill',
      ]);
    });

    it('the rows of lists with a convention, with their counts, places and deletions', async () => {
      await open('lumeo-loader.js', RENDERED_LISTS);
      for (const form of [1, 2, 3].map((place) => `lumeo-form:nth-of-type(${place})`)) {
        await page().waitFor((form) => findAll(`${form} [data-lumeo-row]`).length, form);
        await press(`${form} [data-action=remove]`);
        await press(`${form} [data-action=add]`);
        await type(`${form} [data-lumeo-row] [name*=product i]`, 'Drill', -1);
        await press(`${form} [data-lumeo-row] [data-action=up]`, -1);
      }
      const posts = await page().run(readPosts);
      assert.match(posts.join(), /TOTAL_FORMS=4.*0-DELETE=on.*Drill.*_destroy]=1.*Drill.*Lines\[0].Product=Drill/);
      await leaveAndReturn();
      await expectPosts(posts);
    });

    it('no value to another record, once the server has stored the rows in another order', async () => {
      await open('lumeo-loader.js', SAVED_LIST);
      await page().waitFor(() => findAll('[data-lumeo-row]').length);
      await type('[name=lines-1-quantity]', '5');
      await type('[name=lines-2-product]', 'Cog');
      await press('[data-action=up]', 1);
      await tab.run(() => (window.hasStored = true));
      await leaveAndReturn();
      await afterRestoring();
      const readAsRendered = () => {
        const inputs = findAll('input:not([type=checkbox])');
        return inputs.map(({ name, defaultValue }) => `${name}=${defaultValue}`).join('&');
      };
      await expectPosts([await page().run(readAsRendered)]);
    });

    it('no text of a dialog that is not there yet to another widget, nor the reverse', async () => {
      await open('lumeo-loader.js', LATE_DIALOG);
      await press('#show');
      for (const index of [0, 1]) await type('[name=email]', `e${index}`, index);
      await type('[name=note]', 'n0');
      await leaveAndReturn();
      await expectPosts(['email=e1&note=']);
      await press('#show');
      await expectPosts(['email=&note=', 'email=e1&note=']);
    });

    it('no secret, no row of a form with autocomplete="off", and a draft’s rows once', async () => {
      await open('lumeo.js', SECRETS + LEFT_ALONE);
      for (const index of [0, 1, 2]) await press('[data-action=add]', index);
      for (const name of ['plain', 'off', 'card', 'pin', 'code']) await type(`[name$=${name}]`, '7');
      for (const index of [0, 1]) await type('[name$=product]', 'Axe', index);
      await leaveAndReturn();
      await expectPosts([
        'rows[0].plain=7&rows[0].off=&rows[0].card=&rows[0].pin=&rows[0].code=',
        'lines[0].product=Axe',
        '',
      ]);
    });

    for (const [title, script] of Object.entries(SCRIPTS)) {
      // The loader's late pieces are the harder case, and each of these takes two page loads.
      if (engine !== 'chromium' && script === 'lumeo.js') continue;
      it(`added, removed, moved and nested rows, each time, with ${title}`, async () => {
        await open(script, ORDER);
        await press('[data-action=remove]', 1);
        await press('#add');
        await type('[name$=product]', 'Drill', -1);
        await type('lumeo-number-input', '12.5', -1);
        await press('.add-note', -1);
        await type('[name$=text]', 'Soon');
        await press('[data-action=up]', 1);
        await press('[data-action=up]', 2);
        await page().run(() => findAll('lumeo-form-array')[0].add({ code: 'E5', product: 'Easel' }));
        await type('[name=customer]', 'Ada');
        const posts = await page().run(readPosts);
        assert.match(posts[0], /Cog.*Drill.*12.5.*Soon.*Axe.*2].gift=on.*E5.*Easel.*customer=Ada/);
        for (let visit = 0; visit < 2; visit++) {
          await leaveAndReturn();
          await expectPosts(posts);
          assert.deepEqual(await page().run(readDirty), [true]);
        }
        const readIds = () => findAll('lumeo-form')[0].model.lines.map(({ id }) => id ?? 0);
        assert.deepEqual(
          [await page().run(readIds), await page().run(() => history.state)],
          [[3, 0, 1, 0], { mine: true }],
        );
      });

      it(`text to its own widget, in shadow roots and a dialog, with ${title}`, async () => {
        await open(script, WIDGETS);
        for (const index of [1, 2, 3]) {
          await type('[name=email]', `e${index}`, index);
          await type('[name=note]', `n${index}`, index);
        }
        await leaveAndReturn();
        await expectPosts(['email=&note=', 'email=e1&note=n1', 'email=e2&note=n2', 'email=e3&note=n3']);
        assert.deepEqual(await page().run(readDirty), [false, true, true, true]);
      });

      it(`the text of a page's own form around ours, with ${title}`, async () => {
        await open(script, HOST_FORMS);
        for (const index of [0, 1, 2, 3]) await type('[name=email]', `e${index}`, index);
        for (const name of ['topic', 'title', 'text', 'tag']) await type(`[name=${name}]`, name[1]);
        await type('[name=urgent]', ' ');
        await type('[name=size]', 'L');
        await page().run(() => (findAll('[name=tone]')[0].value = 'Warm'));
        await leaveAndReturn();
        await expectPosts([
          'title=i&email=e1&text=e&tag=a&urgent=on&size=Large&tone=Warm',
          'email=e0&topic=o',
          'token=1&title=&email=e3',
          'email=e2&topic=',
        ]);
      });
    }
  });
});
