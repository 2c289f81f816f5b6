import { expect } from '@open-wc/testing';
import '../../src/entries/elements/auto-form.js';
import { messageIn, mount } from '../support/form-page.js';
import { click, press } from '../support/person.js';
import { settled } from '../support/waiting.js';

export const object = (properties, required = [], more = {}) => ({ type: 'object', properties, required, ...more });
export const text = { type: 'string' };

/** Mounts a generated form that posts JSON to a real server. */
export async function generate(schema, { attributes = '', children = '', reply = undefined, ...properties } = {}) {
  const page = await mount(
    `<lumeo-auto-form action="URL" method="post" enhance enctype="application/json" ${attributes}>${children}</lumeo-auto-form>`,
    reply,
  );
  const { form } = page;
  Object.assign(form, properties, schema && { schema });
  await settled();
  return {
    ...page,
    choosers: () => [...form.querySelectorAll('[data-lumeo-chooser] > *')],
    button: (label) => [...form.querySelectorAll('lumeo-button')].findLast((each) => each.textContent === label),
    names: () => [...form.querySelectorAll('lumeo-form-field > [name]')].map((each) => each.getAttribute('name')),
    problems: () => [...form.shadowRoot.querySelectorAll('[part=problems] > *')].map((each) => each.textContent),
    isMarked: (name) => !!page.field(name).shadowRoot.querySelector('[part=required-mark]'),
    async sent() {
      form.requestSubmit();
      if (!form.controller.isValid) throw new Error(`Refused: ${JSON.stringify(form.controller.errors)}`);
      return JSON.parse((await page.posted()).at(-1));
    },
    /** Validates, and gives what each field shows by its control's name. */
    async shown() {
      await form.validate();
      await settled();
      const pairs = [...form.querySelectorAll('lumeo-form-field')].map((field) => [field.name, messageIn(field)]);
      return Object.fromEntries(pairs.filter(([, message]) => message));
    },
  };
}

export const optionsOf = (select) => [...select.querySelectorAll('option')].map((option) => option.text);

/** Opens a select, and goes to an option by the arrow keys. */
export async function choose(select, label) {
  const index = optionsOf(select).indexOf(label);
  if (index < 0) throw new Error(`"${label}" is not among ${optionsOf(select)}.`);
  await click(select);
  await press('Home', ...Array(index).fill('ArrowDown'), 'Enter');
}

export const expectAccessible = (element) => expect(element).to.be.accessible();
