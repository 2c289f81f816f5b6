// The examples on Bootstrap and GOV.UK Frontend, with the loader and those systems' own styles and scripts.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { receivedOn, runDemo, typeThrough } from '../support/demo.js';
import { appears } from './demo-pages.js';

describe('forms in another system’s look', () => {
  const demo = runDemo();

  async function refuse(system) {
    const page = await demo.open(`/systems/${system}.html`, (tab) => tab.setViewport({ width: 320, height: 568 }));
    await typeThrough(page, '#name', ['\n']);
    await appears(page, '[data-lumeo-message]');
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(`axe.run({ resultTypes: ['violations'] })`);
    const faults = violations.flatMap(({ nodes }) => nodes.flatMap(({ all, any, none }) => [...all, ...any, ...none]));
    // GOV.UK's own script puts this on a radio button that reveals a question.
    const ours = faults.map(({ message }) => message).filter((text) => !/not allowed: aria-expanded="\w+"$/.test(text));
    assert.deepEqual(ours, []);
    return page;
  }

  async function send(page) {
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.deepEqual(page.faults, []);
    return receivedOn(page);
  }

  it('Bootstrap’s is refused accessibly, and mended by keyboard alone', async () => {
    const page = await refuse('bootstrap');
    assert.equal((await page.$$('.invalid-feedback.d-block')).length, 7);
    await typeThrough(page, ':focus', ['Ada', 'ada@example.com', '170', 'H', ' ', '123456', ' ']);
    assert.equal(await page.$('.is-invalid'), null);
    assert.deepEqual(await send(page), [
      'name=Ada',
      'email=ada@example.com',
      'height=170',
      'station=Harbour',
      'bicycle=city',
      'card=123456',
      'terms=on',
    ]);
  });

  it('GOV.UK’s is too, with half an address left in a question that has closed', async () => {
    const page = await refuse('govuk');
    await appears(page, '.govuk-error-summary:focus');
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await typeThrough(page, '#name:focus', ['Ada', '3', '2027', ' ', 'ada@']);
    await page.focus('#by-email');
    await page.keyboard.press('ArrowDown');
    await typeThrough(page, '#site', ['C', '40', 'Beans', ' ']);
    assert.equal(await page.$('.govuk-error-summary,[class*="--error"]'), null);
    assert.ok((await send(page)).includes('by=post'));
  });
});
