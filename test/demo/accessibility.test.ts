import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { runDemo, typeThrough } from '../support/demo.js';
import { appears, DEMO_PAGES, galleryReady } from './demo-pages.js';

const SCHEMES = ['light', 'dark'];
const DESKTOP = { width: 1280, height: 800 };
const SMALL_SCREENS = {
  'at 320 px': { width: 320, height: 568 },
  'at 200% zoom': { width: 640, height: 400, deviceScaleFactor: 2 },
};

const useScheme = (page, value) =>
  page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value },
    // A colour is not measured while it fades.
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ]);

const violations = (page, context?) =>
  page.evaluate(async (context) => {
    const options = { resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } };
    const { violations } = await axe.run(context ?? document, options);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  }, context);

/** Takes the measurements at each size, and axe's verdict in each scheme. */
async function shortfalls(page, context?) {
  const found = [];
  for (const scheme of SCHEMES) {
    await useScheme(page, scheme);
    const faults = [...(await violations(page, context)), ...(await page.evaluate('measure.faintEdges()'))];
    found.push(...faults.map((fault) => `${scheme}: ${fault}`));
  }
  for (const [size, viewport] of Object.entries(SMALL_SCREENS)) {
    await page.setViewport(viewport);
    const faults = await page.evaluate('[...measure.cutOff(), ...measure.smallTargets()]');
    found.push(...faults.map((fault) => `${size}: ${fault}`));
  }
  await page.setViewport(DESKTOP);
  return found;
}

async function addTools(page) {
  await page.evaluate(axe.source);
  await page.evaluate(readFileSync('test/demo/measurements.js', 'utf8'));
}

/** Empties each form's text and submits it. */
async function showErrors(page) {
  await page.$$eval('pierce/lumeo-form,lumeo-auto-form', (forms) => {
    for (const form of forms.filter((each) => each.checkVisibility())) {
      for (const input of form.querySelectorAll('input,lumeo-input')) input.value = form.fromQuery ? 'x' : '';
      form.requestSubmit();
    }
  });
  await appears(page, 'pierce/lumeo-form-field:state(invalid)');
}

describe('what people can perceive and reach', () => {
  const demo = runDemo();

  async function open(path) {
    const page = await demo.open(path, (tab) => tab.setViewport(DESKTOP));
    if (path === '/') await galleryReady(page);
    if (path === '/event') await appears(page, 'body:not(:has(:not(:defined))) :state(current)');
    await addTools(page);
    return page;
  }

  for (const path of DEMO_PAGES) {
    it(`${path} passes in light, dark, at 320 px and at 200% zoom, with and without errors`, async () => {
      const page = await open(path);
      assert.deepEqual(await shortfalls(page), []);
      if (path !== '/api.html') {
        await showErrors(page);
        await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
        assert.deepEqual(await shortfalls(page), []);
      }
      assert.deepEqual(page.faults, []);
      await page.close();
    });
  }

  it('the gallery passes right to left, and in forced colours', async () => {
    const page = await open('/');
    await page.evaluate(() => void (document.documentElement.dir = 'rtl'));
    assert.deepEqual(await shortfalls(page), []);
    const devtools = await page.createCDPSession();
    await devtools.send('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value: 'active' }] });
    assert.ok(await page.evaluate(() => matchMedia('(forced-colors: active)').matches));
    // The person's system chooses the colours now, but axe sets the page's own text colour against the system's background.
    const faults = (await violations(page)).filter((fault) => !fault.startsWith('color-contrast:'));
    assert.deepEqual(faults, []);
    await page.close();
  });

  it('each later step of the event passes, with and without errors, and so does a restored draft', async () => {
    const page = await open('/event');
    const expectToPass = async (state) => assert.deepEqual(await shortfalls(page), [], state);
    const goOnTo = async (step) => {
      await page.keyboard.press('Enter');
      await appears(page, `[name=${step}]:state(current)`);
    };
    const refuse = async (control, path) => {
      await typeThrough(page, control, ['\n']);
      await appears(page, `lumeo-form-field:state(invalid) [name="${path}"]`);
    };
    await typeThrough(page, '[name=name]', ['Ada', 'ada@example.com']);
    await goOnTo('tickets');
    await typeThrough(page, '[name$=ticket]', ['s']);
    await expectToPass('tickets');
    await refuse('[name="guests[0].name"]', 'guests[0].university');
    await expectToPass('tickets with errors');
    await typeThrough(page, '[name="guests[0].name"]', ['Ada', '', 'Leiden']);
    await goOnTo('payment');
    await page.click('[value=invoice] >>> input');
    await expectToPass('payment');
    await refuse('[name="company.name"]', 'company.name');
    await expectToPass('payment with errors');
    await typeThrough(page, '[name="company.name"]', ['Engines Ltd']);
    await goOnTo('check');

    await page.reload();
    await appears(page, '[name=check]:state(current)');
    await appears(page, 'lumeo-form >>> [part~=draft-discard]');
    await addTools(page);
    await expectToPass('the review, under the draft’s notice');
    await page.$eval('lumeo-form', (form) => form.controller.setServerErrors({ errors: { '': ['Sold out.'] } }));
    await appears(page, 'lumeo-form-summary >>> ::-p-text(Sold out.)');
    await expectToPass('the review with an error');
    assert.deepEqual(page.faults, []);
    await page.close();
  });

  it('each popup passes and stays on a small screen, and renders nothing once it is closed', async () => {
    const page = await open('/');
    for (const selector of [
      '#select [name=zone]',
      '#select [multiple]',
      '#combobox [name=filled]',
      '#combobox [loading]',
      '#date-picker [min]',
      '#time-picker [name=filled]',
      '#date-time-picker [name=filled]',
      '#date-range-picker [name=filled]',
      '#combobox-with-several-choices [name=filled]',
    ]) {
      const control = await page.$(selector);
      const countNodes = () => control.evaluate((each) => each.shadowRoot.querySelectorAll('*').length);
      const closed = await countNodes();
      for (const viewport of Object.values(SMALL_SCREENS)) {
        await page.setViewport(viewport);
        await control.evaluate((each) => (each.scrollIntoView({ block: 'center' }), each.showPicker()));
        assert.ok((await countNodes()) > closed);
        assert.deepEqual(await page.evaluate('[...measure.cutOff(), ...measure.smallTargets()]'), [], selector);
        await useScheme(page, viewport.deviceScaleFactor ? 'dark' : 'light');
        assert.deepEqual([...(await violations(page, selector)), ...(await page.evaluate('measure.faintEdges()'))], []);
        await page.keyboard.press('Escape');
        assert.equal(await countNodes(), closed, selector);
        assert.equal(await control.$('>>> [part=popup]'), null);
      }
    }
    await page.close();
  });

  it('toasts pass', async () => {
    const page = await open('/register.html');
    await page.evaluate(`import('/dist/lumeo.js').then(({ toast }) => {
      for (const variant of ['default', 'success', 'warning', 'destructive'])
        toast.show({ title: variant, description: 'a'.repeat(60), variant, duration: 0 });
    })`);
    await appears(page, 'lumeo-toaster >>> [part~=destructive]');
    assert.deepEqual(await shortfalls(page, 'lumeo-toaster'), []);
    await page.close();
  });

  it('every focus ring in the gallery has 3:1, and every accent keeps the contrasts', async () => {
    const page = await open('/');
    await page.keyboard.press('Tab');
    const accents = await page.$eval('[name=accent]', (select) => select.options.map(({ value }) => value));
    for (const scheme of SCHEMES) {
      await useScheme(page, scheme);
      for (const accent of accents) {
        await page.evaluate((name) => void (document.documentElement.dataset.accent = name), accent);
        const rings = await page.evaluate(`measure.faintRings('${accent === 'neutral' ? 'body' : '#showcase'}')`);
        const text = await page.evaluate('measure.faintLabels()');
        assert.deepEqual(
          [...rings, ...text, ...(await page.evaluate('measure.faintEdges()'))],
          [],
          `${scheme} ${accent}`,
        );
      }
    }
    await page.close();
  });

  it('the measurements find what is wrong', async () => {
    const page = await open('/register.html');
    await useScheme(page, 'light');
    await page.keyboard.press('Tab');
    await page.addStyleTag({
      content: `[name=name] { --lumeo-input: #ddd; --lumeo-ring: #ddd }
        [name=email] { width: 200vw }
        [name=password]::part(reveal) { height: 20px }
        [type=submit] { --lumeo-primary: #ddd }
        h1 { color: #ddd }`,
    });
    assert.match(`${await page.evaluate('measure.faintEdges()')}`, /^lumeo-input <div[^,]*$/);
    assert.match(`${await page.evaluate('measure.faintRings("lumeo-form")')}`, /^lumeo-input <input[^,]*$/);
    assert.match(`${await page.evaluate('measure.faintLabels()')}`, /^lumeo-button/);
    assert.match(`${await page.evaluate('measure.smallTargets()')}`, /reveal/);
    assert.match(`${await page.evaluate('measure.cutOff()')}`, /sideways.*name="email"/);
    assert.ok((await violations(page)).includes('color-contrast: h1'));
  });
});
