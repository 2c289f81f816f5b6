import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import '../../../src/entries/elements/mask-input.js';
import { isChromium } from '../../support/accessibility-tree.js';
import { captureConsole, mount } from '../../support/form-page.js';
import { click, fill, paste, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { expectAccessibleInBothSchemes, part, shown } from '../picker-stage.js';
import { record, stage } from '../stage.js';

const US = '+1 (000) 000-0000';
const itWithInputMethod = isChromium ? it : it.skip;

describeParity({
  tag: 'lumeo-mask-input',
  native: (attributes, hasDefault) => `<input ${attributes} ${hasDefault ? 'value="987654"' : ''}>`,
  ours: (attributes, hasDefault) =>
    `<lumeo-mask-input mask="000-000" ${attributes} ${hasDefault ? 'value="987654"' : ''}></lumeo-mask-input>`,
  sends: { empty: [''], default: ['987654'], edited: ['123456'] },
  edit: (control) => (control.focus(), press('Control+a').then(() => type('123456'))),
  assign: (control) => (control.value = '123456'),
  autofill: '123456',
  enter: 'alone',
});

/** A focused mask input. `view` gives its text with | for the caret, or for each end of the selection. */
async function masked(mask, attributes = '') {
  const staged = await stage(
    `<form><lumeo-mask-input name="x" aria-label="Code" mask="${mask}" ${attributes}></lumeo-mask-input><button>Go</button></form>`,
  );
  const box = part(staged.control, 'control');
  staged.control.focus();
  const select = (start, end = start) => box.setSelectionRange(start, end);
  select(box.value.length);
  const view = () => {
    const { value, selectionStart: start, selectionEnd: end } = box;
    return `${value.slice(0, start)}|${start < end ? `${value.slice(start, end)}|` : ''}${value.slice(end)}`;
  };
  return { ...staged, box, view, select };
}

describe('text that a mask input is given whole', () => {
  for (const [mask, text, box, value] of [
    ['000-000', '123456', '123-456', '123456'],
    ['000-000', '\u00a012 34–56\u200e\n', '123-456', '123456'],
    ['000-000', '#12-34-56', '123-456', '123456'],
    ['000-000', '٠١٢٣٤٥', '012-345', '012345'],
    ['000-0000', '〒１２３ー４５６７', '123-4567', '1234567'],
    ['00/00/00', '01.02.24', '01/02/24', '010224'],
    ['a0a 0a0', 'ｋ1a0B1', 'k1a 0B1', 'k1a0B1'],
    ['aa-**', 'e\u0301ßж7', 'éß-ж7', 'éßж7'],
    ['\\0\\a\\*\\\\-00', '42', '0a*\\-42', '42'],
    ['(00) kg', '42', '(42) kg', '42'],
    ['ID-000', 'id123', 'ID-123', '123'],
    ['000-1-000', '123156', '123-1-156', '123156'],
    ['000-1-000', '1231456', '123-1-456', '123456'],
    [US, '2025550123', '+1 (202) 555-0123', '2025550123'],
    [US, '1234567890', '+1 (123) 456-7890', '1234567890'],
    [US, '(123) 456-7890', '+1 (123) 456-7890', '1234567890'],
    [US, '+12025550123', '+1 (202) 555-0123', '2025550123'],
    [US, '1-202-555-0123', '+1 (202) 555-0123', '2025550123'],
    ['+48 000-000-000', '484848484', '+48 484-848-484', '484848484'],
    ['+7 (700) 000', '7701123', '+7 (701) 123', '01123'],
    ['+7 (700) 000', '701123', '+7 (701) 123', '01123'],
  ]) {
    it(`reads ${JSON.stringify(text)} under ${mask}`, async () => {
      const { control, values } = await masked(mask);
      control.value = text;
      expect([shown(control), values(), control.validity.valid]).to.eql([box, [value], true]);
      control.value = '';
      await paste(text);
      expect([shown(control), values(), control.answerText]).to.eql([box, [value], box]);
    });
  }

  for (const [mask, text] of [
    ['000-000', '12345678'],
    ['000-000', '12x3456'],
    ['000-000', '12345²'],
    ['000-00-0000', '***-**-1234'],
    ['00/00/00', '1/2/2024'],
    ['00/00/00', '1-2-2024'],
    ['00/00/0000', '2024-03-04'],
    ['000.00', '-123.45'],
    ['00.00', '1,234'],
    ['aa-00', '12AB'],
    [US, '+45 12345678'],
    [US, '22025550123'],
    ['+48 000-000-000', '8123456789'],
  ]) {
    it(`keeps ${text} whole under ${mask}, and blocks the submit`, async () => {
      const { control, box, sent, find } = await masked(mask);
      const autofill = () => {
        box.value = text;
        box.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      };
      for (const give of [() => (control.value = text), () => paste(text), autofill]) {
        control.value = '';
        control.focus();
        await give();
        await click(find('button'));
        expect([shown(control), control.value, control.validity.badInput, sent]).to.eql([text, text, true, []]);
      }
    });
  }

  it('does not take the digits of the mask to complete a short number', async () => {
    for (const [mask, text] of [
      [US, '+1 (202) 555-012'],
      ['\\07 000', '07 1'],
    ]) {
      const { control } = await masked(mask, `value="${text}"`);
      expect([shown(control), control.validity.badInput]).to.eql([text, true]);
    }
  });

  it('refuses very long text, and lets it be replaced', async () => {
    const { control } = await masked('000-000');
    await paste('1'.repeat(100_000));
    expect([control.value.length, control.validity.badInput]).to.eql([100_000, true]);
    await fill(control, '1234');
    expect(shown(control)).to.equal('123-4');
  });

  it('takes a number, null, and an object that has no text', async () => {
    const { control } = await masked('000-000');
    const values = [123456, null, Object.create(null)].map((value) => ((control.value = value), control.value));
    expect(values).to.eql(['123456', '', '']);
  });

  it('takes what an extension writes without an event', async () => {
    const { box, values } = await masked('000-000');
    box.value = '123 456';
    expect([values(), box.value]).to.eql([['123456'], '123-456']);
  });
});

describe('typing in a mask input', () => {
  for (const [mask, keys, expected, value] of [
    ['000-000', '123', '123|', '123'],
    ['000-000', '1234', '123-4|', '1234'],
    ['000-000', '123-', '123-|', '123'],
    ['000-000', '123 -456', '123-456|', '123456'],
    ['000-000', '12-34-56', '123-456|', '123456'],
    ['000-000', '1234567', '123-4567|', '123-4567'],
    ['000-000', '12x', '12x|', '12x'],
    ['00/00/00', '1/2/2024', '1/2/2024|', '1/2/2024'],
    ['(00)', '12', '(12|)', '12'],
    ['ID-000', 'id-123', 'ID-123|', '123'],
    [US, '2', '+1 (2|', '2'],
    [US, '111', '+1 (111|', '111'],
    [US, '+1 (202) 555-0123', '+1 (202) 555-0123|', '2025550123'],
    [US, '+12025550123', '+1 (202) 555-0123|', '2025550123'],
    [US, '1 202 555 0123', '+1 (202) 555-0123|', '2025550123'],
    ['+48 000-000', '4848', '+48 484-8|', '4848'],
  ]) {
    it(`shows ${expected} for ${keys} under ${mask}`, async () => {
      const { control, view } = await masked(mask);
      await type(keys);
      expect([view(), control.value]).to.eql([expected, value]);
    });
  }

  for (const [mask, before, key, after] of [
    ['000-000', '1|23-4', '9', '19|2-34'],
    ['000-000', '123|-45', '9', '123-9|45'],
    ['000-000', '11|1-11', '1', '111|-111'],
    ['000-000', '1|23-456', '9', '19|23-456'],
    ['000-000', '1|23-4|56', '9', '19|5-6'],
    ['000-000', '123-|456', 'Backspace', '12|4-56'],
    ['000-000', '123|-456', 'Delete', '123|-56'],
    ['000-000', '123-4|', 'Backspace', '123|'],
    ['000-000', '123-4|56', 'Backspace', '123-|56'],
    ['000-000', '123|-|456', 'Backspace', '123|-456'],
    ['000-000', '|123-456|', 'Backspace', '|'],
    ['000-000', '19|23-456', 'Backspace', '1|23-456'],
    ['000-1-000', '12|3-1-456', 'Backspace', '1|34-1-56'],
    ['000-1-000', '123-1-|156', 'Backspace', '12|1-1-56'],
    ['aa-000', 'AB|-123', 'Backspace', 'A|-123'],
    ['(00)', '(12)|', 'Backspace', '(1|'],
    ['(00)', '(12|)', 'Delete', '(12|)'],
    [US, '+1 (202) |555', 'Backspace', '+1 (20|5) 55'],
    [US, '+1 (202|) 555', 'Delete', '+1 (202|) 55'],
    [US, '+1 (2|', 'Backspace', '|'],
    [US, '+1 (|202', 'Backspace', '+1 |(202'],
    [US, '|+1 (202', 'Delete', '|+1 (02'],
    [US, '|+1 (202', '1', '+1 (1|20) 2'],
    [US, '|+1 (202) 555|', '5', '+1 (5|'],
  ]) {
    it(`goes from ${before} to ${after} on ${key}`, async () => {
      const { view, select } = await masked(mask, `value="${before.replaceAll('|', '')}"`);
      const start = before.indexOf('|');
      select(start, Math.max(start, before.lastIndexOf('|') - 1));
      await press(key);
      expect(view()).to.equal(after);
    });
  }

  it('lets a letter in the middle be replaced', async () => {
    const { control, view, select } = await masked('aa-000', 'value="AB123"');
    select(2);
    await press('Backspace', 'C');
    expect([view(), control.value]).to.eql(['AC|-123', 'AC123']);
  });

  it('puts a paste in at the caret', async () => {
    const { view, select } = await masked('0000 0000', 'value="1278"');
    select(2);
    await paste('34-56');
    expect(view()).to.equal('1234 56|78');
  });

  it('deletes a typed separator alone, and drops one that is left at the end', async () => {
    const { control, view } = await masked(US);
    await type('202)');
    await press('Backspace');
    expect(view()).to.equal('+1 (202|');
    await fill(control, '+');
    await press('Tab');
    expect([shown(control), control.validity.valid]).to.eql(['', true]);
  });

  it('keeps the caret and undo while a framework echoes the value', async () => {
    for (const attributes of ['', 'keep-format']) {
      const { control, view, select } = await masked(US, `value="2023" ${attributes}`);
      control.addEventListener('input', ({ target: { value } }) => {
        control.value = value;
        control.setAttribute('value', value);
      });
      select(5);
      await type('789');
      expect(view()).to.equal('+1 (278) 9|02-3');
      await press('Control+z');
      expect(view()).to.equal('+1 (2|02) 3');
    }
  });

  it('fires one input for each key, with the new value, and none for a cancelled one', async () => {
    const { root } = await masked('0-00');
    const seen = [];
    root.addEventListener('beforeinput', (event) => event.data === '9' && event.preventDefault());
    root.addEventListener('input', (event) => seen.push(event.target.value));
    await type('1923');
    expect(seen).to.eql(['1', '12', '123']);
  });

  it('reads edits that come with no key events, as on Android', async () => {
    const { box, view, select } = await masked('000-000');
    const edit = (inputType, text, start, end) => {
      box.setRangeText(text, start, end, 'end');
      box.dispatchEvent(new InputEvent('input', { inputType, bubbles: true, composed: true }));
    };
    for (const digit of '12345') edit('insertText', digit, box.selectionStart, box.selectionEnd);
    expect(view()).to.equal('123-45|');
    select(4);
    edit('deleteContentBackward', '', 3, 4);
    expect(view()).to.equal('12|4-5');
  });

  itWithInputMethod('leaves composed text alone until it is committed, and undoes it in one step', async () => {
    const { control, view, sent } = await masked('000-0000');
    await type('1');
    for (const text of ['２', '２３', '２３ー', '２３ー４']) await executeServerCommand('compose', text);
    expect([view(), control.value]).to.eql(['1２３ー４|', '1234']);
    await executeServerCommand('commit-with-enter', '２３ー４');
    expect([view(), control.value, sent]).to.eql(['123-4|', '1234', []]);
    await press('Control+z');
    expect(view()).to.equal('1|');
  });

  itWithInputMethod('takes a composition in the middle, and one that is given up', async () => {
    const { control, view, select } = await masked('aa-aa-aa', 'value="abef"');
    select(2);
    await executeServerCommand('compose', 'x');
    await executeServerCommand('compose', '');
    expect([view(), control.value]).to.eql(['ab|-ef', 'abef']);
    await executeServerCommand('compose', 'cd');
    await executeServerCommand('commit-with-enter', 'cd');
    expect(view()).to.equal('ab-cd|-ef');
  });
});

describe('undo in a mask input', () => {
  it('goes back and forth by runs of typing, deleting and pasting', async () => {
    const { control, view } = await masked('000-000');
    await type('1234');
    await press('Backspace', 'Backspace');
    await paste('9876');
    const views = [];
    for (const key of [...Array(4).fill('Control+z'), 'Control+Shift+z', 'Control+y']) {
      await press(key);
      views.push(view());
    }
    expect([views, control.value]).to.eql([['12|', '123-4|', '|', '|', '123-4|', '12|'], '12']);
  });

  it('brings back a selection that was typed over, and tells the page', async () => {
    const { form, view, select, values } = await masked('000-000', 'value="123456"');
    select(1, 5);
    await press('9');
    const seen = record(form, 'input', 'change');
    await press('Control+z');
    expect([view(), values(), seen]).to.eql(['1|23-4|56', ['123456'], ['input']]);
  });

  it("follows the browser's menu", async () => {
    const { box, view } = await masked('000-000');
    await type('1234');
    box.dispatchEvent(new InputEvent('beforeinput', { inputType: 'historyUndo', cancelable: true }));
    expect(view()).to.equal('|');
  });

  it("goes back no further than a script's value, and not while read-only", async () => {
    const { control } = await masked('000-000');
    await type('12');
    control.readOnly = true;
    await press('Control+z');
    expect(control.value).to.equal('12');
    Object.assign(control, { readOnly: false, value: '654321' });
    await press('Control+z');
    expect(control.value).to.equal('654321');
  });
});

describe('the attributes of a mask input', () => {
  const warnings = captureConsole('warn');

  it('keeps the format in the value if asked, but not in an empty one', async () => {
    const { control, values } = await masked(US, 'keep-format');
    await type('+');
    expect(values()).to.eql(['']);
    await type('12025550123');
    expect(values()).to.eql(['+1 (202) 555-0123']);
    control.keepFormat = false;
    expect(values()).to.eql(['2025550123']);
  });

  it('fits the text to a new mask, and loses nothing to one that is too short', async () => {
    const { control } = await masked('000-000');
    await type('123456');
    const seen = ['00 00 00', '0000', '', '(0) 00000'].map((mask) => {
      control.mask = mask;
      return [shown(control), control.validity.valid];
    });
    expect(seen).to.eql([
      ['12 34 56', true],
      ['123456', false],
      ['123456', true],
      ['(1) 23456', true],
    ]);
  });

  it('keeps the caret when a listener changes the mask, as for a kind of card', async () => {
    const { control, view, select } = await masked('0000 0000 0000', 'value="782822463"');
    control.addEventListener(
      'input',
      () => (control.mask = /^3/.test(control.value) ? '00 000000 0000' : control.mask),
    );
    select(0);
    await type('399');
    expect(view()).to.equal('39 9|78282 2463');
  });

  it('asks for a numeric keyboard only if every slot is a digit', async () => {
    const { control, box } = await masked(US);
    expect(box.inputMode).to.equal('numeric');
    control.mask = 'a0';
    expect(box.inputMode).to.equal('');
    control.inputMode = 'tel';
    expect(box.inputMode).to.equal('tel');
  });

  it('gives its name and hints to its box', async () => {
    const hints = { autocomplete: 'cc-number', placeholder: '0000', autocapitalize: 'characters', name: 'x' };
    const { control, box } = await masked('0000');
    for (const [name, value] of Object.entries(hints)) control.setAttribute(name, value);
    for (const [name, value] of Object.entries(hints)) expect(box.getAttribute(name)).to.equal(value);
  });

  it('reports a mask with no slot, and then takes any text', async () => {
    const { control } = await masked('###-###');
    await type('1-x');
    expect([control.value, control.validity.valid]).to.eql(['1-x', true]);
    expect(warnings.join()).to.contain('mask="###-###" has no place to type in');
  });

  it('runs left to right on a right-to-left page, between its prefix and suffix', async () => {
    const { root, control } = await stage(`<div dir="rtl"><lumeo-mask-input name="x" aria-label="Code" mask="00 00">
      <span slot="prefix">P</span><span slot="suffix">S</span></lumeo-mask-input></div>`);
    const box = part(control, 'control');
    expect(getComputedStyle(box)).to.include({ direction: 'ltr', textAlign: 'right' });
    const [prefix, suffix] = [...control.children].map((child) => child.getBoundingClientRect().x);
    expect([suffix < box.getBoundingClientRect().x, box.getBoundingClientRect().x < prefix]).to.eql([true, true]);
    await expectAccessibleInBothSchemes(root);
  });
});

describe('a mask input in a form', () => {
  const page = () =>
    mount(`<lumeo-form SEND>
      <lumeo-form-field label="Sort code" required><lumeo-mask-input name="sort" mask="00-00-00"></lumeo-mask-input></lumeo-form-field>
      <lumeo-form-field label="Postcode"><lumeo-mask-input name="post" mask="a0a 0a0" keep-format></lumeo-mask-input></lumeo-form-field>
      <button>Go</button></lumeo-form>`);

  it('takes a model, gives back what is typed, and posts it', async () => {
    const { form, $, control, posted } = await page();
    form.model = { sort: '001122', post: '' };
    expect([shown(control('sort')), form.model]).to.eql(['00-11-22', { sort: '001122', post: '' }]);
    await fill(control('post'), 'K1A0B1');
    expect(form.model).to.eql({ sort: '001122', post: 'K1A 0B1' });
    await click($('button'));
    expect(await posted()).to.eql(['sort=001122&post=K1A+0B1']);
  });

  it('refuses incomplete text and a model that is too long, and says what is wanted', async () => {
    const { form, $, control, message } = await page();
    form.model = { sort: '', post: 'K1A 0B1 X' };
    await fill(control('sort'), '123');
    await click($('button'));
    await settled();
    expect([message('sort'), message('post'), form.model.post]).to.eql([
      'Sort code must be 6 digits, in the format 00-00-00.',
      'Postcode must be 6 characters, in the format A0A 0A0.',
      'K1A 0B1 X',
    ]);
  });
});
