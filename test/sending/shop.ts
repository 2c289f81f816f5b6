// A loopback server whose answers the test gives, with a real browser to visit it as an impatient person would.
import { buffer } from 'node:stream/consumers';
import express from 'express';
import { runSite } from '../package/site.js';
import { until } from '../support/waiting.js';

const HEAD = `<html lang="en"><meta name="viewport" content="width=device-width">
  <script type="module" src="/dist/lumeo.js"></script>`;

/** Call inside a suite. A request to `/order` joins `shop.received`. The settings are for `launchChromium`. */
export function runShop(browserSettings?) {
  const shop = { received: [], answer: undefined };
  let tab;
  const app = (shop.app = express());
  app.use('/dist', express.static('dist'));
  app.get('/away', (_, response) => response.send('<h1>Away</h1>'));
  app.all('/order', async (request, response) => {
    const { method, headers, url } = request;
    const entry = { method, headers, url, response, body: `${await buffer(request).catch(() => '')}` };
    shop.received.push(entry);
    shop.answer?.(response, entry);
  });
  const site = runSite(app, browserSettings);

  shop.bodies = () => shop.received.map(({ body }) => body);
  shop.request = (index = 0) => until(() => shop.received[index]);
  /** Starts afresh with a page. Without `answer`, each request stays open until the test ends it. */
  shop.show = async (html, answer?) => {
    await tab?.close();
    for (const { response } of shop.received.splice(0)) response.end();
    shop.answer = answer;
    return (tab = await site.show(HEAD + html));
  };
  return shop;
}

/** Lets the page finish what it has started, and a request that it has made reach the server. */
export const settle = (tab) =>
  tab.evaluate(async () => {
    for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
    await fetch('/away');
    await new Promise(requestAnimationFrame);
  });

export const idle = (tab) =>
  until(() => tab.evaluate(`!!document.querySelector('lumeo-form:not(:state(submitting))')`)).then(() => settle(tab));

/** The messages that the form and its fields show. */
export const messagesOn = (tab) =>
  tab.$$eval('lumeo-form,lumeo-form-field', (elements) =>
    elements.flatMap(({ shadowRoot }) =>
      [...shadowRoot.querySelectorAll('[part~=message]')].map(({ textContent }) => textContent),
    ),
  );

export const showsSuccess = (tab) => tab.$eval('[slot=success]', (slot) => slot.checkVisibility());

export const centreOf = (tab, selector) =>
  tab.$eval(selector, (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  });

/** Clicks twice in one place as one gesture, however long `between` takes. It may give `false` to leave it at one. */
export async function doubleClick(tab, selector, between) {
  await tab.mouse.move(...(await centreOf(tab, selector)));
  for (const clickCount of [1, 2]) {
    if (clickCount > 1 && (await between()) === false) return;
    await tab.mouse.down({ clickCount });
    await tab.mouse.up({ clickCount });
  }
}

/** Keeps Enter down, so that it repeats after `between`. That may give `false` to let go at once. */
export async function holdEnter(tab, between) {
  await tab.keyboard.down('Enter');
  for (let repeats = (await between()) === false ? 0 : 3; repeats; repeats--) {
    await tab.keyboard.down('Enter');
    await settle(tab);
  }
  await tab.keyboard.up('Enter');
}
