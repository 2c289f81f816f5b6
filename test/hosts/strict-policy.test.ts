import { expect, fixtureCleanup } from '@open-wc/testing';
import * as library from '../../src/index.js';
import { endpoint } from '../support/endpoint.js';
import { everyElement, exportedTags, GENERATED_FORM } from '../support/every-element.js';
import { press } from '../support/person.js';
import { settled, until } from '../support/waiting.js';
import { examplesIn, htmlReply, openPage } from './host-page.js';
import { looksOf } from './looks.js';

const POLICY = (await examplesIn('cms'))[1].replace('Content-Security-Policy: ', '').trim();
const LISTENER = `violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective + ' ' + event.sample), true);
  addEventListener('error', (event) => violations.push(event.message));
  import('/src/index.ts').then((exports) => (library = exports));`;

/** Uses every element, and gives how the page then looks. */
async function useEverything(headers) {
  const listener = await endpoint({ headers: { 'content-type': 'text/javascript' }, body: LISTENER });
  const content = everyElement(library);
  const action = await endpoint(
    htmlReply(`<lumeo-form>${content.replace('label="lumeo-input"', '$& server-error="Refused."')}</lumeo-form>`, 422),
  );
  const { $, click, window } = await openPage(
    `<!doctype html><html lang="en"><link rel="icon" href="${listener.url}"><script src="${listener.url}"></script>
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
  if (library.LumeoAutoForm) expect(await $('lumeo-auto-form').validate()).to.equal(false);
  window.library.toast.show({ title: 'Saved', variant: 'success', duration: 0 });
  await until(() => looksOf($('body')).some((look) => look.startsWith('lumeo-toaster title')));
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
