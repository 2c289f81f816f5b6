import { expect, fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { toast } from '../../src/entries/elements/toast.js';
import { addMessages } from '../../src/messages/catalogue.js';
import { accessibilityTree, itWithTree } from '../support/accessibility-tree.js';
import { centreOf, click, focusedElement, press } from '../support/person.js';
import { settled, until } from '../support/waiting.js';

const toaster = () => globalThis[Symbol.for('lumeo.toaster')];
const parts = (name) => [...toaster().shadowRoot.querySelectorAll(`[part~=${name}]`)];
const countdownOf = (element) => element.getAnimations().find((animation) => !(animation instanceof CSSAnimation));
const moveAway = () => sendMouse({ type: 'move', position: [1, 1] });

async function show(options) {
  const count = toaster() ? parts('toast').length : 0;
  toast.show(options);
  return until(() => parts('toast')[count]);
}

async function dialogInShadow() {
  const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
  root.innerHTML = '<dialog style="translate: 0 1px; overflow: hidden"><button>OK</button></dialog>';
  return root.firstChild;
}

describe('a toast', () => {
  beforeEach(moveAway);
  afterEach(() => toast.dismissAll());

  it('needs no markup, shows text as text, takes no focus and leaves nothing behind', async () => {
    const input = await fixture('<input>');
    input.focus();
    const shown = await show({ title: '<b>Saved</b>', description: 'All of it.' });
    expect([shown.textContent, document.activeElement === input]).to.eql(['<b>Saved</b>All of it.', true]);
    await click(parts('dismiss')[0]);
    expect([document.querySelector('lumeo-toaster'), document.activeElement === input]).to.eql([null, true]);
  });

  it('comes into a live region that was there before it', async () => {
    toast.show({ title: 'Saved' });
    const [region] = parts('region');
    expect([region.matches(':popover-open'), region.ariaLive, region.textContent]).to.eql([true, 'polite', '']);
    await until(() => region.textContent === 'Saved');
  });

  itWithTree('is an alert when it is destructive', async () => {
    await show({ title: 'Failed', variant: 'destructive' });
    const nodes = (await accessibilityTree()).map(({ role, name }) => `${role} ${name}`);
    expect(nodes).to.include.members(['region Notifications', 'alert ', 'button Dismiss']);
  });

  it('goes when its time is up, which for an error is never', async () => {
    const error = await show({ title: 'Failed', variant: 'destructive' });
    const notice = await show({ title: 'Saved' });
    expect([error, notice].map((each) => countdownOf(each).effect.getTiming().duration)).to.eql([Infinity, 6000]);
    countdownOf(notice).finish();
    await until(() => !notice.isConnected);
    expect(error.isConnected).to.be.true;
  });

  it('can be dismissed by script, even before it shows', async () => {
    toast.show({ title: 'Never' }).dismiss();
    await show({ title: 'Saved' });
    expect(parts('title').map((title) => title.textContent)).to.eql(['Saved']);
  });

  it('pauses under the pointer and while it has focus', async () => {
    const input = await fixture('<input>');
    const shown = await show({ title: 'Saved', duration: 60_000 });
    const becomes = (state) => until(() => countdownOf(shown).playState === state);
    await sendMouse({ type: 'move', position: centreOf(shown) });
    await becomes('paused');
    await moveAway();
    await becomes('running');
    parts('dismiss')[0].focus();
    await becomes('paused');
    input.focus();
    await becomes('running');
  });

  it('is reached by F8 and dismissed by Escape, which leaves a dialog open and gives focus back', async () => {
    const dialog = await dialogInShadow();
    dialog.showModal();
    for (const title of ['One', 'Two']) await show({ title, duration: 0 });
    await press('F8', 'Escape', 'Escape');
    expect([parts('toast'), dialog.open, focusedElement().textContent]).to.eql([[], true, 'OK']);
  });

  for (const when of ['before', 'after']) {
    it(`can be clicked over a modal dialog that opened ${when} it`, async () => {
      const dialog = await dialogInShadow();
      if (when === 'before') dialog.showModal();
      focusedElement().blur();
      const shown = await show({ title: 'Saved', duration: 0 });
      if (when === 'after') dialog.showModal();
      await settled();
      await click(parts('dismiss')[0]);
      expect([shown.isConnected, dialog.open]).to.eql([false, true]);
    });
  }

  for (const end of ['close', 'remove']) {
    it(`outlives its dialog's ${end}()`, async () => {
      const dialog = await dialogInShadow();
      dialog.showModal();
      const shown = await show({ title: 'Saved', duration: 0 });
      dialog[end]();
      await until(() => toaster().parentNode === document.body);
      await click(parts('dismiss')[0]);
      expect(shown.isConnected).to.be.false;
    });
  }

  it('follows the language', async () => {
    await show({ title: 'Saved', duration: 0 });
    addMessages('fi', { toastDismiss: 'Sulje' });
    toaster().lang = 'fi';
    await settled();
    const label = parts('dismiss')[0].ariaLabel;
    toaster().removeAttribute('lang');
    expect(label).to.equal('Sulje');
  });

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in every variant, in ${scheme}`, async () => {
      await fixture(`<style>html { color-scheme: ${scheme} }</style>`);
      for (const variant of ['default', 'success', 'warning', 'destructive']) {
        await show({ title: 'Title', description: 'Description', variant, duration: 0 });
      }
      await expect(toaster()).to.be.accessible();
    });
  }
});
