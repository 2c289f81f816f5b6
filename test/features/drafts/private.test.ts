import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/password-input.js';
import { click, fill } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { input, store, visit } from './drafts-page.js';

describe('a draft never holds', () => {
  for (const [what, content, attributes] of [
    ['a password', input('x', 'type="password"')],
    ['a password of ours that is shown', '<lumeo-password-input name="x" revealed></lumeo-password-input>'],
    ['a password that starts as text', input('x', 'autocomplete="new-password"')],
    ['a card number', input('x', 'autocomplete="section-a billing CC-number"')],
    ['a card’s code in a control of ours', '<lumeo-input name="x" autocomplete="cc-csc"></lumeo-input>'],
    ['a one-time code', input('x', 'autocomplete="one-time-code"')],
    ['a control with autocomplete="off"', input('x', 'autocomplete="off"')],
    ['a control that has autocomplete="off" from its form', input('x'), 'autocomplete="off"'],
    ['a control with data-no-draft', input('x', 'data-no-draft')],
    ['a control inside data-no-draft', `<div data-no-draft>${input('x')}</div>`],
  ]) {
    it(what, async () => {
      const { enter, stored } = await visit(content + input('name', 'autocomplete="name"'), { attributes });
      await enter('x', '1234');
      await enter('name', 'Ann');
      expect(stored().values).to.eql({ name: 'Ann' });
    });
  }

  it('a native password that the page shows as text', async () => {
    const { control, enter, stored, form } = await visit(input('x', 'type="password"'));
    control('x').type = 'text';
    await enter('x', 'secret');
    expect([form.model.x, stored()]).to.eql(['secret', null]);
  });

  it('a control in a component inside data-no-draft', async () => {
    const { $, form, stored } = await visit('<card-box data-no-draft></card-box>');
    $('card-box').attachShadow({ mode: 'open' }).innerHTML = input('x');
    await settled();
    await fill($('card-box').shadowRoot.querySelector('input'), '1234');
    expect([form.model.x, stored()]).to.eql(['1234', null]);
  });

  it('a file, a hidden input or a key without a control', async () => {
    const content = `${input('file', 'type="file"')}<input name="token" type="hidden"><button type="button">Fill</button>`;
    const { $, form, stored } = await visit(content + input('name'));
    const values = { file: [new File([], 'a.txt')], token: 'abc', id: 7, name: 'Ann' };
    $('button').onclick = () => Object.entries(values).forEach((entry) => form.controller.setValue(...entry));
    await click($('button'));
    expect(stored().values).to.eql({ name: 'Ann' });
  });

  it('a value whose field has become private', async () => {
    const key = store({ values: { x: 'secret', name: 'Ann' } });
    const { control, stored } = await visit(input('x') + input('name'), { key });
    control('x').setAttribute('data-no-draft', '');
    await settled();
    expect(stored().values).to.eql({ name: 'Ann' });
  });
});
