import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { captureConsole, heldCheck, mount, visibleText } from '../../support/form-page.js';
import { centreOf, click, fill, focusedElement, press, type } from '../../support/person.js';
import { deferred, settled, until } from '../../support/waiting.js';

const fields = (input) => `
  <lumeo-form-field label="Name" required><${input} name="name"></${input}></lumeo-form-field>
  <lumeo-form-field label="City"><${input} name="city"></${input}></lumeo-form-field>`;
const buttons = (button) => `
  <${button} id="save" type="submit" name="do" value="save">Save</${button}>
  <${button} id="publish" type="submit" name="do" value="publish">Publish</${button}>
  <${button} id="draft" type="submit" name="do" value="draft" formnovalidate>Draft</${button}>`;

const MODES = {
  'with a form of its own': (content) => `<lumeo-form SEND>${content}</lumeo-form>`,
  'around a form': (content) => `<lumeo-form><form SEND>${content}</form></lumeo-form>`,
  'for a form elsewhere': (content) => `<form id="far" SEND>${content}</form><lumeo-form for="far"></lumeo-form>`,
};

for (const [mode, wrap] of Object.entries(MODES)) {
  for (const [input, button] of [
    ['input', 'button'],
    ['lumeo-input', 'lumeo-button'],
  ]) {
    describe(`submitting ${mode}, with <${input}> and <${button}>`, () => {
      const mountForm = () => mount(wrap(fields(input) + buttons(button)));

      async function waitingForCheck() {
        const page = await mountForm();
        const check = (page.field('name').asyncValidator = heldCheck());
        await fill(page.control('name'), 'Al');
        await click(page.$('#publish'));
        return { ...page, check };
      }

      it('refuses an empty required field, shows why and moves focus; mending it sends nothing', async () => {
        const { $, control, message, heard, server } = await mountForm();
        await click($('#save'));
        expect(message('name')).to.equal('Name must be filled in.');
        expect(control('name').matches(':focus-within')).to.equal(true);
        expect(heard('lumeo-invalid-submit')[0].detail.errors).to.eql({ name: ['Name must be filled in.'] });
        await type('Al');
        expect(message('name')).to.equal('');
        expect(heard('submit')).to.eql([]);
        expect(await server.requests()).to.eql([]);
      });

      it('clicks the first button once on Enter, and sends once', async () => {
        const { $, control, heard, posted } = await mountForm();
        let clicks = 0;
        $('#save').addEventListener('click', () => clicks++);
        await fill(control('name'), 'Al');
        await press('Enter');
        expect(await posted()).to.eql(['name=Al&city=&do=save']);
        expect([clicks, heard('submit').length]).to.eql([1, 1]);
        expect(heard('lumeo-valid-submit')[0].detail.submitter).to.equal($('#save'));
      });

      it('sends nothing on Enter while the first button is disabled', async () => {
        const { $, control, heard } = await mountForm();
        $('#save').disabled = true;
        await fill(control('name'), 'Al');
        await press('Enter');
        expect(heard('lumeo-submit')).to.eql([]);
      });

      it('sends the clicked button once after a slow check passes, however often it is clicked', async () => {
        const { $, form, control, check, heard, posted } = await waitingForCheck();
        await click($('#save'));
        control('name').focus();
        await press('Enter');
        expect([form.controller.isSubmitting, heard('submit').length, check.calls.length]).to.eql([true, 0, 1]);
        check.calls[0].resolve();
        expect(await posted()).to.eql(['name=Al&city=&do=publish']);
        expect(heard('submit').map(({ submitter }) => submitter.value)).to.eql(['publish']);
        expect([heard('lumeo-submit').length, form.controller.submitCount]).to.eql([1, 1]);
      });

      for (const [what, spoil] of [
        ['disabled', (element) => (element.disabled = true)],
        ['rendered again', (element) => element.replaceWith(element.cloneNode(true))],
      ]) {
        it(`sends a button that is ${what} during the wait`, async () => {
          const { $, check, posted } = await waitingForCheck();
          spoil($('#publish'));
          check.calls[0].resolve();
          expect(await posted()).to.eql(['name=Al&city=&do=publish']);
        });
      }

      it('is refused by a slow check that fails', async () => {
        const { form, check, heard, message } = await waitingForCheck();
        check.calls[0].resolve('Taken');
        await until(() => heard('lumeo-invalid-submit').length);
        expect([message('name'), heard('submit').length, form.controller.isSubmitting]).to.eql(['Taken', 0, false]);
      });

      it('skips every check for formnovalidate', async () => {
        const { $, field, message, posted } = await mountForm();
        const check = (field('city').asyncValidator = heldCheck());
        await click($('#draft'));
        expect(await posted()).to.eql(['name=&city=&do=draft']);
        expect([message('name'), check.calls.length]).to.eql(['', 0]);
      });
    });
  }
}

describe('an attempt', () => {
  const errors = captureConsole('error');
  const mountForm = (attributes = 'SEND') =>
    mount(
      `<lumeo-form ${attributes}>${fields('input').replace('name="name"', 'name="name" value="Al"')}${buttons('button')}</lumeo-form>`,
    );

  it('is called off by an edit during the wait', async () => {
    const { $, form, field, control, heard } = await mountForm();
    const check = (field('name').asyncValidator = heldCheck());
    await click($('#save'));
    await fill(control('city'), 'Ro');
    check.calls[0].resolve();
    await settled();
    expect([heard('submit').length, form.controller.isSubmitting]).to.eql([0, false]);
  });

  it('checks again a value that a script changed during the wait', async () => {
    const { $, field, control, heard, posted } = await mountForm();
    const check = (field('name').asyncValidator = heldCheck());
    await click($('#save'));
    control('name').value = 'Bo';
    check.calls[0].resolve();
    const second = await until(() => check.calls[1]);
    expect([second.value, heard('submit').length]).to.eql(['Bo', 0]);
    second.resolve();
    expect(await posted()).to.eql(['name=Bo&city=&do=save']);
  });

  it('can be cancelled before validation', async () => {
    const { $, form, control, message, heard } = await mountForm();
    form.addEventListener('lumeo-submit', (event) => event.preventDefault());
    control('name').value = '';
    await click($('#save'));
    expect([message('name'), heard('submit').length, heard('lumeo-invalid-submit').length]).to.eql(['', 0, 0]);
  });

  it('is hidden from the page when a handler cancels it', async () => {
    const { $, form, heard } = await mountForm();
    form.addEventListener('lumeo-valid-submit', (event) => event.preventDefault());
    await click($('#save'));
    const { model, formData } = heard('lumeo-valid-submit')[0].detail;
    expect([model, [...formData.keys()]]).to.eql([{ name: 'Al', city: '' }, ['name', 'city', 'do']]);
    expect([heard('submit').length, form.controller.isSubmitting]).to.eql([0, false]);
  });

  it('is busy until the promise of respondWith settles, and runs its handler once', async () => {
    const { $, form, heard } = await mountForm();
    const saving = deferred();
    form.addEventListener('lumeo-valid-submit', ({ detail }) => detail.respondWith(saving.promise));
    await click($('#save'));
    await click($('#save'));
    expect(form.matches(':state(submitting)') && $('#save').hasAttribute('data-lumeo-busy')).to.equal(true);
    saving.resolve({ id: 7 });
    await settled();
    expect([heard('lumeo-valid-submit').length, heard('submit').length]).to.eql([1, 0]);
    expect(heard('lumeo-submit-success')[0].detail.body).to.eql({ id: 7 });
    expect(form.matches(':state(submitting)') || $('#save').hasAttribute('data-lumeo-busy')).to.equal(false);
  });

  for (const [how, fail] of [
    ['rejects', ({ detail }) => detail.respondWith(Promise.reject(new Error('Disk full')))],
    [
      'throws',
      () => {
        throw new Error('Disk full');
      },
    ],
  ]) {
    it(`ends in a message and can be repeated when its handler ${how}`, async () => {
      const { $, form, heard, posted } = await mountForm();
      // The runner would count the listener's exception against the test.
      const silence = (event) => event.preventDefault();
      const { onerror } = window;
      window.onerror = null;
      addEventListener('error', silence);
      form.addEventListener('lumeo-valid-submit', fail, { once: true });
      await click($('#save'));
      removeEventListener('error', silence);
      window.onerror = onerror;
      expect(visibleText(form)).to.contain('Something went wrong');
      expect([heard('submit').length, errors.join()]).to.satisfy(
        ([count, logged]) => !count && logged.includes('Disk full'),
      );
      await click($('#save'));
      expect(await posted()).to.eql(['name=Al&city=&do=save']);
      expect(visibleText(form)).not.to.contain('Something went wrong');
    });
  }

  it('stays busy after a native submission until the next edit', async () => {
    const { form, control, heard } = await mountForm();
    form.requestSubmit();
    form.requestSubmit();
    expect([heard('submit').length, form.controller.isSubmitting]).to.eql([1, true]);
    await fill(control('city'), 'R');
    expect(form.controller.isSubmitting).to.equal(false);
  });

  it('frees the form at once when a listener of the page cancels the native submission', async () => {
    const { page, form, heard } = await mountForm();
    page.addEventListener('submit', (event) => event.preventDefault());
    form.requestSubmit();
    expect(form.controller.isSubmitting).to.equal(false);
    form.requestSubmit();
    expect(heard('submit').length).to.equal(2);
  });

  it('does not navigate without an action or a method', async () => {
    const { $, heard } = await mountForm('');
    await click($('#save'));
    expect(heard('submit').map((event) => event.defaultPrevented)).to.eql([true]);
  });
});

describe('a press on a button', () => {
  async function pressNearEdge(button) {
    const [x] = centreOf(button);
    const { top } = button.getBoundingClientRect();
    let clicks = 0;
    button.addEventListener('click', () => clicks++);
    await sendMouse({ type: 'move', position: [x, Math.ceil(top) + 3] });
    await sendMouse({ type: 'down' });
    await settled();
    const moved = button.getBoundingClientRect().top - top;
    await sendMouse({ type: 'up' });
    await settled();
    return { moved, clicks };
  }

  it('lands although the blur brings an error', async () => {
    const { $, control, message } = await mount(`<lumeo-form>
      <lumeo-form-field label="Email"><input name="email" type="email"></lumeo-form-field>
      <button type="button">Cancel</button></lumeo-form>`);
    await fill(control('email'), 'a');
    expect(await pressNearEdge($('button'))).to.eql({ moved: 0, clicks: 1 });
    expect(message('email')).to.contain('must be an email address');
  });

  it('lands although the blur clears an error', async () => {
    const { $, form, control, heard, message } = await mount(
      `<lumeo-form>${fields('input')}<button>Save</button></lumeo-form>`,
    );
    await form.validate();
    control('name').focus();
    control('name').value = 'Al';
    expect(await pressNearEdge($('button'))).to.eql({ moved: 0, clicks: 1 });
    expect([heard('submit').length, message('name')]).to.eql([1, '']);
  });
});

describe('reportValidity and checkValidity', () => {
  it('go by what is known now, and only the first shows it', async () => {
    const { form, field, control, message } = await mount(`<lumeo-form>${fields('input')}</lumeo-form>`);
    const check = (field('city').asyncValidator = heldCheck());
    expect(form.checkValidity()).to.equal(false);
    await settled();
    expect(message('name')).to.equal('');
    expect(form.reportValidity()).to.equal(false);
    expect([message('name'), focusedElement()]).to.eql(['Name must be filled in.', control('name')]);
    control('name').value = 'Al';
    expect([form.checkValidity(), check.calls.length]).to.eql([true, 0]);
  });
});
