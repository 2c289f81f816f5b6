import { expect } from '@open-wc/testing';
import * as library from '../../../src/entries/index.js';
import { endpoint } from '../../support/endpoint.js';
import { entryScript } from '../../support/entry-script.js';
import { everyElement } from '../../support/every-element.js';
import { messageIn } from '../../support/form-page.js';
import { press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { census, examplesIn, htmlReply, openPage } from '../../hosts/host-page.js';

const [, GUIDE, REFUSED_FIELD] = await examplesIn('htmx-and-turbo');
const UNFRAMED = GUIDE.replace(/<\/?turbo-frame.*>/g, '');
const FIELD = /<lumeo-form-field.*<\/lumeo-form-field>/s;
const SENT = 'email=al%40example.com&plan=weekly';

const turboPage = (body) => `<!doctype html><html lang="en"><head><meta name="turbo-refresh-method" content="morph">
  <meta name="turbo-prefetch" content="false">
  <script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>
  ${entryScript('lite', 'elements/input', 'elements/button', 'elements/checkbox')}</head><body>${body}</body></html>`;

/** The visit that Turbo makes for Back. WebKit does not go back in a second frame of the same tab. */
const restore = (window, server) => window.Turbo.visit(server.url, { action: 'restore' });

async function openWithTurbo(markup) {
  const action = await endpoint();
  const body = markup.replace('/subscribe', action.url);
  const page = await openPage(turboPage(body));
  const next = (event) => new Promise((resolve) => page.window.addEventListener(event, resolve, { once: true }));
  return {
    ...page,
    action,
    body,
    /** Runs a step, and waits for the Turbo event that ends it. */
    async through(event, step) {
      await Promise.all([next(event), step()]);
      await settled();
    },
    async enterEmail() {
      await page.click('[name=email]');
      await type('al@example.com');
    },
    message: () => messageIn(page.$('lumeo-form-field')),
    bodies: async () => (await action.requests()).map((request) => request.body),
  };
}

describe('Turbo', () => {
  for (const [place, markup, rendered] of [
    ['a frame', GUIDE, 'turbo:frame-render'],
    ['a page', UNFRAMED, 'turbo:render'],
  ]) {
    it(`in ${place}, sends nothing while invalid, then once for two clicks, and shows the server’s error`, async () => {
      const { $, click, action, body, through, enterEmail, message, bodies } = await openWithTurbo(markup);
      const before = census($('body'));
      await click('lumeo-button');
      expect(message()).to.equal('Email must be filled in.');
      await enterEmail();
      await click('lumeo-button');
      const request = await action.request();
      await click('lumeo-button');
      expect($('lumeo-button').matches(':state(loading)')).to.equal(true);
      await through(rendered, () => request.answer(htmlReply(turboPage(body.replace(FIELD, REFUSED_FIELD)), 422)));
      expect([await bodies(), request.headers.accept.includes('turbo-stream')]).to.eql([[SENT], true]);
      expect([message(), census($('body'))]).to.eql(['That address is subscribed already.', before]);
      expect($('lumeo-button').matches(':state(loading)')).to.equal(false);
      await click('lumeo-button');
      expect((await action.request(1)).body).to.equal(SENT);
    });
  }

  it('takes a form that Lumeo made, and asks what a <lumeo-button> tells it to', async () => {
    const { window, click, action, enterEmail } = await openWithTurbo(
      UNFRAMED.replace(/<lumeo-form>\s*<form/, '<lumeo-form')
        .replace('</form>', '')
        .replace('name="plan"', 'data-turbo-confirm="Sure?" $&'),
    );
    const asked = [];
    window.Turbo.config.forms.confirm = (question) => asked.push(question) > 1;
    await enterEmail();
    await click('lumeo-button');
    await click('lumeo-button');
    const { body, answer } = await action.request();
    await answer({ status: 204 });
    expect([asked, body, (await action.requests()).length]).to.eql([['Sure?', 'Sure?'], SENT, 1]);
  });

  it('still validates after a morphing refresh, which keeps what was typed', async () => {
    const { $, window, click, through, enterEmail, message } = await openWithTurbo(UNFRAMED);
    const [form, before] = [$('lumeo-form'), census($('body'))];
    await enterEmail();
    await through('turbo:morph', () => window.Turbo.visit(window.location.href, { action: 'replace' }));
    expect([$('lumeo-form') === form, census($('body')), form.model]).to.eql([
      true,
      before,
      { email: 'al@example.com' },
    ]);
    $('lumeo-input').value = '';
    await click('lumeo-button');
    expect(message()).to.equal('Email must be filled in.');
  });

  it('brings back what was typed after Back, but no password', async () => {
    const next = await endpoint(htmlReply(turboPage('<h1>Next</h1>')));
    const extra =
      '<lumeo-checkbox name="news">News</lumeo-checkbox><lumeo-input type="password" name="pin"></lumeo-input>';
    const { $, window, click, action, through, enterEmail } = await openWithTurbo(
      `<a href="${next.url}">Next</a>${UNFRAMED.replace('<lumeo-button', `${extra}$&`)}`,
    );
    const [form, before] = [$('lumeo-form'), census($('body'))];
    await enterEmail();
    await press('Tab', ' ', 'Tab');
    await type('secret');
    await through('turbo:load', () => click('a'));
    await through('turbo:load', () => window.history.back());
    expect([$('lumeo-form') === form, census($('body'))]).to.eql([false, before]);
    expect($('lumeo-form').controller.dirtyFields).to.eql(['email', 'news']);
    await click('lumeo-button');
    const { body, answer } = await action.request();
    await answer({ status: 204 });
    expect(body).to.equal('email=al%40example.com&news=on&pin=&plan=weekly');
  });

  it('writes nothing private into its snapshot, and leaves the defaults as they were', async () => {
    const next = await endpoint(htmlReply(turboPage('<h1>Next</h1>')));
    const input = (name, more = '') => `<lumeo-input name="${name}" value="default" ${more}></lumeo-input>`;
    const { $, window, server, click, through } = await openWithTurbo(`<a href="${next.url}">Next</a>
      <lumeo-form id="mixed">${input('kept')}${input('untouched')}${input('off', 'autocomplete="off"')}
        ${input('card', 'autocomplete="billing cc-number"')}${input('code', 'autocomplete="one-time-code"')}
        ${input('shown', 'type="password"')}</lumeo-form>
      <lumeo-form autocomplete="off">${input('byHost')}${input('own', 'autocomplete="name"')}</lumeo-form>
      <form autocomplete="off"><lumeo-form-field label="A">${input('byForm')}</lumeo-form-field></form>`);
    const controls = () => [...window.document.querySelectorAll('lumeo-input')];
    const withValue = (value) => controls().flatMap((control) => (control.value === value ? control.name : []));
    for (const control of controls()) if (control.name !== 'untouched') control.value = 'typed';
    $('[name=shown]').type = 'text';
    await settled();
    const [body, written] = [$('body'), []];
    window.addEventListener('turbo:before-cache', () => {
      written.push(...controls().flatMap(({ outerHTML, name }) => (outerHTML.includes('typed') ? name : [])));
    });
    await through('turbo:load', () => click('a'));
    expect(written).to.eql(['kept', 'own']);
    await until(() => !body.outerHTML.includes('typed'));
    await through('turbo:load', () => restore(window, server));
    expect([withValue('typed'), $('#mixed').controller.dirtyFields]).to.eql([['kept', 'own'], ['kept']]);
    $('#mixed').reset();
    expect([$('[name=kept]').value, $('#mixed').controller.dirtyFields]).to.eql(['default', []]);
  });

  it('brings every emptied control back as dirty, and resets it to its markup', async () => {
    const withAll = (body) => turboPage(body).replace(/<script type="module".*?<\/script>/, entryScript('index'));
    const next = await endpoint(htmlReply(withAll('<h1>Next</h1>')));
    const { $, window, server } = await openPage(
      withAll(`<lumeo-form><form>${everyElement(library)}</form></lumeo-form>`),
    );
    const state = () => structuredClone([$('lumeo-form').model, $('lumeo-form').controller.dirtyFields]);
    const loaded = () => new Promise((resolve) => window.addEventListener('turbo:load', resolve, { once: true }));
    const atFirst = state();
    for (const control of window.document.querySelectorAll('[name^=lumeo-]')) {
      if (/password|otp|output|switch|file|signature/.test(control.name)) continue;
      if (control.type === 'checkbox') control.checked = false;
      else control.value = null;
      control.dispatchEvent(new Event('input', { bubbles: true }));
    }
    await settled();
    const emptied = state();
    expect($('lumeo-form').controller.dirtyFields.length).to.be.above(12);
    await Promise.all([loaded(), window.Turbo.visit(next.url)]);
    // Turbo takes its snapshot in a later task.
    await settled();
    await Promise.all([loaded(), restore(window, server)]);
    await settled();
    expect(state()).to.eql(emptied);
    $('lumeo-form').reset();
    await settled();
    expect(state()).to.eql(atFirst);
  });
});
