// Forms with drafts, and the next visit to them.
import '../../../src/entries/elements/form-array.js';
import '../../../src/entries/features/drafts.js';
import { mount, visibleText } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

/** Each test has a key of its own, as the tests of other files share the storage. */
export async function visit(content, { attributes = '', key = crypto.randomUUID(), model, reply } = {}) {
  const draft = key === null ? '' : `draft="${key}"`;
  const page = await mount(`<lumeo-form ${draft} ${attributes}>${content}</lumeo-form>`, reply);
  const { form } = page;
  const part = (name) => form.shadowRoot.querySelector(`[part=${name}]`);
  if (model) form.model = model;
  await settled();
  return {
    ...page,
    key,
    part,
    enter: (name, text) => fill(page.control(name), text),
    /** Presses a button of a list, or of one of its rows. */
    act: (action, row?) => {
      const around = row ? `[data-lumeo-row="${row}"]` : 'lumeo-form > lumeo-form-array';
      return click(page.$(`${around} > [data-action=${action}]`));
    },
    notice: () => visibleText(part('draft')),
    /** The stored draft, once the page has been told that it is hidden. */
    stored() {
      document.dispatchEvent(new Event('visibilitychange'));
      return storedUnder(key);
    },
    /** Leaves the form, and comes to one with the same key. */
    again(changes = {}) {
      page.page.remove();
      return visit(changes.content ?? content, { attributes, key, model, reply, ...changes });
    },
  };
}

export const storageKey = (key) => `lumeo-draft:${key}`;

export function storedUnder(key) {
  return JSON.parse(sessionStorage.getItem(storageKey(key)) ?? localStorage.getItem(storageKey(key)));
}

/** Stores a draft of version 1 under a new key, and gives that. */
export function store(draft, storage = sessionStorage) {
  const key = crypto.randomUUID();
  const text = typeof draft === 'string' ? draft : JSON.stringify({ version: 1, saved: Date.now(), ...draft });
  storage.setItem(storageKey(key), text);
  return key;
}

export const input = (name, attributes = '') =>
  `<lumeo-form-field label="${name}"><input name="${name}" ${attributes}></lumeo-form-field>`;

export const PERSON = `${input('name')}${input('city')}<button>Send</button>`;

const button = (action) => `<button type="button" data-action="${action}">${action}</button>`;

export const list = (name, cells, attributes = '', rows = '') => `<lumeo-form-array name="${name}" ${attributes}>${rows}
  <template>${cells}${button('up')}${button('remove')}</template>${button('add')}</lumeo-form-array>`;
