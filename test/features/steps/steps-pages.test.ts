// Steps with history in whole pages, which are reloaded or have a router.
import { expect } from '@open-wc/testing';
import { openPage } from '../../hosts/host-page.js';
import { entryScript } from '../../support/entry-script.js';
import { press, type } from '../../support/person.js';
import { painted, settled, until } from '../../support/waiting.js';
import { EMPTY, FILLED } from './steps-page.js';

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

async function reload(window) {
  await new Promise((resolve) => {
    window.frameElement.addEventListener('load', resolve);
    window.location.reload();
  });
  await settled();
}

describe('steps in a whole page', () => {
  // WebKit does not go back in a frame that was added to an entry that an earlier, removed frame has been through.
  beforeEach(() => history.pushState(null, ''));

  it('come back to their step after a reload, and Back still works', async () => {
    const { window, current } = await openAtSecondStep();
    await reload(window);
    await until(() => current() === 'second');
    await painted();
    window.history.back();
    await until(() => current() === 'first');
  });

  it('come back with a draft’s values after a reload, and Back leads through them', async () => {
    const { window, click } = await openPage(`<!doctype html><html lang="en">
      ${entryScript('lite', 'elements/form-steps', 'features/drafts')}
      <lumeo-form draft="${crypto.randomUUID()}"><lumeo-form-steps history>${EMPTY}</lumeo-form-steps></lumeo-form>`);
    const current = () => window.document.querySelector('lumeo-form-steps')?.current;
    await click('input[name=name]');
    await press('A', 'Enter', 'Tab', 'R', 'Enter');
    await reload(window);
    await until(() => current() === 'third');
    for (const step of ['second', 'first']) {
      await painted();
      window.history.back();
      await until(() => current() === step);
    }
    expect(window.document.querySelector('lumeo-form').model).to.include({ name: 'A', town: 'R' });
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
