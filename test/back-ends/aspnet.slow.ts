import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { until } from '../support/waiting.js';
import { gatherVerdicts } from './aspnet/verdicts.js';
import { eventually } from './order-page.js';
import { describeOrderApp } from './order-scenario.js';

const ASPNET = {
  folder: 'aspnet',
  // MSBuild takes a variable of the environment as a property, and imports the file that this one names.
  env: { CustomBeforeMicrosoftCommonTargets: resolve('test/back-ends/aspnet/pages.targets') },
  token: '__RequestVerificationToken',
  forgeryStatus: 400,
  decimalMark: ',',
  fields: {
    customer: '[name="Order.Customer"]',
    email: '[name="Order.Email"]',
    attachment: '[name=Attachment]',
    product: '[name$=".Product"]',
    quantity: '[name$=".Quantity"]',
    price: '[name$=".Price"]',
  },
  texts: {
    noCustomer: 'The Customer field is required.',
    lowQuantity: 'The field Quantity must be between 1 and 999.',
    blocked: 'This customer may not order.',
    soldOut: 'This product is sold out.',
  },
};

/** .NET refuses these and Lumeo does not, although their fields' other values get the same verdict from both. */
const LEFT_TO_THE_SERVER = [
  // `AllowEmptyStrings` would let these pass, and is not in the markup.
  ...[' ', '\u00a0', '\u0085'].map((value) => `TextRequired: ${value}`),
  'NumberInteger: 1e0',
];

const caseOf = ({ field, value }) => `${field}: ${value}`;

async function typeInto(page, selector, text) {
  await until(() => page.$eval(selector, (control) => control.matches(':defined')));
  await page.click(selector, { count: 3 });
  await page.keyboard.type(text);
}

describeOrderApp('The ASP.NET example', ASPNET, (suite) => {
  const { test } = suite;

  /** Submits a page of test/back-ends/aspnet, and gives the model that was bound. */
  async function boundModel(page) {
    const isPost = (response) => response.request().method() === 'POST';
    const reply = page.url().includes('enhance') ? page.waitForResponse(isPost) : page.waitForNavigation();
    const [response] = await Promise.all([reply, page.click('form > button')]);
    return response.json();
  }

  test('never refuses what .NET accepts, and refuses what .NET refuses in every culture', async (_, page) => {
    const verdicts = await gatherVerdicts(page, suite.app.origin);
    const stricter = verdicts.filter(({ lumeo, dotnet }) => dotnet && !lumeo);
    assert.deepEqual(stricter, []);

    const accepted = new Set(verdicts.filter(({ dotnet }) => dotnet).map(caseOf));
    const passed = verdicts.filter(({ field, lumeo }) => lumeo && !field.endsWith('Open')).map(caseOf);
    assert.deepEqual(new Set(passed.filter((each) => !accepted.has(each))), new Set(LEFT_TO_THE_SERVER));

    // A field whose values .NET all refuses would prove nothing.
    const fieldsOf = (some) => new Set(some.map(({ field }) => field));
    const filled = verdicts.filter(({ value, dotnet }) => dotnet && /[^\s\x85]/.test(value));
    assert.deepEqual(fieldsOf(filled), fieldsOf(verdicts));
  });

  test('leaves empty lists to .NET, which accepts some and refuses others with the same markup', async (_, page) => {
    await page.goto(`${suite.app.origin}/Checks/Choices`);
    await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
    assert.equal((await page.$$('[multiple][data-val-required]')).length, 4);
    assert.deepEqual(await boundModel(page), ['Chosen.Unset']);
  });

  for (const query of ['', '?enhance']) {
    async function refusalOf(form, page, lines) {
      await form.open(`${suite.app.origin}/orders/new${query}`);
      await form.fill('customer', 'Ada');
      for (const line of lines) await form.addLine(line);
      const reply = page.waitForResponse((response) => response.request().method() === 'POST');
      await (query ? form.save() : form.saveAndLoad());
      await form.ready();
      return reply;
    }
    const showsOnlyIn = (form, page, name, text) =>
      eventually(async () => {
        assert.match(await page.$eval(`[data-valmsg-for="${name}"]`, (span) => span.textContent), new RegExp(text));
        assert.equal(await form.timesShown(text), 1);
      });

    test(`shows the refusal of a whole row in that row until it is edited, at /orders/new${query}`, async (form, page) => {
      const reply = await refusalOf(form, page, [
        ['Rope', 1, 2],
        ['Gold', 9, 9000],
      ]);
      assert.equal(reply.status(), 422);
      await showsOnlyIn(form, page, 'Order.Lines[1]', 'worth too much');
      await form.press('up', 'Gold');
      await showsOnlyIn(form, page, 'Order.Lines[0]', 'worth too much');
      await form.fill('quantity', '1', await form.row('Gold'));
      await form.stopsShowing('worth too much');
    });

    test(`shows the refusal of the list once, at /orders/new${query}`, async (form, page) => {
      await refusalOf(
        form,
        page,
        [...'ABCDEF'].map((product) => [product, 1, 2]),
      );
      await showsOnlyIn(form, page, 'Order.Lines', 'at most five');
      await form.press('remove', 'F');
      await form.stopsShowing('at most five');
    });
  }

  test('checks and reads a price that is typed in German into the number input', async (form, page) => {
    await page.goto(`${suite.app.origin}/price`);
    await until(async () => (await page.$eval('#Price', ({ value }) => value)) === '1234.5');
    await typeInto(page, '#Price', '0,4');
    await form.save();
    await until(() => form.timesShown('must be between 0,5 and 5000'));
    await typeInto(page, '#Price', '1,5');
    await form.saveAndLoad();
    assert.match(await page.$eval('#read', ({ textContent }) => textContent), /read 1,50\s€/);
    assert.deepEqual(new URLSearchParams(suite.app.posts[0].body).getAll('__Invariant'), ['Price']);
  });

  // A German server takes a point for a group sign, and a Thai one counts the years from 543 BC.
  for (const query of ['culture=de-DE', 'culture=de-DE&enhance', 'culture=th-TH']) {
    test(`binds the numbers and dates of our controls and of added rows, with ${query}`, async (_, page) => {
      await page.goto(`${suite.app.origin}/Checks/Controls?${query}`);
      await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
      await typeInto(page, '[name=Price]', '1,5');
      for (const list of ['Lines', 'Plain']) {
        for (const [index, price] of ['9', '0.25', '0.75'].entries()) {
          await page.click(`[name=${list}] > [data-action=add]`);
          await (await page.waitForSelector(`[name="${list}[${index}].Price"]`)).type(price);
        }
        await page.click(`[name=${list}] [data-action=remove]`);
      }
      const { lines, plain, ...booking } = await boundModel(page);
      for (const rows of [lines, plain])
        assert.deepEqual(
          rows.map(({ price }) => price),
          [0.25, 0.75],
        );
      assert.deepEqual(booking, {
        price: 1.5,
        typed: 2.5,
        total: 4.5,
        level: 7.5,
        span: [0.5, 2.5],
        day: '2027-03-04',
        moment: '2027-03-04T05:06:00',
        time: '17:30:00',
        stay: { start: '2027-03-04', end: '2027-03-09' },
      });
    });
  }

  // Razor puts the hidden twin of each checkbox at the end of the form, away from its row.
  for (const query of ['', 'index', 'index&enhance']) {
    test(`keeps checkboxes and errors with their rows, at /Checks/Gifts?${query}`, async (form, page) => {
      const inRow = async (place, selector) => (await page.$$('[data-lumeo-row]'))[place - 1].$(selector);
      const click = async (place, selector) => (await inRow(place, selector)).click();
      const textsOf = (selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));
      const expectErrorIn = (place) =>
        eventually(async () => {
          assert.deepEqual(await textsOf('[data-valmsg-for]'), ['', '', ''].with(place - 1, 'Too heavy.'));
          assert.deepEqual(await textsOf('form li'), [`Gifts, row ${place}: Name: Too heavy.`, 'Nothing was saved.']);
          assert.deepEqual([await form.timesShown('Too heavy.'), await form.timesShown('Nothing was saved.')], [2, 1]);
        });
      await form.open(`${suite.app.origin}/Checks/Gifts?${query}`);
      await click(1, '[data-action=remove]');
      await page.click('[data-action=add]');
      await page.keyboard.type('Map');
      await click(3, '[data-action=up]');
      await click(2, '[data-action=up]');
      await (query.includes('enhance') ? form.save() : form.saveAndLoad());
      await expectErrorIn(2);
      await click(3, '[data-action=up]');
      await expectErrorIn(3);

      await click(3, '[data-action=remove]');
      assert.deepEqual(await boundModel(page), [
        { name: 'Map', isWrapped: false },
        { name: 'Tent', isWrapped: true },
      ]);
    });
  }

  test('binds the number input of a form that is not wrapped', async (_, page) => {
    await page.goto(`${suite.app.origin}/Checks/Controls?culture=de-DE&unwrapped`);
    await typeInto(page, '[name=Price]', '1,5');
    assert.equal((await boundModel(page)).price, 1.5);
  });
});
