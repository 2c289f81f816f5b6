// test/back-ends/aspnet.slow.ts has what the real server makes of these entries. Here is who must not get one.
import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/number-input.js';
import { mount } from '../../support/form-page.js';
import { click } from '../../support/person.js';

const TOKEN = '<input type="hidden" name="__RequestVerificationToken" value="t">';
const PRICE = '<lumeo-number-input name="Price" value="1.5" step="any"></lumeo-number-input>';

async function markedIn(content, attributes = 'method="post"') {
  const { $ } = await mount(`<lumeo-form><form ${attributes}>${content}</form></lumeo-form>`);
  return new FormData($('form')).getAll('__Invariant');
}

describe('ASP.NET’s __Invariant entries', () => {
  it('names our number input in a Razor form’s post, and no native control or text', async () => {
    const { $, posted } = await mount(`<lumeo-form><form SEND>
      ${PRICE}<input type="number" name="Age" value="3"><lumeo-input name="Note" value="a"></lumeo-input>${TOKEN}
      <button>Save</button>
    </form></lumeo-form>`);
    await click($('button'));
    expect(await posted()).to.eql(['Price=1.5&Age=3&Note=a&__RequestVerificationToken=t&__Invariant=Price']);
  });

  it('adds none to the form of another server, even with a data-val of its own', async () => {
    expect(await markedIn(`${PRICE}<input name="Agreed" data-val="true">`)).to.eql([]);
  });

  it('adds none to a search, for a disabled control, or beside the one that Razor wrote', async () => {
    expect(await markedIn(PRICE + TOKEN, 'method="get"')).to.eql([]);
    expect(await markedIn(`<fieldset disabled>${PRICE}</fieldset>${TOKEN}`)).to.eql([]);
    expect(await markedIn(`${PRICE}<input type="hidden" name="__Invariant" value="Price">`)).to.eql(['Price']);
  });
});
