import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/select.js';
import { mount } from '../../support/form-page.js';
import { click, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { option, texts, TOWNS } from '../picker-stage.js';

const FRENCH = '<option value="par">Paris</option><option value="nce">Nice</option>';

async function page(attributes = '') {
  const mounted = await mount(`<lumeo-form SEND lang="en"><lumeo-form-field label="Town">
    <lumeo-select name="town" placeholder="Choose" ${attributes}>${TOWNS}</lumeo-select>
    </lumeo-form-field><button>Go</button></lumeo-form>`);
  const town = mounted.control('town');
  const choose = async (...labels) => {
    await click(town);
    for (const label of labels) await click(option(town, label));
    await press('Escape');
  };
  const offer = (options) => ((town.innerHTML = options), settled());
  return { ...mounted, town, choose, offer, submit: () => click(mounted.$('button')) };
}

describe('a select whose options are replaced', () => {
  it("refuses the person's old choice by name, and sends the next", async () => {
    const { choose, offer, submit, message, heard, posted } = await page();
    await choose('Boston');
    await offer(FRENCH);
    await submit();
    expect(message('town')).to.equal('Boston is no longer an option for Town. Choose again.');
    expect(heard('lumeo-valid-submit')).to.eql([]);
    await choose('Nice');
    await submit();
    expect(await posted()).to.eql(['town=nce']);
  });

  it('refuses it in the same task, and although a framework has written the value back', async () => {
    const { town, choose } = await page();
    town.addEventListener('change', () => (town.value = `${town.value}`));
    await choose('Boston');
    town.innerHTML = FRENCH;
    expect(town.checkValidity()).to.be.false;
  });

  it('sends the choice if its option has come back', async () => {
    const { choose, offer, submit, posted, message } = await page();
    await choose('Boston');
    await offer('');
    await submit();
    await offer(TOWNS);
    expect(message('town')).to.equal('');
    await submit();
    expect(await posted()).to.eql(['town=bos']);
  });

  it('sends a value that a model gave', async () => {
    const { form, choose, offer, submit, posted } = await page();
    await choose('Boston');
    form.model = { town: 'rom' };
    await offer(FRENCH);
    await submit();
    expect(await posted()).to.eql(['town=rom']);
  });

  it('waits for the option of a value that Back has restored', async () => {
    const { town, offer } = await page();
    town.formStateRestoreCallback('lumeo-select v=par', 'restore');
    expect([town.value, town.validity.valid]).to.eql(['par', true]);
    await offer(FRENCH);
    await offer(TOWNS);
    expect(town.validity.badInput).to.be.true;
  });

  for (const attributes of ['', 'multiple']) {
    it(`lets the choice be removed where there is no other ${attributes}`, async () => {
      const { town, choose, offer } = await page(attributes);
      await choose('Boston');
      await offer('');
      await choose('Remove Boston');
      expect([town.value, town.validity.valid]).to.eql(['', true]);
    });
  }

  it('names each of several, and drops them at the next choice', async () => {
    const { town, choose, offer } = await page('multiple');
    await choose('Berlin', 'Boston', 'Łódź');
    await offer(`${FRENCH}<option value="lod">Łódź</option>`);
    expect(town.validationMessage).to.equal('Berlin and Boston are no longer options for Town. Choose again.');
    await click(town);
    await click(option(town, 'Nice'));
    expect([town.values, town.validity.valid]).to.eql([['nce', 'lod'], true]);
    expect(texts(town, 'option')).to.eql(['Paris', 'Nice', 'Łódź']);
  });
});
