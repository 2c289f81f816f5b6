import { expect } from '@open-wc/testing';
import '../../../src/entries/features/conventions.js';
import { mount } from '../../support/form-page.js';
import { click } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

export const entriesOf = (form) => [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`);

/** What the markup posts without Lumeo. */
export const unwrapped = (markup) =>
  entriesOf(new DOMParser().parseFromString(`<form>${markup}</form>`, 'text/html').forms[0]);

/** Mounts a server's form, wrapped, and checks that it still posts what it did. */
export async function mountList(markup, attributes = '', reply?) {
  const page = await mount(
    `<lumeo-form ${attributes}><form SEND>${markup}<button id="save">Save</button></form></lumeo-form>`,
    reply,
  );
  await settled();
  const list = page.$('lumeo-form-array');
  const entries = (pattern = /./) => entriesOf(page.$('form')).filter((entry) => pattern.test(entry));
  expect(entries()).to.eql(unwrapped(markup));
  const press = (action, index?, owner = list) =>
    click(
      index === undefined
        ? owner.querySelector(':scope>[data-action=add]')
        : [...owner.rows[index].querySelectorAll(`[data-action=${action}]`)].at(-1),
    );
  const products = () => list.rows.map((row) => row.querySelector('[name*=product i]').value);
  return { ...page, list, entries, press, products, controller: page.form.controller };
}
