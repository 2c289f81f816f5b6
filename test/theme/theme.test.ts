import { expect, fixture } from '@open-wc/testing';
import '../../src/entries/elements/button.js';
import '../../src/entries/elements/checkbox.js';
import '../../src/entries/elements/input.js';
import { tokens } from '../../src/theme/tokens.js';
import { endpoint } from '../support/endpoint.js';
import { entryAddress } from '../support/entry-script.js';
import { deferred, settled, until } from '../support/waiting.js';

const INVALID = '<lumeo-input invalid></lumeo-input>';
const LIGHT_RED = 'rgb(200, 30, 30)';
const DARK_RED = 'rgb(248, 113, 113)';

const styleOf = (element, part = 'base') => getComputedStyle(element.shadowRoot.querySelector(`[part~=${part}]`));
const inputIn = async (attributes, markup = INVALID) => (await fixture(`<div ${attributes}>${markup}</div>`)).lastChild;

function contrast(...colours) {
  const [darker, lighter] = colours
    .map((colour) => colour.match(/[\d.]+/g).map((byte) => byte / 255))
    .map((channels) => channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)))
    .map(([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05)
    .sort();
  return lighter / darker;
}

describe('the theme', () => {
  for (const [attributes, edge] of [
    ['', LIGHT_RED],
    ['style="--destructive: #010203"', 'rgb(1, 2, 3)'],
    ['style="--destructive: #010203; --lumeo-destructive: #040506"', 'rgb(4, 5, 6)'],
    ['style="--destructive: 0 84% 60%"', LIGHT_RED],
    ['style="--destructive: 1px solid red"', LIGHT_RED],
    ['style="color-scheme: dark"', DARK_RED],
    ['class="dark"', DARK_RED],
    ['class="dark" style="--destructive: 0 84% 60%"', DARK_RED],
    ['class="dark" style="--destructive: #010203"', 'rgb(1, 2, 3)'],
  ]) {
    it(`draws an error in ${edge} inside <div ${attributes}>`, async () => {
      expect(styleOf(await inputIn(attributes)).borderTopColor).to.equal(edge);
    });
  }

  it("follows the class dark in a component's shadow root, as it comes and goes", async () => {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = `<div class="dark">${INVALID}</div>`;
    const style = styleOf(root.querySelector('lumeo-input'));
    expect(style.borderTopColor).to.equal(DARK_RED);
    root.firstChild.className = '';
    expect(style.borderTopColor).to.equal(LIGHT_RED);
  });

  it("takes the page's radius only if it is a length", async () => {
    expect(styleOf(await inputIn('style="--radius: 3px"')).borderTopLeftRadius).to.equal('3px');
    expect(styleOf(await inputIn('style="--radius: large"')).borderTopLeftRadius).to.equal('8px');
  });

  it('shows an error by more than colour', async () => {
    expect(styleOf(await inputIn('')).boxShadow).to.include('inset');
    expect(styleOf(await inputIn('', '<lumeo-input></lumeo-input>')).boxShadow).not.to.include('inset');
  });

  it('is unchanged by a reset and a 10px root font', async () => {
    const page = await fixture(
      '<div><lumeo-input></lumeo-input><lumeo-checkbox>A</lumeo-checkbox><lumeo-button>B</lumeo-button></div>',
    );
    const looks = () =>
      [...page.querySelectorAll(':not(style)')].map((element) => {
        const { height, paddingLeft, borderTopWidth, fontSize } = styleOf(element);
        return [height, paddingLeft, borderTopWidth, fontSize];
      });
    const before = looks();
    page.insertAdjacentHTML(
      'beforeend',
      '<style>* { margin: 0; padding: 0; border: 0 } html { font-size: 10px }</style>',
    );
    expect(looks()).to.eql(before);
  });

  for (const scheme of ['light', 'dark']) {
    it(`has text at 4.5:1, and borders and rings at 3:1, in ${scheme}`, async () => {
      const button = await inputIn(`style="color-scheme: ${scheme}"`, '<lumeo-button></lumeo-button>');
      const probe = button.shadowRoot.appendChild(document.createElement('span'));
      const colour = (name) => ((probe.style.color = `var(--_${name})`), getComputedStyle(probe).color);
      const least = { foreground: 4.5, 'muted-foreground': 4.5, destructive: 4.5, warning: 4.5, input: 3, ring: 3 };
      for (const [name, ratio] of Object.entries(least)) {
        expect(contrast(colour(name), colour('background')), name).to.be.at.least(ratio);
      }
      for (const name of ['primary', 'secondary', 'destructive']) {
        expect(contrast(colour(name), colour(`${name}-foreground`)), name).to.be.at.least(4.5);
      }
    });
  }

  it('looks the same, with no violation, under a policy that forbids inline styles', async () => {
    const names = ['input', 'textarea', 'checkbox', 'button'];
    const page = await endpoint({
      headers: { 'content-type': 'text/html', 'content-security-policy': "default-src 'self'" },
      body: '<!doctype html><p id="ready">',
    });
    const frame = await fixture(`<iframe src="${page.url}"></iframe>`);
    const { ownerDocument: inner } = await until(() => frame.contentDocument.getElementById('ready'));
    const violations = [];
    inner.addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
    const src = entryAddress(...names.map((name) => `elements/${name}`));
    inner.head.append(Object.assign(inner.createElement('script'), { type: 'module', src }));
    for (const name of names) await frame.contentWindow.customElements.whenDefined(`lumeo-${name}`);
    inner.body.innerHTML = names.map((name) => `<lumeo-${name} invalid auto-grow show-count></lumeo-${name}>`).join('');
    await settled();
    expect(styleOf(inner.body.firstChild).borderTopColor).to.equal(LIGHT_RED);
    expect(violations).to.eql([]);
  });

  it('gives a native input in a field the same look, with the optional stylesheet', async () => {
    const page = await fixture(`<div><lumeo-form-item><input aria-invalid="true"></lumeo-form-item>${INVALID}</div>`);
    // The field is not defined here, so the test lends it the tokens.
    const root = page.firstChild.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [tokens.styleSheet];
    root.append(document.createElement('slot'));
    const { promise, resolve } = deferred();
    const link = { rel: 'stylesheet', href: '/src/theme/native.css', onload: resolve };
    page.prepend(Object.assign(document.createElement('link'), link));
    await promise;
    const [native, ours] = [getComputedStyle(page.querySelector('input')), styleOf(page.lastChild)];
    for (const name of ['borderTopColor', 'borderTopLeftRadius', 'boxShadow', 'paddingLeft', 'fontSize', 'color']) {
      expect(native[name], name).to.equal(ours[name]);
    }
    expect(parseFloat(native.height)).to.be.closeTo(parseFloat(ours.height), 1);
  });
});
