import { expect } from '@open-wc/testing';
import { captureConsole } from '../../support/form-page.js';
import { click } from '../../support/person.js';
import { until } from '../../support/waiting.js';
import { list, PERSON, storageKey, store, storedUnder, visit } from './drafts-page.js';

const DAY = 86_400_000;
const LOCAL = 'draft-storage="local"';
const ANN = { values: { name: 'Ann' } };

describe('the storage of drafts', () => {
  const warnings = captureConsole('warn');
  let undo;
  afterEach(() => {
    undo?.();
    undo = undefined;
  });
  function replace(object, name, descriptor) {
    const original = Object.getOwnPropertyDescriptor(object, name);
    Object.defineProperty(object, name, { configurable: true, ...descriptor });
    undo = () => Object.defineProperty(object, name, original);
  }
  const refuse = (name) => () => {
    throw new DOMException('Refused', name);
  };

  it('is the tab’s unless it is `local`, where a draft has seven days', async () => {
    for (const [attributes, storage, days] of [
      ['', sessionStorage, NaN],
      [LOCAL, localStorage, 7],
      [`${LOCAL} draft-max-age="0.5"`, localStorage, 0.5],
    ]) {
      const { enter, stored, key } = await visit(PERSON, { attributes });
      await enter('name', 'Ann');
      stored();
      const { saved, expires } = JSON.parse(storage.getItem(storageKey(key)));
      expect((expires - saved) / DAY).to.eql(days);
    }
  });

  it('gives up a draft that is too old, and those of forms that are never visited again', async () => {
    const key = store({ ...ANN, saved: Date.now() - 3 * DAY, expires: Date.now() + DAY }, localStorage);
    const expired = store({ ...ANN, expires: Date.now() - 1 }, localStorage);
    const fresh = store({ ...ANN, saved: Date.now() - 3 * DAY, expires: Date.now() + DAY }, localStorage);
    const { form } = await visit(PERSON, { key, attributes: `${LOCAL} draft-max-age="2"` });
    expect(form.model.name).to.equal('');
    expect([key, expired, fresh].map((each) => !!storedUnder(each))).to.eql([false, false, true]);
  });

  it('may change while the person types, and the draft moves with it', async () => {
    const { form, enter, stored, key } = await visit(PERSON, { attributes: LOCAL });
    await enter('name', 'Ann');
    form.removeAttribute('draft-storage');
    await enter('city', 'Rome');
    expect(form.model).to.eql({ name: 'Ann', city: 'Rome' });
    expect([stored().values, localStorage.getItem(storageKey(key))]).to.eql([form.model, null]);
  });

  it('keeps what another tab has written since the change that is waiting to be saved', async () => {
    const { enter, stored, key } = await visit(PERSON, { attributes: LOCAL });
    await enter('city', 'Rome');
    const changedAt = Date.now();
    await until(() => Date.now() > changedAt);
    localStorage.setItem(storageKey(key), JSON.stringify({ version: 1, saved: Date.now(), ...ANN }));
    expect(stored().values).to.eql(ANN.values);
  });

  it('leaves a draft of a newer version alone', async () => {
    const newer = { version: 2, expires: 1, ...ANN };
    const { form, enter, stored } = await visit(PERSON, { key: store(JSON.stringify(newer)) });
    expect(form.model.name).to.equal('');
    await enter('city', 'Rome');
    stored();
    form.reset();
    form.clearDraft();
    expect(stored()).to.eql(newer);
  });

  it('may be blocked', async () => {
    replace(window, 'sessionStorage', { get: refuse('SecurityError') });
    const { form, enter, $, posted, part } = await visit(PERSON, { attributes: 'SEND' });
    await enter('name', 'Ann');
    await click($('button'));
    form.clearDraft();
    expect([await posted(), part('draft')]).to.eql([['name=Ann&city='], null]);
    expect(warnings).to.eql(['<lumeo-form>: its draft is not saved, as the browser’s storage is full or blocked.']);
  });

  it('may be full, and the older draft then comes back with its own time', async () => {
    const first = await visit(PERSON, { key: store({ ...ANN, saved: new Date(2020, 1, 3, 16, 5).getTime() }) });
    replace(Storage.prototype, 'setItem', { value: refuse('QuotaExceededError') });
    await first.enter('name', 'Bo');
    const { form, notice } = await first.again();
    expect(form.model.name).to.equal('Ann');
    expect(notice()).to.match(/February 3, 2020.*4:05/);
  });

  it('keeps no unmarked draft if it is full at a native post', async () => {
    const { $, stored } = await visit(PERSON, { key: store(ANN), attributes: 'SEND' });
    replace(Storage.prototype, 'setItem', { value: refuse('QuotaExceededError') });
    await click($('button'));
    expect(stored()).to.equal(null);
  });

  const draft = (rest) => `{"version":1,"saved":${Date.now()},${rest}}`;
  const manyRows = JSON.stringify(Array.from({ length: 10_001 }, (_, index) => `+${index}`));
  for (const [what, text] of Object.entries({
    'text that is no JSON': '{"version":1,',
    null: 'null',
    'a time that is none': '{"version":1,"saved":1e99,"values":{"name":"x"}}',
    'wrong types': draft('"step":{},"values":"name","lists":{"guests":{"before":1,"after":[{}]}}'),
    'ways to a prototype': draft('"values":{"__proto__":{"x":1},"__proto__.x":1,"constructor.prototype.x":1}'),
    'deep nesting': draft(`"values":{"name":${'['.repeat(50_000)}${']'.repeat(50_000)}}`),
    'too many rows': draft(`"lists":{"guests":{"before":[],"after":${manyRows}}}`),
  })) {
    it(`may hold ${what}`, async () => {
      const { form, enter, stored, part } = await visit(PERSON + list('guests', '<input>'), { key: store(text) });
      expect([form.model, part('draft'), {}.x]).to.eql([{ name: '', city: '', guests: [] }, null, undefined]);
      await enter('name', 'Ann');
      expect([stored().values.name, form.controller.isValid]).to.eql(['Ann', true]);
    });
  }

  for (const [settings, word] of [
    [{ attributes: 'draft-storage="cookie"' }, 'draft-storage="cookie" means nothing. Use one of: session, local.'],
    [{ attributes: `${LOCAL} draft-max-age="week"` }, 'draft-max-age="week" is no number of days.'],
    [{ key: '' }, 'draft needs a key'],
  ]) {
    it(`tells the author once: ${word}`, async () => {
      const { enter, stored } = await visit(PERSON, settings);
      await enter('name', 'Ann');
      expect(stored()?.values).to.eql(settings.attributes && ANN.values);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(word);
    });
  }
});
