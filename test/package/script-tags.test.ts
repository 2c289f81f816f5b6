import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import express from 'express';
import { GENERATED_FORM } from '../support/every-element.js';
import { examplesIn } from './guide-examples.js';
import { runSite } from './site.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const [SNIPPET, POLICY] = examplesIn('cms');
const WIDGET = SNIPPET.replace(/<script.*/, '');
const SENT = 'email=al%40example.com';

const classic = (path) => `<script src="${path}.iife.js"></script>`;
const module = (path) => `<script type="module" src="${path}.js"></script>`;

describe('the built scripts', () => {
  const site = runSite();
  site.app.use('/dist', express.static('dist'));
  site.app.use('/again', express.static('dist'));
  site.app.use('/lit', express.static('node_modules/lit-html'));
  site.app.get('/newer/:file', ({ params }, response) =>
    response.type('js').send(readFileSync(`dist/${params.file}`, 'utf8').replaceAll(`"${version}"`, '"99.0.0"')),
  );

  /** Each widget refuses an empty address, and sends a good one. */
  async function useWidgets(page, count = 1) {
    for (const widget of await page.$$('lumeo-form')) {
      await (await widget.$('lumeo-button')).click();
      assert.deepEqual(await widget.evaluate((form) => form.controller.errors), {
        email: ['Email must be filled in.'],
      });
      await page.keyboard.type('al@example.com\n');
      await widget.waitForSelector('[slot=success]', { visible: true });
    }
    assert.deepEqual(site.posts, Array(count).fill(SENT));
  }

  const WAYS = {
    'as pasted': SNIPPET,
    'as a classic script first': classic('/dist/lumeo') + WIDGET,
    'as a classic script last': WIDGET + classic('/dist/lumeo'),
    'as a module': module('/dist/lumeo') + WIDGET,
    'with the classic file marked as a module': module('/dist/lumeo.iife') + WIDGET,
    // A script lets microtasks run, as the end of a network packet does.
    'first, on a page that arrives in pieces':
      classic('/dist/lumeo') + `<form>${WIDGET}</form>`.replace(/>/g, '><script>0</script>'),
  };
  for (const [way, html] of Object.entries(WAYS)) {
    it(`run the widget ${way}`, async () => {
      const page = await site.show(html);
      await useWidgets(page);
      assert.deepEqual(page.complaints, []);
    });
  }

  it('keep a value and a validator that were set long before they came, and take later ones', async () => {
    const page = await site.show(WIDGET);
    const assign = (word) =>
      page.evaluate(`document.querySelector('lumeo-input').value = '${word}@example.com';
        document.querySelector('lumeo-form-field').asyncValidator = async (value) => '${word} check of ' + value;`);
    const errors = () => page.$eval('lumeo-form', (form) => form.validate().then(() => form.controller.errors.email));
    await assign('early');
    await page.addScriptTag({ url: '/dist/lumeo.iife.js' });
    assert.deepEqual(await errors(), ['early check of early@example.com']);
    await assign('later');
    assert.deepEqual(await errors(), ['later check of later@example.com']);
  });

  it('are ASCII, so that a page in another encoding reads them the same', () => {
    for (const name of ['lumeo', 'lumeo-lite'])
      assert.doesNotMatch(readFileSync(`dist/${name}.iife.js`, 'utf8'), /[^\s -~]/);
  });

  for (const [kind, script] of Object.entries({ classic, module })) {
    it(`say nothing of a second ${kind} copy of the same version`, async () => {
      const page = await site.show(script('/dist/lumeo') + WIDGET + script('/again/lumeo') + WIDGET);
      await useWidgets(page, 2);
      assert.deepEqual(page.complaints, []);
    });

    it(`warn once of a second ${kind} copy of another version`, async () => {
      const page = await site.show(script('/dist/lumeo') + WIDGET + script('/newer/lumeo') + WIDGET);
      await useWidgets(page, 2);
      assert.deepEqual(page.complaints, [
        `Lumeo 99.0.0: <lumeo-form> stays as ${version} defined it. Load one version.`,
      ]);
    });
  }

  it('take rules, wording and toasts from a second copy', async () => {
    const page = await site.show(module('/dist/lumeo') + WIDGET.replace('enhance', 'validator="mine"'));
    const errors = await page.evaluate(`(async () => {
      const [first, second] = [await import('/dist/lumeo.js'), await import('/newer/lumeo.js')];
      const form = document.querySelector('lumeo-form');
      const errors = async () => (await form.validate(), form.controller.errors.email[0]);
      second.registerValidator('mine', () => ({}));
      second.registerMessages('en', { required: 'From the second.' });
      const worded = await errors();
      second.registerValidator('mine', second.createValidator((v) => v.ruleFor('email').notEmpty().withMessage('Rule.')));
      first.toast.show({ title: 'One' });
      second.toast.show({ title: 'Two' });
      return [worded, await errors()];
    })()`);
    assert.deepEqual(errors, ['From the second.', 'Rule.']);
    await page.waitForSelector('lumeo-toaster >>> ::-p-text(Two)', { visible: true });
    assert.equal((await page.$$('lumeo-toaster >>> [part=title]')).length, 2);
  });

  for (const order of [
    ['lumeo-lite', 'lumeo'],
    ['lumeo', 'lumeo-lite'],
  ]) {
    it(`share a page and a global as ${order.join(', then ')}`, async () => {
      const page = await site.show(order.map((name) => classic(`/dist/${name}`)).join('') + WIDGET + GENERATED_FORM);
      await useWidgets(page);
      const facts = await page.evaluate(`(async () => {
        const generated = document.querySelector('lumeo-auto-form');
        await generated.validate();
        await generated.querySelector('lumeo-form-field').updateComplete;
        return [
          Lumeo.LumeoForm === customElements.get('lumeo-form'),
          new Lumeo.LumeoInput().localName,
          typeof Lumeo.toast.show,
          !!generated.querySelector('lumeo-form-field:state(invalid)'),
          document.forms.length,
        ];
      })()`);
      assert.deepEqual([facts, page.complaints], [[true, 'lumeo-input', 'function', true, 2], []]);
    });
  }

  it('break no Trusted Types policy beside two copies of Lit, with the names that the guide adds', async () => {
    const policy = `${POLICY.replace('Content-Security-Policy: ', '').trim()} lit-html 'allow-duplicates'; img-src 'self'`;
    const lits = ['a', 'b'].map((copy) => `<script type="module" src="/lit/lit-html.js?${copy}"></script>`).join('');
    const page = await site.show(lits + classic('/dist/lumeo') + module('/again/lumeo') + WIDGET, {
      'content-security-policy': policy,
    });
    await useWidgets(page);
    assert.deepEqual([await page.evaluate('litHtmlVersions.length'), page.complaints], [2, []]);
  });
});
