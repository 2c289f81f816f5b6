import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/input.js';
import { click, focusedElement, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { stage } from '../stage.js';
import { textCases, textRow } from '../text-parity.js';

const FAULTS = [
  ['type="email"', 'nobody', 'typeMismatch'],
  ['type="email" multiple', 'a@b.c,d@e.f', 'valid'],
  ['type="url"', 'nowhere', 'typeMismatch'],
  ['pattern="[a-z]+"', 'ab1', 'patternMismatch'],
  ['type="number" min="2"', '1', 'rangeUnderflow'],
  ['type="number" value="1" step="2"', '4', 'stepMismatch'],
  ['type="date" max="2020-01-01"', '2020-01-02', 'rangeOverflow'],
];

const SANITISED = [
  ['value="a&#10;b"', 'ab'],
  ['value=" a@b.c " type="email"', 'a@b.c'],
  ['value="ten" type="number"', ''],
  ['value="500" type="range" max="1000"', '500'],
];

function inputCases({ test, markup }) {
  for (const [attributes, value, flag] of FAULTS) {
    test(`finds ${flag} in "${value}" with ${attributes}`, async () => {
      const { form, control } = await stage(`<form>${markup(attributes)}</form>`);
      control.value = value;
      expect([control.validity[flag], form.checkValidity()]).to.eql([true, flag === 'valid']);
    });
  }

  for (const [attributes, sent] of SANITISED) {
    test(`sends "${sent}" for ${attributes}`, async () => {
      expect((await stage(`<form>${markup(attributes)}</form>`)).values()).to.eql([sent]);
    });
  }

  for (const [kind, text] of Object.entries({ number: '1e', date: '1' })) {
    test(`finds half a ${kind} unreadable, until a reset`, async () => {
      const { form, control } = await stage(`<form>${markup(`type="${kind}"`)}</form>`);
      control.focus();
      await type(text);
      control.blur();
      await settled();
      expect([control.validity.badInput, form.checkValidity()]).to.eql([true, false]);
      form.reset();
      expect(form.checkValidity()).to.be.true;
    });
  }

  test('reads, writes and steps numbers and dates', async () => {
    const { control, values } = await stage(`<form>${markup('type="number" step="2"')}</form>`);
    control.valueAsNumber = 4;
    control.stepUp(2);
    control.stepDown();
    expect([values(), control.valueAsNumber]).to.eql([['6'], 6]);
    control.type = 'date';
    control.valueAsDate = new Date('2024-02-29');
    expect(values()).to.eql(['2024-02-29']);
  });

  test('offers the options of its datalist, also late ones', async () => {
    const { control, find } = await stage(`${markup('list="towns"')}<datalist id="towns"><option>Ayr</datalist>`);
    expect(control.list === find('datalist')).to.be.true;
    control.focus();
    find('datalist').append(new Option('Bath'));
    await settled();
    expect([...focusedElement().list.options].map(({ value }) => value)).to.eql(['Ayr', 'Bath']);
    control.blur();
    find('datalist').remove();
    control.focus();
    expect(focusedElement().list === null).to.be.true;
  });
}

describeParity({
  ...textRow,
  tag: 'lumeo-input',
  native: (attributes, hasDefault) => `<input ${attributes} ${hasDefault ? 'value="start"' : ''}>`,
  ours: (attributes, hasDefault) => `<lumeo-input ${attributes} ${hasDefault ? 'value="start"' : ''}></lumeo-input>`,
  enter: 'alone',
  more(twin) {
    textCases(twin);
    inputCases(twin);
  },
});

describe('lumeo-input beyond its twin', () => {
  it('shows a prefix and a suffix around the text, and focuses from a click on them', async () => {
    const { control, find } = await stage(
      '<lumeo-input name="x"><b slot="suffix">kg</b><i slot="prefix">~</i></lumeo-input>',
    );
    await click(find('b'));
    const lefts = [find('i'), focusedElement(), find('b')].map((element) => element.getBoundingClientRect().left);
    expect(focusedElement() === control.shadowRoot.querySelector('input')).to.be.true;
    expect(lefts[0] < lefts[1] && lefts[1] < lefts[2]).to.be.true;
  });

  it('counts characters as maxlength does', async () => {
    const { control } = await stage('<lumeo-input name="x" show-count maxlength="10"></lumeo-input>');
    const count = control.shadowRoot.querySelector('[part=count]');
    expect(count.textContent).to.equal('0/10');
    await textRow.edit(control);
    expect(count.textContent).to.equal('3/10');
    control.showCount = false;
    await control.updateComplete;
    expect(count.checkVisibility()).to.be.false;
  });

  it('has a value and a validity before it is connected', () => {
    const input = Object.assign(document.createElement('lumeo-input'), { required: true });
    expect(input.checkValidity()).to.be.false;
    input.value = 'a';
    expect(input.checkValidity()).to.be.true;
  });

  it('stays a text box for a type that it cannot be, and says so once', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    const { control } = await stage('<lumeo-input name="x" type="checkbox"></lumeo-input>');
    console.warn = warn;
    expect(control.type).to.equal('text');
    expect(warnings.filter((text) => text.includes('type="checkbox"'))).to.have.length(1);
  });
});
