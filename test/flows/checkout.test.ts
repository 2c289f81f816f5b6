import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { receivedOn, runDemo } from '../support/demo.js';
import { until } from '../support/waiting.js';
import { inEachEngine } from './engines.js';

const readReceipt = () =>
  Object.fromEntries([...document.querySelectorAll('tr')].map((row) => [...row.cells].map((cell) => cell.textContent)));

const BOOKING = {
  arrival: '"16:30"',
  cabin: '"forest"',
  extras: '["canoe","sauna"]',
  allergies: '["nuts","milk"]',
  phone: '"+442079460000"',
  card: '"•••• 4242"',
  gift: '12.5',
  code: '"007123"',
};

const isReady = () => !document.querySelector(':not(:defined)');

describe('the demo’s checkout', () => {
  const demo = runDemo();

  inEachEngine('by keyboard alone', (tab) => {
    async function enter(name, text, ...keys) {
      await tab.tabTo(name);
      if (text) await tab.type(text);
      for (const key of keys) await tab.press(key);
    }

    it('is refused while it is empty, and then reaches the server', async () => {
      await tab.goto(`${demo.origin}/checkout.html`);
      await tab.waitFor(isReady);
      await enter('Book', '', 'Enter');
      await tab.waitFor(() => document.activeElement.localName === 'lumeo-form-summary');
      await enter('stay', '2/1/2030', 'Tab');
      await tab.type('5 Jan 2030');
      await enter('arrival', '4.30pm');
      await enter('By the lake', '', 'ArrowDown');
      await enter('guests', '', 'ArrowRight');
      await enter('extras', 'can', 'ArrowDown', 'Enter');
      await enter('extras', 'sau', 'ArrowDown', 'Enter');
      await enter('allergies', 'nuts,milk');
      await enter('phone', '', 'Tab');
      await tab.type('020 7946 0000');
      await enter('card', '4242-4242-4242-4242');
      await enter('gift', '12.50');
      await enter('code', '007123');
      await enter('signature', 'Ada Lovelace');
      await enter('ease', '', 'ArrowRight');
      await enter('Book', '', 'Enter');
      await tab.waitFor(() => document.title.startsWith('Received'));
      const { signature, ease, ...rest } = await tab.run(readReceipt);
      assert.deepEqual(rest, { ...BOOKING, stay: '{"start":"2030-01-02","end":"2030-01-05"}', guests: '3' });
      assert.match(`${ease} ${signature}`, /^[12] .*\.png \(\d{3,} bytes\)$/);
    });
  });

  it('is completed by touch on a phone', async () => {
    const page = await demo.open('/checkout.html', (tab) =>
      tab.setViewport({ width: 320, height: 640, isMobile: true, hasTouch: true }),
    );
    await page.waitForFunction(isReady);
    let latestTap = 0;

    /** Gives the box of an element that is on screen, once a tap there would not be the second of a double tap. */
    async function aimAt(selector) {
      const element = await page.waitForSelector(selector);
      await element.evaluate((each) => each.closest('[popover]') || each.scrollIntoView({ block: 'center' }));
      await until(() => Date.now() - latestTap > 550);
      return element.boundingBox();
    }

    async function tap(selector, across = 0.5) {
      const { x, y, width, height } = await aimAt(selector);
      await page.touchscreen.tap(x + width * across, y + height / 2);
      latestTap = Date.now();
    }

    /** A phone's keyboard sends text, and no keys. */
    async function enter(name, text) {
      await tap(`[name=${name}] >>> input`);
      for (const character of text) await page.keyboard.sendCharacter(character);
    }

    const option = (name, label) => `[name=${name}] >>> [part~=option]::-p-text(${label})`;
    await tap('[name=stay] >>> [part=button]');
    for (const day of [14, 16]) await tap(`[name=stay] >>> [part~=day]::-p-text(${day})`);
    await enter('arrival', '16');
    await tap(option('arrival', '16:30'));
    await tap('[value=forest]');
    await tap('[name=guests] >>> [part=track]', 0.99);
    await tap('[name=extras] >>> input');
    for (const label of ['Canoe', 'Sauna']) await tap(option('extras', label));
    await tap('[name=cabin] [value=forest]');
    await enter('allergies', 'nuts,milk');
    await enter('phone', '+44 20 7946 0000');
    await enter('card', '4242424242424242');
    await enter('gift', '€12.5');
    await enter('code', '007123');
    const { x, y } = await aimAt('[name=signature] >>> [part=pad]');
    const finger = await page.touchscreen.touchStart(x + 40, y + 40);
    for (const step of [1, 2, 3]) await finger.move(x + 40 + step * 40, y + 40 + (step % 2) * 50);
    await finger.end();
    await tap('[name=ease] >>> [part=star]:nth-of-type(4)');
    await Promise.all([page.waitForNavigation(), tap('lumeo-button')]);

    const { signature, stay, ...rest } = Object.fromEntries((await receivedOn(page)).map((row) => row.split('=')));
    assert.deepEqual(rest, { ...BOOKING, guests: '6', ease: '4' });
    assert.match(`${stay} ${signature}`, /^{"start":"\d+-\d\d-14","end":"\d+-\d\d-16"} .*\.png/);
    assert.deepEqual(page.faults, []);
  });
});
