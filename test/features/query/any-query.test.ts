import { expect, fixtureCleanup } from '@open-wc/testing';
import fc from 'fast-check';
import { captureConsole, mount, visibleText } from '../../support/form-page.js';
import { fuzzing } from '../../support/fuzzing.js';
import { until } from '../../support/waiting.js';

const FUZZ = fuzzing(20);
const FORM = `
  <lumeo-form from-query action="URL">
    <lumeo-form-field label="Words" query-name="q"><input name="words"></lumeo-form-field>
    <lumeo-form-field label="Price"><input name="range[max]" type="number" step="any"></lumeo-form-field>
    <lumeo-form-field label="Day"><input name="day" type="date"></lumeo-form-field>
    <lumeo-form-field label="Tags"><input type="checkbox" name="tags" value="a&amp;b"><input type="checkbox" name="tags" value="é"></lumeo-form-field>
    <lumeo-form-field label="Maker"><input name="constructor"></lumeo-form-field>
  </lumeo-form>`;

describe('a form with from-query, given any query', function () {
  this.timeout(0);
  const address = location.href;
  const errors = captureConsole('error');
  afterEach(() => history.replaceState(null, '', address));

  async function open(query) {
    fixtureCleanup();
    const change = async () => (history.replaceState(null, '', `?${query}`), true);
    // WebKit throws after 100 changes of the address in ten seconds, which a long run reaches.
    await until(() => change().catch(() => false));
    return (await mount(FORM)).form;
  }

  it('holds the values that it would send as that query', async () => {
    const line = fc.string({ unit: 'binary' }).map((text) => text.replace(/[\r\n]/g, ''));
    const values = fc.tuple(
      line,
      line,
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
      fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }),
      fc.subarray(['a&b', 'é']),
    );
    const property = fc.asyncProperty(values, async ([words, constructor, max, date, tags]) => {
      const day = date.toJSON().slice(0, 10);
      const entries = [
        ['q', words],
        ['range[max]', `${max}`],
        ['day', day],
        ...tags.map((tag) => ['tags', tag]),
        ['constructor', constructor],
      ];
      const form = await open(new URLSearchParams(entries));
      expect(JSON.stringify([form.model, form.controller.errors])).to.equal(
        JSON.stringify([{ words, range: { max }, day, tags, constructor }, {}]),
      );
      expect([...new FormData(form.form)]).to.eql(entries);
    });
    await fc.assert(property, FUZZ);
  });

  it('takes only its own names, and shows any value that it cannot hold', async () => {
    const token = fc.constantFrom(
      ...'q day= range[max]= tags= __proto__[a]= constructor[prototype][a]= = & & % %E9 %00 + 1 e <b>x</b> 2024-02-30'.split(
        ' ',
      ),
    );
    const property = fc.asyncProperty(fc.array(token, { maxLength: 20, size: 'max' }), async (tokens) => {
      const form = await open(tokens.join('').replaceAll('day=', '&day='));
      const day = new URLSearchParams(location.search).get('day');
      expect(Object.keys(form.model)).to.eql(['words', 'range', 'day', 'tags', 'constructor']);
      expect(form.controller.hasError('day')).to.equal(!!day);
      if (day) expect(visibleText(form)).to.contain(day.replace(/\s+/g, ' '));
      expect([{}.a, errors]).to.eql([undefined, []]);
    });
    await fc.assert(property, FUZZ);
  });

  it('builds nothing from a name that is deep, high or repeated', async () => {
    const form = await open(`q=x&range${'[max]'.repeat(5000)}=1&tags[99999999]=é${'&tags=é'.repeat(5000)}`);
    expect(JSON.stringify(form.model)).to.equal(
      '{"words":"x","range":{"max":null},"day":null,"tags":["é"],"constructor":""}',
    );
  });
});
