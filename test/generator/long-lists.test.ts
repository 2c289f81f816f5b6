import { expect } from '@open-wc/testing';
import { mount } from '../support/form-page.js';
import { settled } from '../support/waiting.js';
import { generate, object, text } from './generated-page.js';

const LISTS = {
  'from a template': () =>
    mount(
      '<lumeo-form><lumeo-form-array name="items"><template><lumeo-form-field label="Sku"><input name="sku"></lumeo-form-field></template></lumeo-form-array></lumeo-form>',
    ),
  'from a schema': () => generate(object({ items: { type: 'array', items: object({ sku: text }) } })),
};

describe('a list of 500 rows', () => {
  for (const [origin, open] of Object.entries(LISTS)) {
    it(`${origin} rebuilds no other row when one is added or moved`, async function () {
      this.timeout(120_000);
      const { form, $ } = await open();
      form.model = { items: Array.from({ length: 500 }, (_, index) => ({ sku: `${index}` })) };
      await settled();
      const list = $('lumeo-form-array');

      /** Counts the rows that came or went, the nodes that did so inside a row, and the rows that were renamed. */
      async function count(change) {
        const records = [];
        const observer = new MutationObserver((more) => more.forEach((record) => records.push(record)));
        observer.observe(list, { subtree: true, childList: true, attributeFilter: ['data-lumeo-row'] });
        change();
        await settled();
        observer.disconnect();
        const nodes = (inList) =>
          records
            .filter(({ target }) => (target === list) === inList)
            .flatMap((record) => [...record.addedNodes, ...record.removedNodes]);
        const renamed = records.filter(({ type }) => type === 'attributes').length;
        return { placed: new Set(nodes(true)).size, rebuilt: nodes(false).length, renamed };
      }

      expect(await count(() => list.add({ sku: 'new' }))).to.eql({ placed: 1, rebuilt: 0, renamed: 0 });
      expect(await count(() => list.move(250, 251))).to.eql({ placed: 1, rebuilt: 0, renamed: 2 });
      expect(await count(() => list.move(500, 0))).to.eql({ placed: 1, rebuilt: 0, renamed: 501 });
      const skus = form.model.items.map(({ sku }) => sku);
      expect([skus.length, skus[0], skus[251], skus[252]]).to.eql([501, 'new', '251', '250']);
    });
  }
});
