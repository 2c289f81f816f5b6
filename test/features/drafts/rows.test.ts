import { expect } from '@open-wc/testing';
import { click } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { list, store, visit } from './drafts-page.js';

const CELLS = '<input name="name"><input name="meal">';
const GUESTS = list('guests', CELLS);
const [ann, bo, cy] = ['Ann', 'Bo', 'Cy'].map((name, index) => ({ id: index + 1, name, meal: 'fish' }));
const withoutId = ({ name, meal }) => ({ name, meal });

describe('rows in a draft', () => {
  it('come back added, removed and moved, with their ids', async () => {
    const first = await visit(GUESTS, { model: { guests: [ann, bo, cy] } });
    await first.act('remove', 'guests[0]');
    await first.act('add');
    await first.enter('guests[2].name', 'Di');
    await first.act('up', 'guests[2]');
    await first.act('up', 'guests[2]');
    await first.act('up', 'guests[1]');
    const wanted = { guests: [cy, bo, { name: 'Di', meal: '' }] };
    expect(first.form.model).to.eql(wanted);
    const second = await first.again();
    expect(second.form.model).to.eql(wanted);
    expect([second.form.controller.isDirty(), second.form.controller.errors]).to.eql([true, {}]);
    expect(second.$('lumeo-form-array').shadowRoot.textContent).not.to.include('row');
    await second.enter('guests[2].meal', 'nuts');
    expect((await second.again()).form.model).to.eql({ guests: [cy, bo, { name: 'Di', meal: 'nuts' }] });
  });

  it('come back in lists inside rows, also those that `min` asks for', async () => {
    const first = await visit(
      list('guests', `<input name="name">${list('pets', '<input name="kind">', 'min="1"')}`, 'min="1"'),
    );
    await first.enter('guests[0].pets[0].kind', 'cat');
    await first.act('add');
    await first.enter('guests[1].pets[0].kind', 'dog');
    await click(first.$('[name="guests[1].pets"] > [data-action=add]'));
    await first.enter('guests[1].pets[1].kind', 'eel');
    await first.act('up', 'guests[1]');
    expect((await first.again()).form.model.guests).to.eql([
      { name: '', pets: [{ kind: 'dog' }, { kind: 'eel' }] },
      { name: '', pets: [{ kind: 'cat' }] },
    ]);
  });

  it('come back in the row that `min` asks for, when the template has other defaults', async () => {
    const first = await visit(list('guests', '<input name="name"><input name="day" value="Monday">', 'min="1"'));
    await first.enter('guests[0].name', 'Ann');
    const cells = '<input name="name"><input name="day" value="Friday"><select name="meal"><option>fish</select>';
    const { form } = await first.again({ content: list('guests', cells, 'min="1"') });
    expect(form.model.guests).to.eql([{ name: 'Ann', day: 'Friday', meal: 'fish' }]);
  });

  it('come back in a list of plain values', async () => {
    const first = await visit(list('tags', '<input>'), { model: { tags: ['a', 'b'] } });
    await first.enter('tags[1]', 'c');
    await first.act('add');
    await first.enter('tags[2]', 'd');
    expect((await first.again()).form.model).to.eql({ tags: ['a', 'c', 'd'] });
  });

  it('follow a record by its id, and bring back no other cell', async () => {
    const first = await visit(GUESTS, { model: { guests: [ann, bo] } });
    await first.enter('guests[1].name', 'Bob');
    expect(Object.values(first.stored().values)).to.eql(['Bob']);
    const { form } = await first.again({ model: { guests: [{ ...bo, meal: 'veg' }, cy] } });
    expect(form.model.guests).to.eql([{ id: 2, name: 'Bob', meal: 'veg' }, cy]);
  });

  it('follow a record without an id only while it is unchanged', async () => {
    const first = await visit(GUESTS, { model: { guests: [ann, bo].map(withoutId) } });
    await first.enter('guests[0].meal', 'nuts');
    await first.enter('guests[1].meal', 'veg');
    const { form } = await first.again({ model: { guests: [bo, cy, { ...ann, name: 'Al' }].map(withoutId) } });
    expect(form.model.guests.map(({ meal }) => meal)).to.eql(['veg', 'fish', 'fish']);
  });

  it('follow the hidden id of a row that the server rendered, and do not store it', async () => {
    const row = (
      name,
      index,
    ) => `<div data-lumeo-row="guests[${index}]"><input name="guests[${index}].name" value="${name}">
      <input type="hidden" name="guests[${index}].id" value="id-of-${name}"></div>`;
    const page = (...names) => list('guests', '<input name="name">', '', names.map(row).join(''));
    const first = await visit(page('Ann', 'Bo'));
    await first.enter('guests[1].name', 'Bob');
    expect(JSON.stringify(first.stored())).not.to.include('id-of');
    const { form } = await first.again({ content: page('Bo', 'Cy') });
    expect(form.model.guests.map(({ name }) => name)).to.eql(['Bob', 'Cy']);
  });

  it('keep the server’s new rows and order, if the person moved none', async () => {
    const first = await visit(GUESTS, { model: { guests: [ann, bo] } });
    await first.act('add');
    const { form } = await first.again({ model: { guests: [cy, bo, ann] } });
    expect(form.model.guests.map(({ name }) => name).filter(Boolean)).to.eql(['Cy', 'Bo', 'Ann']);
    expect(form.model.guests).to.have.length(4);
  });

  it('do not add a row again that has reached the server', async () => {
    const first = await visit(GUESTS, { model: { guests: [ann] } });
    await first.act('add');
    await first.enter('guests[1].name', 'Bo');
    await first.enter('guests[1].meal', 'fish');
    expect((await first.again({ model: { guests: [ann, bo] } })).form.model.guests).to.eql([ann, bo]);
  });

  it('leave the draft when a row is added and removed again', async () => {
    const { act, enter, stored } = await visit(GUESTS, { model: { guests: [ann] } });
    await act('add');
    await enter('guests[1].name', 'Bo');
    await act('remove', 'guests[1]');
    expect(stored()).to.equal(null);
  });

  it('wait for a model, through an edit of the list that is made before it comes', async () => {
    const first = await visit(GUESTS, { model: { guests: [ann, bo] } });
    await first.act('remove', 'guests[0]');
    await first.enter('guests[0].meal', 'veg');
    const second = await first.again({ model: undefined });
    await second.act('add');
    await second.enter('guests[0].name', 'Di');
    const { form } = await second.again({ model: { guests: [ann, bo] } });
    expect(form.model.guests).to.eql([
      { ...bo, meal: 'veg' },
      { name: 'Di', meal: '' },
    ]);
  });

  it('follow a script that sorts the list or adds a filled row for a click', async () => {
    const first = await visit(`${GUESTS}<button type="button" id="sort">Sort</button>`, {
      model: { guests: [ann, bo] },
    });
    first.$('#sort').onclick = () => {
      first.form.controller.setValue('guests', [bo, { ...ann, meal: 'veg' }]);
      first.$('lumeo-form-array').add(withoutId(cy));
    };
    await click(first.$('#sort'));
    const { form } = await first.again({ model: { guests: [ann, { ...bo, meal: 'nuts' }] } });
    expect(form.model.guests).to.eql([{ ...bo, meal: 'nuts' }, { ...ann, meal: 'veg' }, withoutId(cy)]);
  });

  it('follow ids in rows that a framework renders', async () => {
    const content = '<input name="guests[0].name"><input name="guests[1].name">';
    const first = await visit(content, { model: { guests: [ann, bo] } });
    await first.enter('guests[1].name', 'Bob');
    const { form } = await first.again({ model: { guests: [bo, cy] } });
    expect(form.model.guests).to.eql([{ ...bo, name: 'Bob' }, cy]);
  });

  it('hold no private value, not even in a row’s key', async () => {
    const content = list('cards', '<input name="name"><input name="number" autocomplete="cc-number">');
    const addresses = [];
    for (const number of ['4111', '5500']) {
      const { enter, act, stored, page } = await visit(content, { model: { cards: [{ name: 'Ann', number }] } });
      await enter('cards[0].name', 'Al');
      await act('add');
      await enter('cards[1].number', '4242 4242');
      expect(Object.values(stored().values)).to.eql(['Al', '']);
      addresses.push(Object.keys(stored().values)[0]);
      page.remove();
    }
    expect(addresses[0]).to.equal(addresses[1]);
  });

  it('come into a list that arrives late, as far as its `max` allows', async () => {
    const key = store({
      values: { 'guests[+a].name': 'Ann', 'guests[+b].name': 'Bo', 'guests[+c].name': 'Cy' },
      lists: { guests: { before: [], after: ['+a', '+b', '+c'] } },
    });
    const { form } = await visit('', { key });
    form.insertAdjacentHTML('beforeend', list('guests', '<input name="name">', 'max="2"'));
    await settled();
    expect(form.model.guests).to.eql([{ name: 'Ann' }, { name: 'Bo' }]);
  });
});
