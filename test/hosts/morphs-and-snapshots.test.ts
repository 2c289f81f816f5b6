import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import * as library from '../../src/entries/index.js';
import { everyElement } from '../support/every-element.js';
import { heldCheck, mount } from '../support/form-page.js';
import { click, fill } from '../support/person.js';
import { settled } from '../support/waiting.js';
import { census } from './host-page.js';

const NATIVE = `<lumeo-form-field label="Name" name="name" help-text="In full." required><input></lumeo-form-field>
  <lumeo-form-field label="Town" help-text="Or village."><input name="town" aria-describedby="note"></lumeo-form-field>`;
const CONTENT = NATIVE + everyElement(library);

const FORMS = {
  'with its own form': `<lumeo-form SEND>${CONTENT}</lumeo-form>`,
  'around a form': `<lumeo-form SEND><form>${CONTENT}</form></lumeo-form>`,
  'that names a form': `<form id="far" SEND>${CONTENT}</form><lumeo-form for="far"></lumeo-form>`,
  'inside a page-wide form': `<form><input name="q"><lumeo-form SEND>${CONTENT}</lumeo-form></form>`,
};

const CHANGES = {
  'a morph to the server’s markup': (box, original) => Idiomorph.morph(box, original, { morphStyle: 'innerHTML' }),
  'being serialised and parsed': (box) => (box.innerHTML = `${box.innerHTML}`),
  'being cloned': (box) => box.replaceChildren(...box.cloneNode(true).childNodes),
  'being taken out and put back': async (box) => {
    const children = [...box.childNodes];
    box.replaceChildren();
    await settled();
    box.append(...children);
  },
};

const heights = (box) => [...box.querySelectorAll('lumeo-form-field')].map(({ offsetHeight }) => offsetHeight);
const aria = (input) =>
  ['label', 'description', 'invalid', 'required'].map((name) => input.getAttribute(`aria-${name}`));

async function mountInBox(markup) {
  const page = await mount(`<div id="box"></div><template>${markup}</template>`);
  const [box, original] = [page.$('#box'), page.$('template').innerHTML];
  box.innerHTML = original;
  await settled();
  return { ...page, box, original };
}

for (const [kind, markup] of Object.entries(FORMS)) {
  describe(`a <lumeo-form> ${kind}`, () => {
    for (const [change, apply] of Object.entries(CHANGES)) {
      it(`keeps its defaults, looks and validation through ${change}`, async () => {
        const { $, box, original, control, message, posted } = await mountInBox(markup);
        const look = () => [census(box), heights(box), aria(control('name')), $('lumeo-form').model];
        const before = look();
        const entries = [...new FormData($('lumeo-form').form)].map(([name, value]) => [name, value.name ?? value]);
        await apply(box, original);
        await settled();
        expect(look()).to.eql(before);

        await click($('#send'));
        expect(message('name')).to.equal('Name must be filled in.');
        await fill(control('name'), 'Al');
        await click($('#send'));
        expect((await posted()).map((body) => [...new URLSearchParams(body)])).to.eql([
          entries.with(0, ['name', 'Al']),
        ]);
      });
    }
  });
}

describe('a form that shows an error', () => {
  const MARKUP = `<lumeo-form><form>${NATIVE}<lumeo-button type="submit">Go</lumeo-button></form></lumeo-form>`;

  it('still tells assistive technology of it after a morph', async () => {
    const { $, box, original, control } = await mountInBox(MARKUP);
    await click($('lumeo-button'));
    Idiomorph.morph(box, original, { morphStyle: 'innerHTML' });
    await settled();
    expect(aria(control('name'))).to.eql(['Name', 'Name must be filled in.', 'true', 'true']);
  });

  it('leaves no stale description in a snapshot', async () => {
    const { $, box, control } = await mountInBox(MARKUP);
    await click($('lumeo-button'));
    box.innerHTML = `${box.innerHTML}`;
    await settled();
    expect(aria(control('name'))).to.eql(['Name', 'In full.', 'false', 'true']);
  });

  it('shows a server error that a morph brings together with a tidied value', async () => {
    const { box, original, control, message } = await mountInBox(MARKUP);
    await fill(control('town'), 'x ');
    const refused = original
      .replace('label="Town"', '$& server-error="No such town."')
      .replace('name="town"', '$& value="x"');
    Idiomorph.morph(box, refused, { morphStyle: 'innerHTML' });
    await settled();
    expect([box.firstChild.model.town, message('town')]).to.eql(['x', 'No such town.']);
  });

  it('is not left busy by a snapshot taken while a submit waits', async () => {
    const { $, box, control, field } = await mountInBox(MARKUP);
    field('name').asyncValidator = heldCheck();
    await fill(control('name'), 'Al');
    await click($('lumeo-button'));
    expect($('lumeo-button').matches(':state(loading)')).to.equal(true);
    box.innerHTML = `${box.innerHTML}`;
    await settled();
    expect($('lumeo-button').matches(':state(loading)')).to.equal(false);
  });
});
