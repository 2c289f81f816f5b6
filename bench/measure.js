import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../test/support/browsers.js';
import { median } from './page/averages.js';
import { pathOf, serveModules } from './site.js';
import { exposeTracing } from './trace.js';

/**
 * Runs a module's steps once, in a fresh renderer. Gives each step's milliseconds, and the heap after the mount.
 * A step may give an object of figures, and each is then named `step, key`.
 */
async function sample(browser, origin, entry) {
  const path = pathOf(entry);
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    const devtools = await page.createCDPSession();
    const liveHeap = async () => {
      await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Runtime.getHeapUsage')).usedSize;
    };
    await exposeTracing(page);
    await page.goto(`${origin}${path}.html`);
    const bundle = await page.evaluateHandle((url) => import(url), `${path}.js`);
    const steps = await bundle.evaluateHandle(({ createSteps }, count) => createSteps(count), entry.count);
    const emptyHeap = await liveHeap();
    const result = {};
    for (const name of await steps.evaluate((steps) => Object.keys(steps))) {
      await bundle.evaluate(({ rest }) => rest());
      const elapsed = await steps.evaluate((steps, name) => steps[name](), name);
      if (errors.length) throw errors[0];
      if (typeof elapsed === 'object') {
        for (const [key, value] of Object.entries(elapsed)) result[`${name}, ${key}`] = value;
      } else if (elapsed !== undefined) result[name] = elapsed;
      result.heap ??= (await liveHeap()) - emptyHeap;
    }
    return result;
  } catch (cause) {
    throw new Error(`${path.slice(1)} failed at a size of ${entry.count}.`, { cause });
  } finally {
    await context.close();
  }
}

/** Gives each entry with the `samples` that `takeSample(browser, entry)` gives for it, one a round, and their `medians`. */
export async function sampleInTurns(entries, sampleCount, takeSample) {
  const browser = await puppeteer.launch({
    ...(await chromiumOptions()),
    defaultViewport: { width: 1280, height: 800 },
  });
  try {
    const samples = entries.map(() => []);
    for (let round = 0; round < sampleCount; round++) {
      console.error(`Round ${round + 1} of ${sampleCount}`);
      // Taking turns, in a new order each round, spreads any drift of the machine over all.
      const order = entries.map((_, turn) => (turn + round) % entries.length);
      // Neither of two neighbours is always the first.
      if (round % 2) order.reverse();
      for (const index of order) samples[index].push(await takeSample(browser, entries[index]));
    }
    const mediansOf = (all) => Object.keys(all[0]).map((name) => [name, median(all.map((each) => each[name]))]);
    const results = entries.map((entry, index) => ({
      ...entry,
      samples: samples[index],
      medians: Object.fromEntries(mediansOf(samples[index])),
    }));
    return { results, runtime: await browser.version() };
  } finally {
    await browser.close();
  }
}

/** Gives each entry, a `{ module, count, commit? }`, with the `medians` of its samples. Rejects if any check fails. */
export async function measure(entries, sampleCount) {
  const site = await serveModules(entries);
  const takeSample = (browser, entry) => sample(browser, site.origin, entry);
  return sampleInTurns(site.served, sampleCount, takeSample).finally(site.close);
}
