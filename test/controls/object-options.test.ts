import { expect, fixture } from '@open-wc/testing';
import '../../src/entries/elements/checkbox-group.js';
import '../../src/entries/elements/combobox.js';
import '../../src/entries/elements/form-review.js';
import '../../src/entries/elements/radio-group.js';
import '../../src/entries/elements/select.js';
import '../../src/entries/features/conditions.js';
import { visit } from '../features/drafts/drafts-page.js';
import { endpoint } from '../support/endpoint.js';
import { entryScript } from '../support/entry-script.js';
import { captureConsole, mount, visibleText } from '../support/form-page.js';
import { click, fill, press } from '../support/person.js';
import { painted, settled, until } from '../support/waiting.js';
import { option, shown } from './picker-stage.js';

const ACME = { id: 7, code: 'ac', name: 'Acme' };
const BOLT = { id: 8, code: 'bo', name: 'Bolt' };
/** Acme as a record has it, which is not the option's object. */
const LOADED = { id: 7, code: 'ac', name: 'Acme Ltd', since: new Date(0) };

async function pickFromList(control, label) {
  await click(control);
  await until(() => option(control, label));
  await click(option(control, label));
  if (control.multiple) await press('Escape');
}

const tick = (control, label) => click([...control.children].find(({ textContent }) => textContent === label));

function addOptions(control, tag, records = [ACME, BOLT]) {
  for (const value of records) {
    control.append(Object.assign(control.ownerDocument.createElement(tag), { value, textContent: value.name }));
  }
}

const KINDS = [
  { title: 'a select', tag: 'lumeo-select', extra: 'placeholder="Choose"', item: 'lumeo-select-item' },
  { title: 'a multiple select', tag: 'lumeo-select', extra: 'multiple', item: 'lumeo-select-item', isList: true },
  { title: 'a combobox', tag: 'lumeo-combobox', item: 'lumeo-select-item' },
  { title: 'a combobox that loads its options', tag: 'lumeo-combobox', extra: 'debounce-ms="0"' },
  { title: 'a radio group', tag: 'lumeo-radio-group', item: 'lumeo-radio', pick: tick },
  { title: 'a checkbox group', tag: 'lumeo-checkbox-group', item: 'lumeo-checkbox', pick: tick, isList: true },
];

for (const { title, tag, extra = '', item, pick = pickFromList, isList } of KINDS) {
  describe(`objects as the options of ${title}`, () => {
    const warnings = captureConsole('warn');
    const held = (...records) => (isList ? records : records.at(-1));
    const property = extra === 'multiple' ? 'values' : 'value';
    function offer(control, records = [ACME, BOLT]) {
      if (item) addOptions(control, item, records);
      else control.loadOptions = () => records.map((value) => ({ value }));
    }
    async function page(attributes = '', { isOffered = true } = {}) {
      const mounted = await mount(`<lumeo-form SEND><button>Go</button>
        <lumeo-form-field label="Customer"><${tag} name="customer" ${extra} ${attributes}></${tag}></lumeo-form-field>
      </lumeo-form>`);
      const customer = mounted.control('customer');
      if (isOffered) offer(customer);
      await settled();
      return { ...mounted, customer };
    }

    it('puts the picked object in the model, and posts its key', async () => {
      const { form, customer, $, posted, heard } = await page();
      await pick(customer, 'Bolt');
      expect(form.model).to.eql({ customer: held(BOLT) });
      expect(heard('lumeo-change').map(({ detail }) => detail.value)).to.eql([held(BOLT)]);
      await click($('button'));
      expect([await posted(), warnings]).to.eql([['customer=8'], []]);
    });

    it('keeps a loaded object as it was, also when it is chosen again and after a reset', async () => {
      const { form, customer } = await page();
      const model = { customer: held(new Proxy(LOADED, {})) };
      form.model = model;
      expect([form.model, form.controller.isDirty()]).to.eql([model, false]);
      await pick(customer, 'Bolt');
      expect([form.model, form.controller.isDirty()]).to.eql([{ customer: held(LOADED, BOLT) }, true]);
      // A framework hands back what it reads.
      const read = customer[property];
      customer[property] = read;
      await pick(customer, isList ? 'Bolt' : 'Acme');
      expect([form.model, form.controller.isDirty()]).to.eql([model, false]);
      await pick(customer, 'Bolt');
      form.reset();
      await settled();
      expect([form.model, form.controller.isDirty()]).to.eql([model, false]);
    });

    it('keeps a loaded object while its option has not come, and afterwards', async () => {
      const { form, customer, $ } = await page('', { isOffered: false });
      const model = { customer: held(LOADED) };
      form.model = model;
      expect(form.model).to.eql(model);
      if (pick !== tick) expect([shown(customer), new FormData($('form')).get('customer')]).to.eql(['Acme Ltd', '7']);
      offer(customer);
      await settled();
      expect([form.model, form.controller.isDirty()]).to.eql([model, false]);
      expect(new FormData($('form')).get('customer')).to.equal('7');
    });

    it('gives a changed object whole, also while its values are handed back', async () => {
      const { form, customer } = await page();
      form.model = { customer: held(LOADED) };
      form.addEventListener('lumeo-change', ({ detail }) => (form.values = structuredClone(detail.model)));
      await pick(customer, 'Bolt');
      expect(form.controller.changedValues).to.eql({ customer: held(LOADED, BOLT) });
      await pick(customer, isList ? 'Bolt' : 'Acme');
      expect(form.controller.changedValues).to.eql({});
    });

    it('shows an error about a member of the object', async () => {
      const { form, customer, message } = await page();
      form.validator = () => ({ [isList ? 'customer[0].id' : 'customer.id']: 'Bolt has closed.' });
      await pick(customer, 'Bolt');
      await form.validate();
      await settled();
      expect(message('customer')).to.equal('Bolt has closed.');
    });

    const markup = `<lumeo-form-field label="Customer"><${tag} name="customer" ${extra}></${tag}></lumeo-form-field>`;

    it('keeps a loaded key as it was when options with objects come', async () => {
      const { form, customer } = await page('', { isOffered: false });
      form.model = { customer: held(7) };
      offer(customer);
      await settled();
      expect([form.model, form.controller.isDirty()]).to.eql([{ customer: held(7) }, false]);
    });

    it('keeps a loaded key as it was when they are there already, until another is chosen', async () => {
      const { form, customer } = await page();
      form.model = { customer: held(7) };
      expect([form.model, form.controller.isDirty()]).to.eql([{ customer: held(7) }, false]);
      await pick(customer, 'Bolt');
      expect(form.model).to.eql({ customer: held(ACME, BOLT) });
    });

    it('leaves an untouched form clean when its options come', async () => {
      const { form } = await page();
      expect(form.controller.isDirty()).to.equal(false);
    });

    it('comes back from a draft, which holds only the key of an option that is on the page', async () => {
      const first = await visit(markup);
      offer(first.control('customer'));
      await pick(first.control('customer'), 'Bolt');
      expect(first.stored().objects).to.eql({ customer: held(item ? { id: 8 } : BOLT) });
      const { form, control } = await first.again();
      offer(control('customer'));
      await settled();
      expect([form.model, form.controller.isDirty()]).to.eql([{ customer: held(BOLT) }, true]);
    });

    it('is read by a condition, named in a review and sent whole as JSON', async () => {
      const test = isList ? 'count(customer, id == 8)' : 'customer.id == 8';
      const { form, control, $, posted } =
        await mount(`<lumeo-form action="URL" method="post" enhance enctype="application/json">
        ${markup}<lumeo-form-field label="Note" show-if="${test}"><input name="note"></lumeo-form-field>
        <lumeo-form-review></lumeo-form-review></lumeo-form>`);
      form.model = { customer: held(LOADED) };
      await settled();
      expect(visibleText($('lumeo-form-review')))
        .to.contain('Acme Ltd')
        .and.not.contain('Note');
      offer(control('customer'));
      await pick(control('customer'), 'Bolt');
      expect(visibleText($('lumeo-form-review')))
        .to.contain('Bolt')
        .and.contain('Note');
      form.requestSubmit();
      const expected = JSON.stringify({ customer: held(LOADED, BOLT), note: '' });
      expect(JSON.parse((await posted())[0])).to.eql(JSON.parse(expected));
    });

    it('comes back after leaving the page and going Back', async () => {
      const headers = { 'content-type': 'text/html', 'cache-control': 'max-age=60' };
      const serve = (body) => endpoint({ headers, body: `<!doctype html>${body}` });
      const entries = [tag, ...(item === 'lumeo-checkbox' ? [item] : [])].map((each) =>
        each.replace('lumeo-', 'elements/'),
      );
      const here = await serve(`${entryScript(...entries)}<form><${tag} name="customer" ${extra}></${tag}></form>`);
      const away = await serve('<p id="away"></p>');
      const frame = await fixture(
        `<iframe src="${here.url}" width="600" height="400" style="position: fixed; inset: 0; border: 0"></iframe>`,
      );
      async function loaded(css) {
        const found = await until(
          () => frame.contentDocument.readyState === 'complete' && frame.contentDocument.querySelector(css),
        );
        await painted();
        return found;
      }
      const first = await loaded(`${tag}:defined`);
      offer(first);
      frame.contentWindow.focus();
      await pick(first, 'Bolt');
      await until(() => first.value.length !== 0);
      first.blur();
      await painted();
      frame.contentWindow.location.assign(away.url);
      await loaded('#away');
      frame.contentWindow.history.back();
      const second = await loaded(`${tag}:defined`);
      await until(() => second.value.length !== 0);
      offer(second);
      expect(JSON.stringify(second[property])).to.equal(JSON.stringify(held(BOLT)));
    });

    if (item) {
      it('takes its key from the query', async () => {
        const { href } = location;
        history.replaceState(null, '', `${href}&customer=8`);
        try {
          const { form, control, message } = await mount(`<lumeo-form from-query>${markup}</lumeo-form>`);
          offer(control('customer'));
          await settled();
          expect([form.model, message('customer')]).to.eql([{ customer: held(BOLT) }, '']);
        } finally {
          history.replaceState(null, '', href);
        }
      });
    }

    it('stands alone in a plain form, with a value-key that is set after the value', async () => {
      const { $ } = await mount(`<form><${tag} name="customer" ${extra}></${tag}></form>`);
      const customer = $(tag);
      const records = [ACME, BOLT].map(({ code, name }) => ({ code, name }));
      offer(customer, records);
      customer[property] = held({ code: 'ac' });
      customer.valueKey = 'code';
      await settled();
      expect([customer[property], new FormData($('form')).get('customer')]).to.eql([held({ code: 'ac' }), 'ac']);
      await pick(customer, 'Bolt');
      expect([customer[property]].flat().at(-1)).to.equal(records[1]);
      expect([new FormData($('form')).getAll('customer').at(-1), warnings]).to.eql(['bo', []]);
    });

    it('says once that objects lack their key, and still tells them apart', async () => {
      const { form, customer } = await page('value-key="uuid"');
      await pick(customer, 'Bolt');
      expect(form.model).to.eql({ customer: held(BOLT) });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('no "uuid"').and.contain('value-key');
    });
  });
}

describe('objects as the options of a combobox', () => {
  async function page(attributes = '') {
    const mounted = await mount(`<lumeo-form><button type="button">Other</button>
      <lumeo-combobox name="customer" aria-label="Customer" debounce-ms="0" ${attributes}></lumeo-combobox></lumeo-form>`);
    const customer = mounted.control('customer');
    customer.loadOptions = (query) =>
      [ACME, BOLT].filter(({ name }) => name.startsWith(query)).map((value) => ({ value, label: value.name }));
    return { ...mounted, customer };
  }

  it('take the object whose label is typed, and null once the text is gone', async () => {
    const { form, customer, $ } = await page();
    form.model = { customer: LOADED };
    await fill(customer, 'Bolt');
    await until(() => form.model.customer);
    await click($('button'));
    expect(form.model).to.eql({ customer: BOLT });
    await fill(customer, '');
    expect(form.model).to.eql({ customer: null });
  });

  it('leave free text as text, even if it spells a key', async () => {
    const { form, customer } = await page('free-text');
    form.model = { customer: LOADED };
    await fill(customer, '7');
    expect(form.model).to.eql({ customer: '7' });
  });

  it('do not change the value by being loaded', async () => {
    const { form, customer } = await page('value="7"');
    await click(customer);
    await until(() => option(customer, 'Acme'));
    expect([form.model, form.controller.isDirty()]).to.eql([{ customer: '7' }, false]);
  });
});
