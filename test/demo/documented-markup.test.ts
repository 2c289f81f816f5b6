import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { runDemo } from '../support/demo.js';

describe('the HTML examples', () => {
  const demo = runDemo();

  it("the demo accepts the README's form", async () => {
    const [, markup] = readFileSync('README.md', 'utf8').match(/```html\n(.*?)```/s);
    const page = await demo.open('/mine.html', async (tab) => {
      await tab.setRequestInterception(true);
      tab.on('request', (request) =>
        request.url().endsWith('/mine.html')
          ? request.respond({ contentType: 'text/html', body: markup })
          : request.continue(),
      );
    });
    await page.type('[name=username]', 'ada');
    await page.type('[name=email]', 'ada@example.com');
    const [response] = await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.equal(response.status(), 200);
    assert.match(await response.text(), /ada@example\.com/);
  });

  for (const bundle of ['lumeo.js', 'lumeo-loader.js']) {
    it(`the select with objects holds an object and posts its key, with ${bundle}`, async () => {
      const [, markup] = readFileSync('docs/select.md', 'utf8').match(/## Use objects as values.*?```html\n(.*?)```/s);
      const body = `<script type="module" src="dist/${bundle}"></script>${markup}`;
      const page = await demo.open('/example.html', async (tab) => {
        await tab.setRequestInterception(true);
        tab.on('request', (request) =>
          request.isNavigationRequest() ? request.respond({ contentType: 'text/html', body }) : request.continue(),
        );
      });
      await page.waitForFunction(() => document.querySelector('lumeo-select').value?.name === 'Bolt');
      await page.focus('lumeo-select');
      await page.keyboard.press('a');
      assert.deepEqual(await page.$eval('lumeo-form', (form) => form.model), {
        customer: { code: 'ac', name: 'Acme' },
      });
      const [request] = await Promise.all([
        page.waitForRequest((each) => each.url().endsWith('/orders')),
        page.click('button'),
      ]);
      assert.equal(request.postData(), 'customer=ac');
    });
  }

  for (const file of [
    'README.md',
    'docs/forms.md',
    'docs/sending.md',
    'docs/fields.md',
    'docs/async-checks.md',
    'docs/lists.md',
    'docs/generated-forms.md',
    'docs/ui-schemas.md',
  ]) {
    for (const [index, [, markup]] of [...readFileSync(file, 'utf8').matchAll(/```html\n(.*?)```/gs)].entries()) {
      it(`number ${index + 1} in ${file} binds every control and validates without a complaint`, async () => {
        const script = markup.includes('dist/lumeo') ? '' : '<script type="module" src="dist/lumeo.js"></script>';
        const page = await demo.open('/example.html', async (tab) => {
          tab.on('console', (message) => ['warn', 'error'].includes(message.type()) && tab.faults.push(message.text()));
          await tab.setRequestInterception(true);
          tab.on('request', (request) =>
            request.isNavigationRequest()
              ? request.respond({ contentType: 'text/html', body: script + markup })
              : request.continue(),
          );
        });
        const unbound = await page.$eval('lumeo-form,lumeo-auto-form', async (form) => {
          await form.validate();
          const names = [...form.querySelectorAll('input[name],lumeo-input')].map((control) => control.name);
          return names.filter((name) => form.controller.getValue(name) === undefined);
        });
        assert.deepEqual([unbound, page.faults], [[], []]);
      });
    }
  }
});
