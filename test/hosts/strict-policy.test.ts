import { expect, fixtureCleanup } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import * as library from '../../src/entries/index.js';
import { endpoint } from '../support/endpoint.js';
import { entryAddress } from '../support/entry-script.js';
import { everyElement, exportedTags, GENERATED_FORM } from '../support/every-element.js';
import { messageIn } from '../support/form-page.js';
import { press, type } from '../support/person.js';
import { settled, until } from '../support/waiting.js';
import { examplesIn, htmlReply, openPage } from './host-page.js';
import { looksOf } from './looks.js';

const POLICY = (await examplesIn('cms'))[1].replace('Content-Security-Policy: ', '').trim();
const LISTENER = `violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective + ' ' + event.sample), true);
  addEventListener('error', (event) => violations.push(event.message));
  import('${entryAddress('index')}').then((exports) => (library = exports));`;

const script = (body) => endpoint({ headers: { 'content-type': 'text/javascript' }, body });

/** Uses every element, and gives how the page then looks. */
async function useEverything(headers) {
  const listener = await script(LISTENER);
  const content = everyElement(library);
  const action = await endpoint(
    htmlReply(`<lumeo-form>${content.replace('label="lumeo-input"', '$& server-error="Refused."')}</lumeo-form>`, 422),
  );
  const { $, click, window } = await openPage(
    `<!doctype html><html lang="en"><script src="${listener.url}"></script>
    <lumeo-form action="${action.url}" method="post" enhance>${content}</lumeo-form>${GENERATED_FORM}`,
    headers,
  );
  await until(() => window.library);
  const form = $('lumeo-form');
  for (const tag of ['lumeo-select', 'lumeo-combobox', 'lumeo-date-picker']) {
    $(tag).focus();
    await press('Alt+ArrowDown');
    await until(() => $(tag).shadowRoot.querySelector(':popover-open'));
    await press('Escape');
  }
  await click('[data-action=add]');
  await click('#send');
  await until(() => form.controller.hasError('lumeo-input'));
  expect(form.controller.errors).to.eql({ 'lumeo-input': ['Refused.'] });
  expect(await $('lumeo-auto-form').validate()).to.equal(false);
  window.library.toast.show({ title: 'Saved', variant: 'success', duration: 0 });
  await until(() => looksOf($('body')).some((look) => look.startsWith('lumeo-toaster title')));
  // Out of the frame, or a button may or may not be under the pointer.
  await sendMouse({ type: 'move', position: [700, 10] });
  await until(() => !$('lumeo-button:hover'));
  await settled();
  const unused = exportedTags(library).filter(([tag]) => !$(`${tag}:defined`));
  expect(unused.map(([tag]) => tag)).to.eql([]);
  return { window, looks: looksOf($('body')).filter((look) => !look.startsWith('lumeo-toaster')) };
}

it('every element works and looks the same under the documented Content Security Policy', async function () {
  this.timeout(90_000);
  const free = await useEverything({});
  fixtureCleanup();
  const { window, looks } = await useEverything({ 'content-security-policy': POLICY });
  expect([...window.violations]).to.eql([]);
  expect(looks).to.eql(free.looks);

  // The policy is in force, and the listener hears of what it stops.
  window.document.body.setAttribute('style', 'color: red');
  await until(() => window.violations.length);
});

it('a generated form shows its own errors and a page’s under Trusted Types, beside two copies of Lit', async () => {
  const properties = {
    code: { type: 'string', title: 'Code', pattern: '^[a-z]+$' },
    size: { enum: ['s', 'm'], default: 's' },
    tags: { type: 'array', minItems: 1, items: { type: 'string' }, default: ['a'] },
  };
  const schema = await endpoint({ json: { type: 'object', required: ['code'], properties } });
  // What a whole page brings along. Its nonces are not those of the page that reads it.
  const action = await endpoint(
    htmlReply(`<!doctype html><style nonce="other">p { color: red }</style><script nonce="other">ran = 1</script>
      <link rel="stylesheet" href="/theme.css"><img src="/logo.png" onerror="ran = 1"><iframe srcdoc="x"></iframe>
      <form><div><input name="code"><p class="error">Not in this style="a".</p></div><input name="size">
      <input name="tags[0]"><p class="error" style="display: none">Unseen.</p></form>`),
  );
  const listener = await script(LISTENER);
  const lits = ['a', 'b'].map(
    (copy) => `<script type="module" src="/node_modules/lit-html/lit-html.js?${copy}"></script>`,
  );
  const { $, click, window } = await openPage(
    `<!doctype html><html lang="en"><script src="${listener.url}"></script>
    ${lits.join('')}<lumeo-form></lumeo-form>
    <lumeo-auto-form src="${schema.url}" action="${action.url}" method="post" enhance></lumeo-auto-form>`,
    { 'content-security-policy': `${POLICY} lit-html 'allow-duplicates'` },
  );
  const field = (await until(() => $('[name=code]'))).closest('lumeo-form-field');
  await click('lumeo-input');
  await press('Enter');
  expect(await until(() => messageIn(field))).to.equal('Code must be filled in.');
  await type('abc');
  await press('Enter');
  await until(() => messageIn(field));
  await settled();
  expect($('lumeo-auto-form').controller.errors).to.eql({ code: ['Not in this style="a".'] });
  expect([[...window.violations], window.ran, window.litHtmlVersions.length]).to.eql([[], undefined, 2]);
});
