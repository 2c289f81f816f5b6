import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { messagesOn } from '../sending/shop.js';
import { until } from '../support/waiting.js';
import { form, LOADER, NAME, NOT_LOADED, runCdn, settle, shows } from './cdn.js';

const SAVED = '<p slot="success">Saved.</p>';
const TAKEN = { errors: { name: ['Taken.'] } };
const respondWith = (promise) =>
  `<script>addEventListener('lumeo-valid-submit', (event) => event.detail.respondWith(${promise}))</script>`;

describe('the loader’s features', () => {
  const cdn = runCdn();
  cdn.app.get('/taken', (_, response) => response.status(422).json(TAKEN));
  cdn.app.get('/is-free', ({ query }, response) => response.json(query.name !== 'Al' || 'Taken.'));
  cdn.app.get('/search', (_, response) => response.send(`<!doctype html>${LOADER}${form(NAME, 'from-query')}`));

  describe('enhance', () => {
    it('comes at the first focus, and not before', async () => {
      const tab = await cdn.show(LOADER + form(NAME + SAVED, 'enhance'));
      await settle(tab);
      assert.deepEqual(cdn.specialPieces(), []);
      await tab.keyboard.press('Tab');
      await until(() => cdn.specialPieces().length);
      await tab.keyboard.type('Al\n');
      await tab.waitForSelector('[slot=success]', { visible: true });
      assert.deepEqual([cdn.posts, cdn.pieces], [['name=Al'], ['native-aria', 'enhance']]);
    });

    it('comes for a script’s submit, when the property has only just been set', async () => {
      const tab = await cdn.show(LOADER + form(`<input name="name" value="Al">${SAVED}`));
      await tab.$eval('lumeo-form', (form) => Object.assign(form, { enhance: true }).requestSubmit());
      await tab.waitForSelector('[slot=success]', { visible: true });
      await cdn.expectPosts('name=Al');
    });

    it('is missed only at the submit, which the browser does not send in its place', async () => {
      const mend = cdn.break('enhance');
      const tab = await cdn.show(LOADER + form(NAME + SAVED, 'enhance'));
      await tab.type('input', 'Al');
      await until(() => tab.complaints.some((text) => text.startsWith('Lumeo could not load "enhance".')));
      assert.deepEqual(await messagesOn(tab), []);
      await tab.keyboard.press('Enter');
      await shows(tab, NOT_LOADED);
      await cdn.expectPosts();
      mend();
      await tab.click('#send');
      await tab.waitForSelector('[slot=success]', { visible: true });
      await cdn.expectPosts('name=Al');
    });
  });

  it('send nothing while `sending` cannot be loaded, and try again', async () => {
    const mend = cdn.break('sending');
    const tab = await cdn.show(LOADER + form(NAME));
    await tab.type('input', 'Al\n');
    await shows(tab, NOT_LOADED);
    await cdn.expectPosts();
    mend();
    await tab.click('#send');
    await cdn.expectPosts('name=Al');
  });

  describe('validators', () => {
    const RULE = `() => ({ name: 'Taken.' })`;
    const WAYS = {
      'a form’s validator': `form.validator = ${RULE}`,
      'a field’s async validator': `form.querySelector('lumeo-form-field').asyncValidator = async () => 'Taken.'`,
      'the rules of a model’s class': `class Person {}; registerValidator(Person, ${RULE}); form.model = new Person()`,
    };
    for (const [what, code] of Object.entries(WAYS)) {
      it(`come at once for ${what}, and no value gets past meanwhile`, async () => {
        const release = cdn.delay('validators');
        const tab = await cdn.show(LOADER + form(NAME));
        await tab.evaluate(`import('/dist/lumeo-loader.js').then(({ registerValidator }) => {
          const form = document.querySelector('lumeo-form');
          ${code};
        })`);
        await until(() => cdn.pieces.includes('validators'));
        await tab.type('input', 'Al\n');
        await cdn.expectPosts();
        release();
        await shows(tab, 'Taken.');
        await cdn.expectPosts();
      });
    }

    it('come for a control’s own work, which a submit waits for', async () => {
      const tab = await cdn.show(LOADER + form('<input name="name">'));
      await tab.$eval('input', (input) => {
        const work = Symbol.for('lumeo.pendingWork');
        input[work] = new Promise((resolve) => {
          window.finish = () => resolve(Object.assign(input, { value: 'Al', [work]: undefined }));
        });
      });
      await tab.click('#send');
      await until(() => cdn.pieces.includes('validators'));
      await cdn.expectPosts();
      await tab.evaluate('finish()');
      await cdn.expectPosts('name=Al');
    });
  });

  describe('replies', () => {
    it('come for setServerErrors', async () => {
      const tab = await cdn.show(LOADER + form(NAME));
      await tab.$eval('lumeo-form', (form, body) => form.controller.setServerErrors(body), TAKEN);
      await shows(tab, 'Taken.');
      assert.deepEqual(cdn.specialPieces(), ['replies']);
    });

    it('come for respondWith', async () => {
      const tab = await cdn.show(LOADER + form(NAME) + respondWith(`fetch('/taken')`));
      await tab.type('input', 'Al\n');
      await shows(tab, 'Taken.');
      assert.deepEqual(cdn.specialPieces(), ['replies']);
    });

    it('leave no rejection unhandled while they are on their way', async () => {
      const tab = await cdn.show(LOADER + form(NAME) + respondWith(`Promise.reject(new Error('Mine.'))`));
      await tab.type('input', 'Al\n');
      await until(async () => (await messagesOn(tab)).length);
      assert.deepEqual(
        tab.complaints.filter((text) => !text.startsWith('<lumeo-form>: the submit failed.')),
        [],
      );
    });

    it('leave the outcome unknown if they cannot be loaded, and the page gets no more values until they can', async () => {
      const mend = cdn.break('replies');
      const tab = await cdn.show(`${LOADER}${form(NAME)}${respondWith(`(log.push('offered'), fetch('/taken'))`)}
        <script>log = []; addEventListener('lumeo-submit-error', ({ detail }) => log.push(detail.outcome));
        addEventListener('lumeo-invalid-submit', () => log.push('held'))</script>`);
      await tab.type('input', 'Al\n');
      await shows(tab, NOT_LOADED);
      await shows(tab, 'The reply could not be read. The form may have arrived, so check before you send it again.');
      await tab.click('#send');
      await until(() => tab.evaluate('log.length === 3'));
      mend();
      await tab.click('#send');
      await shows(tab, 'Taken.');
      assert.deepEqual(await tab.evaluate('log'), ['offered', 'unknown', 'held', 'offered', 'refused']);
    });

    it('say so if they cannot be loaded for setServerErrors', async () => {
      cdn.break('replies');
      const tab = await cdn.show(LOADER + form(NAME));
      await tab.$eval('lumeo-form', (form, body) => form.controller.setServerErrors(body), TAKEN);
      await shows(tab, NOT_LOADED);
    });
  });

  it('name a native control that was found before `native-aria` came', async () => {
    const release = cdn.delay('native-aria');
    const tab = await cdn.show(LOADER + form(NAME));
    await tab.type('input', 'Al');
    release();
    await tab.waitForSelector('::-p-aria(Name[role="textbox"])');
    await tab.keyboard.press('Enter');
    await cdn.expectPosts('name=Al');
  });

  it('hold a plain form until `lone-fields` has come, whose field then refuses it', async () => {
    const release = cdn.delay('lone-fields');
    const tab = await cdn.show(
      `${LOADER}<form action="/join" method="post">${NAME}<button id="send">Send</button></form>`,
    );
    await tab.click('#send');
    await cdn.expectPosts();
    release();
    await shows(tab, 'Name must be filled in.');
    await tab.type('input', 'Al\n');
    await cdn.expectPosts('name=Al');
  });

  describe('query', () => {
    it('comes at once for from-query', async () => {
      const tab = await cdn.visit('/search?name=Al');
      await until(() => tab.$eval('input', ({ value }) => value === 'Al'));
      assert.deepEqual(cdn.specialPieces(), ['query']);
    });

    it('leaves what was typed while it was on its way', async () => {
      const release = cdn.delay('query');
      const tab = await cdn.visit('/search?name=Al');
      await tab.type('input', 'Bo\n');
      release();
      await cdn.expectPosts('name=Bo');
    });

    it('comes for a field’s query-name', async () => {
      const search = form(NAME.replace('required', 'query-name="n"')).replace('post', 'get');
      const tab = await cdn.show(LOADER + search);
      await tab.type('input', 'Al\n');
      await until(() => cdn.requests.includes('/join?n=Al'));
    });
  });

  describe('long-forms', () => {
    const FIELDS = Array.from({ length: 60 }, (_, at) => `<lumeo-input name="f${at}"></lumeo-input>`).join('');

    it('comes once a form has grown long, and the loader still sees what is added then', async () => {
      const tab = await cdn.show(LOADER + form(NAME));
      await settle(tab);
      assert.deepEqual(cdn.specialPieces(), []);
      const add = (html) => tab.$eval('lumeo-form', (form, html) => form.insertAdjacentHTML('beforeend', html), html);
      await add(FIELDS);
      await until(() => tab.evaluate("globalThis[Symbol.for('lumeo.features')].factories.has('long-forms')"));
      await add('<lumeo-form-field same-as="name"><lumeo-input name="again"></lumeo-input></lumeo-form-field>');
      await until(() => cdn.specialPieces().includes('same-as'));
    });

    it('holds no submit if it cannot be loaded', async () => {
      cdn.break('long-forms');
      const tab = await cdn.show(LOADER + form(NAME + FIELDS.replaceAll(' name=', ' disabled name=')));
      await tab.type('input', 'Al\n');
      await cdn.expectPosts('name=Al');
    });
  });

  describe('warn-unsaved', () => {
    it('comes only once the property is set, and asks about what was typed before', async () => {
      const tab = await cdn.show(LOADER + form(NAME));
      await tab.type('input', 'Al');
      await settle(tab);
      assert.deepEqual(cdn.specialPieces(), []);
      await tab.$eval('lumeo-form', (form) => (form.warnUnsaved = true));
      await until(() => tab.evaluate(`!dispatchEvent(new Event('beforeunload', { cancelable: true }))`));
      assert.deepEqual(cdn.specialPieces(), ['warn-unsaved']);
    });

    it('holds no submit if it cannot be loaded', async () => {
      cdn.break('warn-unsaved');
      const tab = await cdn.show(LOADER + form(NAME, 'warn-unsaved'));
      await tab.type('input', 'Al\n');
      await cdn.expectPosts('name=Al');
    });
  });

  const CHECKED = NAME.replace('required', 'async-validator-url="/is-free"');
  const FORMS = {
    'a <lumeo-form>': form(CHECKED),
    'a plain form': `<form action="/join" method="post">${CHECKED}<button>Send</button></form>`,
  };
  for (const [where, html] of Object.entries(FORMS)) {
    it(`let no value past a URL check that is on its way, in ${where}`, async () => {
      const release = cdn.delay('url-check');
      const tab = await cdn.show(LOADER + html);
      await tab.type('input', 'Al\n');
      await cdn.expectPosts();
      release();
      await shows(tab, 'Taken.');
      await cdn.expectPosts();
      assert.deepEqual(cdn.specialPieces(), [...(html.includes('</lumeo-form>') ? [] : ['lone-fields']), 'url-check']);
    });
  }

  it('let no value past ASP.NET’s rules while the drop-in is on its way', async () => {
    const release = cdn.delay('aspnet');
    const tab = await cdn.show(
      LOADER +
        form(`<input name="Name" data-val="true" data-val-required="Say who you are.">
          <span data-valmsg-for="Name" data-valmsg-replace="true"></span>`),
    );
    await tab.click('#send');
    release();
    await tab.waitForSelector('span::-p-text(Say who you are.)');
    await cdn.expectPosts();
    assert.deepEqual(cdn.specialPieces(), ['aspnet']);
  });
});
