import { expect } from '@open-wc/testing';
import { endpoint } from '../../support/endpoint.js';
import { captureConsole, mount, visibleText } from '../../support/form-page.js';
import { click, fill, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

function choose(input, ...files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

describe('an enhanced request, beside the browser’s own', () => {
  const CONTROLS = `
    <input type="hidden" name="__RequestVerificationToken" value="a+b/c=="><input type="hidden" name="_charset_">
    <input name="action" value="Zoë & 李 =+%" dirname="action.dir"><input name="method" value="x">
    <lumeo-input name="user[name]" value="Al"></lumeo-input><textarea name="note">one\ntwo</textarea>
    <input type="checkbox" name="on" checked><input type="checkbox" name="off"><input name="gone" disabled>
    <select name="tags[]" multiple><option selected>a</option><option selected>b</option></select>
    <input type="file" name="files" multiple><input type="file" name="none">`;

  const gist = ({ method, query, headers, body }) => {
    const boundary = /boundary=(.+)/.exec(headers['content-type'])?.[1];
    const plain = (text) => (boundary ? text.replaceAll(boundary, '') : text);
    return { method, query, type: plain(headers['content-type']), body: plain(body) };
  };

  for (const [settings, button] of [
    ['', '<button name="do" value="go">Go</button>'],
    ['method="post"', '<lumeo-button type="submit" name="do" value="go">Go</lumeo-button>'],
    ['method="POST" enctype="multipart/form-data"', '<button name="do" value="go">Go</button>'],
    ['method="post" enctype="text/plain"', '<button>Go</button>'],
    ['method="post" enctype="nonsense"', '<input type="image" name="map" alt="Go">'],
    ['method="post"', '<button formmethod="get">Go</button>'],
    ['', '<button formmethod="post" formenctype="multipart/form-data" formaction="URL?other">Go</button>'],
  ]) {
    it(`is the same for <form ${settings}> and ${button}`, async () => {
      const { $, form, control, server, targetFrame } = await mount(
        `<lumeo-form><form action="URL?kept=1" ${settings}>${CONTROLS}${button.replace(' ', ' id="go" ').replace('<button>', '<button id="go">')}</form></lumeo-form>`,
      );
      form.target = targetFrame().name;
      choose(control('files'), new File(['1\n2'], 'é "a".txt', { type: 'text/plain' }), new File([], 'empty'));
      // An image button sends where it was clicked, so neither click on it may count as the repeat of another.
      await click(control('method'));
      await click($('#go'));
      const native = await server.request(0);
      await fill(control('method'), 'y');
      await fill(control('method'), 'x');
      form.enhance = true;
      await click(control('method'));
      await click($('#go'));
      const enhanced = await server.request(1);
      expect(enhanced.headers.accept).to.match(/^application\/json/);
      expect(gist(enhanced)).to.eql(gist(native));
    });
  }
});

describe('a form with enhance', () => {
  const logged = captureConsole('error');
  const markup = (settings = '') => `
    <lumeo-form enhance action="URL" method="post" ${settings}>
      <lumeo-form-field label="Email"><input name="email" value="a@b.c"></lumeo-form-field>
      <lumeo-form-field label="Age"><input name="age" type="number" value="7"></lumeo-form-field>
      <input type="file" name="cv"><lumeo-button type="submit">Send</lumeo-button><p slot="success">Thanks</p>
    </lumeo-form>`;

  async function open(settings?, reply = null) {
    const page = await mount(markup(settings), reply);
    const ends = () => [...page.heard('lumeo-submit-success'), ...page.heard('lumeo-submit-error')];
    const send = () => click(page.$('lumeo-button'));
    const ended = async (count = 1) => (await until(() => ends().length >= count), settled());
    return { ...page, send, ended, text: () => visibleText(page.form) };
  }

  it('sends the model as JSON, with the given headers', async () => {
    const { form, server, send } = await open('enctype="application/json"', { status: 204 });
    Object.assign(form, { method: 'put', headers: { 'x-csrf-token': 't' }, model: { id: 4 } });
    await send();
    const { method, headers, body } = await server.request();
    expect([method, headers['content-type'], headers['x-csrf-token']]).to.eql(['PUT', 'application/json', 't']);
    expect(JSON.parse(body)).to.eql({ id: 4, email: 'a@b.c', age: 7, cv: [] });
  });

  it('refuses to drop a file from JSON, and tells the author', async () => {
    const { control, send, ended, text, server } = await open('enctype="application/json"');
    choose(control('cv'), new File(['x'], 'cv.txt'));
    await send();
    await ended();
    expect(text()).to.contain('Something went wrong');
    expect(logged[0]).to.contain('JSON cannot carry a file');
    expect(await server.requests()).to.eql([]);
  });

  it('is busy and sends once, then shows success and resets', async () => {
    const { $, form, control, server, heard, send, ended, text } = await open('reset-on-success');
    await fill(control('email'), 'new@b.c');
    await send();
    await send();
    control('email').focus();
    await press('Enter');
    expect(form.matches(':state(submitting)') && $('lumeo-button').hasAttribute('data-lumeo-busy')).to.equal(true);
    expect(text()).not.to.contain('Thanks');
    await (await server.request()).answer({ status: 201, json: { id: 1 } });
    await ended();
    expect((await server.requests()).length).to.equal(1);
    expect(heard('lumeo-submit-success')[0].detail.body).to.eql({ id: 1 });
    expect(heard('submit')).to.eql([]);
    expect([form.controller.isSubmitting, control('email').value]).to.eql([false, 'a@b.c']);
    expect(text()).to.contain('Thanks');
  });

  it('keeps what was typed while the request was out, in spite of reset-on-success', async () => {
    const { control, server, send, ended } = await open('reset-on-success');
    await send();
    await fill(control('email'), 'later');
    await (await server.request()).answer({ status: 204 });
    await ended();
    expect(control('email').value).to.equal('later');
  });

  it('does not pin an error on a value that was edited meanwhile', async () => {
    const { form, control, server, send, ended } = await open();
    await send();
    await fill(control('email'), 'later');
    await (await server.request()).answer({ status: 422, json: { errors: { email: 'Taken.', age: 'Too young.' } } });
    await ended();
    expect(form.controller.errors).to.eql({ '': ['Taken.'], age: ['Too young.'] });
  });

  it('clears only the edited field’s error, sends again, and replaces the errors', async () => {
    const errors = { email: '<img src=x>', age: 'Too young.', ghost: 'Unknown.' };
    const { form, control, server, send, ended, message, text } = await open('', { status: 422, json: { errors } });
    await send();
    await ended();
    expect([message('email'), control('email').matches(':focus')]).to.eql(['<img src=x>', true]);
    expect(text()).to.contain('Unknown.');
    await fill(control('email'), 'other');
    expect([message('email'), message('age')]).to.eql(['', 'Too young.']);
    await server.alwaysAnswer({ status: 422, json: { errors: { age: 'Still.' } } });
    await send();
    await ended(2);
    expect(form.controller.errors).to.eql({ age: ['Still.'] });
  });

  it('leaves a button with a formtarget to the browser', async () => {
    const { $, server, heard, send, targetFrame } = await open('', { status: 204 });
    $('lumeo-button').setAttribute('formtarget', targetFrame().name);
    await send();
    expect((await server.request()).headers.accept).to.match(/^text\/html/);
    expect(heard('submit').length).to.equal(1);
  });

  const HTML = { 'content-type': 'text/html' };
  const JSON_TYPE = { 'content-type': 'application/json' };
  for (const [cause, reply, wording] of [
    ['a dropped connection', { drop: true }, /connection was lost\. The form may have arrived/],
    ['a time-out', null, /took too long\. The form may have arrived/],
    ['401', { status: 401 }, /^Sign in/],
    ['403', { status: 403, body: 'Forbidden' }, /permission/],
    ['413', { status: 413, headers: HTML, body: '<h1>413 Request Entity Too Large</h1>' }, /too large/],
    ['429', { status: 429 }, /too many attempts/],
    ['500', { status: 500 }, /had a problem\. The form may have arrived/],
    ['a proxy’s page', { status: 502, headers: HTML, body: '<h1 class="error">Bad Gateway</h1>' }, /may have arrived/],
    ['an empty refusal', { status: 400, headers: JSON_TYPE }, /did not accept/],
    ['broken JSON', { status: 200, headers: JSON_TYPE, body: '{"ok":' }, /could not be read\. The form may have/],
    ['being offline', { drop: true }, /offline/],
  ]) {
    it(`explains ${cause}, keeps values and files, and can send again`, async () => {
      const { form, control, server, heard, send, ended, text } = await open(
        `enctype="multipart/form-data" reset-on-success ${reply ? '' : 'submit-timeout-ms="1"'}`,
        reply,
      );
      await fill(control('email'), 'typed');
      choose(control('cv'), new File(['x'], 'cv.txt'));
      if (/offline/.test(cause)) Object.defineProperty(navigator, 'onLine', { value: false, configurable: true });
      await send().finally(() => delete navigator.onLine);
      await ended();
      const [message] = heard('lumeo-submit-error')[0].detail.errors[''];
      expect(message).to.match(wording);
      expect(text()).to.contain(message).and.not.contain('Thanks');

      const next = await endpoint({ status: 204 });
      Object.assign(form, { action: next.url, submitTimeoutMs: 0 });
      await send();
      await ended(2);
      const sent = await (await next.request()).formData();
      expect([sent.get('email'), sent.get('cv').name]).to.eql(['typed', 'cv.txt']);
      expect(text()).to.contain('Thanks').and.not.contain(message);
      // A browser itself repeats a request when a connection that it reused is cut.
      if (reply?.status) expect((await server.requests()).length).to.equal(1);
    });
  }

  for (const [kind, respond] of [
    ['Response.error()', () => Response.error()],
    ['an opaque redirect', (url) => fetch(url, { redirect: 'manual' })],
  ]) {
    it(`never takes ${kind} for success`, async () => {
      const { form, server, send, ended } = await open('', { status: 302, headers: { location: '/' } });
      form.addEventListener('lumeo-valid-submit', ({ detail }) => detail.respondWith(respond(server.url)));
      await send();
      await ended();
      expect(form.controller.errors[''][0]).to.contain('could not be read');
    });
  }

  it('reads a Response given to respondWith, and leaves its body to the page', async () => {
    const { form, server, heard, send, ended } = await open('', { status: 400, json: { Email: ['Taken.'] } });
    form.addEventListener('lumeo-valid-submit', ({ detail }) => detail.respondWith(fetch(server.url)));
    await send();
    await ended();
    const { errors, response } = heard('lumeo-submit-error')[0].detail;
    expect([errors, await response.json()]).to.eql([{ email: ['Taken.'] }, { Email: ['Taken.'] }]);
    expect((await server.requests()).length).to.equal(1);
  });

  it('lets replyReader refuse a 200, warn on a success, and not pass a 500', async () => {
    const { form, server, send, ended, text } = await open('', { json: { email: 'No.' } });
    form.replyReader = ({ body }) => body;
    await send();
    await ended();
    expect(form.controller.errors).to.eql({ email: ['No.'] });
    const json = { email: { message: 'Odd.', severity: 'warning' } };
    await server.alwaysAnswer({ json });
    await send();
    await ended(2);
    expect(text()).to.contain('Odd.').and.contain('Thanks');
    await server.alwaysAnswer({ status: 500, json });
    await send();
    await ended(3);
    expect(text()).to.contain('had a problem').and.not.contain('Thanks');
  });

  it('takes a body, a Response or nothing in setServerErrors, and the last call wins', async () => {
    const { controller } = (await open()).form;
    await controller.setServerErrors({ errors: { Age: ['Too young.'] } });
    expect([controller.errors, controller.isValid]).to.eql([{ age: ['Too young.'] }, true]);
    const earlier = controller.setServerErrors(Response.json({ age: ['Old news.'] }, { status: 422 }));
    await Promise.all([earlier, controller.setServerErrors({ email: ['Taken.'] })]);
    expect(controller.errors).to.eql({ email: ['Taken.'] });
    await controller.setServerErrors({});
    expect(controller.errors).to.eql({});
  });
});
