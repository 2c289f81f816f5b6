import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { until } from '../support/waiting.js';
import { defined, LOADER, NOT_LOADED, NOTE, runCdn, settle } from './cdn.js';

const CONTROL = '<lumeo-textarea name="note" value="hi"></lumeo-textarea>';
const plain = (content, id = 'plain') =>
  `<form id="${id}" action="/join" method="post"><input name="name">${content}<button name="by" value="${id}">Send</button></form>`;

describe('a plain form under the loader', () => {
  const cdn = runCdn();

  const PAGES = {
    'a control': plain(CONTROL),
    'a control in a field': plain(NOTE),
    'a control that points at it': `${plain('')}${CONTROL.replace('name=', 'form="plain" name=')}`,
  };
  for (const [what, html] of Object.entries(PAGES)) {
    it(`waits for ${what}, and is then sent once with its button`, async () => {
      const release = cdn.delay('textarea');
      const tab = await cdn.show(LOADER + html);
      await tab.type('input', 'Al');
      await tab.click('button');
      await tab.click('button');
      await cdn.expectPosts();
      release();
      await until(() => cdn.posts.length);
      await settle(tab);
      assert.deepEqual(
        cdn.posts.map((body) => body.split('&').sort()),
        [['by=plain', 'name=Al', 'note=hi']],
      );
    });

    it(`says that ${what} could not be loaded, and tries again at the next submit`, async () => {
      const mend = cdn.break('textarea');
      const tab = await cdn.show(LOADER + html);
      await tab.click('button');
      const alert = await tab.waitForSelector('form > [role=alert]', { visible: true });
      assert.equal(await alert.evaluate(({ textContent }) => textContent), NOT_LOADED);
      await cdn.expectPosts();
      mend();
      await tab.click('button');
      await until(() => cdn.posts.length);
      assert.match(cdn.posts[0], /note=hi/);
      assert.equal(await tab.$('form > [role=alert]'), null);
    });
  }

  it('is checked by the control that has come', async () => {
    const release = cdn.delay('textarea');
    const tab = await cdn.show(LOADER + plain(CONTROL.replace('value="hi"', 'required')));
    await tab.click('button');
    release();
    await defined(tab, 'lumeo-textarea');
    await until(() => tab.$('lumeo-textarea:focus'));
    await cdn.expectPosts();
  });

  it('is left alone if it lacks nothing', async () => {
    cdn.delay('textarea');
    const tab = await cdn.show(LOADER + plain(CONTROL) + plain('', 'other'));
    await tab.click('#other button');
    await cdn.expectPosts('name=&by=other');
  });
});
