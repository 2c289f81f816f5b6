import { expect } from '@open-wc/testing';
import { formContext } from '../../../src/entries/lite.js';
import { ContextEvent } from '@lit/context';
import { heldCheck, messageIn, mount } from '../../support/form-page.js';
import { click, fill, focusedElement, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

const NAME = '<lumeo-form-field label="Name" required><input name="name"></lumeo-form-field>';

describe('an island inside a page-wide form', () => {
  const MARKUP = `<form id="page" SEND><input name="q" value="1">
    <lumeo-form SEND>${NAME}<lumeo-button type="submit">Join</lumeo-button></lumeo-form>
    <input name="r" value="2"><button id="search">Search</button></form>`;

  for (const isReparsed of [false, true]) {
    async function mountIsland() {
      const page = await mount(MARKUP);
      if (isReparsed) page.page.innerHTML = `${page.page.innerHTML}`;
      await settled();
      expect(page.page.querySelectorAll('form').length).to.equal(2);
      return page;
    }
    const when = isReparsed ? ' after the page is serialised and parsed' : '';

    it(`submits only itself${when}`, async () => {
      const { control, posted } = await mountIsland();
      await fill(control('name'), 'Al');
      await press('Enter');
      expect(await posted()).to.eql(['name=Al']);
    });

    it(`does not block or join the page’s form${when}`, async () => {
      const { $, posted } = await mountIsland();
      await click($('#search'));
      expect(await posted()).to.eql(['q=1&r=2']);
    });
  }

  it('puts back its form when the host removes it, and takes it along when it leaves', async () => {
    const { page, form, control } = await mount(MARKUP);
    form.form.remove();
    await settled();
    expect(control('name').form.isConnected).to.equal(true);
    form.remove();
    expect(page.querySelectorAll('form').length).to.equal(1);
  });
});

describe('finding the form', () => {
  it('switches to a <form> that is parsed later', async () => {
    const { $, page, form } = await mount('<lumeo-form></lumeo-form>');
    form.insertAdjacentHTML('afterbegin', `<form id="late">${NAME}</form>`);
    await settled();
    expect([form.form, page.querySelectorAll('form').length, form.checkValidity()]).to.eql([$('#late'), 1, false]);
  });

  it('follows a form that is replaced, and gives it back as it was', async () => {
    const { $, form } = await mount('<form id="far"></form><lumeo-form for="far" method="post"></lumeo-form>');
    $('#far').outerHTML = `<form id="far" method="get">${NAME}</form>`;
    await settled();
    expect([form.model, $('#far').method, $('#far').noValidate]).to.eql([{ name: '' }, 'post', true]);
    form.remove();
    await settled();
    expect([$('#far').method, $('#far').noValidate, $('#far').checkValidity()]).to.eql(['get', false, false]);
  });

  it('takes a control that points at it from outside, and leaves one that points away', async () => {
    const { form } =
      await mount(`<lumeo-form><form id="ours"><input name="away" form="theirs" required></form></lumeo-form>
      <form id="theirs"></form><input name="outside" form="ours" value="1">`);
    expect([form.model, form.checkValidity()]).to.eql([{ outside: '1' }, true]);
  });

  it('provides its controller through context', async () => {
    const { form, control } = await mount(`<lumeo-form>${NAME}</lumeo-form>`);
    let answer;
    control('name').dispatchEvent(new ContextEvent(formContext, control('name'), (value) => (answer = value)));
    expect(answer).to.equal(form.controller);
  });

  for (const [open, close] of [
    ['<lumeo-form SEND>', '</lumeo-form>'],
    ['<lumeo-form><form SEND>', '</form></lumeo-form>'],
  ]) {
    it(`is not confused by controls named after a form’s members in ${open}`, async () => {
      const names = [
        'action',
        'id',
        'method',
        'reset',
        'elements',
        'length',
        'submit',
        'requestSubmit',
        'children',
        'remove',
      ];
      const { $, form, control, field, posted } = await mount(
        `${open}${NAME}${names.map((name) => `<input name="${name}" value="1">`).join('')}<button type="reset">Reset</button>${close}`,
      );
      control('id').value = '2';
      await click($('button'));
      control('name').value = 'Al';
      field('name').asyncValidator = async () => null;
      form.requestSubmit();
      expect(await posted()).to.eql([`name=Al&${names.map((name) => `${name}=1`).join('&')}`]);
    });
  }
});

describe('a field without a <lumeo-form>', () => {
  it('shows its errors in no form at all', async () => {
    const { control, message } = await mount(`${NAME}<button>Next</button>`);
    await fill(control('name'), ' ');
    await press('Tab');
    expect(message('name')).to.equal('Name must be filled in.');
  });

  it('blocks a plain form, which then waits for its check', async () => {
    const { $, field, control, message, heard, posted } = await mount(
      `<form SEND>${NAME}<button name="do" value="go">Go</button></form>`,
    );
    const check = (field('name').asyncValidator = heldCheck());
    expect($('form').checkValidity()).to.equal(false);
    await settled();
    expect(message('name')).to.equal('');
    await click($('button'));
    expect([message('name'), focusedElement()]).to.eql(['Name must be filled in.', control('name')]);
    await fill(control('name'), 'Al');
    await press('Enter');
    expect(heard('submit')).to.eql([]);
    check.calls[0].resolve();
    expect(await posted()).to.eql(['name=Al&do=go']);
  });
});

describe('loading', function () {
  // The entries must share their modules, so these come one by one, and the first case waits for each to be compiled.
  this.timeout(60_000);
  const MARKUP = `<lumeo-form><lumeo-form-summary></lumeo-form-summary><lumeo-form-field required>
    <lumeo-form-label>Name</lumeo-form-label><lumeo-input name="name"></lumeo-input><lumeo-form-message></lumeo-form-message>
    </lumeo-form-field></lumeo-form>`;
  const ORDER = ['form', 'form-summary', 'form-field', 'form-label', 'form-message', 'input'];

  for (const order of [
    ORDER,
    ORDER.toReversed(),
    ['form-field', 'input', 'form-message', 'form', 'form-label', 'form-summary'],
  ]) {
    it(`keeps early and later properties when elements are defined as ${order.join(', ')}`, async () => {
      const { $ } = await mount('<iframe id="fresh"></iframe>');
      const frame = $('#fresh');
      frame.srcdoc = MARKUP;
      const form = await until(() => frame.contentDocument.querySelector('lumeo-form'));
      const find = (tag) => form.querySelector(tag);
      form.model = { name: 'early' };
      form.validator = ({ name }) => ({ name: `${name} by the first` });
      for (const name of order) {
        await frame.contentWindow.eval(`import('/src/entries/elements/${name}.ts')`);
        await settled();
      }
      form.requestSubmit();
      await settled();
      expect([messageIn(find('lumeo-form-message')), messageIn(find('lumeo-form-field'))]).to.eql([
        'early by the first',
        '',
      ]);
      expect(find('lumeo-form-summary').shadowRoot.querySelector('a').textContent).to.equal('Name: early by the first');
      form.model = { name: 'later' };
      form.validator = ({ name }) => ({ name: `${name} by the second` });
      await form.validate();
      expect([form.controller.errors, find('lumeo-input').validationMessage]).to.eql([
        { name: ['later by the second'] },
        'later by the second',
      ]);
    });
  }
});
