import { expect, fixture } from '@open-wc/testing';
import '../../src/entries/elements/button.js';
import '../../src/entries/elements/form-steps.js';
import '../../src/entries/lite.js';
import { toast } from '../../src/entries/elements/toast.js';
import { click } from '../support/person.js';
import { painted, until } from '../support/waiting.js';

const root = () => document.querySelector('lumeo-toaster').shadowRoot;
const box = () => root().querySelector('section').getBoundingClientRect();
const place = () => (box().top < 1 ? 'top' : box().bottom > innerHeight - 20 ? 'bottom' : 'middle');
/** As wide as the window, so that it lies under the toasts as it would on a phone. */
const at = (edge) => `style="position: fixed; ${edge}: 20px; left: 0; width: 100%"`;

async function show() {
  toast.show({ title: 'Not saved', description: 'Try again.', variant: 'destructive' });
  await until(() => root().querySelector('[part~=toast]'));
}

describe('the place of the toasts', () => {
  afterEach(() => {
    toast.dismissAll();
    // WebKit scrolls to a caret some time after focus, which may be during the next test.
    getSelection().removeAllRanges();
    scrollTo(0, 0);
  });

  it('is the bottom while nothing of note is there', async () => {
    await fixture(`<form><button type="button" ${at('bottom')}>Help</button><button hidden></button></form>`);
    await show();
    expect(place()).to.equal('bottom');
  });

  for (const tag of ['button', 'lumeo-button']) {
    it(`leaves a submit ${tag} free to be clicked, and is the bottom again for the next toast`, async () => {
      const form = await fixture(`<form><${tag} type="submit" ${at('bottom')}>Save</${tag}></form>`);
      let submits = 0;
      form.addEventListener('submit', (event) => (submits++, event.preventDefault()));
      await show();
      expect(place()).to.equal('top');
      await click(form.firstChild);
      expect(submits).to.equal(1);
      toast.dismissAll();
      form.remove();
      await show();
      expect(place()).to.equal('bottom');
    });
  }

  it("is clear of the Next button of a form's steps", async () => {
    const form = await fixture(`<lumeo-form><lumeo-form-steps>
      <lumeo-form-step label="One"><input name="a"></lumeo-form-step>
      <lumeo-form-step label="Two"><input name="b"></lumeo-form-step></lumeo-form-steps></lumeo-form>`);
    const next = await until(() =>
      form.querySelector('lumeo-form-steps').shadowRoot.querySelector('[exportparts*=next]'),
    );
    next.style.cssText = 'position: fixed; bottom: 20px; right: 20px';
    await until(() => next.offsetHeight);
    await show();
    expect(place()).to.equal('top');
  });

  it('is the middle between a focused field at the top and the button at the bottom', async () => {
    const form = await fixture(`<form><input ${at('top')}><button ${at('bottom')}>Save</button></form>`);
    form[0].focus();
    await show();
    expect(place()).to.equal('middle');
    form[1].focus();
    await until(() => place() === 'top');
  });

  it('changes when focus comes beneath them, and not back again without need', async () => {
    const page = await fixture(`<div><input ${at('bottom')}><input style="position: fixed; top: 50%"></div>`);
    await show();
    page.firstChild.focus();
    await until(() => place() === 'top');
    page.lastChild.focus();
    await painted();
    expect(place()).to.equal('top');
  });

  it('changes when the submit button is scrolled beneath them', async () => {
    await fixture('<form style="padding-top: 300vh"><button style="width: 100%">Save</button></form>');
    await show();
    expect(place()).to.equal('bottom');
    scrollTo(0, document.body.scrollHeight);
    await until(() => place() === 'top');
  });

  it('minds no button behind a modal dialog', async () => {
    const page = await fixture(`<div><form><button ${at('bottom')}>Save</button></form><dialog><input></dialog></div>`);
    page.lastChild.showModal();
    await show();
    expect(place()).to.equal('bottom');
  });

  for (const [inset, edge] of [
    ['0 auto', 'top'],
    ['auto 0', 'bottom'],
  ]) {
    it(`stays the ${edge} if the page says so`, async () => {
      await fixture(
        `<form><style>lumeo-toaster::part(region) { inset-block: ${inset} }</style><button ${at(edge)}>Save</button></form>`,
      );
      await show();
      expect(place()).to.equal(edge);
    });
  }
});
