import { expect } from '@open-wc/testing';
import '../../../src/entries/features/conditions.js';
import { click, fill } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { visit } from './drafts-page.js';

const FORM = `<input type="checkbox" name="long">
  <p show-if="!long"><input id="nights" name="length"></p><p show-if="long"><input id="weeks" name="length" value="1"></p>`;

describe('a draft of two fields with one name', () => {
  it('keeps a value for each, on the page and at the next visit', async () => {
    const page = await visit(FORM);
    const values = ({ $ }) => [$('#nights').value, $('#weeks').value];
    await fill(page.$('#nights'), '14');
    await click(page.control('long'));
    expect(values(page)).to.eql(['14', '1']);
    await fill(page.$('#weeks'), '3');
    const next = await page.again();
    expect(next.form.model).to.eql({ long: true, length: '3' });
    await click(next.control('long'));
    await settled();
    expect([values(next), next.form.model.length]).to.eql([['14', '3'], '14']);
  });
});
