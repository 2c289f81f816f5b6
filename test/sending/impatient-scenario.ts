// Seeded runs of an impatient person against a server of any temper, on a whole page with real input.
// The verdict comes from what the server received and what the page shows, and never from the form's own state.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { until } from '../support/waiting.js';
import { doubleClick, holdEnter, idle, messagesOn, settle, showsSuccess } from './shop.js';

const REPLIES = {
  accepted: (response) => response.status(201).json({}),
  refused: (response) => response.status(422).json({ errors: { note: ['Not that.'] } }),
  redirect: (response) => response.redirect(303, '/away'),
  gateway: (response) => response.status(504).type('text').send('Gateway Timeout'),
  'sign-in page': (response) => response.send('<main><form><input type="password"></form></main>'),
  'broken JSON': (response) => response.type('json').send('{"ok":'),
};

const reply = fc.oneof(fc.constant('accepted'), fc.constantFrom(...Object.keys(REPLIES)));
const step = (kind, weight, fields = {}) => ({ weight, arbitrary: fc.record({ kind: fc.constant(kind), ...fields }) });

export const scenarios = fc.record({
  resets: fc.boolean(),
  isChecked: fc.boolean(),
  steps: fc.array(
    fc.oneof(
      // Without a reply, the server answers late or never.
      step('submit', 8, {
        by: fc.constantFrom('click', 'double click', 'Enter', 'held Enter'),
        reply: fc.option(reply, { freq: 2 }),
      }),
      step('type', 4),
      step('passCheck', 4),
      step('answer', 4, { reply }),
      step('escape', 1),
      step('cancel', 1),
      step('remove', 1),
      step('goAndComeBack', 1, { isTwice: fc.boolean() }),
    ),
    { minLength: 6, maxLength: 16, size: 'max' },
  ),
});

const markup = ({ resets, isChecked }) => `
  <dialog><lumeo-form enhance action="/order" method="post" ${resets ? 'reset-on-success' : ''}>
    <lumeo-form-field label="Note" required><lumeo-input name="note"></lumeo-input></lumeo-form-field>
    <lumeo-button id="send" type="submit">Send</lumeo-button>
    <button id="cancel" formmethod="dialog" formnovalidate>Cancel</button> <a href="/away">Away</a>
    <p slot="success">Saved.</p>
  </lumeo-form></dialog>
  <script type="module">
    const [dialog, form, field] = document.querySelectorAll('dialog,lumeo-form,lumeo-form-field');
    const calls = [];
    Object.assign(window, { form, passed: [], input: field.firstElementChild });
    if (${isChecked}) field.asyncValidator = (text, { signal }) => new Promise((pass) => calls.push({ text, signal, pass }));
    window.passChecks = () => calls.splice(0).forEach(({ text, signal, pass }) => pass(void (signal.aborted || passed.push(text))));
    window.bringBack = () => (form.isConnected || dialog.append(form), dialog.open || dialog.showModal());
  </script>`;

/** Plays one scenario. Gives the number of requests that the server received. */
export async function play(scenario, shop) {
  const tab = await shop.show(markup(scenario));
  /** The bodies that the server must have received. */
  const expected = [];
  let text = '';
  let keys = 0;
  /** A submit waits for its check. */
  let isWaiting = false;
  /** The request that has no answer yet. */
  let out;
  let isRemoved = false;
  let mayShowSuccess = false;

  async function goOut() {
    out = { text, ...(await shop.request(expected.push(`note=${text}`) - 1)) };
    isWaiting = false;
  }

  async function comeBack() {
    await until(() => tab.url().endsWith('/away'));
    await tab.waitForSelector('h1');
    await tab.goBack();
    await tab.waitForFunction('window.form');
    await settle(tab);
    if (await tab.evaluate('window.isOldPage')) return;
    // The browser has not kept the page, so whatever it restores is the new start.
    [out, isRemoved, text] = [undefined, false, await tab.evaluate('isOldPage = true, input.value')];
  }

  /** Gives `false` if the page has been left. */
  async function answer(kind) {
    const { response, hasLeft, text: sent } = out;
    const isUnchanged = sent === text;
    out = undefined;
    REPLIES[kind](response);
    if (kind === 'redirect' && isUnchanged && !isRemoved && !hasLeft) return (await comeBack(), false);
    await until(() => tab.evaluate(`!form.matches(':state(submitting)')`));
    await tab.evaluate('bringBack()');
    isRemoved = false;
    await idle(tab);

    const said = (await messagesOn(tab)).join(' ');
    const isAccepted = kind === 'accepted' || kind === 'redirect';
    mayShowSuccess = isAccepted && isUnchanged;
    assert.equal(await showsSuccess(tab), mayShowSuccess, 'success shows for accepted values, and only for those');
    if (kind === 'refused') assert.match(said, /Not that/, 'a refusal is shown');
    else if (!isAccepted) assert.match(said, /may have arrived/, 'an unknown outcome is told as such');
    else if (!isUnchanged) assert.match(said, /were not sent/, 'a change that was not sent is told');
    if (mayShowSuccess && scenario.resets) text = '';
    return true;
  }

  function backOut() {
    isWaiting = false;
    if (out) out.hasLeft = true;
  }

  const IN_THE_FORM = {
    async type() {
      const key = String.fromCharCode(97 + keys++);
      await tab.focus('lumeo-input');
      await tab.keyboard.press('End');
      await tab.keyboard.type(key);
      [text, isWaiting, mayShowSuccess] = [text + key, false, false];
    },
    async submit({ by, reply }) {
      let isSuccessDue = false;
      async function afterFirstStroke() {
        if (!out && !isWaiting && text) {
          isWaiting = scenario.isChecked && !(await tab.evaluate((now) => window.passed.includes(now), text));
          if (!isWaiting) await goOut();
        }
        if (!out || !reply) return true;
        const isStillHere = await answer(reply);
        isSuccessDue = isStillHere && (await showsSuccess(tab));
        return isStillHere;
      }
      if (by.includes('Enter')) await tab.focus('lumeo-input');
      if (by === 'double click') await doubleClick(tab, '#send', afterFirstStroke);
      else if (by === 'held Enter') await holdEnter(tab, afterFirstStroke);
      else await (by === 'click' ? tab.click('#send') : tab.keyboard.press('Enter')).then(afterFirstStroke);
      await settle(tab);
      if (isSuccessDue) assert.ok(await showsSuccess(tab), 'the rest of a gesture does not undo its success');
    },
    escape: () => tab.keyboard.press('Escape').then(backOut),
    async cancel() {
      await tab.click('#cancel');
      backOut();
      assert.equal(await tab.$('dialog[open]'), null, 'Cancel closes the dialog');
    },
    async remove() {
      await tab.evaluate('form.remove()');
      [isRemoved, isWaiting] = [true, false];
    },
    async goAndComeBack({ isTwice }) {
      await tab.click('a');
      backOut();
      await comeBack();
      if (isTwice) await tab.goForward().then(comeBack);
    },
  };
  const ELSEWHERE = {
    async passCheck() {
      await tab.evaluate('passChecks()');
      if (isWaiting) await goOut();
    },
    answer: ({ reply }) => out && answer(reply),
  };

  await tab.evaluate('isOldPage = true');
  for (const each of [{ kind: 'type' }, ...scenario.steps, { kind: 'passCheck' }]) {
    if (IN_THE_FORM[each.kind]) {
      await tab.evaluate('bringBack()');
      isRemoved = false;
      await settle(tab);
    }
    await (IN_THE_FORM[each.kind] ?? ELSEWHERE[each.kind])(each);
    await settle(tab);
    assert.deepEqual(shop.bodies(), expected, 'one gesture gives one request, and nothing else gives any');
    assert.ok(!tab.url().endsWith('/away'), 'a form that is gone or changed does not navigate');
    assert.equal(await tab.evaluate('input.value'), text, 'nothing typed is lost');
    if (!isRemoved && !mayShowSuccess) assert.ok(!(await showsSuccess(tab)), 'success shows only when it is known');
  }
  return expected.length;
}
