import { availableParallelism } from 'node:os';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { accessibilityTreePlugin } from './test/support/accessibility-tree-plugin.js';
import { browserPool } from './test/support/browser-pool.js';
import { bundledChromiumOptions, firefoxOptions, lightChromiumOptions } from './test/support/browsers.js';
import { bundleMiddleware } from './test/support/bundle-middleware.js';
import { endpointMiddleware } from './test/support/endpoint-middleware.js';
import { gesturePlugin } from './test/support/gesture-plugin.js';
import { inputMethodPlugin } from './test/support/input-method-plugin.js';
import { NODE_FOLDERS } from './test/support/node-folders.js';
import { replySamplesMiddleware } from './test/support/reply-samples-middleware.js';
import { timeZonePlugin } from './test/support/time-zone-plugin.js';
import { freePort, webkitLauncher } from './test/support/webkit-launcher.js';

/** One browser to a core. There are at most four, as they all share one server. */
const BROWSERS_AT_ONCE = Math.min(availableParallelism(), 4);

function launch(options) {
  // No test reads the browser's reports of requests, and each costs both sides time.
  const launchOptions = { ...options, networkEnabled: false, issuesEnabled: false };
  const launcher = chromeLauncher({ puppeteer, launchOptions });
  const initialize = launcher.initialize.bind(launcher);
  // Coverage counts only the scripts of this host, as the browser spells it.
  launcher.initialize = (config, files) => initialize({ ...config, hostname: '127.0.0.1' }, files);
  return launcher;
}

/** A tab serves many test files. Once its history is full, Chromium drops the entries that a test has just pushed. */
function launchChromium(options) {
  const launcher = launch(options);
  const stopSession = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const devtools = await launcher.getPage(id).createCDPSession();
    // It refuses while the tab is navigating, and the next file's turn is soon enough.
    await devtools.send('Page.resetNavigationHistory').catch(() => {});
    await devtools.detach();
    return stopSession(id);
  };
  return launcher;
}

const LAUNCHERS = {
  chromium: async () => launchChromium(await lightChromiumOptions()),
  bundled: async () => launchChromium(await bundledChromiumOptions()),
  firefox: () => Object.assign(launch(firefoxOptions()), { name: 'Firefox' }),
  webkit: webkitLauncher,
};

async function launcherFor(name) {
  if (!LAUNCHERS[name]) throw new Error(`BROWSERS names "${name}". Use ${Object.keys(LAUNCHERS).join(', ')}.`);
  const launchers = [];
  while (launchers.length < BROWSERS_AT_ONCE) launchers.push(await LAUNCHERS[name]());
  return browserPool(launchers);
}

const bundlesTests = !['--coverage', '--watch', '--manual'].some((flag) => process.argv.includes(flag));
const fuzzSettings = JSON.stringify({ FUZZ_RUNS: process.env.FUZZ_RUNS, FUZZ_SEED: process.env.FUZZ_SEED });

export default {
  files: ['test/**/*.test.ts', ...NODE_FOLDERS.map((folder) => `!test/${folder}/**`)],
  nodeResolve: true,
  // Given "localhost" or "127.0.0.1" the runner listens on every interface. This spelling binds loopback only.
  hostname: '127.1',
  port: await freePort(),
  concurrentBrowsers: 1,
  browsers: await Promise.all((process.env.BROWSERS ?? 'chromium').split(',').map(launcherFor)),
  middleware: [endpointMiddleware(), replySamplesMiddleware, bundleMiddleware({ bundlesTests })],
  plugins: [
    // JavaScript is served as it is, so that dist/ is tested as it was built and nothing waits for a second compile.
    esbuildPlugin({ ts: true, target: 'es2022', loaders: { '.js': undefined } }),
    accessibilityTreePlugin(),
    timeZonePlugin(),
    inputMethodPlugin(),
    gesturePlugin(),
  ],
  testRunnerHtml: (framework) =>
    `<!doctype html><html lang="en"><meta charset="utf-8"><script>fuzzSettings = ${fuzzSettings}</script><body><script type="module" src="${framework}"></script>`,
  coverageConfig: { include: ['src/**'], reportDir: 'coverage/browser', reporters: ['lcovonly'] },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 20_000, ...(process.env.GREP && { grep: process.env.GREP }) } },
  filterBrowserLogs: ({ args }) => !String(args[0]).includes('Lit is in dev mode'),
};
