import { createRequire } from 'node:module';
import { chromiumOptions, lightChromiumOptions } from './browsers.js';

// An import would pass each of Puppeteer's modules through tsx's hooks, which takes twice as long.
const puppeteer = createRequire(import.meta.url)('puppeteer-core');

/**
 * Starts Chromium for a test that drives whole tabs. Ask for `isFullBrowser` where the browser around the page
 * decides the outcome: history, the page cache, downloads and new windows. Any other setting is Puppeteer's.
 */
export async function launchChromium({ isFullBrowser = false, args = [], ...settings } = {}) {
  const options = await (isFullBrowser ? chromiumOptions() : lightChromiumOptions());
  // The headless shell has a page cache only on request.
  const allArgs = [...options.args, '--enable-bfcache', ...args];
  return puppeteer.launch({ ...options, args: allArgs, issuesEnabled: false, ...settings });
}
