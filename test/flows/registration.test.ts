import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inEachEngine } from './engines.js';
import { runFlowSite } from './site.js';

/** Each answer: its label and text in the review, then its path and value on the server. The sums are worked out on paper. */
const ANSWERS = [
  ['Full name', 'Ada Lovelace', 'name', 'Ada Lovelace'],
  ['Email', 'taken@example.com.au', 'email', 'taken@example.com.au'],
  ['Name on the badge', 'Ada', 'guests[0].name', 'Ada'],
  ['Ticket', 'Workshop and talks', 'guests[0].ticket', 'workshop'],
  ['Price', '€229.50', 'guests[0].price', '229.5'],
  ['Name on the badge', 'Bo', 'guests[1].name', 'Bo'],
  ['Ticket', 'Student', 'guests[1].ticket', 'student'],
  ['University', 'Leiden', 'guests[1].university', 'Leiden'],
  ['Price', '€49.90', 'guests[1].price', '49.9'],
  ['How will you pay?', 'By invoice', 'payment', 'invoice'],
  ['Company name', 'Engines Ltd', 'company.name', 'Engines Ltd'],
  ['The company is based abroad', 'Yes', 'company.abroad', 'true'],
  ['VAT number', '007', 'company.vat', '007'],
  ['Subtotal', '€279.40', 'subtotal', '279.4'],
  ['VAT at 19%', '€53.09', 'tax', '53.09'],
  ['Total', '€332.49', 'total', '332.49'],
];

function readReview() {
  const answers = document.querySelector('lumeo-form-review').shadowRoot.querySelectorAll('[part~=answer]');
  return [...answers].map((row) => ['label', 'value'].map((part) => row.querySelector(`[part~=${part}]`).textContent));
}

const readReceipt = () =>
  [...document.querySelectorAll('tr')].map((row) => [...row.cells].map((cell) => cell.textContent));

describe('the demo’s event registration', () => {
  const site = runFlowSite();

  inEachEngine('by keyboard alone', (tab) => {
    const isOnStep = (name) => tab.waitFor((name) => !!document.querySelector(`[name=${name}]:state(current)`), name);
    const hasError = (path) =>
      tab.waitFor((path) => document.querySelector('lumeo-form').controller.hasError(path), path);

    async function enter(name, text) {
      await tab.tabTo(name);
      await tab.type(text);
    }

    async function activate(word, key = 'Enter') {
      await tab.tabTo(word);
      await tab.press(key);
    }

    async function goOnTo(step) {
      await activate('Next');
      await isOnStep(step);
      await tab.focusComesTo('heading');
    }

    it('survives a reload, Back and a refusal, and the server takes what the review showed, once', async () => {
      await tab.goto(`${site.origin}/event`);
      await tab.waitFor(() => !document.querySelector(':not(:defined)'));
      await enter('name', 'Ada Lovelace');
      await enter('email', 'taken@example.com');
      await tab.press('Enter');
      await isOnStep('tickets');

      await enter('guests[0].name', 'Ada');
      await enter('guests[0].ticket', 'w');
      await activate('Add a guest');
      await tab.focusComesTo('guests[1].name');
      await tab.type('Bo');
      await enter('guests[1].ticket', 's');
      await enter('guests[1].university', 'Lei');

      await tab.reload();
      await isOnStep('tickets');
      await activate('guests[1].university', 'End');
      await tab.type('den');
      await goOnTo('payment');

      await activate('At the door', 'ArrowDown');
      await enter('company.name', 'Engines Ltd');
      await activate('company.abroad', ' ');
      await tab.run(() => history.back());
      await isOnStep('tickets');
      await goOnTo('payment');
      await activate('Next');
      await hasError('company.vat');
      await enter('company.vat', '007');
      await goOnTo('check');
      assert.deepEqual(site.posts, []);

      await activate('Register');
      await isOnStep('you');
      await hasError('email');
      await activate('email', 'End');
      await tab.type('.au');
      for (const step of ['tickets', 'payment', 'check']) await goOnTo(step);

      assert.deepEqual(
        await tab.run(readReview),
        ANSWERS.map(([label, text]) => [label, text]),
      );
      await activate('Register');
      await tab.press('Enter');
      await tab.waitFor(() => location.pathname === '/event/received' && document.readyState === 'complete');
      const expected = ANSWERS.map(([, , path, value]) => [path, value]);
      assert.deepEqual(await tab.run(readReceipt), expected);
      const posted = { ...Object.fromEntries(expected), 'company.abroad': 'on' };
      assert.deepEqual(site.posts, [{ ...posted, email: 'taken@example.com' }, posted]);
      assert.deepEqual(await tab.run(() => Object.keys(sessionStorage)), []);
    });
  });
});
