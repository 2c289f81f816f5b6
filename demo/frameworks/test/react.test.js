import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { becomes, fill, keys, messagesOf, modelOf, press, settled, useBrowser } from './browser.js';

const manifest = JSON.parse(readFileSync(new URL(import.meta.resolve('lumeo-forms/custom-elements.json'))));
const elements = manifest.modules.flatMap(({ declarations }) => declarations);

/** Values for the attributes that do not take just any text. */
const SAMPLES = {
  ...{ form: 'elsewhere', for: 'elsewhere', type: 'email', 'validate-on': 'change', 'max-size': '2 MB' },
  ...{ min: '1', max: '9', step: '2', 'label-width': '8rem', align: 'center', justify: 'center', gap: '2' },
  ...{ wrap: 'hard', src: 'data:application/json,{"type":"object"}' },
  ...{ 'ui-schema': '{}', 'ui-schema-src': 'data:application/json,{}' },
  ...{ currency: 'EUR', country: 'DE', mask: '0', 'disabled-dates': 'sun' },
};

const MOMENTS = {
  'lumeo-date-picker': '2020-01-02',
  'lumeo-date-range-picker': '2020-01-02',
  'lumeo-time-picker': '09:30',
  'lumeo-date-time-picker': '2020-01-02T09:30',
};

function sampleFor(tag, { name, type }) {
  const text = type?.text ?? '';
  if (text.startsWith('boolean')) return true;
  if (text.startsWith('number')) return 3;
  if (tag === 'lumeo-date-range-picker' && name === 'value') return { start: '2020-01-02', end: '2020-01-03' };
  if (tag in MOMENTS && /^(min|max|value)$/.test(name)) return MOMENTS[tag];
  if (tag === 'lumeo-password-input' && name === 'type') return 'password';
  return text.match(/'\w+'/g)?.at(-1).slice(1, -1) ?? SAMPLES[name] ?? '5';
}

const site = useBrowser();

describe('React', () => {
  it('renders every documented attribute of every element, and takes it off again', async () => {
    const page = await site.open('/react/?playground', '#elsewhere');
    await page.waitForFunction(() => window.show);
    const cases = elements.flatMap(({ tagName, attributes = [] }) =>
      attributes.map((each) => [tagName, each.name, each.fieldName, sampleFor(tagName, each)]),
    );
    const failures = await page.evaluate(async (cases) => {
      const failures = [];
      for (const [tag, name, property, value] of cases) {
        const needsForm = tag === 'lumeo-output' || (/^lumeo-form-(field|item)$/.test(tag) && /-if$|^rule$/.test(name));
        const show = (props) =>
          needsForm
            ? window.show('lumeo-form', { children: window.createElement(tag, props) })
            : window.show(tag, props);
        show({ key: name, [name]: value });
        const element = document.querySelector(`#app ${tag}`);
        await element.updateComplete;
        const read = () =>
          /^(form|list)$/.test(name)
            ? element.getAttribute(name)
            : (element[name in element ? name : property] ?? element.getAttribute(name));
        const text = name === 'ui-schema' ? JSON.stringify(read()) : `${read()}`;
        if (text !== `${value}`) failures.push(`${tag} ${name} reads ${text}`);
        if (name === 'form' && element.form?.id !== value) failures.push(`${tag} has no form`);
        show({ key: name });
        await element.updateComplete;
        if (
          read() === true ||
          (`${read()}` === 'undefined' && element.hasAttribute(name)) ||
          element.getAttribute(name) === 'undefined'
        )
          failures.push(`${tag} keeps ${name}`);
      }
      return failures;
    }, cases);
    assert.ok(cases.length > 200);
    assert.deepEqual(failures, []);
    // An option is told that it may have no name.
    page.faults.splice(0, Infinity, ...page.faults.filter((fault) => !fault.startsWith('<lumeo-radio>')));
  });

  async function openPlayground(render) {
    const page = await site.open('/react/?playground', '#elsewhere');
    await page.waitForFunction(() => window.show);
    await page.evaluate(render);
    return page;
  }

  it('runs the formAction of a native button that is disabled during a check', async () => {
    const page = await openPlayground(() => {
      const { show, createElement: h } = window;
      const asyncValidator = () => new Promise((resolve) => (window.passCheck = resolve));
      const formAction = (data) => void (window.sent = [...data].join(' '));
      const render = (disabled) =>
        show('lumeo-form', {
          'onlumeo-submit': () => render(true),
          children: h(
            'form',
            {},
            h('lumeo-form-field', { label: 'Name', asyncValidator }, h('input', { name: 'name', defaultValue: 'Al' })),
            h('button', { formAction, disabled }, 'Save'),
          ),
        });
      render(false);
    });
    await press(page, 'Save');
    await page.waitForSelector('button:disabled');
    await page.evaluate(() => window.passCheck());
    await becomes(() => page.evaluate(() => window.sent), 'name,Al');
  });

  for (const place of ['action', 'formAction']) {
    it(`sends nothing for a function as ${place} on an element of ours, and says why`, async () => {
      const page = await openPlayground(`{
        const props = (name) => (name === '${place}' ? { [name]() {} } : {});
        const password = createElement('input', { key: 1, name: 'password', type: 'password', defaultValue: 'secret' });
        const button = createElement('lumeo-button', { key: 2, type: 'submit', ...props('formAction') }, 'Save');
        show('lumeo-form', { ...props('action'), children: [password, button] });
      }`);
      await press(page, 'Save');
      await becomes(() => page.$eval('lumeo-form', ({ controller }) => Object.keys(controller.errors)), ['']);
      assert.ok(page.url().endsWith('?playground'));
      assert.match(page.faults.splice(0)[0], new RegExp(`${place} is a function`));
    });
  }

  it('keeps the typed values and shows the error after each action that refuses them', async () => {
    const page = await site.open('/react/?action');
    await press(page, 'Subscribe');
    await becomes(() => messagesOf(page), { email: 'Email must be filled in.' });
    await fill(page, 'email', 'taken@example.com');
    await keys(page, 'weekly', ' ');
    for (const count of [1, 2]) {
      const release = site.hold('contact');
      await press(page, 'Subscribe');
      await page.waitForSelector('lumeo-button[loading]');
      release();
      await page.waitForSelector('lumeo-button:not([loading])');
      await becomes(() => messagesOf(page), { email: 'That address has an account.' });
      await settled(page);
      assert.deepEqual(await modelOf(page), { email: 'taken@example.com', weekly: true });
      assert.equal(site.sent('contact').length, count);
    }
    await fill(page, 'email', 'new@example.com');
    await press(page, 'Subscribe');
    await becomes(() => modelOf(page), { email: '', weekly: false });
    assert.deepEqual(await messagesOf(page), {});
  });
});
