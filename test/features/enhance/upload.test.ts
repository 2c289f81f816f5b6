import { expect } from '@open-wc/testing';
import { htmlReply, openPage } from '../../hosts/host-page.js';
import { endpoint } from '../../support/endpoint.js';
import { entryScript } from '../../support/entry-script.js';
import { mount, visibleText } from '../../support/form-page.js';
import { click, focusedElement, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

function choose(input) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([new Uint8Array(200_000)], 'scan.bin'));
  input.files = transfer.files;
}

const markup = (action, settings = '') => `
  <lumeo-form enhance action="${action}" method="post" enctype="multipart/form-data" ${settings}>
    <input type="file" name="scan"><button>Send</button><p slot="success">Saved.</p></lumeo-form>`;

describe('an enhanced upload', () => {
  async function uploading(settings?) {
    const page = await mount(markup('URL', settings), null);
    const progress = [];
    page.form.addEventListener('lumeo-submit-progress', ({ detail }) => progress.push(detail));
    choose(page.control('scan'));
    page.$('button').focus();
    await press('Enter');
    const part = (name) => page.form.shadowRoot.querySelector(`[part=${name}]`);
    return { ...page, progress, part, request: await page.server.request() };
  }

  it('tells how much has left, and its event carries a Response', async () => {
    const { $, heard, progress, part, request, server } = await uploading();
    const total = +request.headers['content-length'];
    await until(() => progress.at(-1)?.loaded === total);
    expect([progress.at(-1).total, part('upload-progress').value]).to.eql([total, 1]);
    await press('Tab');
    expect(focusedElement()).to.equal(part('upload-cancel'));
    await request.answer({ status: 201, json: { id: 7 }, headers: { 'x-id': '7' } });
    const { response, body } = (await until(() => heard('lumeo-submit-success')[0])).detail;
    expect([response.status, response.headers.get('x-id'), response.url]).to.eql([
      201,
      '7',
      location.origin + server.url,
    ]);
    expect([body, await response.json(), part('upload'), focusedElement()]).to.eql([
      { id: 7 },
      { id: 7 },
      null,
      $('button'),
    ]);
  });

  it('is not measured where cookies are to be left out', async () => {
    document.cookie = 'seen=1';
    const { progress, part, request } = await uploading('credentials="omit"');
    document.cookie = 'seen=; max-age=0';
    expect([progress, part('upload-progress').position, request.headers.cookie]).to.eql([[], -1, undefined]);
    await request.answer({ status: 204 });
  });

  for (const settings of ['', 'credentials="omit"']) {
    it(`can be cancelled, with an unknown outcome and the file kept (${settings || 'measured'})`, async () => {
      const { form, control, heard, part, server } = await uploading(settings);
      await click(part('upload-cancel'));
      await until(async () => (await server.request()).aborted);
      await settled();
      expect([heard('lumeo-submit-error')[0].detail.outcome, control('scan').files.length]).to.eql(['unknown', 1]);
      expect(visibleText(form)).to.match(/^You cancelled the upload\. The form may have arrived.* Send$/);
    });
  }

  it('ends at a reply that is over the limit', async () => {
    const { form, heard, request } = await uploading();
    await request.answer({ body: 'x'.repeat(5_100_000) });
    await until(() => heard('lumeo-submit-error').length);
    expect(visibleText(form)).to.contain('over the 5 MB limit');
  });

  it('follows a redirect, even one back to the address that it was sent to', async () => {
    const action = await endpoint();
    const page = await openPage(entryScript('lite') + markup(action.url));
    choose(page.$('input'));
    await page.click('button');
    const request = await action.request();
    await action.alwaysAnswer(htmlReply('<h1>Done</h1>'));
    await request.answer({ status: 303, headers: { location: action.url } });
    await until(() => page.$('h1'));
  });
});
