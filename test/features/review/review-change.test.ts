import { expect } from '@open-wc/testing';
import { click, doubleClick, fill, focusedElement, press } from '../../support/person.js';
import { painted, settled, until } from '../../support/waiting.js';
import { field, mountReview } from './review-page.js';

const FIELDS =
  field('Name', '<lumeo-input name="name" value="Ada" required></lumeo-input>') +
  field('Town', '<input name="town" value="Leeds">');
const TALL = '<div style="height:300vh"></div>';

describe('a Change link in a form without steps', () => {
  it('focuses the field, and leaves the address and the history alone', async () => {
    const { link, control } = await mountReview(`<base href="/elsewhere/">${FIELDS}`);
    const before = [location.href, history.length];
    await click(link('Town'));
    expect(focusedElement() === control('town')).to.equal(true);
    expect([location.href, history.length]).to.eql(before);
  });

  for (const [label, name] of [
    ['Name', 'name'],
    ['Town', 'town'],
  ]) {
    it(`makes Enter in ${label} lead back to the link, and send nothing`, async () => {
      const { link, control, lines, heard, $, posted } = await mountReview(FIELDS, 'SEND');
      link(label).focus();
      await press('Enter');
      await fill(control(name), 'New');
      await press('Enter');
      await until(() => focusedElement() === link(label));
      expect(lines()).to.include(`${label} = New`);
      expect(heard('lumeo-submit').length).to.equal(0);
      $('#send').focus();
      await press('Enter');
      expect((await posted()).map((body) => new URLSearchParams(body).get(name))).to.eql(['New']);
    });
  }

  it('stays in a field whose new answer is wrong', async () => {
    const { link, control, message } = await mountReview(FIELDS, 'SEND');
    await click(link('Name'));
    await fill(control('name'), '');
    await press('Enter');
    await until(() => message('name'));
    expect(document.activeElement === control('name')).to.equal(true);
  });

  it('still lets the submit button send', async () => {
    const { link, $, posted } = await mountReview(FIELDS, 'SEND');
    await click(link('Town'));
    await click($('#send'));
    expect(await posted()).to.eql(['name=Ada&town=Leeds']);
  });

  it('offers a way back while the review is out of view', async () => {
    const { link, all } = await mountReview(FIELDS + TALL);
    const [back] = all('[part=back]');
    expect(back.checkVisibility()).to.equal(false);
    await click(link('Town'));
    await until(() => back.checkVisibility());
    await painted();
    expect(back.textContent).to.equal('Back to your answers');
    await click(back);
    expect([focusedElement() === link('Town'), back.checkVisibility()]).to.eql([true, false]);
  });

  it('keeps the second half of a double click from what comes under the pointer', async () => {
    const cover = '<input type="checkbox" name="cover" style="display:block;width:100%;height:300vh">';
    const { link, control } = await mountReview(FIELDS + cover);
    await doubleClick(link('Town'));
    await settled();
    expect([control('cover').checked, focusedElement() === control('town')]).to.eql([false, true]);
    await click(control('name'));
    expect(document.activeElement === control('name')).to.equal(true);
  });
});
