import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/combobox.js';
import { createValidator } from '../../../src/entries/validation.js';
import { captureConsole, heldCheck, mount } from '../../support/form-page.js';
import { click, fill, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

describe('an async verdict', () => {
  const COUNTRY = '<input name="country" value="NL">';
  const open = (more) =>
    mount(`<lumeo-form SEND><lumeo-form-field label="Code"><input name="code" value="1"></lumeo-form-field>
      <input name="note">${more}<button>Send</button></lumeo-form>`);
  const verdictOn = ({ country }) => (country === 'NL' ? 'Not in NL.' : null);

  for (const [how, check] of Object.entries({
    'a field’s check': ({ field }) => (field('code').asyncValidator = async (_, { model }) => verdictOn(model)),
    'a field’s check that copies the model': ({ field }) =>
      (field('code').asyncValidator = async (_, { model }) => verdictOn(structuredClone(model))),
    'an async rule': ({ form }) =>
      (form.validator = createValidator((rules) =>
        rules
          .ruleFor('code')
          .mustAsync(async (_, model) => !verdictOn(model))
          .withMessage('Not in NL.'),
      )),
  })) {
    for (const [change, more, make] of [
      ['is enabled', COUNTRY.replace('>', ' disabled>'), ({ control }) => (control('country').disabled = false)],
      ['comes', '', ({ form }) => form.insertAdjacentHTML('beforeend', COUNTRY)],
      ['is set without a control', '', ({ form }) => form.controller.setValue('country', 'NL')],
      ['is loaded without a control', '', ({ form }) => (form.model = { code: '1', country: 'NL' })],
    ]) {
      it(`of ${how} is asked for again when a key that it missed ${change}`, async () => {
        const page = await open(more);
        check(page);
        expect(await page.form.validate()).to.equal(true);
        make(page);
        page.$('button').focus();
        await press('Enter');
        await until(() => page.heard('lumeo-invalid-submit').length || page.heard('submit').length);
        expect([page.message('code'), page.heard('submit')]).to.eql(['Not in NL.', []]);
      });
    }
  }

  it('stands when a key comes that it has not asked for', async () => {
    const { form, field } = await open('');
    let calls = 0;
    field('code').asyncValidator = async (_, { model }) => (calls++, verdictOn(model));
    await form.validate();
    form.insertAdjacentHTML('beforeend', '<input name="other">');
    await form.validate();
    expect(calls).to.equal(1);
  });
});

describe('a validator that is swapped for a closure with the same source', () => {
  const atMost = (limit) => (model) => (model.name.length > limit ? { name: 'Too long.' } : {});

  it('decides checkValidity and isValid', async () => {
    const { form } = await mount('<lumeo-form><input name="name" value="Alice"></lumeo-form>');
    const verdicts = [9, 2, 9].map((limit) => ((form.validator = atMost(limit)), form.checkValidity()));
    form.validator = atMost(2);
    expect([...verdicts, form.controller.isValid]).to.eql([true, false, true, false]);
  });

  it('does not loop with a host that reads isValid and passes a new one at each render', async () => {
    const { form, control } = await mount('<lumeo-form><input name="name"></lumeo-form>');
    let renders = 0;
    form.controller.subscribe(() => ++renders < 99 && ((form.validator = atMost(2)), form.controller.isValid));
    await fill(control('name'), 'Alice');
    expect([renders < 30, form.controller.isValid]).to.eql([true, false]);
  });
});

describe('a submit while a combobox waits for its options', () => {
  captureConsole('error');

  for (const [kind, tag] of [
    ['in a <lumeo-form>', 'lumeo-form'],
    ['in a plain form', 'form'],
  ]) {
    async function submitted(text, settings = '') {
      const page = await mount(`<${tag} SEND><lumeo-button type="submit">Send</lumeo-button>
        <lumeo-form-field label="Town" required ${settings}>
        <lumeo-combobox name="town" debounce-ms="0"></lumeo-combobox></lumeo-form-field></${tag}>`);
      const load = (page.control('town').loadOptions = heldCheck());
      await fill(page.control('town'), text);
      await click(page.$('lumeo-button'));
      const give = async () => {
        await until(() => load.calls.at(-1)?.value.startsWith(text));
        load.calls.at(-1).resolve([{ value: 'be', label: 'Bern' }]);
        await settled();
        await settled();
      };
      return { ...page, give };
    }

    it(`${kind} shows no error, and sends the option that the text turns out to name`, async () => {
      const { message, give, posted } = await submitted('Bern');
      expect(message('town')).to.equal('');
      await give();
      expect([await posted(), message('town')]).to.eql([['town=be'], '']);
    });

    it(`${kind} is refused once the text turns out to name none`, async () => {
      const { message, give, heard, control } = await submitted('Ber');
      await give();
      await until(() => control('town').matches(':focus-within'));
      expect([message('town'), heard('submit')]).to.eql(['Town must be one of the options in the list.', []]);
    });

    it(`${kind} is called off by typing on`, async () => {
      const { give, heard, control } = await submitted('Ber');
      control('town').focus();
      control('town').shadowRoot.querySelector('input').setSelectionRange(3, 3);
      await type('n');
      await give();
      expect([control('town').value, heard('submit')]).to.eql(['be', []]);
    });

    it(`${kind} gives up on options that never come`, async () => {
      const { message, heard } = await submitted('Bern', 'async-validation-timeout-ms="1"');
      await until(() => message('town') === 'Town could not be checked. Try again.');
      expect(heard('submit')).to.eql([]);
    });
  }
});
