import { expect } from '@open-wc/testing';
import * as v from 'valibot';
import { z } from 'zod';
import {
  annotate,
  compare,
  createValidator,
  registerValidator,
  required,
  validate,
  validateComplexType,
} from '../../../src/entries/validation.js';
import { captureConsole, heldCheck, mount, visibleText } from '../../support/form-page.js';
import { click, fill, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { order, orders } from '../../validation/fixtures/order-validator.js';

const field = (label, name, attributes = '') =>
  `<lumeo-form-field label="${label}" ${attributes}><lumeo-input name="${name}"></lumeo-input></lumeo-form-field>`;
const mountForm = (content, attributes = '') =>
  mount(`<lumeo-form SEND ${attributes}>${content}<button id="go">Go</button></lumeo-form>`);
const PAIR = field('Password', 'password') + field('Repeat', 'repeat');

describe('a form’s validator', () => {
  const errors = captureConsole('error');
  const findings = ({ password, repeat }) => ({ repeat: password === repeat ? null : 'Different' });
  const isSame = ({ password, repeat }) => password === repeat;
  class Pair {
    password = '';
    repeat = '';
  }
  annotate(Pair, { repeat: [compare('password', { message: 'Different' })] });

  for (const [shape, validator] of Object.entries({
    'a function': findings,
    'an async function': async (model) => findings(model),
    'an object': { validate: findings },
    'an object that gives a promise': { validate: (model) => Promise.resolve(findings(model)) },
    'fluent rules': createValidator((rules) =>
      rules
        .ruleFor('repeat')
        .equal((model) => model.password)
        .withMessage('Different'),
    ),
    'an annotated class': Pair,
    'a Zod schema': z
      .object({ password: z.string(), repeat: z.string() })
      .refine(isSame, { path: ['repeat'], error: 'Different' }),
    'an async Valibot schema': v.pipeAsync(
      v.objectAsync({ password: v.string(), repeat: v.string() }),
      v.forwardAsync(
        v.checkAsync(async (model) => isSame(model), 'Different'),
        ['repeat'],
      ),
    ),
  })) {
    it(`as ${shape} stays quiet until a field is reached, follows the other field, and holds the submit`, async () => {
      const { $, form, control, message, heard, posted } = await mountForm(PAIR);
      form.validator = validator;
      await fill(control('password'), 'a');
      await press('Tab');
      await until(() => !form.controller.isValid);
      expect(message('repeat')).to.equal('');
      await type('b');
      await press('Enter');
      await until(() => heard('lumeo-invalid-submit').length);
      expect([message('repeat'), control('repeat').validationMessage]).to.eql(['Different', 'Different']);
      await fill(control('password'), 'b');
      await until(() => !message('repeat'));
      await click($('#go'));
      expect(await posted()).to.eql(['password=b&repeat=b']);
    });
  }

  it('comes from the class of the model, with required marks, at any depth', async () => {
    class Address {
      street = '';
    }
    class Customer {
      address = new Address();
    }
    annotate(Address, { street: [required()] });
    annotate(Customer, { address: [validateComplexType()] });
    const { form } = await mountForm(field('Your street', 'address.street'));
    form.model = new Customer();
    await form.validate();
    await settled();
    expect(visibleText(form)).to.equal('Your street * Your street must be filled in. Go');
  });

  it('gives the findings that it gives without a form, on leaving each field and at submit', async () => {
    const names = ['email', 'address.street', 'items[0].sku', 'items[1].sku'];
    for (const { model, expected } of orders) {
      const { form, control } = await mountForm(names.map((name) => field('', name)).join(''));
      form.validator = order;
      form.model = model;
      for (const name of names) {
        control(name).focus();
        await press('End', 'x', 'Backspace', 'Tab');
      }
      expect(form.controller.errors).to.eql(expected);
      await form.validate();
      expect([form.controller.errors, (await validate(order, model)).errors]).to.eql([expected, expected]);
    }
  });

  it('submits a schema’s output as the model', async () => {
    const { form, control, heard } = await mountForm(field('Age', 'age'));
    form.validator = z.object({ age: z.string().transform(Number) });
    await fill(control('age'), '42');
    await press('Enter');
    expect([heard('lumeo-valid-submit')[0].detail.model, form.model]).to.eql([{ age: 42 }, { age: '42' }]);
  });

  it('runs only validateField at an edit', async () => {
    const { form, control, message } = await mountForm(PAIR, 'validate-on="change"');
    let wholeRuns = 0;
    form.validator = {
      validate: () => void wholeRuns++,
      validateField: (model, name) => [`${name} is ${model[name]}`],
    };
    const before = wholeRuns;
    await fill(control('repeat'), 'x');
    expect([message('repeat'), wholeRuns]).to.eql(['repeat is x', before]);
  });

  it('debounces, aborts and waits for an async rule, and does not repeat it for another field', async () => {
    const isFree = heldCheck();
    const page = await mountForm(
      field('User', 'user', 'async-validate-on="change" async-validation-debounce-ms="600000"') + field('City', 'city'),
    );
    const { form, control, heard, posted } = page;
    form.validator = createValidator((rules) =>
      rules
        .ruleFor('user')
        .notEmpty()
        .mustAsync((value, _, { signal }) => isFree(value, { signal })),
    );
    await fill(control('user'), 'al');
    expect([page.field('user').isValidating, isFree.calls.length]).to.eql([true, 0]);
    await press('Tab');
    await fill(control('user'), 'bo');
    await press('Tab');
    await type('Rome');
    await press('Enter');
    expect(isFree.calls.map(({ value, signal }) => [value, signal.aborted])).to.eql([
      ['al', true],
      ['bo', false],
    ]);
    expect(heard('submit')).to.eql([]);
    isFree.calls[1].resolve(true);
    expect([await posted(), isFree.calls.length]).to.eql([['user=bo&city=Rome'], 2]);
  });

  it('takes rule sets from the form, or from the button', async () => {
    const buttons = '<lumeo-button id="draft" type="submit" data-rule-sets="">Draft</lumeo-button>';
    const { $, form, message, posted } = await mountForm(field('Title', 'title') + buttons, 'rule-sets="publish"');
    form.validator = createValidator((rules) => rules.ruleSet('publish', () => rules.ruleFor('title').notEmpty()));
    await click($('#go'));
    expect(message('title')).to.equal('Title must be filled in.');
    await click($('#draft'));
    expect([await posted(), message('title')]).to.eql([['title='], '']);
    form.selector = () => false;
    expect(await form.validate({ ruleSets: ['*'] })).to.equal(true);
  });

  it('shows warnings and infos in their own colours, and sends anyway', async () => {
    const page = await mountForm(PAIR + field('Other', 'other', 'error="Wrong"'));
    page.form.validator = () => ({
      password: { message: 'Weak', severity: 'warning' },
      repeat: { message: 'Optional', severity: 'info' },
      '': { message: 'Closing soon', severity: 'warning' },
    });
    await click(page.$('#go'));
    await page.posted();
    const colours = ['password', 'repeat', 'other'].map(
      (name) => getComputedStyle(page.field(name).shadowRoot.querySelector('[part~=message]')).color,
    );
    expect([new Set(colours).size, page.form.controller.errors]).to.eql([3, {}]);
    expect(visibleText(page.form)).to.match(/^Closing soon Password Weak Repeat Optional/);
  });

  it('is found by a name that is registered later, and blocks until then', async () => {
    const { $, form, heard, posted } = await mountForm(field('A', 'a'), 'validator="late"');
    expect(errors).to.eql([]);
    await click($('#go'));
    expect([heard('submit').length, errors.length]).to.eql([0, 1]);
    expect(visibleText(form)).to.contain('No validator is registered as "late"');
    registerValidator('late', () => ({}));
    await settled();
    await click($('#go'));
    expect(await posted()).to.eql(['a=']);
  });

  for (const [how, fail] of Object.entries({
    throws: () => {
      throw new Error('Broken');
    },
    rejects: () => Promise.reject(new Error('Broken')),
  })) {
    it(`that ${how} ends in a message, and the form can be sent once it works`, async () => {
      const { $, form, control, heard, posted } = await mountForm(field('A', 'a'));
      let isBroken = true;
      form.validator = () => (isBroken ? fail() : {});
      await fill(control('a'), 'kept');
      await click($('#go'));
      await until(() => heard('lumeo-invalid-submit').length);
      expect(visibleText(form)).to.contain('The form could not be checked. Try again.');
      expect(errors.join()).to.contain('Broken');
      isBroken = false;
      await click($('#go'));
      expect(await posted()).to.eql(['a=kept']);
    });
  }

  it('that is a new closure at each render neither loops nor asks again', async () => {
    const { form, control, heard } = await mountForm(field('A', 'a'));
    const check = heldCheck();
    const render = () => (form.validator = async (model) => check(model.a));
    render();
    form.controller.subscribe(render);
    await fill(control('a'), 'x');
    await press('Enter');
    expect(check.calls.length).to.equal(1);
    check.calls[0].resolve({});
    await until(() => heard('submit').length);
  });
});

describe('the language of messages', () => {
  it('follows the nearest lang, also when it or its file comes later', async () => {
    const { page, form, field: fieldOf, message } = await mountForm(field('Name', 'a', 'required') + field('Ort', 'b'));
    form.validator = createValidator((rules) => rules.ruleFor('b').notEmpty());
    await form.validate();
    page.lang = 'de-AT';
    await settled();
    expect(message('a')).to.equal('Name must be filled in.');
    await import('../../../src/messages/locales/de.js');
    await settled();
    expect([message('a'), message('b')]).to.eql(['„Name“ muss ausgefüllt werden.', '„Ort“ muss ausgefüllt werden.']);
    fieldOf('b').lang = 'en';
    await settled();
    expect(message('b')).to.equal('Ort must be filled in.');
  });
});
