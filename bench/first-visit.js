// Times a first visit to a sign-up form on a slow phone. It measures the built package.
// npm run bench:first-visit -- [--only html,loader] [--samples 5]
import { parseArgs } from 'node:util';
import { CONTESTANTS, probeScript, serveContestants } from './first-visit/site.js';
import { sampleInTurns } from './measure.js';
import { chosenNames, countOption, figure, printTable } from './report.js';

/** In bytes a second, and in milliseconds for each request. */
const SLOW_NETWORK = { download: 1_600_000 / 8, upload: 750_000 / 8, latency: 150 };
const CPU_SLOWDOWN = 4;

const { values: options } = parseArgs({
  options: { only: { type: 'string' }, samples: { type: 'string', default: '5' } },
});
const names = chosenNames(options.only, Object.keys(CONTESTANTS));
const sampleCount = countOption('samples', options.samples);
const probe = await probeScript();
const site = await serveContestants(names);

/** A new context has an empty cache. */
async function visit(browser, { name }) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    // Starting a renderer is no contestant's work, and would make every ratio look better.
    await page.goto(`${site.origin}/blank.html`);
    await page.evaluateOnNewDocument(`globalThis.requiredText = '${CONTESTANTS[name].requiredText}'; ${probe}`);
    await page.emulateNetworkConditions(SLOW_NETWORK);
    await page.emulateCPUThrottling(CPU_SLOWDOWN);
    await page.goto(`${site.origin}/${name}.html`);
    const figures = await page.evaluate('figuresOfVisit');
    if (errors.length) throw errors[0];
    return figures;
  } catch (cause) {
    throw new Error(`The visit to ${name} failed.`, { cause });
  } finally {
    await context.close();
  }
}

const entries = names.map((name) => ({ name }));
const { results, runtime } = await sampleInTurns(entries, sampleCount, visit).finally(site.close);
const byHand = results.find(({ name }) => name === 'html')?.medians;
const rows = results.map(({ name, medians }) => {
  const timeOf = (step) => figure(medians[step]) + (byHand ? ` (${(medians[step] / byHand[step]).toFixed(2)}×)` : '');
  return [name, (medians.script / 1000).toFixed(1), medians.requests, timeOf('works'), timeOf('refused')];
});
printTable(['Contestant', 'Script, gzipped kB', 'Requests', 'Works, ms', 'Has refused a submit, ms'], rows, runtime);
