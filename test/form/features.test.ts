import { expect } from '@open-wc/testing';
import { useInEveryForm } from '../../src/form/form-feature.js';
import { captureConsole, mount, visibleText } from '../support/form-page.js';
import { click, doubleClick, fill, focusedElement, press } from '../support/person.js';
import { deferred, settled, until } from '../support/waiting.js';

const FIELDS = `<lumeo-form-field label="Name"><input name="name"></lumeo-form-field><button name="do" value="go">Go</button>`;
const mountForm = (attributes = '') => mount(`<lumeo-form SEND ${attributes}>${FIELDS}</lumeo-form>`);

/** A feature whose work holds the form until the test ends it. */
function slowFeature(before) {
  const done = deferred();
  let work = done.promise;
  return {
    name: 'slow',
    pendingWork: (purpose) => (purpose === before ? work : undefined),
    finish(mayGoOn) {
      work = undefined;
      done.resolve(mayGoOn);
    },
  };
}

describe('a feature', () => {
  const errors = captureConsole('error');

  it('adds to what another has done to a field, and leaves no trace once it is taken off', async () => {
    const { form, control, message } = await mountForm();
    const refusing = (word) => ({
      name: word,
      checkValue: (found, { path }, value) => (value === word ? { path, message: `Not ${word}.` } : found),
    });
    const removeFirst = form.controller.use(refusing('one'));
    form.controller.use(refusing('two'));
    for (const word of ['two', 'one']) {
      await fill(control('name'), word);
      await form.validate();
      await settled();
      expect(message('name')).to.equal(`Not ${word}.`);
    }
    removeFirst();
    await settled();
    expect([message('name'), form.checkValidity()]).to.eql(['', true]);
  });

  it('can take a submit for something else, such as a next step', async () => {
    const { form, control, heard, posted } = await mountForm();
    let stepsLeft = 1;
    form.controller.use({ name: 'steps', interceptSubmit: () => stepsLeft-- > 0 });
    await fill(control('name'), 'Ada');
    await press('Enter');
    expect([heard('lumeo-submit').length, form.controller.submitCount]).to.eql([0, 0]);
    await press('Enter');
    expect(await posted()).to.eql(['name=Ada&do=go']);
  });

  it('hears of a new value before the page does, which may then send it', async () => {
    const { form, control, server } = await mountForm();
    form.addEventListener('lumeo-change', () => form.requestSubmit());
    await click(control('name'));
    await press('a');
    await server.request();
    await press('b');
    await until(async () => (await server.requests()).length > 1);
    expect((await server.requests()).map(({ body }) => body)).to.eql(['name=a', 'name=ab']);
  });

  it('can bring a field into sight before focus moves to its error', async () => {
    const { form, $, control } = await mount(`<lumeo-form SEND><div hidden>
      <lumeo-form-field label="Name" required><input name="name"></lumeo-form-field></div><button>Go</button></lumeo-form>`);
    form.controller.use({ name: 'steps', beforeFocus: () => ($('[hidden]:not(form,iframe)').hidden = false) });
    await click($('button'));
    expect(focusedElement()).to.equal(control('name'));
  });

  for (const before of ['checking', 'sending']) {
    it(`can hold a double click before ${before}, which then sends once with its button`, async () => {
      const { form, $, control, heard, posted } = await mountForm();
      const slow = slowFeature(before);
      form.controller.use(slow);
      await fill(control('name'), 'Ada');
      await doubleClick($('button'));
      expect([form.controller.isSubmitting, heard('lumeo-valid-submit').length]).to.eql([true, 0]);
      slow.finish(true);
      expect(await posted()).to.eql(['name=Ada&do=go']);
      expect(heard('lumeo-submit').length).to.equal(1);
    });

    it(`that holds a submit before ${before} lets the person back out`, async () => {
      const { form, $, heard } = await mountForm();
      const slow = slowFeature(before);
      form.controller.use(slow);
      await click($('button'));
      await press('Escape');
      slow.finish(true);
      await form.validate();
      await settled();
      expect([form.controller.isSubmitting, heard('lumeo-valid-submit').length]).to.eql([false, 0]);
    });
  }

  it('that holds a submit lets it go on, although its button has since stopped being a submit button', async () => {
    const { form, $, posted } = await mountForm();
    const slow = slowFeature('checking');
    form.controller.use(slow);
    await click($('button'));
    $('button').type = 'button';
    slow.finish(true);
    expect(await posted()).to.eql(['name=&do=go']);
  });

  it('can send the values another way', async () => {
    const { form, $, heard, server } = await mountForm();
    const sent = [];
    form.controller.use({
      name: 'socket',
      async send({ model }) {
        sent.push(model);
        return { outcome: 'accepted', findings: [] };
      },
    });
    await click($('button'));
    await until(() => heard('lumeo-submit-success').length);
    expect([sent, await server.requests()]).to.eql([[{ name: '' }], []]);
  });

  const HOOKS = ['afterScan', 'fieldOptions', 'checkValue', 'beforeValidate', 'interceptSubmit', 'pendingWork'];
  for (const hook of [...HOOKS, 'beforeSend', 'send']) {
    it(`that throws in ${hook} is named, and nothing is sent until it works`, async () => {
      const { form, $, control, heard, posted } = await mountForm();
      let isBroken = true;
      form.controller.use({
        name: 'moody',
        [hook](given) {
          if (isBroken) throw new Error('Broken');
          return ['fieldOptions', 'checkValue'].includes(hook) ? given : undefined;
        },
      });
      await fill(control('name'), 'Ada');
      await click($('button'));
      await until(() => heard('lumeo-invalid-submit').length + heard('lumeo-submit-error').length);
      await settled();
      expect(errors[0]).to.equal('Lumeo: the feature "moody" failed. Error: Broken');
      expect(visibleText(form)).to.include('The form could not be checked.');
      expect(heard('submit').filter((event) => !event.defaultPrevented)).to.eql([]);
      isBroken = false;
      await click(control('name'));
      await press('Enter');
      expect(await posted()).to.eql(['name=Ada&do=go']);
      expect(visibleText(form)).to.equal('Name Go');
    });
  }

  it('that is for every form reaches one that exists already, and listens only while that is on the page', async () => {
    const { form, page } = await mountForm('id="early"');
    const signals = [];
    const create = ({ element }) => element === form && { name: 'late', attached: (signal) => signals.push(signal) };
    useInEveryForm('late', create);
    useInEveryForm('late', create);
    await settled();
    form.remove();
    page.append(form);
    await settled();
    expect(signals.map(({ aborted }) => aborted)).to.eql([true, false]);
  });

  it('that throws as it is made blocks its form, and is made again at the next attempt', async () => {
    const { form, $, control, heard, posted } = await mountForm();
    let isBroken = true;
    useInEveryForm('unmade', ({ element }) => {
      if (element === form && isBroken) throw new Error('Broken');
    });
    await click($('button'));
    expect([heard('lumeo-invalid-submit').length, errors[0]]).to.eql([
      1,
      'Lumeo: the feature "unmade" failed. Error: Broken',
    ]);
    isBroken = false;
    await click(control('name'));
    await press('Enter');
    expect(await posted()).to.eql(['name=&do=go']);
  });
});
