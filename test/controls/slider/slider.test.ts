import { expect } from '@open-wc/testing';
import { addMessages } from '../../../src/messages/catalogue.js';
import { accessibilityTree, itWithTree } from '../../support/accessibility-tree.js';
import { captureConsole, mount } from '../../support/form-page.js';
import { click, focusedElement, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { stage } from '../stage.js';
import { inputsOf, partsOf, shownText, slider } from './slider-stage.js';

const pressEnd = (control) => (control.focus(), press('End'));

describeParity({
  tag: 'lumeo-slider',
  native: (attributes, hasDefault) => `<input type="range" ${attributes} ${hasDefault ? 'value="20"' : ''}>`,
  ours: (attributes, hasDefault) => `<lumeo-slider ${attributes} ${hasDefault ? 'value="20"' : ''}></lumeo-slider>`,
  sends: { empty: ['50'], default: ['20'], edited: ['100'] },
  edit: pressEnd,
  assign: (control) => (control.value = 100),
  // These need a control with no value, which a native slider never is. The next row has them.
  except: /required|custom error|validationMessage/,
});

describe('a slider that starts with no value', () => {
  describeParity({
    tag: 'lumeo-slider',
    ours: (attributes, hasDefault) => `<lumeo-slider ${attributes} value="${hasDefault ? 20 : ''}"></lumeo-slider>`,
    sends: { empty: [], default: ['20'], edited: ['100'] },
    edit: pressEnd,
    assign: (control) => (control.value = 100),
    enter: 'submits',
  });
});

describe('a slider with two thumbs', () => {
  describeParity({
    tag: 'lumeo-slider',
    ours: (attributes, hasDefault) =>
      `<lumeo-slider range ${attributes} value="${hasDefault ? '20,80' : ''}"></lumeo-slider>`,
    sends: { empty: [], default: ['20', '80'], edited: ['1', '100'] },
    edit: (control) => (control.focus(), press('ArrowRight')),
    assign: (control) => (control.value = [1, 100]),
    // A thumb's name is more than the label, as is tested below.
    except: /is named/,
  });

  for (const [how, page] of [
    ['a label', '<label for="c">Price</label><lumeo-slider id="c" REST></lumeo-slider>'],
    ['a label around it', '<label>Price <lumeo-slider REST></lumeo-slider></label>'],
    ['aria-labelledby', '<p id="l">Price</p><lumeo-slider aria-labelledby="l" REST></lumeo-slider>'],
    ['its field', '<lumeo-form-field label="Price"><lumeo-slider REST></lumeo-slider></lumeo-form-field>'],
  ]) {
    itWithTree(`names and describes each thumb by ${how}`, async () => {
      await stage(`${page.replace('REST', 'range value="20,80" invalid aria-describedby="d"')}<p id="d">Hint</p>`);
      const thumbs = (await accessibilityTree()).filter(({ role }) => role === 'slider');
      expect(thumbs).to.have.length(2);
      const both = { description: 'Hint', invalid: 'true' };
      expect(thumbs[0]).to.include({ ...both, name: 'Price, minimum', value: 20, valuemin: 0, valuemax: 80 });
      expect(thumbs[1]).to.include({ ...both, name: 'Price, maximum', value: 80, valuemin: 20, valuemax: 100 });
    });
  }

  itWithTree('is one slider again when range is taken away', async () => {
    const { control } = await slider('range');
    control.range = false;
    await settled();
    const named = (await accessibilityTree()).filter(({ role }) => role === 'slider' || role === 'group');
    expect(named.map(({ role, name }) => [role, name])).to.eql([['slider', 'Price']]);
  });

  it('starts at both ends, and has a tab stop for each thumb', async () => {
    const { control, values } = await slider('range min="10" max="95" step="10"');
    expect(control.value).to.eql([10, 90]);
    control.focus();
    await press('ArrowUp', 'Tab', 'ArrowDown');
    expect(values()).to.eql(['20', '80']);
  });

  it('stops a thumb at the other, without an event, and lets it leave again', async () => {
    const { control, seen } = await slider('range value="20,80"');
    control.focus();
    await press('End', 'ArrowRight', 'PageUp', 'Tab', 'Home');
    expect([control.value, seen]).to.eql([
      [80, 80],
      ['input', 'change'],
    ]);
    await press('PageUp');
    expect(control.value).to.eql([80, 90]);
  });

  it('keeps the refused number of one thumb while the other moves, and sends focus to it', async () => {
    const { control } = await slider('range value="20,150"');
    inputsOf(control)[0].focus();
    await press('ArrowRight');
    expect([control.value, control.validity.rangeOverflow]).to.eql([[21, 150], true]);
    control.focus();
    await press('ArrowLeft');
    expect([control.value, control.validity.valid]).to.eql([[21, 100], true]);
  });

  it('can be mended when both numbers are beyond one end', async () => {
    const { control } = await slider('range value="-20,-10"');
    control.focus();
    await press('ArrowRight');
    expect(control.value).to.eql([0, 0]);
  });

  it('is not changed through an array that it took or gave', async () => {
    const { control } = await slider('range');
    const given = [20, 80];
    control.value = given;
    given[0] = 1;
    control.value[1] = 2;
    expect(control.value).to.eql([20, 80]);
  });
});

describe('a slider beside a native range input', () => {
  const KEYS = 'ArrowRight ArrowUp ArrowUp PageDown ArrowLeft End ArrowUp ArrowDown Home ArrowLeft PageUp'.split(' ');

  for (const attributes of [
    '',
    'min="0" max="1" step="0.1"',
    'min="-1" max="1" step="0.05" value="-0.15"',
    'min="-50" max="-10" step="4"',
    'min="1" max="10" step="2"',
    'min="0" max="5"',
    'step="10" value="33"',
    'min="1000000" max="1000001" step="0.01"',
    'min="5" max="5"',
  ]) {
    it(`starts and steps alike with ${attributes || 'no attributes'}`, async () => {
      const { control, find } = await stage(
        `<lumeo-slider name="x" ${attributes}></lumeo-slider><input type="range" ${attributes}>`,
      );
      const walk = async (element) => {
        const numbers = [+element.value];
        element.focus();
        for (const key of KEYS) {
          await press(key);
          numbers.push(+element.value);
        }
        return numbers;
      };
      expect(await walk(control)).to.eql(await walk(find('input')));
    });
  }

  describe('with attributes that mean nothing', () => {
    const warnings = captureConsole('warn');

    for (const [attributes, mistakes] of [
      ['min="low" max="1,5" step="0"', 3],
      ['step="-2"', 1],
      ['min="200"', 0],
    ] as const) {
      it(`starts alike with ${attributes}`, async () => {
        const { control, find } = await stage(
          `<lumeo-slider name="x" ${attributes}></lumeo-slider><input type="range" ${attributes}>`,
        );
        expect([control.value, warnings.length]).to.eql([+find('input').value, mistakes]);
      });
    }

    it('shows a plain number for a currency that is none', async () => {
      const { control } = await slider('currency="euros"');
      expect([shownText(control), warnings.length]).to.eql(['50', 1]);
    });
  });
});

describe("a slider's keys", () => {
  it('step by a hundredth with step="any", with no float noise', async () => {
    const { control, values } = await slider('min="0" max="0.7" step="any" value="0.1"');
    control.focus();
    await press('ArrowRight', 'ArrowRight', 'PageUp');
    expect(values()).to.eql(['0.184']);
  });

  it('go the way that they point on a right-to-left page', async () => {
    const { control } = await slider('', 'dir="rtl"');
    control.focus();
    await press('ArrowLeft', 'ArrowLeft', 'ArrowRight', 'ArrowUp');
    expect(control.value).to.equal(52);
  });

  for (const [start, key, end] of [
    [33, 'ArrowLeft', 30],
    [37, 'ArrowRight', 40],
    [97, 'ArrowRight', 100],
    [150, 'ArrowLeft', 100],
    [-5, 'Home', 0],
  ]) {
    it(`go from a refused ${start} to ${end}`, async () => {
      const { control } = await slider(`min="0" step="10" value="${start}"`);
      control.focus();
      await press(key);
      expect(control.value).to.equal(end);
    });
  }

  it('change nothing while it is read-only', async () => {
    const { control, values, seen } = await slider('readonly');
    control.focus();
    await press('End', 'Control+ArrowRight');
    expect([values(), seen, focusedElement().value]).to.eql([['50'], [], '50']);
  });

  it('are not needed by a touch screen reader, which steps the native input', async () => {
    const { control, seen } = await slider('range value="49,50"');
    const [input] = inputsOf(control);
    for (let swipes = 0; swipes < 2; swipes++) {
      input.stepUp();
      input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      input.dispatchEvent(new Event('change', { bubbles: true }));
    }
    expect([control.value, input.value, seen]).to.eql([[50, 50], '50', ['input', 'change']]);
  });
});

describe("a slider's value", () => {
  it('is the same in whatever order the properties arrive', async () => {
    const { control } = await slider();
    Object.assign(control, { value: [250.5, 900], min: 200, step: 0.5, max: 1000, range: true });
    expect([control.value, control.validity.valid]).to.eql([[250.5, 900], true]);
  });

  for (const [attributes, given, shown, flag, message] of [
    ['', 150, '150', 'rangeOverflow', 'Price must be 100 or less.'],
    ['currency="USD"', -5, '-$5.00', 'rangeUnderflow', 'Price must be $0.00 or more.'],
    ['step="10"', 33, '33', 'stepMismatch', 'Price must be in steps of 10.'],
    ['fraction-digits="0"', 1.25, '1.25', 'stepMismatch', 'Price must be a whole number from 0 to 100.'],
    ['range', [80, 20], '80 to 20', 'badInput', 'Price must have a minimum that is no more than its maximum.'],
  ] as const) {
    it(`is kept, shown and refused when it is ${given}`, async () => {
      const { control, values } = await slider(attributes, 'lang="en"');
      control.value = given;
      expect([control.value, values()]).to.eql([given, [given].flat().map(String)]);
      expect([shownText(control), control.validity[flag], control.validationMessage]).to.eql([shown, true, message]);
    });
  }

  it('is refused when it is not as many numbers as there are thumbs', async () => {
    const { control } = await slider();
    for (const given of ['abc', '0x10', NaN, Infinity, true, {}, Object.create(null), new Date(), [1, 2]]) {
      control.value = given;
      expect([control.value, control.validationMessage]).to.eql([null, 'Price must be a number.']);
    }
    control.range = true;
    for (const given of [20, [20, null], [1, 2, 3], '20,']) {
      control.value = given;
      expect([control.value, control.validationMessage]).to.eql([[], 'Price must have a minimum and a maximum.']);
    }
  });

  it('may be text, and may have the noise of a sum', async () => {
    const { control } = await slider('range step="0.1" value=" 20 , 80.5 "');
    expect(control.value).to.eql([20, 80.5]);
    control.value = [0.1 + 0.2, '1'];
    expect(control.validity.valid).to.be.true;
  });

  for (const [locale, attributes, number, options] of [
    ['de', 'max="5000" step="any"', 1234.5, {}],
    ['fr', 'currency="EUR"', 20, { style: 'currency', currency: 'EUR' }],
    ['ja', 'currency="JPY"', 20, { style: 'currency', currency: 'JPY' }],
    ['ar-EG', 'percent max="1" step="0.005"', 0.075, { style: 'percent', maximumFractionDigits: 1 }],
    ['en', 'fraction-digits="2"', 3, { minimumFractionDigits: 2 }],
  ] as const) {
    it(`is shown and spoken as Intl has it in ${locale} with ${attributes}`, async () => {
      const { control } = await slider(`${attributes} value="${number}"`, `lang="${locale}"`);
      const text = new Intl.NumberFormat(locale, options).format(number);
      expect([shownText(control), inputsOf(control)[0].ariaValueText, control.answerText]).to.eql([text, text, text]);
    });
  }

  it('follows a change of language', async () => {
    addMessages('lb', { sliderRange: '{from} bis {to}', sliderMaximum: '{label}, Maximum' });
    const { form, control } = await slider('range value="1,2"');
    form.lang = 'lb';
    await settled();
    expect([shownText(control), inputsOf(control)[1].ariaLabel]).to.eql(['1 bis 2', 'Price, Maximum']);
  });

  it('leaves the thumbs inside the box, and 24 px wide, whatever it is', async () => {
    const { control } = await slider('range value="-50,500"');
    const box = control.getBoundingClientRect();
    for (const thumb of partsOf(control, 'thumb')) {
      const { left, right, width, height } = thumb.parentElement.getBoundingClientRect();
      expect([left >= box.left, right <= box.right, width, height]).to.eql([true, true, 24, 24]);
    }
  });
});

describe('sliders in a form', () => {
  const page = (required = '') =>
    mount(`<lumeo-form SEND lang="en">
      <lumeo-form-field label="Volume" ${required}><lumeo-slider name="volume"></lumeo-slider></lumeo-form-field>
      <lumeo-form-field label="Price" ${required}><lumeo-slider name="price" range currency="USD"></lumeo-slider></lumeo-form-field>
      <button>Go</button></lumeo-form>`);

  it('take a model, post it and give back an edit', async () => {
    const { form, control, $, posted } = await page();
    expect(form.model).to.eql({ volume: 50, price: [0, 100] });
    form.model = { volume: 0, price: [20, 80] };
    control('price').focus();
    await press('ArrowRight');
    await click($('button'));
    expect(await posted()).to.eql(['volume=0&price=21&price=80']);
    expect(form.model).to.eql({ volume: 0, price: [21, 80] });
  });

  it('keep null as no answer, which a required field refuses', async () => {
    const { form, control, $, message } = await page('required');
    form.model = { volume: null, price: null };
    await click($('button'));
    expect([form.model, form.controller.isDirty()]).to.eql([{ volume: null, price: [] }, false]);
    expect([shownText(control('volume')), control('volume').answerText]).to.eql(['Not set', '']);
    expect([message('volume'), message('price')]).to.eql(['Volume must be filled in.', 'Price must be filled in.']);
  });

  it('keep and refuse what they do not offer', async () => {
    const { form, $, message, heard } = await page();
    const model = { volume: 'loud', price: [20, 150] };
    form.model = model;
    await click($('button'));
    expect([form.model, heard('lumeo-valid-submit')]).to.eql([model, []]);
    expect([message('volume'), message('price')]).to.eql([
      'Volume must be a number.',
      'Price must be $100.00 or less.',
    ]);
  });
});
