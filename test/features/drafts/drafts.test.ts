import { expect } from '@open-wc/testing';
import { click, focusedElement, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { input, PERSON, store, storedUnder, visit } from './drafts-page.js';

describe('a draft', () => {
  it('brings back what was typed, says so, and leaves the form dirty with no errors showing', async () => {
    const first = await visit(input('email', 'type="email"') + input('name', 'required'));
    await first.enter('email', 'ann@');
    const { form, notice } = await first.again();
    expect(form.model).to.eql({ email: 'ann@', name: '' });
    expect(form.controller.dirtyFields).to.eql(['email']);
    expect(form.controller.errors).to.eql({});
    expect(notice()).to.match(/^Your draft from .*\d{4}.* has been restored\. Discard draft$/);
  });

  it('is saved after a pause in typing, and not at each key', async () => {
    const { form, enter, key } = await visit(PERSON);
    const atFirstKey = new Promise((resolve) => form.addEventListener('lumeo-change', () => resolve(storedUnder(key))));
    await enter('name', 'Ann');
    expect(await atFirstKey).to.equal(null);
    await until(() => storedUnder(key)?.values.name === 'Ann');
  });

  it('holds only what was changed, so a record that has moved on keeps the rest', async () => {
    const first = await visit(PERSON, { model: { id: 1, name: 'Ann', city: 'Oslo' } });
    await first.enter('name', 'Anna');
    expect(first.stored().values).to.eql({ name: 'Anna' });
    const { form } = await first.again({ model: { id: 1, name: 'Ann', city: 'Bergen' } });
    expect(form.model).to.eql({ id: 1, name: 'Anna', city: 'Bergen' });
    form.model = { id: 1, name: 'Annie', city: 'Bodø' };
    await settled();
    expect(form.model).to.eql({ id: 1, name: 'Anna', city: 'Bodø' });
  });

  it('loses a value that is changed back, and goes with the last one', async () => {
    const { enter, stored } = await visit(PERSON, { model: { name: 'Ann', city: 'Oslo' } });
    await enter('name', 'Bo');
    await enter('city', 'Rome');
    await enter('name', 'Ann');
    expect(stored().values).to.eql({ city: 'Rome' });
    await enter('city', 'Oslo');
    expect(stored()).to.equal(null);
  });

  it('counts a cleared value and an unticked box as changes', async () => {
    const first = await visit(input('name', 'value="Ann"') + input('news', 'type="checkbox" checked'));
    await first.enter('name', '');
    await click(first.control('news'));
    expect((await first.again()).form.model).to.eql({ name: '', news: false });
  });

  it('counts what a script sets for a click, but not what it sets as the page starts', async () => {
    const key = store({ values: { name: 'Ann' } });
    const { form, $, stored } = await visit(`${PERSON}<button type="button" id="home">Home</button>`, { key });
    form.controller.setValue('name', 'Guest');
    form.controller.setValue('city', 'Oslo');
    await settled();
    expect(form.model).to.eql({ name: 'Ann', city: 'Oslo' });
    expect(stored().values).to.eql({ name: 'Ann' });
    $('#home').onclick = () => form.controller.setValue('city', 'Rome');
    await click($('#home'));
    expect(stored().values).to.eql({ name: 'Ann', city: 'Rome' });
  });

  it('is discarded by keyboard, back to the initial values, and focus stays in the notice', async () => {
    const key = store({ values: { name: 'Bo' } });
    const { form, part, stored } = await visit(PERSON, { key, model: { name: 'Ann', city: '' } });
    part('draft-discard').focus();
    await press('Enter');
    expect([form.model.name, form.controller.isDirty(), stored()]).to.eql(['Ann', false, null]);
    expect(focusedElement().textContent).to.equal('Your draft has been discarded.');
    await press('Tab');
    expect(focusedElement().name).to.equal('name');
  });

  it('tells the page of each value that discarding it changes', async () => {
    const key = store({ values: { name: 'Bo' } });
    const { form, part, stored } = await visit(PERSON, { key, model: { name: 'Ann', city: 'Oslo' } });
    const changes = [];
    form.addEventListener('lumeo-change', ({ detail }) => changes.push([detail.name, detail.model]));
    await click(part('draft-discard'));
    expect(changes).to.eql([['name', { name: 'Ann', city: 'Oslo' }]]);
    expect(stored()).to.equal(null);
  });

  it('is announced by a live region that is on the page before its text', async () => {
    const { form } = await visit(PERSON);
    form.setAttribute('draft', store({ values: { name: 'Bo' } }));
    const region = await new Promise((resolve) => {
      new MutationObserver(([{ addedNodes }]) => {
        const status = addedNodes[0].querySelector('[role=status]');
        resolve({ status, text: status.textContent });
      }).observe(form.shadowRoot, { childList: true });
    });
    expect(region.text).to.equal('');
    await until(() => region.status.textContent.includes('restored'));
  });

  it('says nothing when none of it fits the form', async () => {
    const { form } = await visit(PERSON, { key: store({ values: { gone: 'x' } }) });
    expect(form.shadowRoot.querySelector('[part^=draft]')).to.equal(null);
  });

  it('keeps what was typed before the form had a key', async () => {
    const { form, enter } = await visit(PERSON, { key: null });
    await enter('name', 'Cy');
    const key = store({ values: { name: 'Bo', city: 'Rome' } });
    form.setAttribute('draft', key);
    await until(() => storedUnder(key).values.name === 'Cy');
    expect(form.model).to.eql({ name: 'Cy', city: 'Rome' });
  });

  const other = { name: 'Bo', city: 'Rome' };
  for (const [order, showOther] of Object.entries({
    'the key and then the model': (form, key) => [form.setAttribute('draft', key), (form.model = other)],
    'the model and then the key': (form, key) => [(form.model = other), form.setAttribute('draft', key)],
    'the key and then a reset': (form, key) => [form.setAttribute('draft', key), form.reset(other)],
    'no key for a while': async (form, key) => {
      form.removeAttribute('draft');
      await settled();
      form.setAttribute('draft', key);
      await settled();
      form.model = other;
    },
    'the key, and the model later': async (form, key) => {
      form.setAttribute('draft', key);
      await settled();
      expect(form.model.name).to.equal('Ann');
      form.model = other;
    },
  })) {
    it(`is not mixed with that of the next record, given ${order}`, async () => {
      const { form, enter, stored } = await visit(PERSON, { model: { name: 'Ann', city: 'Oslo' } });
      await enter('name', 'Anna');
      const key = store({ values: { city: 'Pisa' } });
      await showOther(form, key);
      await settled();
      expect(form.model).to.eql({ name: 'Bo', city: 'Pisa' });
      expect(stored().values).to.eql({ name: 'Anna' });
      expect(storedUnder(key).values).to.eql({ city: 'Pisa' });
    });
  }
});
