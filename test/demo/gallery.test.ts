import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { sampleProfile } from '../../demo/pages/rules/profile.js';
import { errorsOn, runDemo, typeThrough } from '../support/demo.js';
import { appears, DEMO_PAGES, SYSTEM_PAGES, galleryReady } from './demo-pages.js';

const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap((each) => each.declarations);

describe('the gallery', () => {
  const demo = runDemo();
  let gallery;

  async function open() {
    await gallery?.close();
    const page = (gallery = await demo.open('/', async (tab) => {
      tab.on('console', (message) => ['warn', 'error'].includes(message.type()) && tab.faults.push(message.text()));
      await tab.setViewport({ width: 1280, height: 900 });
    }));
    await galleryReady(page);
    return page;
  }

  const styleOf = (page, selector, name) => page.$eval(selector, (each, key) => getComputedStyle(each)[key], name);
  const textOf = (page, selector) => page.$eval(selector, (each) => each.textContent);
  const toastOn = (page, variant) => appears(page, `lumeo-toaster >>> [part~=${variant}]`);

  describe('as it opens', () => {
    let page;
    before(async () => (page = await open()));

    it('shows every control invalid, disabled and, where it can be, read-only', async () => {
      const missing = [];
      for (const { tagName, members = [] } of elements) {
        const has = (name) => members.some((member) => member.name === name);
        if (!has('validity')) continue;
        for (const state of [':state(invalid)', ':disabled', ...(has('readOnly') ? ['[readonly]'] : [])]) {
          if (!(await page.$(`.preview ${tagName}${state}`))) missing.push(tagName + state);
        }
      }
      assert.deepEqual(missing, []);
    });

    it('links to every other page, and to nothing that is missing', async () => {
      const links = await page.$$eval('a[href]', (all) => all.map(({ pathname, hash }) => ({ pathname, hash })));
      const pages = [...DEMO_PAGES, ...SYSTEM_PAGES];
      assert.deepEqual([...new Set(links.map(({ pathname }) => pathname))].sort(), pages.sort());
      const reference = await demo.open('/api.html');
      for (const { pathname, hash } of links.filter((link) => link.hash)) {
        assert.ok(await (pathname === '/' ? page : reference).$(hash), pathname + hash);
      }
    });

    it('keeps hand-placed help and errors clear of the control below them', async () => {
      const gaps = await page.$$eval('#field-parts lumeo-form-item', (items) =>
        items.map((item, index) => {
          const note = item.children[index + 1].shadowRoot.querySelector('[part]');
          return Math.round(item.lastElementChild.getBoundingClientRect().top - note.getBoundingClientRect().bottom);
        }),
      );
      assert.deepEqual(gaps, [6, 6]);
    });
  });

  it('shows every element of the manifest, with a link to its reference, and no complaint', async () => {
    const page = await open();
    await page.click('[data-toast=destructive]');
    await toastOn(page, 'destructive');
    const missing = [];
    for (const { tagName } of elements) {
      const selectors = [
        `:is(#specimens .preview ${tagName}, body > ${tagName}):defined`,
        `a[href="/api.html#${tagName}"]`,
      ];
      for (const selector of selectors) if (!(await page.$(selector))) missing.push(selector);
    }
    assert.deepEqual([missing, page.faults], [[], []]);
  });

  it('renders no part that the manifest leaves out', async () => {
    const page = await open();
    await page.evaluate(readFileSync('test/demo/measurements.js', 'utf8'));
    await page.click('#account [type=submit]');
    await page.click('[data-toast=destructive]');
    const parts = new Set();
    for (const selector of [
      '#select [name=zone]',
      '#select [multiple]',
      '#combobox [name=filled]',
      '#combobox [loading]',
      '#date-picker [name=empty]',
      '#date-picker [name=filled]',
    ]) {
      await page.$eval(selector, (control) => (control.scrollIntoView({ block: 'center' }), control.showPicker()));
      for (const part of await page.evaluate('measure.parts()')) parts.add(part);
    }
    assert.ok(parts.has('lumeo-date-picker::today'));
    const namesOf = ({ name, description }) => [name, ...(description.match(/(?<=`)[a-z]+(?=`)/g) ?? [])];
    const known = elements.flatMap(({ tagName, cssParts = [] }) =>
      cssParts.flatMap(namesOf).map((name) => `${tagName}::${name}`),
    );
    // The second names of a message and of a toast are described with the first.
    const isSecondName = (part) => /::(error|warning|info|destructive)$/.test(part);
    assert.deepEqual(
      [...parts].filter((part) => !known.includes(part) && !isSecondName(part)),
      [],
    );
  });

  it('switches scheme, accent, language and direction, and remembers them', async () => {
    const page = await open();
    await typeThrough(page, '[name=scheme]', ['d', 'b', 'de', ' ']);
    for (const visit of ['at once', 'after a reload']) {
      await page.waitForFunction(() => /Datei/.test(document.querySelector('[name=files]').shadowRoot.textContent));
      const looks = [
        await styleOf(page, 'html', 'backgroundColor'),
        await styleOf(page, '#showcase lumeo-button[type=submit] >>> button', 'backgroundColor'),
        await page.$eval('[name=rate] >>> input', ({ value }) => value),
        await styleOf(page, '#showcase lumeo-form', 'direction'),
      ];
      assert.deepEqual(looks, ['rgb(9, 9, 11)', 'rgb(147, 197, 253)', '1250,5', 'rtl'], visit);
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
      if (visit === 'at once') await page.reload();
    }
  });

  it('turns right to left for Arabic, Persian and Hebrew, and takes the language to both registrations', async () => {
    const page = await open();
    const choose = (tag) =>
      page.$eval(
        '[name=language]',
        (select, value) => {
          select.value = value;
          select.dispatchEvent(new Event('change', { bubbles: true }));
          return document.dir;
        },
        tag,
      );
    const directions = [];
    for (const tag of ['ar', 'fi', 'fa', 'zh-Hant', 'he']) directions.push(await choose(tag));
    assert.deepEqual(directions, ['rtl', 'ltr', 'rtl', 'ltr', 'rtl']);

    const addresses = await page.$$eval('a[data-takes-language]', (all) => all.map((a) => a.pathname + a.search));
    assert.deepEqual(addresses, ['/event?lang=he', '/register.html?lang=he']);
    for (const address of addresses) {
      const registration = await demo.open(address);
      await appears(registration, '[name=name] >>> input');
      await registration.focus('[name=name] >>> input');
      await registration.keyboard.press('Enter');
      await registration.waitForFunction(() =>
        /\p{sc=Hebrew}/u.test(document.querySelector('lumeo-form').controller.errors.name),
      );
      assert.equal(await styleOf(registration, 'lumeo-form', 'direction'), 'rtl');
      await registration.close();
    }
  });

  it('copies a specimen’s markup', async () => {
    await demo.browser
      .defaultBrowserContext()
      .overridePermissions(demo.origin, ['clipboard-read', 'clipboard-sanitized-write']);
    const page = await open();
    await page.click('#switch .source lumeo-button');
    await toastOn(page, 'success');
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.match(copied, /^<lumeo-switch>Off<\/lumeo-switch>\n<lumeo-switch checked>/);
    assert.equal(copied, await textOf(page, '#switch pre'));
  });

  it('shows the form’s state as it changes', async () => {
    const page = await open();
    await page.click('#showcase [name=name]', { count: 3 });
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Tab');
    assert.equal(JSON.parse(await textOf(page, '#model')).name, '');
    assert.deepEqual(JSON.parse(await textOf(page, '#errors')), { name: ['Name must be filled in.'] });
    assert.match(await textOf(page, '.state dl'), /^isValidfalse.*dirtyFieldsnametouchedFieldsname$/);
  });

  it('gets its model back from the demo’s server unchanged', async () => {
    const page = await open();
    const [response] = await Promise.all([
      page.waitForResponse(`${demo.origin}/profile`),
      page.click('#showcase [type=submit]'),
    ]);
    assert.deepEqual(await response.json(), sampleProfile);
    await toastOn(page, 'success');
  });

  it('leads to a registration that the demo’s server refuses, and then takes', async () => {
    const page = await demo.open('/register.html');
    await typeThrough(page, '[name=name]', [
      'Al',
      'taken@example.com',
      'long enough',
      '',
      'm',
      '1/2/2030',
      '',
      ' ',
      '\n',
    ]);
    await toastOn(page, 'destructive');
    assert.deepEqual(await errorsOn(page), { email: ['That email is registered already. Enter another.'] });
    await typeThrough(page, '[name=email]', ['x\n']);
    await toastOn(page, 'success');
  });
});
