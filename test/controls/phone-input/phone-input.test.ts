// The numbers are those that regulators keep for fiction. Where there are none, as in Italy, they are plain runs of digits.
import { expect, fixture } from '@open-wc/testing';
import { getCountries, getExampleNumber } from 'libphonenumber-js/max/es6';
import examples from 'libphonenumber-js/mobile/examples';
import '../../../src/entries/elements/phone-input.js';
import { focusedNode, isChromium, itWithTree } from '../../support/accessibility-tree.js';
import { endpoint } from '../../support/endpoint.js';
import { entryScript } from '../../support/entry-script.js';
import { captureConsole, mount } from '../../support/form-page.js';
import { click, fill, focusedElement, paste, press, type } from '../../support/person.js';
import { painted, settled, until } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { expectAccessibleInBothSchemes, part, shown } from '../picker-stage.js';
import { record, stage } from '../stage.js';

const BERLIN = '+493023125000';
const LONDON = '+442079460000';
const WASHINGTON = '+12025550123';
const TORONTO = '+14165550123';

describeParity({
  tag: 'lumeo-phone-input',
  native: (attributes, hasDefault) => `<input type="tel" ${attributes} ${hasDefault ? `value="${LONDON}"` : ''}>`,
  ours: (attributes, hasDefault) =>
    `<lumeo-phone-input ${attributes} ${hasDefault ? `value="${LONDON}"` : ''}></lumeo-phone-input>`,
  sends: { empty: [''], default: [LONDON], edited: [BERLIN] },
  edit: (control) => (control.focus(), press('Control+a').then(() => type(BERLIN))),
  assign: (control) => (control.value = BERLIN),
  autofill: BERLIN,
  enter: 'alone',
});

const chooserOf = (control) => part(control, 'country').lastChild.shadowRoot.querySelector('select');
/** What a person sees: the chooser's label, and the text. */
const view = (control) => `${part(control, 'country').textContent} | ${shown(control)}`;

const phone = (attributes = '') =>
  stage(
    `<form><label for="c">Phone</label><lumeo-phone-input id="c" name="x" ${attributes}></lumeo-phone-input><button>Go</button></form>`,
  );

/** Chooses as the browser's own list does, which no test can drive in every engine. */
async function choose(control, country) {
  const select = chooserOf(control);
  select.focus();
  select.value = country;
  select.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  select.dispatchEvent(new Event('change', { bubbles: true }));
  await settled();
}

describe('reading a phone number', () => {
  for (const [country, text, value, seen] of [
    ['DE', '030 / 231 25-000', BERLIN, 'DE +49 | 030 23125000'],
    ['US', '+49 (0)30 23125000', BERLIN, 'DE +49 | 030 23125000'],
    ['US', '(+49) 30 23125000', BERLIN, 'DE +49 | 030 23125000'],
    ['US', '0049 30 23125000', BERLIN, 'DE +49 | 030 23125000'],
    ['FR', '00 49 30 23125000', BERLIN, 'DE +49 | 030 23125000'],
    ['US', '011 49 30 23125000', BERLIN, 'DE +49 | 030 23125000'],
    ['AU', '0011 49 30 23125000', BERLIN, 'DE +49 | 030 23125000'],
    ['US', 'tel:+49-30-23125000', BERLIN, 'DE +49 | 030 23125000'],
    ['US', 'TEL:%2B49%2030%2023125000', BERLIN, 'DE +49 | 030 23125000'],
    ['US', '\u202a+49\u00a030\u201123125000\u202c', BERLIN, 'DE +49 | 030 23125000'],
    ['JP', '＋４９　３０ー２３１２５０００', BERLIN, 'DE +49 | 030 23125000'],
    ['DE', '٠٣٠ ٢٣١٢٥٠٠٠', BERLIN, 'DE +49 | 030 23125000'],
    ['DE', '०३० २३१२५०००', BERLIN, 'DE +49 | 030 23125000'],
    ['IT', '02 1234 5678', '+390212345678', 'IT +39 | 02 1234 5678'],
    ['US', '+39 02 1234 5678', '+390212345678', 'IT +39 | 02 1234 5678'],
    ['US', '1 (202) 555.0123', WASHINGTON, 'US +1 | (202) 555-0123'],
    ['US', '416 555 0123', TORONTO, 'US +1 | (416) 555-0123'],
    ['US', TORONTO, TORONTO, 'CA +1 | (416) 555-0123'],
    ['CA', '+1 800 555 0123', '+18005550123', 'CA +1 | (800) 555-0123'],
    ['JE', LONDON, LONDON, 'GB +44 | 020 7946 0000'],
    ['DE', '+800 1234 5678', '+80012345678', '+ | +800 1234 5678'],
  ]) {
    it(`reads ${JSON.stringify(text)} in ${country}, typed or pasted`, async () => {
      const { form, control, values } = await phone(`country="${country}"`);
      for (const give of /^[ -~]+$/.test(text) ? [type, paste] : [paste]) {
        form.reset();
        control.focus();
        await give(text);
        // WebKit pastes a no-break space as a plain one.
        expect([shown(control).replace(/\s/g, ' '), values()]).to.eql([text.replace(/\s/g, ' '), [value]]);
        await press('Tab');
        expect([view(control), values(), control.validity.valid]).to.eql([seen, [value], true]);
      }
    });
  }

  const like = (country, form = 'NATIONAL') => `, like ${getExampleNumber(country, examples).format(form)}.`;
  for (const [text, message] of [
    ['202 555', `is too short. Enter the whole number${like('US')}`],
    ['+', `is too short. Enter the whole number${like('US')}`],
    ['+44', `is too short. Enter the whole number${like('GB', 'INTERNATIONAL')}`],
    ['202 555 01234', `is too long. Enter one phone number${like('US')}`],
    ['202 155 0123', `must be a real phone number${like('US')}`],
    ['+999 123456', `must be a real phone number${like('US')}`],
    ['call 202 555 0123', `must be a real phone number${like('US')}`],
    ['202 555 0123 evenings', `must be a real phone number${like('US')}`],
    ['202 555 0123 / 202 555 0124', `is too long. Enter one phone number${like('US')}`],
    ['202 555 0123 x12', 'must be a phone number without an extension.'],
    ['202 555 0123,12', 'must be a phone number without an extension.'],
    ['tel:+1-202-555-0123;ext=12', 'must be a phone number without an extension.'],
    ['tel:+1-202-555-0123;isub=12', 'must be a phone number without an extension.'],
    ['1'.repeat(100_000), `is too long. Enter one phone number${like('US')}`],
  ]) {
    it(`keeps ${text.slice(0, 30)} in the box, and says what is wanted`, async () => {
      const { control, sent, find } = await phone('country="US"');
      control.focus();
      await paste(text);
      await click(find('button'));
      expect([shown(control) === text, control.value === text, control.validity.badInput]).to.eql([true, true, true]);
      expect([control.validationMessage, sent]).to.eql([`Phone ${message}`, []]);
    });
  }

  it("shows each country's example so that it reads back the same", async () => {
    const { control } = await phone();
    for (const country of getCountries()) {
      const example = getExampleNumber(country, examples);
      control.value = example.number;
      const box = part(control, 'control');
      box.value += ' ';
      expect([control.value, control.answerText]).to.eql([example.number, example.formatInternational()]);
    }
  });

  it('leaves the text and the caret alone while a framework echoes the value', async () => {
    const { control } = await phone('country="DE"');
    control.addEventListener('input', ({ target: { value } }) => (control.value = value));
    await fill(control, '030 2312000');
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', '5');
    expect([shown(control), part(control, 'control').selectionStart, control.value]).to.eql([
      '030 23125000',
      9,
      BERLIN,
    ]);
  });

  it("goes on reading a script's number in its own country when it is edited", async () => {
    const { control } = await phone(`country="US" value="${BERLIN}"`);
    control.focus();
    await press('End', 'Backspace', '1');
    expect(control.value).to.equal('+493023125001');
  });
});

describe('the country of a phone input', () => {
  const warnings = captureConsole('warn');

  for (const [attributes, label] of [
    ['country="gb" lang="de"', 'GB +44'],
    ['lang="de-CH"', 'CH +41'],
    ['lang="de"', 'DE +49'],
    ['lang="zh-Hant"', 'TW +886'],
    ['lang="es-419"', '+'],
  ]) {
    it(`starts as ${label} with ${attributes}`, async () => {
      expect(view((await phone(attributes)).control)).to.equal(`${label} | `);
    });
  }

  it('is reported if there is none such, and the language decides', async () => {
    expect(view((await phone('country="UK" lang="fr"')).control)).to.equal('FR +33 | ');
    expect(warnings.join()).to.contain('country="UK" is not a country');
  });

  it('must be in the number if none is chosen', async () => {
    const { control } = await phone('lang="en-001" value="202 555 0123"');
    expect(control.validationMessage).to.match(/^Phone must start with a country code, like \+1 /);
  });

  it('follows a calling code as it is typed, and stays if it shares the code', async () => {
    for (const [country, code, label] of [
      ['DE', '+1', 'US +1'],
      ['DE', '+44', 'GB +44'],
      ['DE', '007', 'RU +7'],
      ['CA', '+1', 'CA +1'],
      ['GG', '+44', 'GG +44'],
      ['KZ', '+7', 'KZ +7'],
    ]) {
      const { control } = await phone(`country="${country}"`);
      await fill(control, code);
      expect([view(control), chooserOf(control).value]).to.eql([`${label} | ${code}`, label.slice(0, 2)]);
    }
  });

  it('is chosen by keyboard, keeps what was typed, and tells the page once', async () => {
    const { form, control, values } = await phone('country="US"');
    await fill(control, '030 23125000');
    await press('Shift+Tab');
    await type('Germ');
    await press('Tab');
    expect([view(control), values()]).to.eql(['DE +49 | 030 23125000', [BERLIN]]);
    const seen = record(form, 'input', 'change');
    await choose(control, 'AT');
    expect([view(control), seen]).to.eql(['AT +43 | 030 23125000', ['input', 'change']]);
  });

  it('replaces a typed calling code when another is chosen', async () => {
    const { control } = await phone();
    await fill(control, '+33 20 7946 0000');
    await choose(control, 'GB');
    expect([view(control), control.value]).to.eql(['GB +44 | +44 20 7946 0000', LONDON]);
  });

  it('gives a number its calling code when no country is chosen', async () => {
    const { control } = await phone(`value="${LONDON}"`);
    await choose(control, '');
    expect([shown(control), control.value, chooserOf(control).value]).to.eql(['+44 20 7946 0000', LONDON, 'GB']);
  });

  it('fires nothing when it is chosen before there is a number', async () => {
    const { form, control } = await phone();
    const seen = record(form, 'input', 'change');
    await choose(control, 'GB');
    control.value = '';
    expect([view(control), seen]).to.eql(['GB +44 | ', []]);
  });

  it('follows its attribute until there is typing, and again after a reset', async () => {
    const { form, control } = await phone('country="US"');
    control.country = 'GB';
    await fill(control, '020 7946 0000');
    control.country = 'FR';
    expect(control.value).to.equal(LONDON);
    form.reset();
    expect(view(control)).to.equal('FR +33 | ');
  });

  it('comes back after Back, with an unfinished number', async () => {
    const serve = (body) =>
      endpoint({
        headers: { 'content-type': 'text/html', 'cache-control': 'max-age=60' },
        body: `<!doctype html>${body}`,
      });
    const page = await serve(
      `${entryScript('elements/phone-input')}<form><lumeo-phone-input name="x"></lumeo-phone-input></form>`,
    );
    const away = await serve('<p id="away"></p>');
    const frame = await fixture(`<iframe src="${page.url}"></iframe>`);
    const loaded = async (css) => {
      await until(() => frame.contentDocument.readyState === 'complete' && frame.contentDocument.querySelector(css));
      await painted();
      return frame.contentDocument.querySelector(css);
    };
    const control = await loaded('[name=x]');
    frame.contentWindow.focus();
    await choose(control, 'CA');
    control.focus();
    await type('416 555');
    control.blur();
    await painted();
    frame.contentWindow.location.assign(away.url);
    await loaded('#away');
    frame.contentWindow.history.back();
    const restored = await loaded('[name=x]');
    await until(() => restored.value);
    expect(view(restored)).to.equal('CA +1 | 416 555');
  });
});

describe('the chooser of a phone input', () => {
  it("has one option until it is reached, and then all, in the language's words and order", async () => {
    const { control } = await phone('lang="de"');
    const select = chooserOf(control);
    expect(select.length).to.equal(1);
    select.focus();
    for (const lang of ['de', 'sv']) {
      control.lang = lang;
      await settled();
      const names = new Intl.DisplayNames(lang, { type: 'region' });
      const expected = getCountries().map((country) => names.of(country));
      expect([...select.options].slice(1).map(({ text }) => text.replace(/ \(\u200e\+\d+\)$/, ''))).to.eql(
        expected.sort(new Intl.Collator(lang).compare),
      );
    }
    expect(select.selectedOptions[0].text).to.equal('Sverige (\u200e+46)');
  });

  it('is passed over by focus(), a label and a refused submit, but not by Tab', async () => {
    const { control, find } = await phone('required');
    const moves = [() => control.focus(), () => click(find('label')), () => click(find('button'))];
    for (const move of moves) {
      await move();
      expect(focusedElement() === part(control, 'control'), `${move}`).to.be.true;
      find('button').focus();
    }
    await press('Shift+Tab', 'Shift+Tab');
    expect(focusedElement() === chooserOf(control)).to.be.true;
  });

  (isChromium ? it : it.skip)('has its options by the time that a click opens it', async () => {
    const { control } = await phone();
    const select = chooserOf(control);
    await click(part(control, 'country'));
    expect([focusedElement() === select, select.length]).to.eql([true, getCountries().length + 1]);
    await press('Escape');
  });

  itWithTree('is named after the label', async () => {
    const { control } = await phone();
    chooserOf(control).focus();
    await settled();
    expect(await focusedNode()).to.include({ name: 'Country code for Phone' });
  });

  it('is locked while the input is read-only or disabled', async () => {
    for (const state of ['readonly', 'disabled']) expect(chooserOf((await phone(state)).control).disabled).to.be.true;
  });

  it('is on the left of a telephone box, also on a narrow right-to-left page', async () => {
    const { root, form, control } = await phone('value="+61491570156"');
    Object.assign(form, { dir: 'rtl', style: 'width: 288px' });
    const box = part(control, 'control');
    const chooser = chooserOf(control).getBoundingClientRect();
    expect([box.type, box.getAttribute('autocomplete'), getComputedStyle(box).direction]).to.eql(['tel', 'tel', 'ltr']);
    expect([chooser.right <= box.getBoundingClientRect().left, chooser.height >= 24]).to.eql([true, true]);
    expect(box.scrollWidth).to.be.at.most(box.clientWidth + 1);
    await expectAccessibleInBothSchemes(root);
  });
});

describe('a phone input in a form', () => {
  const page = () =>
    mount(`<lumeo-form SEND lang="en-GB">
      <lumeo-form-field label="Phone" required><lumeo-phone-input name="phone"></lumeo-phone-input></lumeo-form-field>
      <button>Go</button></lumeo-form>`);

  it('takes a model, gives back what is typed, and posts it', async () => {
    const { form, $, control, posted } = await page();
    form.model = { phone: BERLIN };
    expect([view(control('phone')), form.controller.isDirty()]).to.eql(['DE +49 | 030 23125000', false]);
    await fill(control('phone'), '+44 20 7946 0000');
    expect(form.model).to.eql({ phone: LONDON });
    await click($('button'));
    expect(await posted()).to.eql([`phone=${encodeURIComponent(LONDON)}`]);
  });

  it('keeps a model that is no number, refuses it, and accepts it under the right country', async () => {
    const { form, $, control, message } = await page();
    form.model = { phone: '(416) 555-0123' };
    await click($('button'));
    expect(form.model).to.eql({ phone: '(416) 555-0123' });
    expect(message('phone')).to.match(/^Phone must be a real phone number, like 07/);
    await choose(control('phone'), 'CA');
    expect([form.model, message('phone')]).to.eql([{ phone: TORONTO }, '']);
  });

  it('says nothing when focus moves from the chooser to the number', async () => {
    const { control, message } = await page();
    await choose(control('phone'), 'DE');
    await press('Tab');
    expect(message('phone')).to.equal('');
  });
});

it("a script's national number is read in the default country, whatever was typed before", async () => {
  const { control, values } = await stage('<form><lumeo-phone-input name="x" country="GB"></lumeo-phone-input></form>');
  await fill(control, '+49 30 23125000');
  control.blur();
  control.value = '020 7946 0000';
  expect(values()).to.eql(['+442079460000']);
});
