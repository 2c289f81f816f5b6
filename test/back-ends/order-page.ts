// What a person does and sees on the order form of an example app.
import assert from 'node:assert/strict';
import { until } from '../support/waiting.js';

const ROWS = '#lines > tr';
const SAVE = 'lumeo-form :is([type=submit],button:not([type],[data-action]))';
/** How far a message may be from its control, in pixels. */
const BESIDE = 60;

/** Runs in the page. Gives the box of each place where the text can be seen, also in shadow roots. */
function placesOf(text) {
  const places = [];
  const roots = [document.body];
  for (const root of roots) {
    for (const element of root.querySelectorAll('*')) {
      if (element.shadowRoot) roots.push(element.shadowRoot);
      const says = [...element.childNodes].some((node) => node instanceof Text && node.data.includes(text));
      if (!says || !element.checkVisibility({ visibilityProperty: true })) continue;
      // What is only announced stands in a box of one pixel.
      const boxes = [element, element.closest('[aria-live]') ?? element].map((each) => each.getBoundingClientRect());
      if (boxes.every(({ height }) => height > 1)) places.push(boxes[0].toJSON());
    }
  }
  return places;
}

/** Runs in the page. Gives each row that can be seen, with the values of these controls. */
function readRows(selector, controls) {
  return [...document.querySelectorAll(selector)].flatMap((row, index) =>
    row.checkVisibility() ? { index, values: controls.map((control) => row.querySelector(control).value) } : [],
  );
}

/** Retries an assertion until it holds, and else fails with its own words. */
export async function eventually(check) {
  let failure;
  const holds = () =>
    check().then(
      () => true,
      (error) => void (failure = error),
    );
  await until(holds).catch(() => Promise.reject(failure));
}

/** `fields` has a selector for each control. Those of a line are looked for in its row. */
export function orderPage(page, { fields, decimalMark = '.' }) {
  const valueOf = (control) => control.evaluate(({ value }) => value);
  const shownRows = () => page.evaluate(readRows, ROWS, [fields.product, fields.quantity, fields.price]);
  const rowAt = (index) => page.evaluateHandle((selector, at) => document.querySelectorAll(selector)[at], ROWS, index);
  const hasRows = () => !!document.querySelector('lumeo-form-array').rows?.length;

  const form = {
    control: (name, row = page) => row.$(fields[name]),
    value: async (name, row) => valueOf(await form.control(name, row)),

    async ready() {
      if (page.isJavaScriptEnabled()) await until(() => page.evaluate(hasRows).catch(() => false));
    },
    async open(url) {
      await page.goto(url);
      await form.ready();
    },
    async fill(name, text, row) {
      const control = await form.control(name, row);
      await control.click({ count: 3 });
      if (text) await page.keyboard.type(text);
      else await page.keyboard.press('Backspace');
    },
    async fillLine(row, [product, quantity, price]) {
      await form.fill('product', product, row);
      await form.fill('quantity', `${quantity}`, row);
      await form.fill('price', `${price}`.replace('.', decimalMark), row);
    },

    rows: async () => Promise.all((await shownRows()).map(({ index }) => rowAt(index))),
    /** The first row that has this product, or a blank one for ''. */
    async row(product) {
      const found = (await shownRows()).find(({ values }) => values[0] === product);
      return found && rowAt(found.index);
    },
    /** The lines from top to bottom as `fillLine` takes them, without blank rows. */
    async lines() {
      const lines = (await shownRows()).map(({ values }) => values).filter(([product]) => product);
      return lines.map(([product, quantity, price]) => [product, Number(quantity), Number(price.replace(',', '.'))]);
    },
    async addRow() {
      const { length } = await shownRows();
      await page.click('[data-action=add]');
      const { index } = await until(async () => (await shownRows())[length]);
      return rowAt(index);
    },
    /** Uses a blank row if the server has rendered one. */
    addLine: async (line) => form.fillLine((await form.row('')) ?? (await form.addRow()), line),
    press: async (action, product) => (await (await form.row(product)).$(`[data-action=${action}]`)).click(),

    saveButton: () => page.$(SAVE),
    save: () => page.click(SAVE),
    async saveAndLoad() {
      await Promise.all([page.waitForNavigation(), form.save()]);
    },

    timesShown: async (text) => (await page.evaluate(placesOf, text)).length,
    /** The message is on screen once, beside its control, and a screen reader gets it once with that control. */
    showsBeside: (text, name, product) =>
      eventually(async () => {
        const control = await form.control(name, product === undefined ? page : await form.row(product));
        const places = await page.evaluate(placesOf, text);
        assert.equal(places.length, 1, `"${text}" is shown ${places.length} times`);
        const [{ top, bottom, left, right }] = places;
        const box = await control.evaluate((element) => element.getBoundingClientRect().toJSON());
        const gap = Math.max(top - box.bottom, box.top - bottom, left - box.right, box.left - right);
        assert.ok(gap < BESIDE, `"${text}" is ${gap} pixels from ${name}`);
        assert.ok(top >= 0 && bottom <= page.viewport().height, `"${text}" is off screen`);
        const { description = '', invalid } = await page.accessibility.snapshot({
          root: control,
          interestingOnly: false,
        });
        assert.equal(description.split(text).length, 2, `${name} is described as "${description}"`);
        assert.equal(invalid, 'true', `${name} is not marked as wrong`);
      }),
    stopsShowing: (text) => eventually(async () => assert.equal(await form.timesShown(text), 0, `"${text}" stays`)),
  };
  return form;
}
