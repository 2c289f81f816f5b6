// Finds the browsers on this machine and gives Puppeteer's launch options for them.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { bundledChromium } from './bundled-chromium.js';

const CHROMIUM_PLACES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const HEADLESS_SHELL_PLACES = ['chromium-headless-shell', 'chrome-headless-shell'];
const FIREFOX_PLACES = [
  'firefox',
  'firefox-esr',
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

// The tests talk to loopback only, so the browsers' own traffic is switched off.
const CHROMIUM_ARGS = [
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Each new window would load the address bar's own pages, and take a core from the test.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
const FIREFOX_PREFS = {
  // A list of earlier entries under a text box would take the next click for itself.
  'browser.formfill.enable': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'app.normandy.enabled': false,
  'dom.push.connection.enabled': false,
  'browser.region.network.url': '',
  'media.gmp-manager.updateEnabled': false,
};

function findProgram(places) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return places
    .flatMap((place) => (/[/\\]/.test(place) ? place : folders.map((folder) => join(folder, place))))
    .find((path) => existsSync(path));
}

export async function bundledChromiumOptions() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  }
  return { ...(await bundledChromium()), args: CHROMIUM_ARGS };
}

/** An installed Chromium, or else the one from npm. */
export async function chromiumOptions() {
  const executablePath = process.env.CHROME_PATH ?? findProgram(CHROMIUM_PLACES);
  return executablePath ? { executablePath, args: CHROMIUM_ARGS } : bundledChromiumOptions();
}

/**
 * Chromium's headless shell if it is installed, or else as `chromiumOptions`. The shell is the same engine without the
 * browser's own windows, and a page costs it half as much processor time.
 */
export async function lightChromiumOptions() {
  const executablePath = process.env.CHROME_PATH ? undefined : findProgram(HEADLESS_SHELL_PLACES);
  return executablePath ? { executablePath, headless: 'shell', args: CHROMIUM_ARGS } : chromiumOptions();
}

export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH ?? findProgram(FIREFOX_PLACES);
  if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
  return {
    browser: 'firefox',
    executablePath,
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: FIREFOX_PREFS,
  };
}
