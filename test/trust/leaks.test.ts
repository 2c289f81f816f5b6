import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import express from 'express';
import { runSite } from '../package/site.js';
import { until } from '../support/waiting.js';

const MOUNTS = 1000;
const AT_ONCE = 25;
/** A timer this short is over before anyone could notice what it holds. */
const BRIEF_MS = 100;

const inField = (control, settings = '') => `<lumeo-form-field label="A" ${settings}>${control}</lumeo-form-field>`;
const CHECKED = inField('<lumeo-input name="a{n}" value="a"></lumeo-input>', 'async-validator-url="/never"');
const STAYING =
  '<lumeo-form id="stays" action="/post" method="post" enhance><lumeo-form-summary></lumeo-form-summary><input name="stays" value="1"><div id="stage"></div></lumeo-form>';
const CONTROLS = [
  '<input name="a{n}" required>',
  '<lumeo-textarea name="a{n}" auto-grow></lumeo-textarea>',
  '<lumeo-password-input name="a{n}"></lumeo-password-input>',
  '<lumeo-number-input name="a{n}"></lumeo-number-input>',
  '<lumeo-switch name="a{n}"></lumeo-switch>',
  '<lumeo-radio-group name="a{n}"><lumeo-radio value="1">1</lumeo-radio></lumeo-radio-group>',
  '<lumeo-checkbox-group name="a{n}"><lumeo-checkbox value="1">1</lumeo-checkbox></lumeo-checkbox-group>',
  '<lumeo-file-upload name="a{n}"></lumeo-file-upload>',
];

describe(`after ${MOUNTS} mounts and removals, nothing remains`, () => {
  // The server counts the requests, so Puppeteer need not hear of each of these thousands.
  const site = runSite(express(), { networkEnabled: false });
  const requests = { open: 0, all: 0 };
  site.app.use('/dist', express.static('dist'));
  site.app.use('/trust', express.static('test/trust'));
  site.app.get('/never', (_, response) => {
    requests.open++;
    requests.all++;
    response.set('cache-control', 'no-store').on('close', () => requests.open--);
  });

  async function count(page, session) {
    // What one collection frees in the DOM may hold scripts' objects until the next. A frame lets go of painted nodes.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    for (let turn = 0; turn < 3; turn++) await session.send('HeapProfiler.collectGarbage');
    const { jsEventListeners: listeners, nodes } = await session.send('Memory.getDOMCounters');
    return { listeners, nodes, ...(await page.evaluate(() => ({ observers: census.observers() }))) };
  }

  /** `run` is called once for a batch, so that what the library sets up only once counts as the start. */
  async function measure(markup, run, mounts = MOUNTS) {
    const page = await site.show(
      `<html lang="en"><script type="module" src="/trust/census.js"></script><script type="module">window.Lumeo = await import('/dist/lumeo.js')</script>${markup}`,
    );
    await page.waitForFunction(() => window.Lumeo);
    const session = await page.createCDPSession();
    const delays = () => page.evaluate(() => census.delays());
    await run(page, AT_ONCE);
    const start = await count(page, session);
    requests.all = site.posts.length = 0;
    await run(page, mounts);
    const longTimers = (await delays()).filter((delay) => delay > BRIEF_MS).length;
    await until(async () => longTimers || !(await delays()).length);
    await until(() => !requests.open).catch(() => {});
    const end = await count(page, session);
    const { noted, kept } = await page.evaluate(() => ({ noted: census.noted(), kept: census.kept() }));
    assert.ok(noted >= mounts);
    const grown = Object.keys(start)
      .filter((key) => end[key] > start[key])
      .map((key) => `${key}: ${start[key]} to ${end[key]}`);
    return {
      page,
      left: {
        kept: [...new Set(kept)],
        grown,
        longTimers,
        requests: requests.open,
        complaints: page.complaints.slice(0, 3),
      },
    };
  }

  const NOTHING = { kept: [], grown: [], longTimers: 0, requests: 0, complaints: [] };
  const mounting = (markups, use) => (page, count) =>
    page.evaluate(`census.mountAndRemove(${JSON.stringify(markups)}, ${use}, ${count}, ${AT_ONCE})`);

  function leavesNothing(title, markup, run, check?, mounts = MOUNTS) {
    it(title, async () => {
      const { page, left } = await measure(markup, run, mounts);
      try {
        assert.deepEqual(left, NOTHING);
        await check?.(page);
      } finally {
        await page.close();
      }
    });
  }
  const STAGE = '<div id="stage"></div>';
  const hadRequests = () => assert.ok(requests.all > 0);

  async function sendsOnlyWhatStayed(page) {
    await page.evaluate(() => stays.requestSubmit());
    await until(() => site.posts.length);
    assert.deepEqual([site.posts, await page.evaluate(() => stays.model.stays)], [['stays=1'], '1']);
  }

  leavesNothing(
    'of forms whose submit waits for a check',
    STAGE,
    mounting(
      [
        `<lumeo-form from-query><lumeo-form-summary></lumeo-form-summary>${CHECKED}<lumeo-button type="submit">Go</lumeo-button></lumeo-form>`,
        `<lumeo-form><form>${CHECKED}<lumeo-form-message for="a{n}"></lumeo-form-message></form></lumeo-form>`,
      ],
      'forms => forms.forEach((form) => form.requestSubmit())',
    ),
    hadRequests,
  );

  leavesNothing(
    'of forms that hold a tag which is never defined',
    STAGE,
    mounting(
      ['<lumeo-form><lumeo-flex><app-address><input name="a"></app-address></lumeo-flex></lumeo-form>'],
      '() => {}',
    ),
    undefined,
    MOUNTS / 10,
  );

  leavesNothing(
    'of forms with a post under way, which still arrives',
    STAGE,
    mounting(
      ['<lumeo-form action="/post" method="post" enhance><input name="a"></lumeo-form>'],
      `forms => Promise.all(forms.map((form) => new Promise((resolve) => {
        form.addEventListener('lumeo-valid-submit', () => queueMicrotask(() => census.note(form).remove()));
        form.addEventListener('lumeo-submit-success', resolve);
        form.requestSubmit();
      })))`,
    ),
    () => assert.equal(site.posts.length, MOUNTS),
  );

  leavesNothing(
    'of forms that the browser has just sent',
    `${STAGE}<iframe name="aside"></iframe>`,
    mounting(
      ['<lumeo-form action="/post" method="post" target="aside"><input name="a"></lumeo-form>'],
      'forms => forms[0].requestSubmit()',
    ),
  );

  leavesNothing(
    'of generated forms, built, loading or without a schema',
    STAGE,
    mounting(
      [
        '<lumeo-auto-form><script type="application/json">{"properties":{"a":{"type":"string"}}}</script></lumeo-auto-form>',
        '<lumeo-auto-form src="/never?{n}"></lumeo-auto-form>',
        '<lumeo-auto-form></lumeo-auto-form>',
      ],
      '() => {}',
    ),
    hadRequests,
  );

  leavesNothing(
    'of fields with errors and checks, in a form that stays',
    STAYING,
    mounting([CHECKED, ...CONTROLS.map((control) => inField(control, 'required'))], '() => void stays.validate()'),
    async (page) => (hadRequests(), sendsOnlyWhatStayed(page)),
  );

  leavesNothing('of bare controls, in a form that stays', STAYING, mounting(CONTROLS, '() => {}'), sendsOnlyWhatStayed);

  leavesNothing(
    'of fields in a plain form that stays',
    `<form id="plain">${STAGE}</form>`,
    mounting([CHECKED, inField(CONTROLS[0])], '() => plain.requestSubmit()'),
  );

  leavesNothing(
    'of rows with checks',
    `<lumeo-form id="stays"><lumeo-form-array id="list" name="rows"><template>${CHECKED.replace('{n}', '')}</template></lumeo-form-array></lumeo-form>`,
    (page, count) =>
      page.evaluate(`(async () => {
        for (let done = 0; done < ${count}; done += 5) {
          for (let row = 0; row < 5; row++) list.add();
          stays.validate();
          await new Promise((resolve) => setTimeout(resolve));
          for (const row of list.rows) census.note(row), list.removeAt(0);
        }
      })()`),
    hadRequests,
  );

  leavesNothing(
    'of fewer and larger forms, with steps, conditions, a total, a review and a draft',
    STAGE,
    mounting(
      [
        `<lumeo-form draft="leaks"><lumeo-form-steps><lumeo-form-step><input name="a" value="2">
          <lumeo-form-section show-if="a > 2"><input name="b"></lumeo-form-section><lumeo-output compute="a * 2"></lumeo-output>
          </lumeo-form-step><lumeo-form-step><lumeo-form-review></lumeo-form-review></lumeo-form-step></lumeo-form-steps></lumeo-form>`,
      ],
      `forms => Promise.all(forms.map((form) => form.querySelector('lumeo-form-steps').next()))`,
    ),
    undefined,
    MOUNTS / 10,
  );

  const PICKERS = [
    '<lumeo-select><option>One</option></lumeo-select>',
    '<lumeo-combobox></lumeo-combobox>',
    '<lumeo-date-picker></lumeo-date-picker>',
  ];
  const opener = (load) => `(picker) => {
    if (picker.localName === 'lumeo-combobox') picker.loadOptions = ${load};
    picker.showPicker();
    census.note(picker.shadowRoot.querySelector('[part=popup]'));
  }`;
  leavesNothing(
    'of controls whose popup is open',
    STAGE,
    mounting(PICKERS, `pickers => pickers.forEach(${opener("(_, { signal }) => fetch('/never', { signal })")})`),
    hadRequests,
  );

  leavesNothing(
    'of the popups of controls that stay',
    `<div id="stage">${PICKERS.join('')}</div><input id="away">`,
    (page, count) =>
      page.evaluate(`(async () => {
      for (let done = 0; done < ${count}; done++) {
        (${opener("() => ['One']")})(stage.children[done % 3]);
        if (done % 10 === 0) await new Promise((resolve) => setTimeout(resolve));
        away.focus();
      }
    })()`),
  );

  leavesNothing('of toasts', '', (page, count) =>
    page.evaluate(`(async () => {
      for (let done = 0; done < ${count}; done += ${AT_ONCE}) {
        for (let at = 0; at < ${AT_ONCE}; at++) Lumeo.toast.show({ title: 'Saved', duration: at * 60000 });
        const region = document.querySelector('lumeo-toaster').shadowRoot.querySelector('section');
        while (!region.children.length) await new Promise((resolve) => setTimeout(resolve, 20));
        for (const toast of region.children) census.note(toast);
        Lumeo.toast.dismissAll();
      }
    })()`),
  );

  it('unless the page itself holds on, which these counts notice', async () => {
    const hold = `([form]) => {
      addEventListener('resize', () => form);
      setTimeout(() => {}, 60000);
      new MutationObserver(() => {}).observe(stage, { childList: true });
    }`;
    const { page, left } = await measure(STAGE, mounting(['<lumeo-form></lumeo-form>'], hold), AT_ONCE);
    await page.close();
    assert.match(`${left.grown}`, /listeners.*nodes.*observers/);
    assert.deepEqual([left.kept[0], left.longTimers], ['lumeo-form', 2]);
  });
});
