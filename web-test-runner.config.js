import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { accessibilityTreePlugin } from './test/support/accessibility-tree-plugin.js';
import { bundledChromiumOptions, chromiumOptions, firefoxOptions } from './test/support/browsers.js';
import { endpointMiddleware } from './test/support/endpoint-middleware.js';
import { gesturePlugin } from './test/support/gesture-plugin.js';
import { inputMethodPlugin } from './test/support/input-method-plugin.js';
import { NODE_FOLDERS } from './test/support/node-folders.js';
import { replySamplesMiddleware } from './test/support/reply-samples-middleware.js';
import { timeZonePlugin } from './test/support/time-zone-plugin.js';
import { freePort, webkitLauncher } from './test/support/webkit-launcher.js';

function launch(launchOptions) {
  // One tab at a time: a tab in the background gets no focus events.
  const launcher = chromeLauncher({ concurrency: 1, puppeteer, launchOptions });
  const initialize = launcher.initialize.bind(launcher);
  // Coverage counts only the scripts of this host, as the browser spells it.
  launcher.initialize = (config, files) => initialize({ ...config, hostname: '127.0.0.1' }, files);
  return launcher;
}

const LAUNCHERS = {
  chromium: async () => launch(await chromiumOptions()),
  bundled: async () => launch(await bundledChromiumOptions()),
  firefox: () => Object.assign(launch(firefoxOptions()), { name: 'Firefox' }),
  webkit: webkitLauncher,
};

function launcherFor(name) {
  if (!LAUNCHERS[name]) throw new Error(`BROWSERS names "${name}". Use ${Object.keys(LAUNCHERS).join(', ')}.`);
  return LAUNCHERS[name]();
}

const fuzzSettings = JSON.stringify({ FUZZ_RUNS: process.env.FUZZ_RUNS, FUZZ_SEED: process.env.FUZZ_SEED });

export default {
  files: ['test/**/*.test.ts', ...NODE_FOLDERS.map((folder) => `!test/${folder}/**`)],
  nodeResolve: true,
  // Given "localhost" or "127.0.0.1" the runner listens on every interface. This spelling binds loopback only.
  hostname: '127.1',
  port: await freePort(),
  concurrentBrowsers: 1,
  browsers: await Promise.all((process.env.BROWSERS ?? 'chromium').split(',').map(launcherFor)),
  middleware: [endpointMiddleware(), replySamplesMiddleware],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022' }),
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
