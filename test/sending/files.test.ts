// Downloads and uploads, with real files on the disk.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { until } from '../support/waiting.js';
import { accept, form } from './order-form.js';
import { scratchFolder } from './scratch-folder.js';
import { idle, runShop, settle, showsSuccess } from './shop.js';

const shop = runShop({ isFullBrowser: true });
const folder = scratchFolder();

describe('a reply that is a file', () => {
  for (const [disposition, name] of [
    ['attachment; filename="report \\(1\\).json"', 'report (1).json'],
    [`Attachment; filename=rates.txt; filename*=UTF-8''%E2%82%AC%20rates.txt`, '€ rates.txt'],
    ['attachment; filename=page.html', 'page.html'],
  ]) {
    it(`is saved as ${name}, whatever it holds`, async () => {
      const content = '{"errors":{"note":["This is data."]}}';
      const downloadPath = mkdtempSync(join(folder, 'saved-'));
      const tab = await shop.show(form('enhance'), (response) =>
        response.set('content-disposition', disposition).type('json').send(content),
      );
      await (await tab.createCDPSession()).send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
      await tab.click('#send');
      await until(() => readdirSync(downloadPath).includes(name));
      await idle(tab);
      assert.deepEqual([readFileSync(join(downloadPath, name), 'utf8'), await showsSuccess(tab)], [content, true]);
    });
  }
});

describe('a file that has changed on disk', () => {
  for (const control of ['<input type="file"', '<lumeo-file-upload', '<lumeo-file-upload multiple']) {
    it(`is an error at ${control}>, and choosing it again replaces it`, async () => {
      const path = join(folder, 'cv.txt');
      const field = `<lumeo-form-field label="CV">${control} name="cv"></lumeo-file-upload></lumeo-form-field>`;
      const tab = await shop.show(form('enhance enctype="multipart/form-data"', field), accept);
      async function choose() {
        const [chooser] = await Promise.all([
          tab.waitForFileChooser(),
          tab.click('[name=cv]', { offset: { x: 9, y: 9 } }),
        ]);
        await chooser.accept([path]);
        await settle(tab);
      }
      writeFileSync(path, 'first draft');
      utimesSync(path, 1e9, 1e9);
      await choose();
      writeFileSync(path, 'second, longer draft');
      await tab.click('#send');
      await idle(tab);
      const errors = await tab.$eval('lumeo-form', (host) => host.controller.errors);
      assert.deepEqual([Object.keys(errors), shop.bodies()], [['cv'], []]);
      assert.match(errors.cv[0], /“cv.txt” has changed/);

      await choose();
      await until(() => tab.$eval('[name=cv]', ({ files }) => files.length === 1 && files[0].size === 20));
      await tab.click('#send');
      assert.match((await shop.request()).body, /second, longer draft/);
    });
  }
});
