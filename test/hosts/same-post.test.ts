// The right answer is what the browser posts for the same form with no <lumeo-form> around it.
import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { captureConsole, heldCheck, mount } from '../support/form-page.js';
import { aimAt, click, press } from '../support/person.js';
import { settled, until } from '../support/waiting.js';

/** Each of these hides a member of the form, or of an object. */
const AWKWARD_NAMES =
  `action method enctype target id name elements length submit reset requestSubmit children remove append
  after matches closest contains attributes form type value checked hidden style focus host constructor __proto__
  a[__proto__][b] toString`.split(/\s+/);

const SQUARE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>')}`;

const ODDITIES = `
  <input name="first" value=" Zoë &amp; 1+1=2 😀 " dirname="first.dir">
  <input type="hidden" name="_charset_">
  <input type="hidden" name="on" value="0"><input type="checkbox" name="on" value="1" checked>
  <input type="checkbox" name="off" value="true"><input type="hidden" name="off" value="false">
  <input type="checkbox" name="bare" checked><input type="radio" name="none" value="1">
  <input name="twice" value="1"><input name="between"><input name="twice" value="2">
  <input name="a[b][]" value="1"><input name="a[b][]" value="2"><input name="a" value="3"><input name="a[7]" value="4">
  <input name='quote" and&#10;line' value="1"><input value="nameless"><input name="" value="nameless">
  <input type="number" name="number" value="01.50" step="any"><input type="email" name="mails" multiple value="a@b.c, d@e.f">
  <input type="date" name="day"><input type="range" name="range"><input type="color" name="colour">
  <input name="fixed" value="1" readonly><input name="unused" value="1" disabled><output name="output">1</output>
  <fieldset disabled name="set"><legend><input name="inLegend" value="1"></legend><input name="inSet" value="1" required></fieldset>
  <select name="many" multiple><option selected>  A  b </option><option selected disabled>B</option><option selected value="">C</option></select>
  <select name="noneOfMany" multiple><option>A</option></select><select name="noOptions"></select>
  <textarea name="text" dir="rtl" dirname="text.dir">\n\none&#13;two&#13;&#10;three\n</textarea>
  <textarea name="wrapped" wrap="hard" cols="5">one two three four</textarea>
  <input type="file" name="noFile"><input type="file" name="files" multiple>
  <input name="theirs" value="1" form="other" required><input name="nobodys" value="1" form="" required>
  ${AWKWARD_NAMES.map((name) => `<input type="hidden" name="${name}" value="${name}">`).join('')}
  <input type="hidden" name="go" value="before"><button name="go" value="first">First</button>
  <input type="submit" name="go"><input type="image" name="map" alt="Map" src="${SQUARE}">
  <input name="last" value="1">`;

const ENCODINGS = {
  'a urlencoded post': 'method="post"',
  'a multipart post': 'method="post" enctype="multipart/form-data"',
  'a plain text post': 'method="post" enctype="text/plain"',
  'a GET': '',
};

/** What the server got, without the random boundary. */
function asReceived({ method, query, headers, body }) {
  const [type, boundary] = (headers['content-type'] ?? '').split('; boundary=');
  return { method, query, type, body: boundary ? body.replaceAll(boundary, 'BOUNDARY') : body };
}

async function openForm(encoding, wrapper?) {
  const form = `<form id="odd" action="URL?kept=1" ${encoding}>${ODDITIES}</form>`;
  const { $, page, server, targetFrame } = await mount(`
    <input name="outside" value="before" form="odd">
    ${wrapper === undefined ? form : `<lumeo-form ${wrapper}>${form}</lumeo-form>`}
    <form id="other"></form><input name="outside" value="after" form="odd">
    <button id="outside" name="go" value="outside" form="odd">Outside</button>`);
  $('#odd').setAttribute('target', targetFrame().name);
  const files = new DataTransfer();
  files.items.add(new File(['one\ntwo'], 'é "1".txt', { type: 'text/plain' }));
  files.items.add(new File([], 'empty'));
  $('[name=files]').files = files.files;

  const ways = {
    enter: () => ($('[name=last]').focus(), press('Enter')),
    unlabelled: () => click($('input[type=submit]')),
    outside: () => click($('#outside')),
    async image() {
      const [x, y] = await aimAt($('[type=image]'));
      await sendMouse({ type: 'click', position: [x + 7, y - 5] });
    },
  };
  async function send(way, meanwhile?) {
    await ways[way]();
    await meanwhile?.();
    const request = await server.request();
    await settled();
    page.remove();
    return asReceived(request);
  }
  return { $, send };
}

/** WebKit's driver moves a repeated click by a few pixels, so only whether a point was sent can be compared there. */
const roughly = (request) =>
  navigator.vendor.startsWith('Apple')
    ? JSON.stringify(request).replace(/(map\.[xy]\W+(\\[rn])*)[1-9]\d/g, '$1N')
    : request;

describe('a form with every native oddity', () => {
  captureConsole('warn');
  const WAYS = ['enter', 'image', 'unlabelled', 'outside'];

  Object.entries(ENCODINGS).forEach(([title, encoding], index) => {
    it(`sends the same bytes in ${title}, bare, wrapped and enhanced`, async () => {
      const sent = [];
      for (const wrapper of [undefined, '', 'enhance']) {
        sent.push(roughly(await (await openForm(encoding, wrapper)).send(WAYS[index])));
      }
      expect(JSON.stringify(sent[0])).to.include('inLegend').and.not.include('inSet');
      expect(sent[1], 'wrapped').to.eql(sent[0]);
      expect(sent[2], 'enhanced').to.eql(sent[0]);
    });
  });

  it("sends the same bytes, with an image button's point, after a slow check", async () => {
    const bare = await (await openForm('method="post"')).send('image');
    expect(bare.body).to.match(/map\.x=[1-9]/);
    for (const wrapper of ['', 'enhance']) {
      const { $, send } = await openForm('method="post"', wrapper);
      const check = heldCheck();
      $('lumeo-form').validator = check;
      const pass = async () => {
        await until(() => $('lumeo-form').matches(':state(submitting)') && check.calls.length);
        for (const call of check.calls) call.resolve();
      };
      expect(roughly(await send('image', pass)), wrapper).to.eql(roughly(bare));
    }
  });
});
