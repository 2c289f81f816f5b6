import { expect } from '@open-wc/testing';
import * as library from '../../src/entries/index.js';
import { endpoint } from '../support/endpoint.js';
import { everyElement } from '../support/every-element.js';
import { messageIn, mount, visibleText } from '../support/form-page.js';
import { centreOf, click, fill, press } from '../support/person.js';
import { settled, until } from '../support/waiting.js';
import { examplesIn } from './host-page.js';
import { looksOf } from './looks.js';

const [SNIPPET] = await examplesIn('cms');
const WIDGET = SNIPPET.replace(/<script.*/, '').replace('/newsletter', 'URL');
const SENT = 'email=al%40example.com';

async function subscribe(widget, server, count = 1) {
  await click(widget.querySelector('lumeo-button'));
  expect(messageIn(widget.querySelector('lumeo-form-field'))).to.equal('Email must be filled in.');
  await fill(widget.querySelector('lumeo-input'), 'al@example.com');
  await press('Enter');
  await until(() => visibleText(widget).includes('You are subscribed.'));
  expect((await server.requests()).map(({ body }) => body)).to.eql(Array(count).fill(SENT));
}

describe('the pasted widget', () => {
  it('is the one on the demo page', async () => {
    const pasted = await (await fetch('/demo/pages/cms/widget.html')).text();
    expect(pasted).to.contain(SNIPPET.trim());
  });

  it('stands alone beside others in a page-wide form, which it does not block', async () => {
    const outer = await endpoint({ status: 204 });
    const { page, $, server } = await mount(`<form action="${outer.url}" method="post" target="sink">
      <input name="q" value="1"><button id="go">Go</button>${WIDGET}${WIDGET}</form><iframe name="sink" hidden></iframe>`);
    const [first, second] = page.querySelectorAll('lumeo-form');
    await subscribe(first, server);
    expect(second.controller.submitCount).to.equal(0);
    await subscribe(second, server, 2);
    await click($('#go'));
    expect([(await outer.request()).body, (await outer.requests()).length]).to.eql(['q=1', 1]);
  });

  for (const mode of ['open', 'closed']) {
    it(`works in a component’s ${mode} shadow root, inside a page-wide form`, async () => {
      const { $, server, heard } = await mount('<form><input required><div id="host"></div></form>');
      const root = $('#host').attachShadow({ mode });
      root.innerHTML = WIDGET.replace('URL', server.url);
      await settled();
      const widget = root.querySelector('lumeo-form');
      await click(widget.querySelector('lumeo-button'));
      await click(widget.querySelector('lumeo-input'));
      await press(...'al@a.io', 'Enter');
      await until(() => heard('lumeo-submit-success').length);
      expect([(await server.requests()).map(({ body }) => body), heard('lumeo-invalid-submit').length]).to.eql([
        ['email=al%40a.io'],
        1,
      ]);
    });
  }

  it('works in a modal dialog, which stays open', async () => {
    const { $, form, server } = await mount(`<form><dialog>${WIDGET}</dialog></form>`);
    $('dialog').showModal();
    await subscribe(form, server);
    expect($('dialog').open).to.equal(true);
  });

  it('leaves its own form unseen, whatever the page says of forms', async () => {
    const { form } = await mount(
      `<style>form { display: flex !important; padding: 9px }</style><form>${WIDGET}</form>`,
    );
    expect(form.form.getClientRects().length).to.equal(0);
  });

  it('neither validates nor asks again when a re-render passes equal values', async () => {
    const { form, field, control, server } = await mount(
      WIDGET.replace(
        'required',
        'async-validator-url="URL" async-validate-on="change" async-validation-debounce-ms="0"',
      ),
      { json: true },
    );
    let runs = 0;
    const validator = () => void runs++;
    const render = () => {
      Object.assign(form, { validator, model: { email: 'al@example.com' }, headers: { a: 'b' } });
      control('email').value = 'al@example.com';
      for (const element of [form, field('email'), control('email')])
        for (const { name, value } of [...element.attributes]) element.setAttribute(name, value);
    };
    render();
    expect(await form.validate()).to.equal(true);
    const before = runs;
    for (let turn = 0; turn < 3; turn++) await (render(), settled());
    expect([runs, form.controller.isAnyFieldValidating, (await server.requests()).length]).to.eql([before, false, 1]);
  });
});

describe('a select at the bottom of a small scrolling modal', () => {
  it('has every option in reach, and Escape closes only its list', async () => {
    const items = Array.from({ length: 30 }, (_, n) => `<lumeo-select-item value="${n}">Item ${n}</lumeo-select-item>`);
    const { $ } = await mount(`<dialog style="height:90px;overflow:auto;transform:scale(1)">
      <p style="height:300px"></p><lumeo-select name="n" aria-label="N">${items.join('')}</lumeo-select></dialog>`);
    const [dialog, select] = [$('dialog'), $('lumeo-select')];
    dialog.showModal();
    await click(select);
    await press('Escape');
    expect([dialog.open, select.matches(':state(open)')]).to.eql([true, false]);
    await click(select);
    const options = [...select.shadowRoot.querySelectorAll('[role=option]')];
    const reached = options.filter((option) => select.shadowRoot.elementFromPoint(...centreOf(option)) === option);
    expect(reached.length).to.equal(30);
    await click(options.at(-1));
    expect([select.value, dialog.open]).to.eql(['29', true]);
  });
});

describe('every element under the page’s CSS', () => {
  const THEMES = {
    'a reset': '*, ::before, ::after { margin: 0; padding: 0; border: 0; box-sizing: content-box }',
    'an important reset':
      '* { margin: 0 !important; padding: 0 !important; border: 0 !important; outline: 0 !important }',
    'a 10px root font': 'html { font-size: 10px } body { font-size: 16px }',
    'rules for common tags': `:is(label, button, select, textarea, span, svg, ul, li, h2, a, p) {
      display: block !important; padding: 20px !important; color: red !important; font-size: 40px !important }`,
    'variables of other kinds': ':root { --primary: 0 84% 60%; --input: 1px solid red; --radius: none; --ring: 2px }',
  };

  for (const [name, css] of Object.entries(THEMES)) {
    it(`looks the same with ${name}`, async () => {
      // A native input is the page's to style.
      const content = everyElement(library).replace(/<input (.*?)>/, '<lumeo-input $1></lumeo-input>');
      const { $, form } = await mount(`<style></style><lumeo-form style="width:400px">${content}</lumeo-form>`);
      form.controller.createMessageStore().add('lumeo-input', 'Wrong.');
      form.reportValidity();
      await settled();
      const before = looksOf(form);
      $('style').textContent = css;
      await settled();
      expect(looksOf(form).filter((look, index) => look !== before[index])).to.eql([]);
    });
  }
});
