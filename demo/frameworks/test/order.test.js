import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { restoreOrder } from '../order-routes.js';
import {
  becomes,
  doubleClick,
  fill,
  keys,
  messagesOf,
  modelOf,
  press,
  reload,
  settled,
  useBrowser,
} from './browser.js';

const site = useBrowser();
beforeEach(restoreOrder);

const BEANS = { id: 1, product: 'Coffee beans', quantity: 12 };
const CUPS = { id: 2, product: 'Paper cups', quantity: 40 };
const MILK = { id: 3, product: 'Oat milk', quantity: 6 };

const patches = () => site.sent('orders').flatMap(({ body }) => (body ? JSON.parse(body) : []));
const textAt = (page, selector) => page.$eval(selector, ({ textContent }) => textContent.trim());
const typedIn = (control) => control.shadowRoot.querySelector('input').value;
const saysSaved = (page) => page.$eval('[slot=success]', (text) => text.checkVisibility());

const expectUnsaved = (page, isUnsaved) =>
  becomes(() => textAt(page, '#state'), isUnsaved ? 'Unsaved changes' : 'No unsaved changes');

async function expectSaved(page, ...sent) {
  await becomes(() => saysSaved(page), true);
  await expectUnsaved(page, false);
  assert.deepEqual(patches(), sent);
}

async function chooseCustomer(page, text) {
  await fill(page, 'customer', text);
  const activeOption = ({ shadowRoot }) => shadowRoot.querySelector('[part~=option][part~=active]')?.textContent;
  await becomes(async () => (await page.$eval('lumeo-combobox', activeOption))?.startsWith(text), true);
  await keys(page, '', 'Enter');
}

for (const app of ['angular', 'react', 'react-dev', 'svelte', 'vue']) {
  describe(`the edit screen in ${app}`, () => {
    /** Angular spells a row's name with dots. */
    const line = (index, key) => (app === 'angular' ? `lines.${index}.${key}` : `lines[${index}].${key}`);

    async function open() {
      const page = await site.open(`/${app}/?order`, `[name="${line(2, 'quantity')}"]`);
      await settled(page);
      return page;
    }

    it('shows a record that comes late, sends only what has changed, and is then clean', async () => {
      const release = site.hold('/orders/');
      const page = await site.open(`/${app}/?order`, '[role=status]');
      release();
      await page.waitForSelector('lumeo-combobox');
      await becomes(() => page.$eval('lumeo-combobox', typedIn), 'Harbour Café');
      await becomes(() => textAt(page, '#count'), 'Items: 58');
      await expectUnsaved(page, false);

      await fill(page, 'note', 'x');
      await expectUnsaved(page, true);
      await keys(page, '', 'Backspace');
      await expectUnsaved(page, false);

      await chooseCustomer(page, 'Hill');
      await fill(page, 'deliverBy', '');
      await keys(page, 'note', 'A', 'Enter');
      const first = { customer: { id: 8, name: 'Hilltop Bakery' }, deliverBy: null, note: 'A' };
      await expectSaved(page, first);

      await fill(page, 'orderedOn', '05/03/2030');
      await keys(page, '', 'Enter');
      await expectSaved(page, first, { orderedOn: '2030-03-05' });
      await reload(page);
      const stored = { ...first, id: 1042, orderedOn: '2030-03-05', lines: [BEANS, CUPS, MILK] };
      await becomes(() => modelOf(page), stored);
    });

    it('keeps a refusal on its field and with its row, as lines come and go', async () => {
      const page = await open();
      await chooseCustomer(page, 'Over');
      await fill(page, line(1, 'quantity'), '60');
      await keys(page, '', 'Enter');
      const customer = 'Overdue Ltd is on hold. Choose another customer.';
      await becomes(() => messagesOf(page), { customer, 'lines[1].quantity': 'Only 50 are in stock.' });
      await expectUnsaved(page, true);

      await fill(page, line(2, 'quantity'), 'six');
      await press(page, 'Remove', 0);
      await press(page, 'Add a line');
      await becomes(async () => (await messagesOf(page))['lines[0].quantity'], 'Only 50 are in stock.');
      assert.equal((await messagesOf(page)).customer, customer);
      assert.equal(await page.$eval(`[name="${line(1, 'quantity')}"]`, typedIn), 'six');

      await chooseCustomer(page, 'Harb');
      await fill(page, line(0, 'quantity'), '50');
      await fill(page, line(1, 'quantity'), '6');
      await press(page, 'Save');
      await becomes(() => messagesOf(page), { 'lines[2].product': 'Enter a product.' });
      await fill(page, line(2, 'product'), 'Lids');
      await keys(page, '', 'Enter');
      const lines = [{ ...CUPS, quantity: 50 }, MILK, { product: 'Lids', quantity: 1 }];
      await expectSaved(page, patches()[0], { lines });
      assert.equal(await textAt(page, '#count'), 'Items: 57');
    });

    it('counts a line that has gone as a change, and refuses an order with none', async () => {
      const page = await open();
      await press(page, 'Remove', 2);
      await expectUnsaved(page, true);
      await press(page, 'Save');
      await expectSaved(page, { lines: [BEANS, CUPS] });
      await press(page, 'Remove', 0);
      await expectUnsaved(page, true);
      await becomes(() => saysSaved(page), false);
      await press(page, 'Remove', 0);
      await press(page, 'Save');
      await becomes(() => page.$eval('lumeo-form', (form) => form.controller.errors), {
        lines: ['Add at least one line.'],
      });
      await press(page, 'Add a line');
      await fill(page, line(0, 'product'), 'Lids');
      await keys(page, '', 'Enter');
      await expectSaved(page, { lines: [BEANS, CUPS] }, { lines: [{ product: 'Lids', quantity: 1 }] });
    });

    it('sends once for an impatient person, and keeps what is typed during the save', async () => {
      const page = await open();
      const release = site.hold('/orders/');
      await keys(page, 'note', 'A');
      await doubleClick(page, 'Save');
      await keys(page, 'note', 'Enter', 'Enter');
      await becomes(patches, [{ note: 'A' }]);
      await keys(page, 'note', 'End', 'B');
      release();
      await page.waitForSelector('lumeo-form:not(:state(submitting))');
      await expectUnsaved(page, true);
      await keys(page, 'note', 'Enter');
      await expectSaved(page, { note: 'A' }, { note: 'AB' });
    });

    it('removes one line for a double click, and lets the keyboard go on from a line that has gone', async () => {
      const page = await open();
      await doubleClick(page, 'Remove');
      assert.deepEqual((await modelOf(page)).lines, [CUPS, MILK]);
      await keys(page, line(0, 'quantity'), 'Tab', 'Enter');
      await becomes(async () => (await modelOf(page)).lines, [MILK]);
      await keys(page, '', 'Tab');
      assert.equal(await page.evaluate(() => document.activeElement.name), line(0, 'product'));
      await keys(page, line(0, 'quantity'), 'Tab', 'Enter');
      assert.equal(await page.evaluate(() => document.activeElement.id), 'add');
    });

    it('says that the connection was lost, keeps the changes, and sends them with the next save', async () => {
      const page = await open();
      site.cutsConnections = true;
      await keys(page, 'note', 'A', 'Enter');
      await page.waitForSelector('lumeo-form-summary >>> ::-p-text(connection)', { visible: true });
      await expectUnsaved(page, true);
      assert.equal(await saysSaved(page), false);
      assert.match(page.faults.splice(0).join(), /ERR_EMPTY_RESPONSE|ERR_CONNECTION/);

      site.cutsConnections = false;
      site.requests = [];
      await fill(page, 'deliverBy', '');
      await press(page, 'Save');
      await expectSaved(page, { note: 'A', deliverBy: null });
    });

    it('asks before leaving only while there are unsaved changes', async () => {
      const page = await open();
      const asked = [];
      page.on('dialog', (dialog) => dialog.dismiss().then(() => asked.push(dialog.type())));
      await keys(page, 'note', 'A');
      await expectUnsaved(page, true);
      await page.evaluate(() => void setTimeout(() => location.reload()));
      await becomes(() => asked, ['beforeunload']);
      await keys(page, 'note', 'Enter');
      await expectSaved(page, { note: 'A' });
      await reload(page);
      assert.deepEqual(asked, ['beforeunload']);
    });
  });
}
