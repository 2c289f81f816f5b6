import { expect } from '@open-wc/testing';
import { captureConsole, mount } from '../../support/form-page.js';
import { click, fill, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

const EVERY_NATIVE_CONTROL = `<lumeo-form SEND>
  <input name="text"><textarea name="note"></textarea><input name="age" type="number"><input name="born" type="date">
  <input name="agree" type="checkbox" value="true"><input name="agree" type="hidden" value="false">
  <input name="size" type="radio" value="s"><input name="size" type="radio" value="m">
  <input name="days" type="checkbox" value="mon"><input name="days" type="checkbox" value="tue">
  <input name="tags[]" type="checkbox" value="new">
  <select name="role"><option value="">None<option value="1">One<option value="2">Two</select>
  <select name="cities" multiple><option>Rome<option>Oslo</select>
  <input name="photos" type="file">
  <input name="address[street]"><input name="items.0.qty" type="number" step="any">
  <input name="phones[]"><input name="phones[]">
</lumeo-form>`;

describe('the model', () => {
  const warnings = captureConsole('warn');

  it('has the right empty value for every native control', async () => {
    const { form } = await mount(EVERY_NATIVE_CONTROL);
    expect(form.model).to.eql({
      ...{
        text: '',
        note: '',
        age: null,
        born: null,
        agree: false,
        size: null,
        days: [],
        tags: [],
        role: '',
        cities: [],
      },
      ...{ photos: [], address: { street: '' }, items: [{ qty: null }], phones: ['', ''] },
    });
    expect(form.controller.isDirty()).to.equal(false);
  });

  it('keeps two groups apart that were loaded from one object', async () => {
    const { form } = await mount('<lumeo-form><input name="billing.city"><input name="shipping.city"></lumeo-form>');
    const blank = { city: '' };
    form.model = { billing: blank, shipping: blank };
    await fill(form.querySelector('[name="billing.city"]'), 'Leeds');
    await fill(form.querySelector('[name="shipping.city"]'), 'York');
    expect(form.model).to.eql({ billing: { city: 'Leeds' }, shipping: { city: 'York' } });
  });

  it('goes in, is posted under the names as written, and comes out unchanged', async () => {
    const { form, posted } = await mount(EVERY_NATIVE_CONTROL);
    const model = {
      ...{
        id: 9,
        text: '007',
        note: 'a\nb',
        age: 0,
        born: '2020-02-29',
        agree: true,
        size: 'm',
        days: ['tue'],
        tags: ['new'],
      },
      ...{ role: 2, cities: ['Rome', 'Oslo'], photos: [new File([''], 'a.png')], address: { street: 'Elm', floor: 2 } },
      ...{ items: [{ qty: 1.5 }], phones: ['1', '2'] },
    };
    form.model = Object.freeze(model);
    expect(form.model).to.eql(model);
    expect(form.controller.dirtyFields).to.eql([]);
    form.requestSubmit();
    expect(decodeURIComponent((await posted())[0])).to.equal(
      'text=007&note=a\r\nb&age=0&born=2020-02-29&agree=true&agree=false&size=m&days=tue&tags[]=new&role=2' +
        '&cities=Rome&cities=Oslo&photos=a.png&address[street]=Elm&items.0.qty=1.5&phones[]=1&phones[]=2',
    );
  });

  it('is read from the controls, even when no event was fired', async () => {
    const { form, control } = await mount('<lumeo-form><input name="a" required></lumeo-form>');
    control('a').value = 'x';
    expect([form.controller.isValid, form.model, form.controller.dirtyFields]).to.eql([true, { a: 'x' }, ['a']]);
  });

  it('leaves the markup’s default, such as a token, where it has no key', async () => {
    const { form } = await mount(
      '<lumeo-form><input type="hidden" name="token" value="t"><input name="a"></lumeo-form>',
    );
    form.model = { a: 'x' };
    expect(form.model).to.eql({ a: 'x', token: 't' });
  });

  it('fills controls and options that come later', async () => {
    const { form, $ } = await mount('<lumeo-form><select name="role"></select></lumeo-form>');
    form.model = { role: 'b', late: 'x' };
    $('select').innerHTML = '<option>a<option>b';
    form.insertAdjacentHTML('beforeend', '<lumeo-input name="late"></lumeo-input>');
    await settled();
    expect([$('select').value, $('lumeo-input').value, form.controller.dirtyFields]).to.eql(['b', 'x', []]);
  });

  it('leaves out a name that it cannot hold, and says so', async () => {
    const { form } = await mount(
      '<lumeo-form><input name="__proto__.x" value="1"><input name="toString" value="2"></lumeo-form>',
    );
    expect([Object.entries(form.model), {}.x]).to.eql([[['toString', '2']], undefined]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('"__proto__" is reserved');
  });
});

describe('changes and echoes', () => {
  const mountForm = () =>
    mount(`<lumeo-form><lumeo-form-field label="A" required><lumeo-input name="a"></lumeo-input></lumeo-form-field>
      <input name="b"><button type="reset">Reset</button></lumeo-form>`);

  it('fires one event for each edit, each with the model of its moment', async () => {
    const { control, heard } = await mountForm();
    await fill(control('a'), 'xy');
    await press('Tab');
    expect(heard('lumeo-change').map(({ detail }) => ({ ...detail }))).to.eql([
      { name: 'a', value: 'x', model: { a: 'x', b: '' } },
      { name: 'a', value: 'xy', model: { a: 'xy', b: '' } },
    ]);
  });

  it('ignores a late echo, also inside a proxy, and a re-render with the first model', async () => {
    const { form, control, heard } = await mountForm();
    form.model = { a: '', b: '1' };
    await fill(control('a'), 'xyz');
    form.model = { a: '', b: '1' };
    form.model = heard('lumeo-change')[0].detail.model;
    form.model = new Proxy(heard('lumeo-change')[1].detail.model, {});
    expect([form.model, form.controller.dirtyFields]).to.eql([{ a: 'xyz', b: '1' }, ['a']]);
  });

  it('takes an event’s model once it has been changed', async () => {
    const { form, control, heard } = await mountForm();
    await fill(control('a'), 'x');
    form.model = Object.assign(heard('lumeo-change')[0].detail.model, { b: 'new' });
    expect(control('b').value).to.equal('new');
  });

  it('keeps the caret in mid-text while the host echoes each edit', async () => {
    const { form, control } = await mountForm();
    form.model = { a: 'ad', b: '' };
    form.addEventListener('lumeo-change', ({ detail }) => (form.model = { ...detail.model, b: detail.value }));
    control('a').focus();
    control('a').setSelectionRange(1, 1);
    await type('bc');
    expect([control('a').value, control('a').selectionStart, control('b').value]).to.eql(['abcd', 3, 'abcd']);
  });

  it('returns to the saved record at each reset, with a clean state', async () => {
    const { $, form, control, message } = await mountForm();
    const first = { a: 'first', b: '' };
    form.model = first;
    form.reset({ a: 'saved', b: '' });
    form.model = { ...first };
    for (const reset of [() => click($('button')), () => form.form.reset(), () => form.reset()]) {
      await fill(control('a'), '');
      await press('Tab');
      expect(message('a')).to.equal('A must be filled in.');
      await reset();
      const { model, dirtyFields, touchedFields, errors } = form.controller;
      expect([model.a, dirtyFields, touchedFields.includes('a'), errors]).to.eql(['saved', [], false, {}]);
    }
  });

  it('keeps everything when a reset is cancelled', async () => {
    const { $, page, control } = await mountForm();
    page.addEventListener('reset', (event) => event.preventDefault());
    await fill(control('a'), 'x');
    await click($('button'));
    expect(control('a').value).to.equal('x');
  });
});
