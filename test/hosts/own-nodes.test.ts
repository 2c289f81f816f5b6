import { expect } from '@open-wc/testing';
import { mount } from '../support/form-page.js';
import { click } from '../support/person.js';
import { settled } from '../support/waiting.js';

const WIDGET = '<lumeo-form SEND><input name="a" value="1"><button>Send</button></lumeo-form>';

describe("an author's ids that begin as ours do", () => {
  it('leave a wrapped form in place, and in use', async () => {
    const { $, form, posted } = await mount(
      '<lumeo-form><form id="lumeo-form-contact" SEND><input name="a" value="1"><button>Send</button></form></lumeo-form>',
    );
    expect(form.form.id).to.equal('lumeo-form-contact');
    await click($('button'));
    expect(await posted()).to.eql(['a=1']);
  });

  it('leave other forms and their controls alone, even forms that are empty and hidden', async () => {
    const ids = ['lumeo-form-x', 'lumeo-form-newsletter', 'lumeo-form-contact2024'];
    const others = ids.map((id) => `<form id="${id}" hidden novalidate></form>`).join('');
    const pointing = [...ids, 'lumeo-form-stilltocome'].map((id) => `<input name="b" form="${id}" required>`).join('');
    const { $, page, posted } = await mount(others + WIDGET.replace('<button>', `${pointing}$&`));
    await click($('button'));
    expect(await posted()).to.eql(['a=1']);
    expect([...page.querySelectorAll('[name=b]')].map((input) => input.form?.id)).to.eql([...ids, undefined]);
  });

  it('leave a hint its text, and its place in aria-describedby', async () => {
    const { $, form, control } = await mount(`<lumeo-form>
      <lumeo-form-field label="A" required><input name="a" aria-describedby="lumeo-note-a lumeo-note-passwords"></lumeo-form-field>
      <p id="lumeo-note-a">Shown</p><span id="lumeo-note-passwords" hidden>Hidden</span></lumeo-form>`);
    await form.validate();
    await settled();
    const texts = control('a').getAttribute('aria-describedby').split(' ');
    expect(texts.map((id) => $(`#${id}`)?.textContent)).to.eql(['Shown', 'Hidden', 'A must be filled in.']);
  });
});

describe('what we left in markup', () => {
  const released = (id) => `<lumeo-form SEND>
    <lumeo-form-field label="A"><input name="a" value="1" form="${id}" aria-describedby="hint lumeo-note-k3j9x0q2m1z">
    <span id="lumeo-note-k3j9x0q2m1z" hidden>Stale</span></lumeo-form-field><p id="hint">Hint</p>
    <button form="${id}">Send</button>OWN</lumeo-form>`;
  const ownForm = (id) => `<form id="${id}" hidden novalidate></form>`;

  for (const [title, markup, forms] of [
    ['in its element', released('lumeo-form-8f2kq0z7h1c').replace('OWN', ownForm('lumeo-form-8f2kq0z7h1c')), 1],
    [
      'with no digit in its id',
      released('lumeo-form-qfxkqwzjhvc').replace('OWN', ownForm('lumeo-form-qfxkqwzjhvc')),
      1,
    ],
    [
      "after the page's form",
      `<form>${released('lumeo-form-7f2kq0z7h1c')}</form>${ownForm('lumeo-form-7f2kq0z7h1c')}`,
      2,
    ],
    ['missing', released('lumeo-form-6f2kq0z7h1c'), 1],
  ]) {
    it(`is replaced if version 0.1 wrote it, with its form ${title}`, async () => {
      const { $, page, control, posted } = await mount(markup);
      await click($('button'));
      expect(await posted()).to.eql(['a=1']);
      expect(page.querySelectorAll('form')).to.have.length(forms);
      expect([control('a').getAttribute('aria-describedby'), !!$('span')]).to.eql(['hint', false]);
    });
  }

  it('is replaced in a clone, and the original keeps its own', async () => {
    const { page, form, posted } = await mount(WIDGET);
    const clone = page.appendChild(form.cloneNode(true));
    await settled();
    for (const each of [form, clone]) {
      expect([...each.querySelectorAll('form')].map((own) => own === each.querySelector('input').form)).to.eql([true]);
    }
    await click(clone.querySelector('button'));
    expect(await posted()).to.eql(['a=1']);
  });
});
