import { expect } from '@open-wc/testing';
import '../../../src/entries/features/enhance.js';
import { captureConsole } from '../../support/form-page.js';
import { click, doubleClick } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { list, PERSON, store, storedUnder, visit } from './drafts-page.js';

/** Types a name and sends it. The request stays open until `answer` is called. */
async function send(page) {
  await page.enter('name', 'Ann');
  await click(page.$('lumeo-form > button'));
  const request = await page.server.request();
  return async (reply) => {
    await request.answer(reply);
    await until(() => !page.form.controller.isSubmitting);
    await settled();
  };
}

const ENHANCED = { attributes: 'enhance action="URL" method="post"', reply: null };

describe('the end of a draft', () => {
  captureConsole('error');

  it('comes with a success, after which only later changes count', async () => {
    const page = await visit(PERSON, { ...ENHANCED, key: store({ values: { gone: 'x' } }) });
    const answer = await send(page);
    await answer({ status: 204 });
    expect(page.stored()).to.equal(null);
    await page.enter('city', 'Rome');
    await page.enter('name', '');
    expect(page.stored().values).to.eql({ city: 'Rome', name: '' });
  });

  it('spares what was typed during the request', async () => {
    const page = await visit(PERSON + list('guests', '<input name="name">'), ENHANCED);
    const answer = await send(page);
    await page.enter('city', 'Rome');
    await page.act('add');
    await answer({ status: 204 });
    expect((await page.again()).form.model).to.eql({ name: '', city: 'Rome', guests: [{ name: '' }] });
  });

  it('leaves the server’s values that are loaded as the answer', async () => {
    const { form, enter, $, stored } = await visit(PERSON);
    const save = async () => {
      await settled();
      form.model = { name: 'ANN', city: '' };
      await settled();
    };
    form.addEventListener('lumeo-valid-submit', ({ detail }) => detail.respondWith(save()));
    await enter('name', 'Ann');
    await click($('button'));
    await until(() => !form.controller.isSubmitting);
    await settled();
    expect([form.model.name, stored()]).to.eql(['ANN', null]);
  });

  it('comes with a success that arrives after the form has left the page', async () => {
    const page = await visit(PERSON, ENHANCED);
    const answer = await send(page);
    page.form.remove();
    expect(storedUnder(page.key).values).to.eql({ name: 'Ann' });
    await answer({ status: 204 });
    expect(storedUnder(page.key)).to.equal(null);
  });

  for (const [outcome, reply, warns] of [
    ['no answer yet', undefined, true],
    ['an unknown outcome', { status: 504 }, true],
    ['a refusal', { status: 422, json: { errors: { name: ['Taken.'] } } }, false],
  ]) {
    it(`is ${warns ? '' : 'not '}in doubt at the next visit after ${outcome}`, async () => {
      const page = await visit(PERSON, ENHANCED);
      const answer = await send(page);
      if (reply) await answer(reply);
      const { form, notice } = await page.again();
      await until(() => notice().includes('has been restored'));
      expect([form.model.name, notice().includes('may have been sent')]).to.eql(['Ann', warns]);
      if (!reply) await answer({ status: 204 });
    });
  }

  for (const [outcome, reply] of [
    ['a refusal', { status: 422, json: { errors: { name: ['Taken.'] } } }],
    ['an unknown outcome', { status: 504 }],
  ]) {
    it(`does not come with ${outcome}`, async () => {
      const page = await visit(PERSON, ENHANCED);
      const answer = await send(page);
      await answer(reply);
      expect((await page.again()).form.model.name).to.equal('Ann');
    });
  }

  it('comes with a reset, and the save that was pending does not undo it', async () => {
    const page = await visit(`${PERSON}<button type="reset">Reset</button>`, {
      key: store({ values: { city: 'Rome' } }),
    });
    await page.enter('name', 'Ann');
    await click(page.$('[type=reset]'));
    expect([page.stored(), page.part('draft')]).to.eql([null, null]);
  });

  it('comes at once with clearDraft(), which leaves the values', async () => {
    const { form, enter, stored, key } = await visit(PERSON, { key: store({ values: { city: 'Rome' } }) });
    await enter('name', 'Ann');
    form.clearDraft();
    expect([storedUnder(key), stored(), form.model]).to.eql([null, null, { name: 'Ann', city: 'Rome' }]);
    await enter('name', 'Bo');
    expect(stored().values).to.eql({ name: 'Bo' });
  });
});

describe('a draft that the browser has posted', () => {
  const posted = () => store({ sent: true, values: { name: 'Ann', city: 'Rome' } });

  it('is offered, and not restored unasked', async () => {
    const first = await visit(PERSON, { attributes: 'SEND' });
    await send(first);
    const { form, notice } = await first.again();
    expect(form.model.name).to.equal('');
    expect(notice()).to.match(/^You have a draft from .* It may have been sent already\. Restore draft Discard draft$/);
  });

  it('is marked too when a script such as Turbo takes the post over', async () => {
    const { page, enter, $, key } = await visit(PERSON, { attributes: 'action="URL" method="post"' });
    page.addEventListener('submit', (event) => event.preventDefault());
    await enter('name', 'Ann');
    await click($('button'));
    expect(storedUnder(key).sent).to.equal(true);
  });

  it('is not marked by a form that has nowhere to post', async () => {
    const { enter, $, stored } = await visit(PERSON);
    await enter('name', 'Ann');
    await click($('button'));
    expect(stored()).to.have.keys('version', 'saved', 'values', 'lists');
  });

  it('is restored by a double click on Restore, around what has been typed', async () => {
    const { form, enter, part, stored } = await visit(PERSON, { key: posted() });
    await enter('name', 'Bo');
    await doubleClick(part('draft-restore'));
    expect(form.model).to.eql({ name: 'Bo', city: 'Rome' });
    expect([stored().values, stored().sent]).to.eql([form.model, undefined]);
  });

  it('is discarded without what has been typed', async () => {
    const { form, enter, part, stored } = await visit(PERSON, { key: posted() });
    await enter('name', 'Bo');
    await click(part('draft-discard'));
    expect([form.model, stored().values]).to.eql([{ name: 'Bo', city: '' }, { name: 'Bo' }]);
  });

  it('outlasts a change that is taken back', async () => {
    const { enter, stored } = await visit(PERSON, { key: posted() });
    await enter('name', 'Bo');
    stored();
    await enter('name', '');
    expect(stored()).to.deep.include({ sent: true, values: { name: 'Ann', city: 'Rome' } });
  });

  it('is not offered on a page that has its values already', async () => {
    const { part } = await visit(PERSON, { key: posted(), model: { name: 'Ann', city: 'Rome' } });
    expect(part('draft')).to.equal(null);
  });

  it('has a notice in which axe finds nothing', async () => {
    const { form, part } = await visit(PERSON, { key: posted() });
    await until(() => part('draft').querySelector('[role=status]').textContent);
    await expect(form).to.be.accessible();
  });
});
