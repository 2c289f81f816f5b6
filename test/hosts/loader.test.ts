// The loader in every engine. test/loader/ has its cases in depth.
import { expect } from '@open-wc/testing';
import * as library from '../../src/entries/index.js';
import { endpoint } from '../support/endpoint.js';
import { everyElement } from '../support/every-element.js';
import { until } from '../support/waiting.js';
import { examplesIn, htmlReply, openPage } from './host-page.js';

const [, POLICY] = /Content-Security-Policy: (.*)/.exec((await examplesIn('cms')).join('\n'));
const LISTENER = `violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective), true);
  addEventListener('error', (event) => violations.push(event.message));`;

it('the loader brings every element, a language and enhance under the documented policy', async function () {
  this.timeout(60_000);
  const listener = await endpoint({ headers: { 'content-type': 'text/javascript' }, body: LISTENER });
  const content = everyElement(library);
  const refused = content.replace('label="lumeo-input"', '$& server-error="Refused."');
  const action = await endpoint(htmlReply(`<lumeo-form>${refused}</lumeo-form>`, 422));
  const { $, click, window } = await openPage(
    `<!doctype html><html lang="de"><script src="${listener.url}"></script>
    <script type="module" src="/dist/lumeo-loader.js"></script>
    <lumeo-form action="${action.url}" method="post" enhance>${content}</lumeo-form>`,
    { 'content-security-policy': POLICY },
  );
  await until(() => !$(':not(:defined)') && $('lumeo-form-array lumeo-input'));
  await click('#send');
  const { controller } = $('lumeo-form');
  await until(() => controller.hasError('lumeo-input'));
  expect(controller.errors).to.eql({ 'lumeo-input': ['Refused.'] });
  const [{ body }] = await action.requests();
  expect(body).to.include('lumeo-select=b').and.include('lumeo-date-picker=2024-02-29');
  await until(() => $('lumeo-form-summary').shadowRoot.querySelector('h2').textContent.startsWith('Es '));
  expect([...window.violations]).to.eql([]);
});
