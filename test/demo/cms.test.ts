import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { receivedOn, runDemo } from '../support/demo.js';

describe('the page that hosts widgets', () => {
  const demo = runDemo();

  it('runs each widget and its own form, and nothing breaks its policy', async () => {
    const page = await demo.open('/cms.html', (tab) =>
      tab.evaluateOnNewDocument(
        `violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective))`,
      ),
    );
    for (const place of ['#plain', '#component >>>', '#offer']) {
      if (place === '#offer') await page.click('#open');
      await page.click(`${place} lumeo-input`);
      await page.keyboard.type('taken@example.com\n');
      await page.waitForSelector(`${place} lumeo-form-field >>> ::-p-text(subscribed already)`, { visible: true });
      await page.keyboard.type('.au\n');
      await page.waitForSelector(`${place} [slot=success]`, { visible: true });
    }
    assert.deepEqual([await page.evaluate('violations'), page.faults], [[], []]);
    await page.keyboard.press('Escape');
    await page.type('[name=search]', 'tea');
    await Promise.all([page.waitForNavigation(), page.click('#search')]);
    assert.deepEqual(await receivedOn(page), ['search=tea']);
  });
});
