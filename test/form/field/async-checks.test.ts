import { expect } from '@open-wc/testing';
import { endpoint } from '../../support/endpoint.js';
import { captureConsole, heldCheck, mount } from '../../support/form-page.js';
import { click, fill, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

const NEVER = 'async-validation-debounce-ms="600000"';
const AT_ONCE = 'async-validate-on="change" async-validation-debounce-ms="0"';

const mountField = (attributes) =>
  mount(`<lumeo-form SEND>
    <lumeo-form-field label="Username" ${attributes}><lumeo-input name="user" minlength="2"></lumeo-input></lumeo-form-field>
    <input name="team" aria-label="Team"><button>Join</button></lumeo-form>`);

describe('.asyncValidator', () => {
  const errors = captureConsole('error');

  async function withCheck(attributes = '') {
    const page = await mountField(attributes);
    const check = (page.field('user').asyncValidator = heldCheck());
    return { ...page, calls: check.calls, user: page.control('user'), userField: page.field('user') };
  }

  it('runs on leaving the field, with a spinner, and blocks through validity', async () => {
    const { form, user, userField, calls, message } = await withCheck();
    await fill(user, 'al');
    expect(calls).to.eql([]);
    await press('Tab');
    expect([calls.length, calls[0].value, calls[0].name, calls[0].model.user]).to.eql([1, 'al', 'user', 'al']);
    expect([
      userField.isValidating,
      form.controller.isAnyFieldValidating,
      userField.matches(':state(validating)'),
    ]).to.eql([true, true, true]);
    expect(userField.shadowRoot.querySelector('[part=spinner]').checkVisibility()).to.equal(true);
    calls[0].resolve('Taken');
    await settled();
    expect([message('user'), user.validationMessage, userField.isValidating]).to.eql(['Taken', 'Taken', false]);
    expect(userField.shadowRoot.querySelector('[part=spinner]')).to.equal(null);
  });

  it('waits until the sync rules pass', async () => {
    const { user, calls, message } = await withCheck(AT_ONCE);
    await fill(user, 'a');
    await press('Tab');
    expect([calls.length, message('user')]).to.eql([0, 'Username must be at least 2 characters.']);
  });

  it('is pending from the keystroke, and a submit starts it at once', async () => {
    const { user, userField, calls, heard } = await withCheck(`async-validate-on="change" ${NEVER}`);
    await fill(user, 'alba');
    expect([userField.isValidating, calls.length]).to.eql([true, 0]);
    await press('Enter');
    expect(calls.map(({ value }) => value)).to.eql(['alba']);
    calls[0].resolve('Taken');
    await until(() => heard('lumeo-invalid-submit').length);
    expect(heard('submit')).to.eql([]);
  });

  it('never lets a late answer touch a newer value', async () => {
    const { user, calls, message } = await withCheck(`required validate-on="change" ${AT_ONCE}`);
    await fill(user, 'al');
    await type('b');
    await until(() => calls[1]);
    calls[1].resolve();
    calls[0].resolve('Taken');
    await settled();
    expect([calls[0].signal.aborted, message('user')]).to.eql([true, '']);
    await type('a');
    await until(() => calls[2]);
    await fill(user, '');
    calls[2].resolve();
    await settled();
    expect(message('user')).to.equal('Username must be filled in.');
  });

  for (const [cause, act] of [
    ['a reset', ({ form }) => form.reset()],
    ['removing the field', ({ userField }) => userField.remove()],
    ['removing the form', ({ form }) => form.remove()],
    ['disabling the control', ({ user }) => (user.disabled = true)],
  ]) {
    it(`is aborted by ${cause}`, async () => {
      const page = await withCheck(AT_ONCE);
      await fill(page.user, 'al');
      const call = await until(() => page.calls[0]);
      act(page);
      await settled();
      call.resolve('Taken');
      await settled();
      const { isAnyFieldValidating, errors } = page.form.controller;
      expect([call.signal.aborted, isAnyFieldValidating, errors]).to.eql([true, false, {}]);
    });
  }

  it('is not asked again for a value that it has answered', async () => {
    const { $, user, calls, posted } = await withCheck();
    await fill(user, 'al');
    await press('Tab');
    calls[0].resolve();
    await fill($('[name=team]'), 'red');
    await click($('button'));
    expect([await posted(), calls.length]).to.eql([['user=al&team=red'], 1]);
  });

  it('is asked again when another value that it read changes', async () => {
    const { $, user, userField, message } = await mountField('async-validation-debounce-ms="0"').then((page) => ({
      ...page,
      user: page.control('user'),
      userField: page.field('user'),
    }));
    userField.asyncValidator = async (value, { model }) => (model.team === 'red' ? null : 'Taken in this team');
    await fill(user, 'al');
    await press('Tab');
    expect(message('user')).to.equal('Taken in this team');
    await fill($('[name=team]'), 'red');
    await until(() => !userField.isValidating);
    await settled();
    expect(message('user')).to.equal('');
  });

  it('keeps its answer on show when a host passes a new function, and asks that one at submit', async () => {
    const { $, user, userField, calls, message, posted } = await withCheck();
    await fill(user, 'al');
    await press('Tab');
    calls[0].resolve('Taken');
    await settled();
    userField.asyncValidator = async () => null;
    await settled();
    expect(message('user')).to.equal('Taken');
    await click($('button'));
    expect(await posted()).to.eql(['user=al&team=']);
  });

  it('says that it could not check when it rejects, and tries again at the next submit', async () => {
    const { form, user, calls, message, heard, posted } = await withCheck();
    await fill(user, 'al');
    await press('Enter');
    calls[0].reject(new Error('Down'));
    await until(() => heard('lumeo-invalid-submit').length);
    expect([message('user'), form.controller.isSubmitting]).to.eql([
      'Username could not be checked. Try again.',
      false,
    ]);
    expect(errors.join()).to.contain('Down');
    await press('Enter');
    calls[1].resolve();
    expect(await posted()).to.eql(['user=al&team=']);
  });

  it('times out', async () => {
    const { user, calls, message } = await withCheck('async-validation-timeout-ms="1"');
    await fill(user, 'al');
    await press('Tab');
    expect(await until(() => message('user'))).to.contain('could not be checked');
    expect(calls[0].signal.aborted).to.equal(true);
  });

  it('only warns of a failure under async-failure="warn"', async () => {
    const { form, user, userField, calls, posted } = await withCheck('async-failure="warn"');
    await fill(user, 'al');
    await press('Enter');
    calls[0].reject(new Error('Down'));
    expect(await posted()).to.eql(['user=al&team=']);
    expect([Object.keys(form.controller.warnings), userField.matches(':state(warning)')]).to.eql([['user'], true]);
  });

  it('does not take false for a pass', async () => {
    const { form, user, userField } = await withCheck();
    userField.asyncValidator = async () => false;
    user.value = 'al';
    expect(await form.validate()).to.equal(false);
    expect(errors.join()).to.contain('must give a message');
  });
});

describe('async-validator-url', () => {
  captureConsole('error');

  async function ask(reply, attributes = '') {
    const checker = await endpoint(reply);
    const page = await mountField(`async-validator-url="${checker.url}?site=1" ${attributes}`);
    page.control('user').value = 'a&b=é';
    const isValid = await page.form.validate();
    await settled();
    return { isValid, message: page.message('user'), query: (await checker.request()).query };
  }

  it('sends the name and value, and passes on true', async () => {
    expect(await ask({ json: true })).to.eql({ isValid: true, message: '', query: 'site=1&user=a%26b%3D%C3%A9' });
  });

  for (const [reply, message, attributes] of [
    [{ json: false }, 'Username was not accepted. Enter a different one.'],
    [{ json: false }, 'a&b=é is taken.', 'message-async="{value} is taken."'],
    [{ json: '<b>Taken</b>' }, '<b>Taken</b>'],
    [{ status: 500, json: true }, 'Username could not be checked. Try again.'],
    [{ json: { free: true } }, 'Username could not be checked. Try again.'],
    [{ body: '<html>' }, 'Username could not be checked. Try again.'],
  ]) {
    it(`shows "${message}" for ${JSON.stringify(reply)}`, async () => {
      expect(await ask(reply, attributes)).to.include({ isValid: false, message });
    });
  }

  it('is skipped while the field is empty', async () => {
    const checker = await endpoint({ json: false });
    const { form } = await mountField(`async-validator-url="${checker.url}"`);
    expect([await form.validate(), await checker.requests()]).to.eql([true, []]);
  });

  it('drops its request at the next edit', async () => {
    const checker = await endpoint();
    const { control } = await mountField(`async-validator-url="${checker.url}" ${AT_ONCE}`);
    await fill(control('user'), 'al');
    await checker.request();
    await press('Backspace');
    expect(await until(async () => (await checker.request()).aborted)).to.equal(true);
  });
});
