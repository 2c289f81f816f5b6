import { expect } from '@open-wc/testing';
import { messageIn } from '../support/form-page.js';
import { click, doubleClick, fill, press, type } from '../support/person.js';
import { settled } from '../support/waiting.js';
import { expectAccessible, generate, object, text } from './generated-page.js';

const mapOf = (additionalProperties, more = {}) => ({ type: 'object', additionalProperties, ...more });

async function generateMap(map, options = {}) {
  const page = await generate(object({ map }), options);
  const keys = () => [...page.form.querySelectorAll('[data-lumeo-entries] > * > lumeo-form-field > lumeo-input')];
  async function add(key, value) {
    await click(page.button('Add an entry'));
    await type(key);
    await press('Tab');
    await type(value);
  }
  return { ...page, keys, add, keyErrors: () => keys().map((key) => messageIn(key.parentElement)) };
}

describe('an object whose keys a person names', () => {
  it('takes rows of key and value by keyboard, whatever is in a key', async () => {
    const { form, add, sent } = await generateMap(mapOf({ type: 'integer' }));
    const map = { plain: 1, 'app.example/a[0]': 2, 404: 3, '<b>%2E': 4, constructor: 5 };
    for (const [key, value] of Object.entries(map)) await add(key, `${value}`);
    await expectAccessible(form);
    expect([await sent(), form.querySelector('b')]).to.eql([{ map }, null]);
  });

  it('carries a loaded value to its new key, with the keys that have no field', async () => {
    const model = { map: { 'a.b': { name: 'x', id: 7 }, c: { name: 'y' } } };
    const { form, keys } = await generateMap(mapOf(object({ name: text })), { model });
    expect([form.model, form.controller.isDirty()]).to.eql([model, false]);
    await fill(keys()[0], 'new');
    expect([form.model.map, form.controller.isDirty()]).to.eql([{ new: { name: 'x', id: 7 }, c: { name: 'y' } }, true]);
    form.reset();
    await settled();
    expect([
      form.model,
      keys()
        .map((key) => key.value)
        .sort(),
      form.controller.isDirty(),
    ]).to.eql([model, ['a.b', 'c'], false]);
  });

  it('refuses a key that is blank, repeated or not allowed, and loses no value over it', async () => {
    const { form, keys, add, keyErrors } = await generateMap(mapOf(text, { propertyNames: { maxLength: 3 } }));
    for (const [key, value] of [
      ['a', '1'],
      ['a', '2'],
      ['long', '3'],
      [' ', '4'],
    ])
      await add(key, value);
    expect(await form.validate()).to.equal(false);
    await settled();
    expect(keyErrors()).to.eql([
      '',
      'Another entry has this name. Enter a different one.',
      'This name is not allowed here. Enter a different one.',
      'Enter a name for this entry.',
    ]);
    for (const [index, key] of [
      [0, 'ab'],
      [2, 'c'],
      [3, 'd'],
    ])
      await fill(keys()[index], key);
    expect([await form.validate(), form.model.map]).to.eql([true, { ab: '1', a: '2', c: '3', d: '4' }]);
  });

  it('is sent as empty once its loaded or default rows are removed', async () => {
    for (const [map, options] of [
      [mapOf(text), { model: { map: { a: 'x' } } }],
      [mapOf(text, { default: { a: 'x' } })],
    ]) {
      const { form, button } = await generateMap(map, options);
      expect(form.model).to.eql({ map: { a: 'x' } });
      await click(button('Remove'));
      expect([form.model, form.controller.isDirty()]).to.eql([{ map: {} }, true]);
    }
  });

  it('loses one row to a double click', async () => {
    const { form } = await generateMap(mapOf(text), { model: { map: { a: '1', b: '2', c: '3' } } });
    await doubleClick(form.querySelector('[data-lumeo-actions] > *'));
    expect(form.model.map).to.eql({ b: '2', c: '3' });
  });

  it('follows a script, and says how many entries it needs', async () => {
    const { form, keys } = await generateMap(mapOf(text, { minProperties: 2 }));
    form.controller.setValue('map', { 'x.y': '1' });
    expect([await form.validate(), Object.keys(form.controller.errors)]).to.eql([false, ['map']]);
    form.controller.setValue('map.z', '2');
    expect([await form.validate(), form.model.map]).to.eql([true, { 'x.y': '1', z: '2' }]);
    expect(keys().map((key) => key.value)).to.eql(['x.y', 'z']);
  });

  it('gives each key the control that its pattern asks for', async () => {
    const patternProperties = { '^n': { type: 'number' }, '^s': text };
    const { add, sent } = await generateMap({ type: 'object', patternProperties, additionalProperties: false });
    await add('s1', '5');
    await add('n1', '5');
    expect(await sent()).to.eql({ map: { s1: '5', n1: 5 } });
  });

  it('lets a person remove a loaded key that a closed object refuses', async () => {
    const closed = object({ a: text }, [], { additionalProperties: false });
    const { form, button, sent } = await generate(closed, { model: { a: 'x', old: 1 } });
    expect([await form.validate(), button('Add an entry').checkVisibility()]).to.eql([false, false]);
    await click(button('Remove'));
    expect([form.controller.isDirty(), await sent()]).to.eql([true, { a: 'x' }]);
  });
});
