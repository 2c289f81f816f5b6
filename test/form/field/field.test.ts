import { expect } from '@open-wc/testing';
import { captureConsole, messageIn, mount, visibleText } from '../../support/form-page.js';
import { click, fill, focusedElement, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

const mountField = (attributes, control, formAttributes = '') =>
  mount(
    `<lumeo-form ${formAttributes}><lumeo-form-field label="Code" ${attributes}>${control}</lumeo-form-field><button>Go</button></lumeo-form>`,
  );
const partOf = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);

describe('the wording of markup rules', () => {
  for (const [control, rule, expected] of [
    ['<input name="x" required value="  ">', 'required', 'Code must be filled in.'],
    ['<select name="x" required><option value="">-</select>', 'required', 'Choose an option for Code.'],
    ['<input name="x" type="radio" required><input name="x" type="radio">', 'required', 'Choose an option for Code.'],
    ['<lumeo-checkbox name="x" required></lumeo-checkbox>', 'required', 'Tick “Code” to continue.'],
    ['<input name="x" type="file" required>', 'required', 'Choose a file for Code.'],
    [
      '<lumeo-textarea name="x" minlength="3" value="ab"></lumeo-textarea>',
      'minlength',
      'Code must be at least 3 characters.',
    ],
    ['<input name="x" maxlength="1" value="ab">', 'maxlength', 'Code must be 1 character or fewer.'],
    ['<input name="x" type="number" min="1000" value="1">', 'min', 'Code must be 1,000 or more.'],
    [
      '<input name="x" type="date" max="2020-03-01" value="2021-01-01">',
      'max',
      'Code must be March 1, 2020 or earlier.',
    ],
    ['<input name="x" type="number" min="0" step="5" value="3">', 'step', 'Code must be in steps of 5.'],
    [
      '<lumeo-input name="x" pattern="\\d+" value="a"></lumeo-input>',
      'pattern',
      'Code must be in the format asked for.',
    ],
    ['<input name="x" type="url" value="a">', 'type', 'Code must be a web address, like https://example.com.'],
  ]) {
    it(`${control} says "${expected}" unless the author words it`, async () => {
      const page = await mountField('', control);
      if (control.includes('textarea')) page.control('x').value = 'ab';
      expect(await page.form.validate()).to.equal(false);
      await settled();
      expect([page.message('x'), page.control('x').validity.valid]).to.eql([expected, false]);
      page.field('x').setAttribute(`message-${rule}`, '<i>{label}</i>!');
      await settled();
      expect(page.message('x')).to.equal('<i>Code</i>!');
    });
  }

  it('puts unreadable text before any other error, and keeps it', async () => {
    const { form, control, message } = await mountField('required', '<input name="x" type="number">');
    form.validator = () => ({ x: 'From the validator' });
    await fill(control('x'), '1e');
    await press('Tab');
    expect([message('x'), control('x').validity.badInput]).to.eql(['Code must be a number.', true]);
  });

  it('shows the author’s setCustomValidity, and never overwrites it', async () => {
    const { form, control, message } = await mountField('', '<input name="x">');
    const store = form.controller.createMessageStore();
    control('x').setCustomValidity('Mine');
    store.add('x', 'From the store');
    store.clear();
    expect(await form.validate()).to.equal(false);
    await settled();
    expect(message('x')).to.equal('Mine');
    control('x').setCustomValidity('');
    expect(await form.validate()).to.equal(true);
  });

  it('takes a model’s false in a select or a radio group for an answer', async () => {
    const radio = (value) => `<input name="x" type="radio" value="${value}">`;
    for (const control of ['<select name="x"><option>true<option>false</select>', radio(true) + radio(false)]) {
      const { form } = await mountField('required', control);
      form.model = { x: false };
      expect([form.checkValidity(), form.model]).to.eql([true, { x: false }]);
    }
  });

  it('needs one of a group of checkboxes to be ticked', async () => {
    const { form, page } = await mountField(
      'required',
      '<input name="x" type="checkbox" value="a"><input name="x" type="checkbox" value="b">',
    );
    expect(await form.validate()).to.equal(false);
    await click(page.querySelector('[value=b]'));
    expect([form.checkValidity(), form.form.checkValidity(), form.model]).to.eql([true, true, { x: ['b'] }]);
  });

  it('passes over a read-only control, and one in a disabled fieldset', async () => {
    const { form, $, posted } = await mount(`<lumeo-form SEND><input name="a" readonly required>
      <fieldset disabled><lumeo-form-field label="B" required><lumeo-input name="b"></lumeo-input></lumeo-form-field></fieldset></lumeo-form>`);
    form.validator = () => ({ b: 'Wrong' });
    expect(form.model).to.eql({ a: '' });
    form.requestSubmit();
    expect(await posted()).to.eql(['a=']);
    $('fieldset').disabled = false;
    expect([form.checkValidity(), form.model]).to.eql([false, { a: '', b: '' }]);
  });
});

describe('when an error shows', () => {
  const EMAIL = '<lumeo-input name="x" type="email"></lumeo-input>';

  it('is by default on leaving an edited field, and it goes as soon as it is mended', async () => {
    const { control, field, message } = await mountField('required', EMAIL);
    control('x').focus();
    await press('Tab');
    expect([message('x'), field('x').matches(':state(touched):not(:state(dirty))')]).to.eql(['', true]);
    await fill(control('x'), 'a');
    expect(message('x')).to.equal('');
    await press('Tab');
    expect([message('x') !== '', field('x').matches(':state(invalid):state(dirty)')]).to.eql([true, true]);
    await fill(control('x'), 'a@b');
    expect(message('x')).to.equal('');
    await type('.');
    expect(message('x')).to.equal('');
  });

  it('is at each edit with validate-on="change"', async () => {
    const { control, message } = await mountField('', EMAIL, 'validate-on="change"');
    await fill(control('x'), 'a');
    expect(message('x')).to.contain('email address');
  });

  it('is only at submit when the field says so, whatever the form says', async () => {
    const { control, message } = await mountField('validate-on="submit"', EMAIL, 'validate-on="change"');
    await fill(control('x'), 'a');
    await press('Tab');
    expect(message('x')).to.equal('');
    await press('Enter');
    expect(message('x')).to.contain('email address');
  });

  it('is not while focus moves within a group', async () => {
    const box = (value) => `<input name="x" type="checkbox" value="${value}">`;
    const { control, message } = await mountField('required', box('a') + box('b'));
    control('x').focus();
    await press(' ', ' ', 'Tab');
    expect(message('x')).to.equal('');
    await press('Tab');
    expect(message('x')).to.equal('Choose an option for Code.');
  });

  it('follows either of two fields that must be the same', async () => {
    const { control, message } = await mount(`<lumeo-form>
      <lumeo-form-field label="Password"><input name="a"></lumeo-form-field>
      <lumeo-form-field label="Repeat" same-as="a"><input name="b"></lumeo-form-field><button>Go</button></lumeo-form>`);
    await fill(control('a'), 'x');
    await press('Tab');
    expect(message('b')).to.equal('');
    await type('y');
    await press('Tab');
    expect(message('b')).to.equal('Repeat must be the same as Password.');
    await fill(control('a'), 'y');
    expect([message('b'), control('b').validity.valid]).to.eql(['', true]);
  });
});

describe('what a field shows', () => {
  it('is its label, mark and help text, until an error replaces the help', async () => {
    const { form, field } = await mountField('required help-text="Six digits"', '<input name="x" value="1">');
    const labelColour = () => getComputedStyle(partOf(field('x'), 'label')).color;
    const before = labelColour();
    expect(visibleText(field('x'))).to.equal('Code * Six digits');
    field('x').error = 'Expired';
    await settled();
    expect([visibleText(field('x')), labelColour() === before, form.checkValidity()]).to.eql([
      'Code * Expired',
      false,
      true,
    ]);
  });

  it('takes slots, and follows their text', async () => {
    const { $, form, field, message } = await mount(`<lumeo-form><lumeo-form-field>
      <b slot="label">Town</b><input name="x" required><i slot="help-text">Yours</i></lumeo-form-field></lumeo-form>`);
    expect(visibleText(field('x'))).to.equal('Town * Yours');
    await form.validate();
    $('b').firstChild.data = 'City';
    await settled();
    expect(message('x')).to.equal('City must be filled in.');
  });

  it('lends its name to a control without one', async () => {
    const { $, form } = await mountField('name="a"', '<lumeo-input value="1"></lumeo-input>');
    expect(form.model).to.eql({ a: '1' });
    $('lumeo-form-field').name = 'b';
    expect([form.model, [...new FormData(form.form)]]).to.eql([{ b: '1' }, [['b', '1']]]);
  });

  it('focuses or ticks its control at a click on the label', async () => {
    const text = await mountField('', '<input name="x">');
    await click(partOf(text.field('x'), 'label'));
    expect(focusedElement()).to.equal(text.control('x'));
    const box = await mountField('', '<input name="x" type="checkbox">');
    await click(partOf(box.field('x'), 'label'));
    expect(box.control('x').checked).to.equal(true);
  });

  it('puts a horizontal label beside the control, and above it when narrow', async () => {
    const { form, field, control } = await mountField(
      'orientation="horizontal" label-width="120"',
      '<lumeo-input name="x"></lumeo-input>',
    );
    const boxes = () => [partOf(field('x'), 'label'), control('x')].map((element) => element.getBoundingClientRect());
    let [label, input] = boxes();
    expect([label.width, input.left > label.right]).to.eql([120, true]);
    form.style.width = '280px';
    [label, input] = boxes();
    expect(input.top >= label.bottom && input.width === 280).to.equal(true);
  });

  it('takes over a server-error, which an edit clears and which never blocks', async () => {
    const { form, control, message } = await mountField('server-error="Taken"', '<input name="x" value="a">');
    expect([message('x'), form.checkValidity(), control('x').validity.valid]).to.eql(['Taken', true, true]);
    await fill(control('x'), 'b');
    expect(message('x')).to.equal('');
  });
});

describe('a field composed by hand', () => {
  const PARTS = `<lumeo-form-label>Town</lumeo-form-label><input name="x" required>
    <lumeo-form-description>Yours</lumeo-form-description><lumeo-form-message></lumeo-form-message>`;

  for (const markup of [
    `<lumeo-form-field><lumeo-form-item>${PARTS}</lumeo-form-item></lumeo-form-field>`,
    `<lumeo-form-item>${PARTS}</lumeo-form-item>`,
  ]) {
    it(`shows its message once in ${markup.slice(0, 18)}`, async () => {
      const { $, form, control } = await mount(`<lumeo-form>${markup}</lumeo-form>`);
      expect(visibleText(form)).to.equal('Town * Yours');
      await click($('lumeo-form-label'));
      expect(focusedElement()).to.equal(control('x'));
      await form.validate();
      await settled();
      expect([visibleText(form), messageIn($('lumeo-form-message'))]).to.eql([
        'Town * Town must be filled in.',
        'Town must be filled in.',
      ]);
      $('lumeo-form-message').remove();
      await settled();
      expect(visibleText(form)).to.equal('Town * Town must be filled in.');
    });
  }

  it('lets a message with for stand anywhere, in place of the field’s own', async () => {
    const { form } =
      await mount(`<lumeo-form><lumeo-form-message for="a[b]"></lumeo-form-message><lumeo-form-message for="a.b"></lumeo-form-message>
      <lumeo-form-field label="B"><input name="a.b" required></lumeo-form-field></lumeo-form>`);
    await form.validate();
    await settled();
    expect(visibleText(form)).to.equal('B must be filled in. B *');
  });
});

describe('an author’s mistake', () => {
  const warnings = captureConsole('warn');
  const inField = (attributes) =>
    `<lumeo-form><lumeo-form-field ${attributes}><input name="x"></lumeo-form-field></lumeo-form>`;

  for (const [markup, expected] of [
    ['<lumeo-form for="nothing"></lumeo-form>', '<lumeo-form>: for="nothing" names no <form>'],
    ['<lumeo-form validate-on="never"></lumeo-form>', '<lumeo-form>: validate-on="never" means nothing. Use one of'],
    [
      '<lumeo-form><lumeo-form-message for="y"></lumeo-form-message></lumeo-form>',
      '<lumeo-form-message>: for="y" names no field',
    ],
    [inField('same-as="y"'), '<lumeo-form-field>: same-as="y" names no field'],
    [inField('orientation="diagonal"'), 'orientation="diagonal" means nothing'],
    [inField('label-width="wide"'), 'label-width="wide" is no CSS length'],
    [inField('async-validation-debounce-ms="soon"'), 'async-validation-debounce-ms="soon" is no duration'],
    [inField('async-failure="shrug"'), 'async-failure="shrug" means nothing'],
  ]) {
    it(`is reported once: ${expected}`, async () => {
      const { form } = await mount(markup);
      await form.validate();
      await form.validate();
      await settled();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(expected);
    });
  }
});
