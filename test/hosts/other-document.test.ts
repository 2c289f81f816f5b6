// A script may move a form into a frame or a window of its own, where Lumeo is not loaded.
import { expect, fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import * as library from '../../src/entries/index.js';
import { everyElement } from '../support/every-element.js';
import { captureConsole, messageIn, mount } from '../support/form-page.js';
import { aimAt, type } from '../support/person.js';
import { settled, until } from '../support/waiting.js';
import { looksOf } from './looks.js';

const LIST = `<lumeo-form action="URL" method="post" enhance>
  <lumeo-form-array name="rows"><template>
    <lumeo-form-field label="Item" required><lumeo-input name="item"></lumeo-input></lumeo-form-field>
    <select name="sizes" multiple><option selected>S</option><option selected>M</option></select>
    <input type="checkbox" name="gift">
  </template><button type="button" data-action="add">Add</button></lumeo-form-array>
  <lumeo-button type="submit" name="go" value="1">Send</lumeo-button></lumeo-form>`;

async function moveToFrame(form) {
  const frame = await fixture('<iframe srcdoc="<html lang=en>" width="600" height="450" style="border:0"></iframe>');
  await until(() => frame.contentDocument.documentElement?.lang);
  frame.contentDocument.body.append(frame.contentDocument.adoptNode(form));
  frame.contentWindow.focus();
  await settled();
  return async function click(selector) {
    const [x, y] = await aimAt(form.querySelector(selector));
    const { left, top } = frame.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + left), Math.round(y + top)] });
    await settled();
  };
}

describe('a form that is moved into a frame', () => {
  const warnings = captureConsole('warn');

  it('adds a row, checks it and sends it', async () => {
    const { form, posted } = await mount(LIST);
    const click = await moveToFrame(form);
    await click('[data-action=add]');
    await click('lumeo-button');
    expect(messageIn(form.querySelector('lumeo-form-field'))).to.equal('Item must be filled in.');

    await type('Tea');
    expect(form.model).to.eql({ rows: [{ item: 'Tea', sizes: ['S', 'M'], gift: false }] });
    await click('lumeo-button');
    expect((await posted()).map(decodeURI)).to.eql(['rows[0].item=Tea&rows[0].sizes=S&rows[0].sizes=M&go=1']);
  });

  it('looks the same there, and when it has come back', async () => {
    const cards = '<lumeo-radio-group appearance="cards"><lumeo-radio value="1">One</lumeo-radio></lumeo-radio-group>';
    const { form, page } = await mount(
      `<lumeo-form style="width: 500px; font: 16px sans-serif">${cards}${everyElement(library).replace(/<lumeo-form-review>.*review>/, '')}</lumeo-form>`,
    );
    const before = looksOf(form);
    await moveToFrame(form);
    expect(looksOf(form)).to.eql(before);
    page.append(form);
    await settled();
    expect(looksOf(form)).to.eql(before);
  });

  it('refuses to go without an element that was written there, and so never defined', async () => {
    const { form, server, posted } = await mount(LIST);
    const click = await moveToFrame(form);
    form.insertAdjacentHTML('afterbegin', '<lumeo-input name="late" required></lumeo-input>');
    await click('lumeo-button');
    expect(form.shadowRoot.textContent).to.include('Part of the form could not be loaded');
    expect(warnings.join()).to.include('<lumeo-input>').and.include('Load Lumeo in that document');
    expect(await server.requests()).to.eql([]);

    form.firstElementChild.remove();
    await click('lumeo-button');
    expect(await posted()).to.eql(['go=1']);
  });
});
