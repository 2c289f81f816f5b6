// A whole tab in each engine that BROWSERS names, driven from Node by keys alone.
import { after, before, describe } from 'node:test';
import puppeteer from 'puppeteer-core';
import { firefoxOptions } from '../support/browsers.js';
import { launchChromium } from '../support/launch-chromium.js';
import { until } from '../support/waiting.js';
import { webkitLauncher } from '../support/webkit-launcher.js';

/** More stops than any page here has. */
const MOST_TABS = 40;

async function firstTabOf(browser) {
  return { page: await browser.newPage(), close: () => browser.close() };
}

const LAUNCHERS = {
  chromium: async () => firstTabOf(await launchChromium({ isFullBrowser: true })),
  firefox: async () => firstTabOf(await puppeteer.launch(firefoxOptions())),
  async webkit() {
    const launcher = webkitLauncher();
    await launcher.startSession('flows', 'about:blank');
    return { page: launcher.getPage(), close: () => launcher.stop() };
  },
};

/** Runs in the page. Gives the name, the text or the part of the focused element and of each host around it. */
function describeFocus() {
  const words = [];
  for (let element = document.activeElement; element; element = element.shadowRoot?.activeElement) {
    words.push(...['name', 'part', 'aria-label'].map((name) => element.getAttribute(name)), element.textContent.trim());
  }
  return words;
}

function driverOf(page, evaluate = (expression) => page.evaluate(expression)) {
  /** Calls a function in the page, with arguments that JSON can hold. */
  const run = (code, ...values) => evaluate(`(${code})(...${JSON.stringify(values)})`);
  /** A page that is being replaced cannot be asked. */
  const waitFor = (code, ...values) =>
    until(() => run(code, ...values).catch(() => false)).catch(() => {
      throw new Error(`Never became true: ${code} for ${values}`);
    });
  const hasFocus = async (word) => (await run(describeFocus)).includes(word);

  /** Waits for the next document, since Puppeteer's own waiting misses some of Firefox's navigations. */
  async function leaveBy(code, ...values) {
    await run(() => (window.isOld = true));
    await evaluate(`void setTimeout(() => (${code})(...${JSON.stringify(values)}))`);
    await waitFor(() => !window.isOld && document.readyState === 'complete');
  }

  return {
    run,
    waitFor,
    leaveBy,
    goto: (url) => page.goto(url),
    reload: () => leaveBy(() => location.reload()),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    focusComesTo: (word) => until(() => hasFocus(word)),
    /** Presses Tab until an element with this name, text or part has focus. */
    async tabTo(word) {
      for (let count = 0; !(await hasFocus(word)); count++) {
        if (count === MOST_TABS) throw new Error(`Tab never reached "${word}".`);
        await page.keyboard.press('Tab');
      }
    },
  };
}

/** Declares a suite for each engine. The tab is filled in before its first test, and `tab.frame` drives its first frame. */
export function inEachEngine(title, declare) {
  const engines = (process.env.BROWSERS ?? 'chromium').replace('bundled', 'chromium').split(',');
  for (const engine of engines) {
    describe(`${title}, in ${engine}`, () => {
      const tab = {};
      let browser;
      before(async () => {
        browser = await LAUNCHERS[engine]();
        const { page } = browser;
        const inFrame = (expression) => page.evaluate(`frames[0].eval(${JSON.stringify(expression)})`);
        Object.assign(tab, driverOf(page), { frame: driverOf(page, inFrame) });
      });
      after(() => browser?.close());
      declare(tab, engine);
    });
  }
}
