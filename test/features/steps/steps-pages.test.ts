// Steps with history in whole pages, which are reloaded or have a router.
import { expect } from '@open-wc/testing';
import { openPage } from '../../hosts/host-page.js';
import { entryScript } from '../../support/entry-script.js';
import { press, type } from '../../support/person.js';
import { painted, settled, until } from '../../support/waiting.js';
import { FILLED } from './steps-page.js';

const pageWith = (
  head,
) => `<!doctype html><html lang="en"><head>${head}${entryScript('lite', 'elements/form-steps')}</head>
  <body><lumeo-form><lumeo-form-steps history>${FILLED}</lumeo-form-steps></lumeo-form></body></html>`;

async function openAtSecondStep(head = '') {
  const page = await openPage(pageWith(head));
  const current = () => page.window.document.querySelector('lumeo-form-steps')?.current;
  await page.click('[name=nickname]');
  await type('Ada');
  await press('Enter');
  await painted();
  expect(current()).to.equal('second');
  return { ...page, current };
}

describe('steps in a whole page', () => {
  it('come back to their step after a reload, and Back still works', async () => {
    const { window, current } = await openAtSecondStep();
    await new Promise((resolve) => {
      window.frameElement.addEventListener('load', resolve);
      window.location.reload();
    });
    await until(() => current() === 'second');
    await painted();
    window.history.back();
    await until(() => current() === 'first');
  });

  it('do not make Turbo fetch the page again at Back', async () => {
    const turbo = '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>';
    const { window, $, current } = await openAtSecondStep(turbo);
    const visits = [];
    window.addEventListener('turbo:visit', ({ detail }) => visits.push(detail.action));
    window.history.back();
    await until(() => current() === 'first');
    await settled();
    expect([visits, $('[name=nickname]').value]).to.eql([[], 'Ada']);
    expect(window.history.state).to.have.property('turbo');
  });
});
