import { expect } from '@open-wc/testing';
import htmx from 'htmx.org';
import 'idiomorph/htmx';
import * as library from '../../../src/entries/index.js';
import { endpoint } from '../../support/endpoint.js';
import { entryScript } from '../../support/entry-script.js';
import { everyElement } from '../../support/every-element.js';
import { heldCheck, messageIn, mount } from '../../support/form-page.js';
import { click, fill, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { census, examplesIn, htmlReply, openPage } from '../../hosts/host-page.js';

const [GUIDE, , REFUSED_FIELD, RESET_SCRIPT] = await examplesIn('htmx-and-turbo');
const FORM = GUIDE.replace('/subscribe', 'URL');
const FIELD = /<lumeo-form-field.*<\/lumeo-form-field>/s;
const SENT = 'email=al%40example.com&plan=weekly';

async function mountWithHtmx(markup, reply?) {
  const page = await mount(markup, reply);
  htmx.process(page.page);
  /** Runs an action, and waits until htmx has dealt with the reply. */
  const exchange = async (action) => {
    const ended = new Promise((resolve) => addEventListener('htmx:afterSettle', resolve, { once: true }));
    await action();
    await ended;
    await settled();
  };
  const answerWith = (html) => page.server.alwaysAnswer(htmlReply(html.replace(/\bURL\b/g, page.server.url)));
  return { ...page, exchange, answerWith };
}

describe('htmx', () => {
  for (const way of ['a click', 'Enter']) {
    it(`sends nothing while invalid, and then once with the button’s pair, after ${way}`, async () => {
      const { $, control, message, posted, server } = await mountWithHtmx(FORM);
      const submit = () => (way === 'Enter' ? press('Enter') : click($('lumeo-button')));
      await fill(control('email'), 'al');
      await submit();
      expect(message('email')).to.contain('email address');
      await fill(control('email'), 'al@example.com');
      await submit();
      expect(await posted()).to.eql([SENT]);
      expect((await server.request()).headers['hx-request']).to.equal('true');
    });
  }

  for (const tag of ['lumeo-button', 'button']) {
    it(`waits for a check, and sends the pair of a ${tag} that was left meanwhile`, async () => {
      const { $, control, field, posted, server } = await mountWithHtmx(FORM.replaceAll('lumeo-button', tag));
      const check = (field('email').asyncValidator = heldCheck());
      await fill(control('email'), 'al@example.com');
      await click($(tag));
      await click(control('email'));
      expect(await server.requests()).to.eql([]);
      check.calls[0].resolve();
      expect(await posted()).to.eql([SENT]);
    });
  }

  it('sends a native button’s pair once', async () => {
    const { $, control, posted } = await mountWithHtmx(FORM.replaceAll('lumeo-button', 'button'));
    await fill(control('email'), 'al@example.com');
    await click($('button'));
    expect(await posted()).to.eql([SENT]);
  });

  for (const [settings, method, wanted] of [
    ['', 'post', 'POST application/x-www-form-urlencoded body'],
    ['enctype="multipart/form-data"', 'post', 'POST multipart/form-data body'],
    ['method="post"', 'put', 'PUT application/x-www-form-urlencoded body'],
    ['method="post"', 'GET', 'GET query'],
  ]) {
    it(`follows a button’s action and ${method} in a boosted <form ${settings}> with no <lumeo-form>`, async () => {
      const { $, server } = await mountWithHtmx(`<form hx-boost="true" action="/nowhere" ${settings}>
        <input name="a" value="1">
        <lumeo-button type="submit" name="as" value="draft" formaction="URL" formmethod="${method}">Save</lumeo-button>
        </form>`);
      await click($('lumeo-button'));
      const request = await server.request();
      const place = request.body ? `${request.headers['content-type'].split(';')[0]} body` : 'query';
      const values = new URLSearchParams(request.body ? await request.formData() : request.query);
      expect([`${request.method} ${place}`, `${values}`]).to.eql([wanted, 'a=1&as=draft']);
    });
  }

  it('sends nothing for a button with formmethod="dialog"', async () => {
    const { $, posted } = await mountWithHtmx(`<form hx-post="URL">
      <lumeo-button type="submit" name="do" value="close" formmethod="dialog">Close</lumeo-button>
      <lumeo-button type="submit" name="do" value="save" id="save">Save</lumeo-button></form>`);
    await click($('lumeo-button'));
    await click($('#save'));
    expect(await posted()).to.eql(['do=save']);
  });

  it('sends once for a second click while the request is out', async () => {
    const { $, control, server, exchange } = await mountWithHtmx(FORM, null);
    await fill(control('email'), 'al@example.com');
    await click($('lumeo-button'));
    await click($('lumeo-button'));
    await exchange(async () => (await server.request()).answer(htmlReply('<p>Thanks</p>')));
    expect((await server.requests()).length).to.equal(1);
  });

  for (const swap of ['outerHTML', 'morph']) {
    it(`shows the same server error each time it comes by ${swap}, and clears it on an edit`, async () => {
      const form = FORM.replace('outerHTML', swap);
      const { page, control, message, posted, exchange, answerWith } = await mountWithHtmx(
        `<div hx-ext="morph">${form}</div>`,
      );
      const before = census(page);
      await answerWith(form.replace(FIELD, REFUSED_FIELD));
      for (let round = 0; round < 2; round++) {
        await fill(control('email'), 'al@example.com');
        expect(message('email')).to.equal('');
        await exchange(() => press('Enter'));
        expect(message('email')).to.equal('That address is subscribed already.');
      }
      expect(await posted()).to.eql([SENT, SENT]);
      expect(census(page)).to.eql(before);
    });
  }

  it('starts afresh after a morph, with the guide’s listener', async () => {
    const form = FORM.replace('outerHTML', 'morph');
    const { page, control, message, exchange, answerWith } = await mountWithHtmx(`<div hx-ext="morph">${form}</div>`);
    new Function('document', RESET_SCRIPT)(page);
    await answerWith(form.replace(FIELD, REFUSED_FIELD));
    await fill(control('email'), 'al@example.com');
    await exchange(() => press('Enter'));
    expect(message('email')).to.contain('already');
    await answerWith(form);
    await fill(control('email'), 'bo@example.com');
    await exchange(() => press('Enter'));
    expect([control('email').value, message('email')]).to.eql(['', '']);
  });

  it('sends every control’s value in one request, before and after the form is swapped', async () => {
    const form = FORM.replace(/(<form.*?>).*(<\/form>)/s, `$1${everyElement(library)}$2`);
    const { $, posted, exchange, answerWith } = await mountWithHtmx(form);
    const entries = [...new FormData($('form'))].filter(([, value]) => typeof value === 'string');
    expect(entries.length).to.be.above(10);
    await answerWith(form);
    await exchange(() => click($('#send')));
    await exchange(() => click($('#send')));
    expect((await posted()).map((body) => [...new URLSearchParams(body)])).to.eql([entries, entries]);
  });

  it('works after Back restores its snapshot', async () => {
    const [next, action] = [await endpoint(htmlReply('<h1>Next</h1>')), await endpoint({ status: 204 })];
    const page = await openPage(`<!doctype html><script src="/node_modules/htmx.org/dist/htmx.min.js"></script>
      ${entryScript('lite', 'elements/input', 'elements/button')}
      <body hx-boost="true"><a href="${next.url}">Next</a>${FORM.replace('URL', action.url)}`);
    const before = census(page.$('body'));
    await page.click('lumeo-button');
    await page.click('a');
    await until(() => page.$('h1'));
    page.window.history.back();
    await until(() => page.$('lumeo-form'));
    await settled();
    expect([census(page.$('body')), messageIn(page.$('lumeo-form-field'))]).to.eql([before, '']);
    await page.click('lumeo-input');
    await type('al@example.com');
    await press('Enter');
    expect((await action.request()).body).to.equal(SENT);
  });
});
