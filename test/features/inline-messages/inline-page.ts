import '../../../src/entries/features/inline-messages.js';
import { mount, visibleText } from '../../support/form-page.js';
import { click } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

/** Mounts a page's own form inside a `<lumeo-form>`, with a button of the test's. */
export async function wrap(content, { settings = 'inline-messages', before = '' } = {}) {
  const page = await mount(`${before}<lumeo-form ${settings}>
    <form SEND>${content}<button id="send">Send</button></form>
  </lumeo-form>`);
  return {
    ...page,
    async send() {
      await click(page.$('#send'));
      await settled();
    },
    /** How often a text can be read on the page. */
    timesShown: (text) => visibleText(page.page).split(text).length - 1,
    /** The element that describes a control with its message. */
    slotOf(name) {
      const control = page.$(`[name="${name}"]:not([type=hidden])`);
      const ids = control.getAttribute('aria-describedby')?.split(' ') ?? [];
      return ids.map((id) => document.getElementById(id)).find((each) => each.matches('[data-lumeo-message]'));
    },
  };
}

/** Gives the surrounding suite a package's own style sheet. */
export function useStyles(path) {
  const sheet = new CSSStyleSheet();
  before(async () => {
    const css = await (await fetch(`/node_modules/${path}`)).text();
    sheet.replaceSync(css.replace(/@font-face\s*{[^}]*}/g, '').replace(/scroll-behavior:\s*smooth/g, ''));
    document.adoptedStyleSheets.push(sheet);
  });
  after(() => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet)));
}

export function isOnScreen(element) {
  const { top, bottom, height } = element.getBoundingClientRect();
  return height > 0 && top > -1 && bottom < innerHeight + 1;
}
