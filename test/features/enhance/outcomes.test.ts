import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/date-picker.js';
import { htmlReply } from '../../hosts/host-page.js';
import { endpoint } from '../../support/endpoint.js';
import { captureConsole, mount, visibleText } from '../../support/form-page.js';
import { click, fill, press, type } from '../../support/person.js';
import { deferred, settled, until } from '../../support/waiting.js';

async function open(settings, reply, more = '') {
  const page = await mount(
    `<lumeo-form enhance reset-on-success action="URL" method="post" ${settings}><fieldset>
      <lumeo-form-field label="Name"><input name="name"></lumeo-form-field>${more}</fieldset>
      <button>Send</button><p slot="success">Saved.</p></lumeo-form>`,
    reply,
  );
  const ending = () => page.heard('lumeo-submit-success')[0] ?? page.heard('lumeo-submit-error')[0];
  await fill(page.control('name'), 'Al');
  return {
    ...page,
    send: () => click(page.$('button')),
    text: () => visibleText(page.form),
    async outcome() {
      const { detail } = await until(ending);
      await settled();
      return detail.outcome ?? 'accepted';
    },
  };
}

describe('the outcome of a reply', () => {
  captureConsole('error');
  const SIGN_IN = '<form><input name="user"><input type="password" name="password"></form>';
  const wait = (status, value, headers?) => ({ status, headers: { 'retry-after': value, ...headers } });
  const NOON = 'Thu, 01 Jan 2026 12:00:00 GMT';

  for (const [what, settings, reply, outcome, wording] of [
    ['a 504 with words', '', { status: 504, body: 'Gateway Timeout' }, 'unknown', /may have arrived.*Gateway Timeout/],
    [
      'a 500 with a field’s error',
      '',
      { status: 500, json: { errors: { name: 'No.' } } },
      'unknown',
      /may have arrived.*No\./,
    ],
    [
      'a 401 with words',
      '',
      { status: 401, json: { message: 'Unauthenticated.' } },
      'refused',
      /Sign in.*Unauthenticated/,
    ],
    ['a 422', '', { status: 422, json: { errors: { name: 'No.' } } }, 'refused', /^Name No\. Send$/],
    ['a wait in seconds', '', wait(429, '30'), 'refused', /too many attempts.*again in 30 seconds/],
    ['a wait that is rounded up', '', wait(503, '121'), 'unknown', /may have arrived.*again in 3 minutes/],
    ['a wait by the server’s clock', '', wait(503, NOON.replace('12', '15'), { date: NOON }), 'unknown', /in 3 hours/],
    ['a wait that means nothing', '', wait(429, '-5'), 'refused', /send the form again\. Name/],
    ['a sign-in page', '', htmlReply(`<main>${SIGN_IN}</main>`), 'unknown', /asked you to sign in.*may have arrived/],
    ['a sign-in page without <main>', '', htmlReply(SIGN_IN), 'unknown', /sign in/],
    [
      'a page with a sign-in box in its header',
      '',
      htmlReply(`<header>${SIGN_IN}</header>Thanks`),
      'accepted',
      /Saved/,
    ],
    ['a page with one beside its <main>', '', htmlReply(`<main>Thanks</main>${SIGN_IN}`), 'accepted', /Saved/],
    [
      'a page, where JSON is expected',
      'expect-reply="json"',
      htmlReply('<p>Hello'),
      'unknown',
      /not what the form expected/,
    ],
    ['an empty 200, where JSON is expected', 'expect-reply="json"', { status: 200 }, 'unknown', /may have arrived/],
    ['a 204, where JSON is expected', 'expect-reply="json"', { status: 204 }, 'accepted', /Saved/],
    ['JSON, where it is expected', 'expect-reply="json"', { json: true }, 'accepted', /Saved/],
  ]) {
    it(`is "${outcome}" for ${what}`, async () => {
      const page = await open(settings, reply);
      await page.send();
      expect(await page.outcome()).to.equal(outcome);
      expect(page.text()).to.match(wording);
      const isAccepted = outcome === 'accepted';
      expect([page.text().includes('Saved'), page.control('name').value]).to.eql([isAccepted, isAccepted ? '' : 'Al']);
    });
  }

  it('is "accepted" for a page that asks for a password, if the form did too', async () => {
    const page = await open('', htmlReply(SIGN_IN), '<input type="password" name="new">');
    await page.send();
    expect(await page.outcome()).to.equal('accepted');
  });

  it('is "unknown" for a redirect to a page, where JSON is expected', async () => {
    const target = await endpoint(htmlReply('<p>Hello'));
    const page = await open('expect-reply="json"', { status: 303, headers: { location: target.url } });
    await page.send();
    expect([await page.outcome(), (await page.server.request()).headers.accept]).to.eql([
      'unknown',
      'application/json',
    ]);
  });

  for (const [status, target, outcome] of [
    [303, { status: 404 }, 'unknown'],
    [307, { status: 422, json: { errors: { name: 'No.' } } }, 'refused'],
  ]) {
    it(`is "${outcome}" for a ${status} that ends in a ${target.status}`, async () => {
      const page = await open('', { status, headers: { location: (await endpoint(target)).url } });
      await page.send();
      expect(await page.outcome()).to.equal(outcome);
      expect(page.text()).not.to.contain('did not accept');
    });
  }

  it('is no success for respondWith with a function that nobody calls', async () => {
    const page = await open('', { status: 422 });
    let thrown;
    page.form.addEventListener('lumeo-valid-submit', ({ detail }) => {
      try {
        detail.respondWith(() => fetch(page.server.url));
      } catch (error) {
        thrown = error;
      }
    });
    await page.send();
    expect([await page.outcome(), `${thrown}`]).to.eql([
      'refused',
      'TypeError: respondWith() takes a promise. Call the function first.',
    ]);
  });

  it('does not tell whoever is signing in to sign in', async () => {
    const reply = { status: 401, json: { message: 'Wrong password.' } };
    const page = await open('', reply, '<input type="password" name="password" autocomplete="current-password">');
    await page.send();
    await page.outcome();
    expect(page.form.controller.errors).to.eql({ '': ['Wrong password.'] });
  });

  it('keeps its words beside those of a replyReader', async () => {
    const page = await open('', { status: 502, json: { why: 'Upstream.' } });
    page.form.replyReader = ({ body }) => ({ '': body.why });
    await page.send();
    expect(await page.outcome()).to.equal('unknown');
    expect(page.text()).to.match(/may have arrived.*Upstream/);
  });

  it('is "unknown" when the page’s own fetch loses its connection', async () => {
    const page = await open('', { drop: true });
    page.form.addEventListener('lumeo-valid-submit', ({ detail }) => detail.respondWith(fetch(page.server.url)));
    await page.send();
    expect(await page.outcome()).to.equal('unknown');
    expect(page.text()).to.contain('may have arrived');
  });

  it('is "not-sent" for an address that is none', async () => {
    const page = await open('');
    page.form.action = 'http://[';
    await page.send();
    expect(await page.outcome()).to.equal('not-sent');
  });
});

describe('the success slot', () => {
  it('hides at the next edit, even of text that is no value yet', async () => {
    const page = await open('', { status: 204 }, '<lumeo-date-picker name="day"></lumeo-date-picker>');
    await page.send();
    await page.outcome();
    expect(page.text()).to.contain('Saved');
    await fill(page.control('day'), '12');
    expect(page.text()).not.to.contain('Saved');
  });
});

describe('a change while the request is out', () => {
  async function answeredAfter(change, more?) {
    const page = await open('', null, more);
    await page.send();
    const request = await page.server.request();
    await change(page);
    await request.answer({ status: 204 });
    expect([await page.outcome(), (await page.server.requests()).length]).to.eql(['accepted', 1]);
    return page;
  }
  const NOT_SENT = /earlier answers arrived.*changes.*were not sent/;

  it('hides the success and is said not to have been sent, until it is', async () => {
    const { control, text, server, heard } = await answeredAfter(async ({ control }) => {
      await fill(control('name'), 'Ali');
      await press('Enter');
    });
    expect(text()).to.match(NOT_SENT).and.not.contain('Saved');
    expect(control('name').matches(':focus')).to.equal(true);
    await server.alwaysAnswer({ status: 204 });
    await press('Enter');
    await until(() => heard('lumeo-submit-success')[1]);
    await settled();
    expect([(await server.request(1)).body, text()]).to.eql(['name=Ali', 'Name Send Saved.']);
  });

  for (const date of ['<input type="date" name="day">', '<lumeo-date-picker name="day"></lumeo-date-picker>']) {
    it(`stays when it is half a date in ${date}`, async () => {
      const { control, text } = await answeredAfter(({ control }) => (control('day').focus(), type('12')), date);
      expect([control('day').validity.badInput, control('name').value]).to.eql([true, 'Al']);
      expect(text()).to.match(NOT_SENT).and.not.contain('Saved');
    });
  }

  it('counts when a script makes it', async () => {
    const { control, text } = await answeredAfter(({ form }) => (form.model = { name: 'Another record' }));
    expect([control('name').value, text().includes('Saved')]).to.eql(['Another record', false]);
  });

  for (const [what, change] of Object.entries({
    'was undone': ({ control }) => fill(control('name'), 'Al'),
    'only disables the controls': ({ $ }) => ($('fieldset').disabled = true),
  })) {
    it(`does not count when it ${what}`, async () => {
      const { control, text } = await answeredAfter(change);
      expect([control('name').value, text()]).to.eql(['', 'Name Send Saved.']);
    });
  }

  it('does not count when the page that sends the values loads the server’s', async () => {
    const page = await open('');
    const saving = deferred();
    page.form.addEventListener('lumeo-valid-submit', ({ detail }) => detail.respondWith(saving.promise));
    await page.send();
    page.form.model = { name: 'AL' };
    saving.resolve();
    await page.outcome();
    expect(page.text()).to.equal('Name Send Saved.');
  });
});
