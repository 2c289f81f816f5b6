import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { defined, LOADER, runCdn, settle } from './cdn.js';

const generated = (properties) =>
  `<html lang="en-GB">${LOADER}<lumeo-auto-form action="/post" method="post">
    <script type="application/json">${JSON.stringify({ properties })}</script></lumeo-auto-form>`;

describe('a generated form under the loader', () => {
  const cdn = runCdn();
  const controlPieces = () => cdn.pieces.filter((name) => /-(input|picker|pad)$|slider|rating/.test(name)).sort();

  it('fetches no control that its schema does not ask for', async () => {
    const tab = await cdn.show(generated({ name: { type: 'string' } }));
    await tab.waitForSelector('lumeo-input');
    await settle(tab);
    assert.deepEqual(controlPieces(), []);
  });

  it('fetches those that it asks for, gives them their values late, and holds a submit for them', async () => {
    const release = cdn.delay('time-picker');
    const tab = await cdn.show(
      generated({ at: { type: 'string', format: 'time' }, phone: { type: 'string', format: 'phone' } }),
    );
    await tab.waitForSelector('lumeo-time-picker');
    await tab.$eval('lumeo-auto-form', (form) => void (form.model = { at: '09:30:15', phone: '+442079460000' }));
    await defined(tab, 'lumeo-phone-input');
    await tab.click('lumeo-button');
    await cdn.expectPosts();
    release();
    await cdn.expectPosts('at=09%3A30%3A15&phone=%2B442079460000');
    assert.deepEqual([controlPieces(), tab.complaints], [['phone-input', 'time-picker'], []]);
  });
});
