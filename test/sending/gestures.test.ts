// Double clicks, taps and held keys, which take a whole tab to try.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { accept, form, NOTE } from './order-form.js';
import { scratchFolder } from './scratch-folder.js';
import { centreOf, doubleClick, holdEnter, idle, runShop, settle } from './shop.js';

const shop = runShop();
const folder = scratchFolder();

describe('one gesture', () => {
  it('sends once by a double tap, and again by a later tap', async () => {
    const tab = await shop.show(form('enhance'), accept);
    const devtools = await tab.createCDPSession();
    await devtools.send('Emulation.setTouchEmulationEnabled', { enabled: true });
    const [x, y] = await centreOf(tab, '#send');
    const start = Date.now() / 1000;
    // The taps carry their own times, so that a slow machine does not part them.
    for (const offset of [0, 0.4, 2]) {
      const timestamp = start + offset;
      await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }], timestamp });
      await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp });
      await shop.request(offset > 1 ? 1 : 0);
      await idle(tab);
      assert.equal(shop.received.length, offset > 1 ? 2 : 1);
    }
  });

  it('does not tick a box that a refusal has moved under the pointer, nor take focus from the error', async () => {
    const tab = await shop.show(`${form('enhance', NOTE.replace('value="a"', ''))}
      <input id="box" type="checkbox" hidden style="position:fixed;inset:0;width:100%;height:100%">
      <script>addEventListener('lumeo-invalid-submit', () => (box.hidden = false))</script>`);
    await doubleClick(tab, '#send', () => settle(tab));
    assert.deepEqual(await tab.evaluate('[box.checked, document.activeElement.name]'), [false, 'note']);
  });

  it('does not send again by the second click on an upload’s Cancel', async () => {
    const tab = await shop.show(`${form('enhance enctype="multipart/form-data"', '<input type="file" name="cv">')}
      <script>addEventListener('lumeo-submit-error', () => (send.style = 'position:fixed;inset:0;width:100%'))</script>`);
    writeFileSync(join(folder, 'cancelled.txt'), 'text');
    await (await tab.$('[name=cv]')).uploadFile(join(folder, 'cancelled.txt'));
    await tab.click('#send');
    await shop.request();
    await doubleClick(tab, 'lumeo-form >>> [part=upload-cancel]', () => idle(tab));
    await settle(tab);
    assert.deepEqual([shop.received.length, await tab.$(':state(submitting)')], [1, null]);
  });

  it('does not submit by the Enter that was pressed to pick an option', async () => {
    const options = '<lumeo-combobox name="town"><option>Bern</option></lumeo-combobox>';
    const tab = await shop.show(form('enhance', options));
    await tab.type('lumeo-combobox', 'Be');
    await holdEnter(tab, () => settle(tab));
    await settle(tab);
    assert.deepEqual(shop.bodies(), []);
    await tab.keyboard.press('Enter');
    assert.equal((await shop.request()).body, 'town=Bern');
  });

  it('leaves a double click to a box that saves the form at each change', async () => {
    const tab = await shop.show(
      form('enhance', '<input type="checkbox" name="on" onchange="form.requestSubmit()">'),
      accept,
    );
    await doubleClick(tab, '[name=on]', () => shop.request().then(() => idle(tab)));
    await shop.request(1);
    assert.deepEqual(shop.bodies(), ['on=on', '']);
  });
});
