import { expect, fixture } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import '../../../src/entries/elements/otp-input.js';
import { isChromium } from '../../support/accessibility-tree.js';
import { endpoint } from '../../support/endpoint.js';
import { entryScript } from '../../support/entry-script.js';
import { captureConsole, mount } from '../../support/form-page.js';
import { centreOf, click, doubleClick, drag, paste, press, touch, type } from '../../support/person.js';
import { painted, settled, until } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { expectAccessibleInBothSchemes, part, parts, shown, texts } from '../picker-stage.js';
import { record, stage } from '../stage.js';

const itInChromium = isChromium ? it : it.skip;

describeParity({
  tag: 'lumeo-otp-input',
  native: (attributes, hasDefault) => `<input ${attributes} ${hasDefault ? 'value="999999"' : ''}>`,
  ours: (attributes, hasDefault) =>
    `<lumeo-otp-input ${attributes} ${hasDefault ? 'value="999999"' : ''}></lumeo-otp-input>`,
  sends: { empty: [''], default: ['999999'], edited: ['012345'] },
  edit: (control) => (control.focus(), press('Control+a').then(() => type('012345'))),
  assign: (control) => (control.value = '012345'),
  autofill: '012345',
  enter: 'alone',
  // A code is never kept for Back.
  except: /going Back/,
});

async function otpInput(attributes = '', around = '') {
  const staged = await stage(
    `<form ${around}><lumeo-otp-input name="x" aria-label="Code" ${attributes}></lumeo-otp-input><button>Go</button></form>`,
  );
  const { control } = staged;
  control.focus();
  const cell = (index) => parts(control, 'cell')[index];
  const placesOf = (name) => parts(control, name).map((each) => parts(control, 'cell').indexOf(each));
  return { ...staged, cell, placesOf, input: part(control, 'control') };
}

describe('typing a code', () => {
  it('fills the cells of one input, and submits nothing by itself', async () => {
    const { control, input, sent, placesOf } = await otpInput();
    expect([control.shadowRoot.querySelectorAll('input').length, placesOf('active')]).to.eql([1, [0]]);
    expect([input.getAttribute('autocomplete'), input.inputMode]).to.eql(['one-time-code', 'numeric']);
    await type('00-7');
    expect([texts(control, 'cell'), placesOf('active')]).to.eql([['0', '0', '7', '', '', ''], [3]]);
    await type(' 123');
    expect([control.value, control.answerText, sent]).to.eql(['007123', '007123', []]);
    control.blur();
    expect(placesOf('active')).to.eql([]);
  });

  for (const text of ['012 345', '012-345', '\u202a012\u00a0–345\u202c\n', '٠١٢٣٤٥', '０１２ー３４５', '०१२३४५']) {
    it(`reads a pasted ${JSON.stringify(text)}`, async () => {
      const { control, values } = await otpInput();
      await paste(text);
      expect([values(), shown(control), control.checkValidity()]).to.eql([['012345'], '012345', true]);
    });
  }

  it('keeps the caret when it tidies a digit', async () => {
    const { control } = await otpInput();
    await type('14');
    await press('ArrowLeft');
    await type('٢3');
    expect(control.value).to.equal('1234');
  });

  for (const text of ['123', '12x456', '1234567', 'Your code is 123456', '12😀', '9'.repeat(20_000)]) {
    it(`shows and refuses ${text.slice(0, 20)}`, async () => {
      const { control, input } = await otpInput();
      await paste(text);
      const isInputSeen = getComputedStyle(input).color !== 'rgba(0, 0, 0, 0)';
      expect((isInputSeen ? input.value : texts(control, 'cell').join('')) === text).to.be.true;
      expect([control.validity.badInput, control.validationMessage]).to.eql([true, 'Code must be 6 digits.']);
    });
  }

  it('goes back to cells once a digit too many is deleted', async () => {
    const { control, cell } = await otpInput();
    await type('1234567');
    expect([control.value, cell(0).offsetWidth]).to.eql(['1234567', 0]);
    await press('Backspace');
    expect([control.checkValidity(), cell(0).offsetWidth > 0]).to.eql([true, true]);
  });

  it('takes letters as they are typed with alphanumeric', async () => {
    const { control, input } = await otpInput('alphanumeric length="4"');
    await type('aB-Ｃ');
    expect([control.validationMessage, input.inputMode]).to.eql(['Code must be 4 letters or digits.', 'text']);
    await type('1');
    expect([control.value, control.checkValidity()]).to.eql(['aBC1', true]);
  });

  for (const old of ['12', '123456']) {
    it(`replaces ${old} with a whole code that is pasted`, async () => {
      const { control } = await otpInput();
      await type(old);
      await press('ArrowLeft');
      await paste('987 654');
      expect(control.value).to.equal('987654');
    });

    it(`replaces ${old} with a whole code that a keyboard offers`, async () => {
      const { control } = await otpInput();
      await type(old);
      document.execCommand('insertText', false, '987654');
      expect(control.value).to.equal('987654');
    });
  }

  it('adds half a code that is pasted', async () => {
    const { control } = await otpInput();
    await type('123');
    await paste('456');
    expect(control.value).to.equal('123456');
  });

  it('is not disturbed by an echo, and still fires change', async () => {
    const { control } = await otpInput();
    const seen = record(control, 'change');
    control.addEventListener('input', () => (control.value = `${control.value}`));
    await type('14');
    await press('ArrowLeft');
    await type('23');
    await press('Tab');
    expect([control.value, seen]).to.eql(['1234', ['change']]);
  });

  itInChromium('reads full-width digits from an input method, once each', async () => {
    const { control, sent } = await otpInput();
    control.addEventListener('input', () => (control.value = `${control.value}`));
    await executeServerCommand('compose', '１');
    await executeServerCommand('compose', '１２');
    await executeServerCommand('commit-with-enter', '１２');
    expect([control.value, shown(control), sent]).to.eql(['12', '12', []]);
    await executeServerCommand('compose', '９８７６５４');
    await executeServerCommand('commit-with-enter', '９８７６５４');
    expect(control.value).to.equal('987654');
  });

  it('cannot be changed while read-only', async () => {
    const { control } = await otpInput('value="123456" readonly');
    await type('9');
    await paste('987654');
    expect(control.value).to.equal('123456');
  });
});

describe('the cells of a code', () => {
  it('follow the caret and the selection', async () => {
    const { placesOf } = await otpInput();
    await type('1234');
    await press('ArrowLeft');
    await until(() => `${placesOf('active')}` === '3');
    await press('Shift+ArrowLeft', 'Shift+ArrowLeft');
    await until(() => `${placesOf('selected')}` === '1,2');
  });

  it('select the character that is clicked, and a full code is typed over from there', async () => {
    const { control, cell, placesOf } = await otpInput('value="123456"');
    control.blur();
    await click(cell(2));
    expect(placesOf('selected')).to.eql([2]);
    await type(' 00');
    expect(control.value).to.equal('120056');
  });

  it('let a deleted character be put back', async () => {
    const { control, cell } = await otpInput('value="123456"');
    await click(cell(2));
    await press('Backspace', '9');
    expect(control.value).to.equal('129456');
  });

  it('put the caret in the first empty one at a click on any', async () => {
    const { cell, placesOf } = await otpInput('value="12"');
    await click(cell(5));
    expect(placesOf('active')).to.eql([2]);
  });

  it('are selected by a drag, and all by a double click', async () => {
    const { cell, placesOf } = await otpInput('value="123456"');
    await drag(centreOf(cell(4)), centreOf(cell(3)), centreOf(cell(2)));
    expect(placesOf('selected')).to.eql([2, 3, 4]);
    await doubleClick(cell(0));
    expect(placesOf('selected')).to.have.length(6);
  });

  itInChromium('select the character that is tapped', async () => {
    const { cell, placesOf } = await otpInput('value="123456"');
    await touch(centreOf(cell(3)));
    await until(() => `${placesOf('selected')}` === '3');
  });

  it('run left to right on a right-to-left page, and eight fit a phone', async () => {
    const { control, cell } = await otpInput('length="8"', 'dir="rtl" style="display: grid; width: 256px"');
    const [first, last] = [cell(0), cell(7)].map((each) => each.getBoundingClientRect());
    expect([first.left < last.left, first.width >= 24, part(control, 'base').offsetWidth]).to.eql([true, true, 256]);
  });

  it('pass axe', async () => {
    const { root } = await stage('<lumeo-otp-input aria-label="Code" value="123"></lumeo-otp-input>');
    await expectAccessibleInBothSchemes(root);
  });
});

describe("a code's attributes", () => {
  const warnings = captureConsole('warn');

  it('read as their defaults while they are missing', async () => {
    const { control } = await otpInput();
    expect([control.length, control.autocomplete]).to.eql([6, 'one-time-code']);
    expect(control.getAttributeNames()).to.eql(['name', 'aria-label']);
  });

  it('judge the code anew when length changes, and cut nothing', async () => {
    const { control } = await otpInput('value="123456"');
    control.length = 4;
    expect([control.value, control.validationMessage]).to.eql(['123456', 'Code must be 4 digits.']);
  });

  it('tell the author of a length that is none', async () => {
    const { control } = await otpInput('length="0"');
    expect([control.length, warnings.length]).to.eql([6, 1]);
  });
});

it('does not bring a code back after Back, as it does the text beside it', async () => {
  const serve = (body) =>
    endpoint({
      headers: { 'content-type': 'text/html', 'cache-control': 'max-age=60' },
      body: `<!doctype html>${body}`,
    });
  const page = await serve(
    `${entryScript('elements/otp-input')}<form><input name="y"><lumeo-otp-input name="x"></lumeo-otp-input></form>`,
  );
  const away = await serve('<p id="away"></p>');
  const frame = await fixture(`<iframe src="${page.url}"></iframe>`);
  const find = (css) => frame.contentDocument.readyState === 'complete' && frame.contentDocument.querySelector(css);
  const text = await until(() => find('lumeo-otp-input:defined') && find('input'));
  frame.contentWindow.focus();
  text.focus();
  await type('kept');
  await press('Tab');
  await type('123456');
  expect(find('[name=x]').value).to.equal('123456');
  find('[name=x]').blur();
  await painted();
  frame.contentWindow.location.assign(away.url);
  await until(() => find('#away'));
  await painted();
  frame.contentWindow.history.back();
  await until(() => find('lumeo-otp-input:defined') && find('input').value === 'kept');
  await painted();
  expect(find('[name=x]').value).to.equal('');
});

describe('a code in a form', () => {
  it('is text in the model, and is refused until it is whole', async () => {
    const { form, control, $, message, posted } = await mount(`<lumeo-form SEND><lumeo-form-field label="Code">
      <lumeo-otp-input name="code"></lumeo-otp-input></lumeo-form-field><button>Send</button></lumeo-form>`);
    expect(form.model).to.eql({ code: '' });
    form.model = { code: '001' };
    await settled();
    await click($('button'));
    expect(message('code')).to.equal('Code must be 6 digits.');
    await click(parts(control('code'), 'cell')[5]);
    await type('234');
    expect(form.model).to.eql({ code: '001234' });
    await press('Enter');
    expect(await posted()).to.eql(['code=001234']);
  });
});
