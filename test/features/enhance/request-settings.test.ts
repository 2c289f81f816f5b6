import { expect } from '@open-wc/testing';
import { captureConsole, mount, visibleText } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

async function open(settings, content = '', reply?) {
  const page = await mount(
    `<lumeo-form ${settings}><input name="name" value="Al">${content}<button id="send">Send</button></lumeo-form>`,
    reply,
  );
  let count = 0;
  /** Gives the request as the server got it. */
  async function send() {
    await click(page.$('#send'));
    const request = await page.server.request(count++);
    if (page.form.enhance && !page.form.target) await until(() => !page.form.controller.isSubmitting);
    await settled();
    return request;
  }
  return { ...page, send };
}

const ENHANCED = 'enhance action="URL" method="post"';
const JSON_BODY = `${ENHANCED} enctype="application/json"`;

describe('what a listener of lumeo-valid-submit changes', () => {
  const MORE = '<input type="hidden" name="token"><input name="drop" value="x"><input name="last" value="z">';

  for (const [way, settings, body] of [
    ['natively', 'SEND', 'name=Bo&token=t&last=z&tag=a&tag=b'],
    ['with enhance', ENHANCED, 'name=Bo&token=t&last=z&tag=a&tag=b'],
    ['as JSON', JSON_BODY, '{"name":"Bo","token":"t","last":"z","tag":["a","b"]}'],
  ]) {
    it(`in a hidden input and in formData is sent ${way}`, async () => {
      const { form, control, send } = await open(settings, MORE);
      form.addEventListener('lumeo-valid-submit', ({ detail: { formData } }) => {
        control('token').value = 't';
        formData.set('name', 'Bo');
        formData.delete('drop');
        for (const tag of 'ab') formData.append('tag', tag);
      });
      expect((await send()).body).to.equal(body);
      expect(new FormData(form.form).get('name')).to.equal('Al');
    });
  }

  for (const [what, change] of Object.entries({
    disables: ({ control }) => (control('name').disabled = true),
    empties: ({ control }) => (control('name').value = ''),
    resets: ({ form }) => form.form.reset(),
  })) {
    it(`loses nothing of an enhanced request when it ${what} the controls`, async () => {
      const page = await open(ENHANCED);
      await fill(page.control('name'), 'Typed');
      page.form.addEventListener('lumeo-valid-submit', () => change(page));
      expect((await page.send()).body).to.equal('name=Typed');
    });
  }
});

describe('a required field around a hidden input', () => {
  it('refuses an empty one with a message, and lets a filled one go', async () => {
    const field = '<lumeo-form-field label="Captcha" required><input type="hidden" name="token"></lumeo-form-field>';
    const { $, form, control, server, send } = await open(ENHANCED, field);
    await click($('#send'));
    expect(visibleText(form)).to.contain('Captcha must be filled in.');
    expect(await server.requests()).to.eql([]);
    control('token').value = 't';
    expect((await send()).body).to.equal('name=Al&token=t');
  });

  it('does not require one that only accompanies its control', async () => {
    const field = `<lumeo-form-field label="Town" required><input name="town" value="Bern"><input type="hidden" name="id"></lumeo-form-field>`;
    expect((await (await open(ENHANCED, field)).send()).body).to.equal('name=Al&town=Bern&id=');
  });
});

describe('a target on an enhanced form', () => {
  async function sentToFrame(settings) {
    const page = await open(`enhance ${settings} SEND`);
    page.targetFrame().hidden = false;
    return page.send();
  }

  it('leaves the submit to the browser, unless it is _self or a hidden frame', async () => {
    expect((await sentToFrame('')).headers.accept).to.match(/^text\/html/);
    for (const settings of [`${ENHANCED} target="_self"`, 'enhance SEND'])
      expect((await (await open(settings)).send()).headers.accept).to.match(/^application\/json/);
  });

  it('never turns a method that HTML lacks into a GET, with the values in the address', async () => {
    const kept = await sentToFrame('method="put"');
    expect([kept.method, kept.query]).to.eql(['PUT', '']);
    const page = await open('enhance action="URL" method="put"');
    page.$('#send').setAttribute('formtarget', page.targetFrame().name);
    await click(page.$('#send'));
    const { method, query, body } = await page.server.request();
    expect([method, query, body, page.form.form.getAttribute('method')]).to.eql(['POST', '', 'name=Al', 'put']);
  });
});

describe('a form without enhance', () => {
  for (const settings of ['method="patch"', 'enctype="application/json"']) {
    it(`posts with ${settings}, where the browser would put the values in the address`, async () => {
      const page = await open(`${settings} action="URL"`);
      page.form.target = page.targetFrame().name;
      const { method, query, body } = await page.send();
      expect([method, query, body]).to.eql(['POST', '', 'name=Al']);
    });
  }
});

describe('method-override', () => {
  for (const [settings, method, header, body] of [
    [`method="delete" ${ENHANCED}`, 'POST', 'DELETE', 'name=Al&_method=DELETE'],
    [`method="patch" ${JSON_BODY}`, 'POST', 'PATCH', '{"name":"Al"}'],
    ['method="put" SEND', 'POST', undefined, 'name=Al&_method=PUT'],
    [ENHANCED, 'POST', undefined, 'name=Al'],
  ]) {
    it(`sends <lumeo-form ${settings}>`, async () => {
      const sent = await (await open(`method-override ${settings}`)).send();
      expect([sent.method, sent.headers['x-http-method-override'], sent.body]).to.eql([method, header, body]);
    });
  }
});

describe('the page’s anti-forgery tokens', () => {
  const meta = Object.assign(document.createElement('meta'), { name: 'csrf-token', content: 'meta+/=' });
  const setCookies = (suffix) =>
    ['csrftoken=django', 'XSRF-TOKEN=laravel%3D'].forEach((pair) => (document.cookie = pair + suffix));
  before(() => (document.head.append(meta), setCookies('')));
  after(() => (meta.remove(), setCookies('; max-age=0')));
  const tokensIn = ({ headers }) =>
    ['x-csrf-token', 'x-csrftoken', 'x-xsrf-token'].flatMap((name) => headers[name] ?? []);
  const ALL = ['meta+/=', 'django', 'laravel='];
  const hidden = (name, value = 'masked') => `<input type="hidden" name="${name}" value="${value}">`;

  for (const [when, settings, content, tokens] of [
    ['as a rule', ENHANCED, '', ALL],
    ['with no-csrf-header', `${ENHANCED} no-csrf-header`, '', []],
    ['with Rails’s field', ENHANCED, hidden('authenticity_token'), []],
    ['with Laravel’s field, in JSON', JSON_BODY, hidden('_token'), []],
    ['with a field that is empty', ENHANCED, hidden('_token', ''), ALL],
    ['with the token under any name', ENHANCED, hidden('t', 'django'), []],
    ['with Django’s field', ENHANCED, hidden('csrfmiddlewaretoken'), []],
    ['with Django’s field in JSON, where it does not look', JSON_BODY, hidden('csrfmiddlewaretoken'), ALL],
    [
      'with Django’s field in a PUT, where it does not look',
      `method="put" ${ENHANCED}`,
      hidden('csrfmiddlewaretoken'),
      ALL,
    ],
  ]) {
    it(`are ${tokens.length ? 'added' : 'left out'} ${when}`, async () => {
      expect(tokensIn(await (await open(settings, content)).send())).to.eql(tokens);
    });
  }

  it('give way to .headers', async () => {
    const { form, send } = await open(ENHANCED);
    form.headers = { 'X-CSRF-Token': 'own' };
    expect(tokensIn(await send())[0]).to.equal('own');
  });
});

describe('idempotency-key', () => {
  it('repeats a key only for unchanged values whose outcome is still unknown', async () => {
    const { control, server, send } = await open(
      `${ENHANCED} enctype="multipart/form-data" idempotency-key`,
      '<input type="file" name="none">',
    );
    const keys = [];
    for (const [name, status] of [
      ['Al', 504],
      ['Al', 429],
      ['Bo', 504],
      ['Al', 201],
      ['Al', 422],
      ['Al', 201],
    ]) {
      control('name').value = name;
      await server.alwaysAnswer({ status });
      keys.push((await send()).headers['idempotency-key']);
    }
    expect(keys[0]).to.match(/^[\da-f]{32}$/);
    expect(keys.map((key) => keys.indexOf(key))).to.eql([0, 0, 2, 0, 4, 5]);
  });

  it('is not sent unasked', async () => {
    expect((await (await open(ENHANCED)).send()).headers).not.to.have.property('idempotency-key');
  });
});

describe('a wrong setting', () => {
  const warnings = captureConsole('warn');
  captureConsole('error');

  for (const setting of [
    'credentials="all"',
    'expect-reply="xml"',
    'idempotency-key="abc"',
    'method-override="put"',
    'no-csrf-header="false"',
  ]) {
    it(`${setting} is named once, and the form still sends`, async () => {
      await (await open(`${ENHANCED} ${setting}`)).send();
      expect(warnings.map((message) => message.includes(setting))).to.eql([true]);
    });
  }

  for (const [where, give] of Object.entries({
    'action on the form': ({ form }, action) => (form.action = action),
    'formAction on our button': ({ $ }, action) => ($('lumeo-button').formAction = action),
  })) {
    it(`that is a function as ${where} sends nothing, and the console says why`, async () => {
      const page = await open('SEND', '<lumeo-button type="submit">Go</lumeo-button>');
      give(page, function signIn() {});
      await click(page.$('lumeo-button'));
      expect([page.heard('submit'), page.heard('lumeo-submit-error')[0].detail.outcome]).to.eql([[], 'not-sent']);
      expect(warnings.map((message) => message.includes('is a function'))).to.eql([true]);
    });
  }
});
