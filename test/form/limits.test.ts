import { expect } from '@open-wc/testing';
import { createValidator } from '../../src/entries/validation.js';
import { captureConsole, mount, visibleText } from '../support/form-page.js';
import { click, fill } from '../support/person.js';
import { until } from '../support/waiting.js';

const field = (name, settings = '') =>
  `<lumeo-form-field label="Word" ${settings}><input name="${name}" value="typed"></lumeo-form-field>`;
const jsonForm = (fields) =>
  `<lumeo-form action="URL" enhance enctype="application/json">${fields}<button>Send</button></lumeo-form>`;
const jsonReply = (status, body, type = 'application/json') => ({ status, body, headers: { 'content-type': type } });

describe('a name that a model cannot have', () => {
  const warnings = captureConsole('warn');
  for (const [name, cause] of [
    [`a${'.a'.repeat(32)}`, 'path depth limit of 32'],
    ['__proto__', '"__proto__" is reserved'],
    ['a[__proto__][planted]', '"__proto__" is reserved'],
  ]) {
    it(`${name} is refused by name, and the other fields work`, async () => {
      const { form, $, posted } = await mount(jsonForm(field(name) + field('b')));
      expect(warnings.join()).to.contain(name).and.contain(cause);
      expect(() => form.controller.setValue(name, 'x')).to.throw(RangeError, cause);
      await click($('button'));
      expect([await posted(), {}.planted]).to.eql([['{"b":"typed"}'], undefined]);
    });
  }

  it('reaches no prototype from a model or a reply', async () => {
    const { form } = await mount(jsonForm(field('a.b')));
    const planted = '{"__proto__":{"planted":["x"]},"a":{"b":"y","__proto__":{"planted":["x"]}}}';
    form.model = JSON.parse(planted);
    await form.controller.setServerErrors(JSON.parse(`{"errors":${planted}}`));
    expect([form.model, form.model.a.planted, {}.planted]).to.eql([{ a: { b: 'y' } }, undefined, undefined]);
  });
});

describe('a row that Rails has numbered by the clock', () => {
  const NEW_ROW = 'items[1734567890123][qty]';

  it('is sent in JSON beside the others, and gets its error', async () => {
    const reply = { status: 422, json: { errors: { items: { 1734567890123: { qty: ['Too few.'] } } } } };
    const { $, posted, message } = await mount(jsonForm(field('items[0][qty]') + field(NEW_ROW)), reply);
    await click($('button'));
    expect(await posted()).to.eql(['{"items":{"0":{"qty":"typed"},"1734567890123":{"qty":"typed"}}}']);
    await until(() => message(NEW_ROW));
    expect([message('items[0][qty]'), message(NEW_ROW)]).to.eql(['', 'Too few.']);
  });

  it('is an unsaved change, and leaves a list behind when it goes', async () => {
    const { form } = await mount(jsonForm(field('items[0][qty]')));
    form.insertAdjacentHTML('beforeend', field(NEW_ROW));
    form.controller.setValue(NEW_ROW, '2');
    expect(form.controller.changedValues).to.eql({ items: { 0: { qty: 'typed' }, 1734567890123: { qty: '2' } } });
    form.lastElementChild.remove();
    expect(form.model).to.eql({ items: [{ qty: 'typed' }] });
    expect(form.controller.hasUnsavedChanges).to.equal(false);
  });
});

describe('a name that every object has, or in another script', () => {
  for (const name of ['constructor', 'toString', 'valueOf', 'hasOwnProperty', 'then', 'a.toString', 'prénom', '名前']) {
    it(`${name} is checked, sent, refused by the server and reset like any other`, async () => {
      const reply = { status: 422, json: { errors: { [name]: ['Déjà pris.'] } } };
      const { form, $, control, message, posted } = await mount(jsonForm(field(name)), reply);
      form.validator = createValidator((v) => v.ruleFor(name).minimumLength(3).withMessage('{value} is short.'));
      await fill(control(name), 'Z');
      await click($('button'));
      expect(message(name)).to.equal('Z is short.');
      await fill(control(name), 'Zoë');
      await click($('button'));
      const [body] = await posted();
      expect(name.split('.').reduce((parent, key) => parent[key], JSON.parse(body))).to.equal('Zoë');
      await until(() => message(name) === 'Déjà pris.');
      form.reset();
      expect([control(name).value, Object.keys(form.controller.errors)]).to.eql(['typed', []]);
    });
  }
});

describe('a reply past a limit', () => {
  for (const [words, body] of [
    ['5 MB limit', `"${'x'.repeat(5_000_000)}"`],
    ['100,000 entries', `[${'"No.",'.repeat(100_000)}"No."]`],
    ['70 levels', `${'['.repeat(100_000)}${']'.repeat(100_000)}`],
  ]) {
    it(`names the ${words}, and keeps what was typed`, async () => {
      const { form, $, control } = await mount(jsonForm(field('a')), jsonReply(422, body));
      await click($('button'));
      await until(() => visibleText(form).includes(words));
      expect([control('a').value, form.controller.isSubmitting]).to.eql(['typed', false]);
    });
  }
});

describe('an answer to async-validator-url', () => {
  const logged = captureConsole('error');
  async function errorsAfter(reply) {
    const { form } = await mount(`<lumeo-form>${field('a', 'async-validator-url="URL"')}</lumeo-form>`, reply);
    await form.validate();
    return form.controller.getFieldErrors('a');
  }

  it('is read past a byte-order mark and a line end, whatever its media type', async () => {
    expect(await errorsAfter(jsonReply(200, '\uFEFFtrue\r\n', 'Text/HTML'))).to.eql([]);
  });

  it('is read in the charset that it declares', async () => {
    // These are the UTF-8 bytes of "é", so the text shows which charset was used.
    expect(await errorsAfter(jsonReply(200, '"é"', 'Application/JSON; Charset=ISO-8859-1'))).to.eql(['Ã©']);
  });

  it('fails past the size limit, and names it', async () => {
    expect(`${await errorsAfter(jsonReply(200, `"${'x'.repeat(5_000_000)}"`))}`).to.contain('could not be checked');
    expect(logged.join()).to.contain('5 MB limit');
  });
});

describe('the wait after a native submit', () => {
  it('still ends for a form that was taken off the page and put back', async () => {
    const { page, form, $, posted } = await mount(`<lumeo-form SEND>${field('a')}<button>Send</button></lumeo-form>`);
    await click($('button'));
    await posted();
    form.remove();
    page.append(form);
    expect(form.controller.isSubmitting).to.equal(true);
    await until(() => !form.controller.isSubmitting);
  });
});
