import { expect } from '@open-wc/testing';
import { mount } from '../../support/form-page.js';
import { click, focusedElement, press, type } from '../../support/person.js';
import { painted, until } from '../../support/waiting.js';

// Bootstrap's checkout is as tall as this, and makes its page scroll smoothly.
const GAP = '<div style="height: 200vh"></div>';
const STYLE = '<style>:root { scroll-behavior: smooth } label { display: block }</style>';
const box = (name) => `<label for="${name}">${name}</label><input id="${name}" name="${name}" required>`;

const bubbleOf = (form) => form.shadowRoot.querySelector('[part=bubble]:popover-open');
const shows = (form, text) => until(() => bubbleOf(form)?.textContent === text);

function isOnScreen(element) {
  const { top, bottom, left, right, height } = element.getBoundingClientRect();
  return height > 0 && top > -1 && left > -1 && bottom < innerHeight + 1 && right < innerWidth + 1;
}

function isBeside(bubble, control) {
  const [a, b] = [bubble, control].map((element) => element.getBoundingClientRect());
  const gap = Math.max(a.top - b.bottom, b.top - a.bottom);
  return isOnScreen(bubble) && isOnScreen(control) && gap >= 0 && gap < 10;
}

describe('an error whose list is out of view', () => {
  afterEach(() => scrollTo({ top: 0, behavior: 'instant' }));

  it('shows beside the focused control until it is mended, left or dismissed', async () => {
    const { form, control } = await mount(`${STYLE}<lumeo-form>${GAP}${box('Card')}
      <lumeo-input name="Code" required></lumeo-input><button>Pay</button></lumeo-form>${GAP}`);
    form.requestSubmit();
    await shows(form, 'Card must be filled in.');
    expect([isBeside(bubbleOf(form), control('Card')), bubbleOf(form).ariaHidden]).to.eql([true, 'true']);
    scrollBy({ top: 100, behavior: 'instant' });
    await until(() => isBeside(bubbleOf(form), control('Card')));

    await press('Escape');
    await painted();
    expect(bubbleOf(form)).to.equal(null);
    await press('Enter');
    await shows(form, 'Card must be filled in.');
    await type('4');
    await until(() => !bubbleOf(form));
    await press('Tab');
    await shows(form, 'Code must be filled in.');
    await press('Tab');
    expect(bubbleOf(form)).to.equal(null);
  });

  it('shows after a summary’s link is followed, but not while the summary can be read', async () => {
    const { form, $, control } = await mount(
      `<lumeo-form><lumeo-form-summary></lumeo-form-summary>${box('Name')}${GAP}${box('Card')}</lumeo-form>`,
    );
    form.reportValidity();
    const links = $('lumeo-form-summary').shadowRoot.querySelectorAll('a');
    await click(links[0]);
    await painted();
    await painted();
    expect([focusedElement() === control('Name'), bubbleOf(form)]).to.eql([true, null]);
    await click(links[1]);
    await shows(form, 'Card must be filled in.');
    expect(isBeside(bubbleOf(form), control('Card'))).to.equal(true);
  });

  it('shows in a dialog that scrolls, which Escape closes only after the bubble', async () => {
    const { form, $ } = await mount(`<dialog><lumeo-form>${GAP}${box('Card')}</lumeo-form></dialog>`);
    $('dialog').showModal();
    form.reportValidity();
    await shows(form, 'Card must be filled in.');
    await press('Escape');
    expect([$('dialog').open, bubbleOf(form)]).to.eql([true, null]);
    await press('Escape');
    await until(() => !$('dialog').open);
  });

  it('is brought into view if it is the first, and its control can take no focus', async () => {
    const { form, $ } = await mount(
      `<lumeo-form><div hidden>${box('Town')}</div>${GAP}${box('Card')}<button>Pay</button></lumeo-form>`,
    );
    await click($('button'));
    const link = form.shadowRoot.querySelector('a');
    expect([link.textContent, isOnScreen(link)]).to.eql(['Town must be filled in.', true]);
  });

  it('is brought into view at its field, if only the control is hidden', async () => {
    const { $, field } = await mount(`<lumeo-form>${GAP}
      <lumeo-form-field label="Story" required><textarea name="story" hidden></textarea></lumeo-form-field>
      ${GAP}<button>Send</button></lumeo-form>`);
    await click($('button'));
    expect(isOnScreen(field('story'))).to.equal(true);
  });
});
