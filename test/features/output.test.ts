import { expect } from '@open-wc/testing';
import '../../src/entries/elements/form-section.js';
import '../../src/entries/elements/output.js';
import { captureConsole, mount } from '../support/form-page.js';
import { click, fill, type } from '../support/person.js';
import { settled, until } from '../support/waiting.js';

const shown = (output) => output.shadowRoot.querySelector('[part=value]').textContent;
const spoken = (output) => output.shadowRoot.querySelector('[aria-live=polite]').textContent;

const ORDER = `<lumeo-form SEND>
  <lumeo-form-field label="Total"><lumeo-output name="total" compute="net + round(net * 0.19, 2)" currency="EUR">
  </lumeo-output></lumeo-form-field>
  <lumeo-output name="net" compute="sum(lines, net)" aria-live="off"></lumeo-output>
  <lumeo-form-array name="lines"><template><input name="qty" value="1">
    <lumeo-output name="net" compute="qty * price"></lumeo-output></template></lumeo-form-array>
  <input name="price" value="19.99"><button>Send</button><button type="reset">Reset</button></lumeo-form>`;

describe('<lumeo-output>', () => {
  const warnings = captureConsole('warn');

  it('adds money exactly, by row and in order, and posts it', async () => {
    const { $, form, control, posted } = await mount(ORDER);
    expect([form.model.total, warnings]).to.eql([0, []]);
    $('lumeo-form-array').add();
    $('lumeo-form-array').add();
    await fill(control('lines[0].qty'), '3');
    expect(form.model.lines.map(({ net }) => net)).to.eql([59.97, 19.99]);
    expect([form.model.net, form.model.total, shown(control('total'))]).to.eql([79.96, 95.15, '€95.15']);
    $('lumeo-form-array').removeAt(1);
    await click($('button'));
    const [body] = await posted();
    expect(decodeURIComponent(body)).to.equal('total=71.36&net=59.97&lines[0].qty=3&lines[0].net=59.97&price=19.99');
  });

  it('never makes the form dirty, never believes a loaded total, and follows a reset', async () => {
    const { $, form, control, heard } = await mount(ORDER);
    form.model = { total: 1, net: 2, price: '10', lines: [{ qty: '1', net: 3 }] };
    expect([form.model.total, form.controller.isDirty()]).to.eql([11.9, false]);
    await fill(control('price'), '2');
    expect([form.model.total, form.controller.dirtyFields]).to.eql([2.38, ['price']]);
    const changes = heard('lumeo-change').map(({ detail }) => detail);
    expect([[...new Set(changes.map(({ name }) => name))], changes.at(-1).model.total]).to.eql([['price'], 2.38]);
    form.controller.setValue('total', 0);
    expect([form.model.total, form.controller.dirtyFields]).to.eql([2.38, ['price']]);
    await click($('[type=reset]'));
    await settled();
    expect([shown(control('total')), form.controller.isDirty()]).to.eql(['€11.90', false]);
  });

  it('is there for the validator, and never stale', async () => {
    const { form, control } = await mount(ORDER);
    form.model = { price: '10', lines: [{ qty: '1' }] };
    const seen = [];
    form.validator = ({ price, net }) => void seen.push([+price, net]);
    await fill(control('price'), '25');
    expect(seen.at(-1)).to.eql([25, 25]);
    for (const [price, net] of seen) expect(net).to.equal(price);
  });

  it('is in neither model nor post without a name, or while it is hidden', async () => {
    const { $, form } = await mount(`<lumeo-form><lumeo-output compute="1 + 1"></lumeo-output>
      <lumeo-output name="fee" compute="5" show-if="false"></lumeo-output></lumeo-form>`);
    expect([shown($('lumeo-output')), form.model, [...new FormData(form.form)]]).to.eql(['2', {}, []]);
  });

  it('leaves a row of one value its name', async () => {
    const { form } = await mount(`<lumeo-form><lumeo-form-array name="tags" min="1">
      <template><lumeo-output compute="1"></lumeo-output><input value="a"></template></lumeo-form-array></lumeo-form>`);
    expect(form.model).to.eql({ tags: ['a'] });
  });

  const intl = (locale, options, number) => new Intl.NumberFormat(locale, options).format(number);
  for (const [attributes, text, value] of [
    ['lang="de" compute="1234.5" currency="EUR"', intl('de', { style: 'currency', currency: 'EUR' }, 1234.5), 1234.5],
    ['compute="1234.5" currency="JPY"', '¥1,235', 1234.5],
    [`compute="'19.9'" currency="USD"`, '$19.90', '19.9'],
    ['compute="0.075" percent', '7.5%', 0.075],
    ['compute="2 / 3" fraction-digits="1"', '0.7', undefined],
    ['lang="de" compute="1234.56789"', '1.234,56789', 1234.56789],
    [`compute="concat('007', '<b>')"`, '007<b>', '007<b>'],
    [`compute="'007'"`, '007', '007'],
    [`lang="en-GB" compute="'2027-03-05'"`, '5 March 2027', '2027-03-05'],
    [`compute="'2027-02-30'"`, '2027-02-30', '2027-02-30'],
    ['compute="1 / 0" currency="EUR"', '', null],
  ]) {
    it(`with ${attributes} shows "${text}"`, async () => {
      const { $, form } = await mount(`<lumeo-form><lumeo-output name="a" ${attributes}></lumeo-output></lumeo-form>`);
      expect([shown($('lumeo-output')), $('lumeo-output').text]).to.eql([text, text]);
      if (value === undefined) expect(form.model.a).to.be.closeTo(2 / 3, 1e-12);
      else expect(form.model.a).to.equal(value);
    });
  }

  it('follows a change of language', async () => {
    const { $, page } = await mount('<lumeo-form><lumeo-output compute="1.5"></lumeo-output></lumeo-form>');
    page.lang = 'de';
    await settled();
    expect(shown($('lumeo-output'))).to.equal('1,5');
  });

  it('names a currency that means nothing, and a place outside any form', async () => {
    const { $ } = await mount(`<lumeo-form><lumeo-output compute="5" currency="euros"></lumeo-output></lumeo-form>
      <lumeo-output compute="5"></lumeo-output>`);
    expect(shown($('lumeo-output'))).to.equal('5');
    expect(warnings.join()).to.contain('currency takes a code').and.contain('put it in a <lumeo-form>');
  });

  it('speaks once after a run of keys, with its label, and not for a load or for other rows', async () => {
    const { form, control } = await mount(ORDER);
    const total = control('total');
    const said = [];
    new MutationObserver(() => said.push(spoken(total))).observe(total.shadowRoot.querySelector('[aria-live=polite]'), {
      childList: true,
    });
    form.model = { price: '1', lines: [{ qty: '1' }, { qty: '1' }] };
    await settled();
    control('price').focus();
    control('price').select();
    await type('100');
    await until(() => spoken(total) === 'Total: €238.00');
    expect(said).to.eql(['Total: €238.00']);
    expect(['net', 'lines[0].net', 'lines[1].net'].map(control).map(spoken)).to.eql(['', '', '']);
  });
});
