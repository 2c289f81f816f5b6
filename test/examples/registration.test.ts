import { expect, fixture } from '@open-wc/testing';
import { endpoint } from '../support/endpoint.js';
import { press, type } from '../support/person.js';
import { until } from '../support/waiting.js';

/** Opens the demo's own page, which runs on the built library, and has it post to the test's server. */
async function openRegistration(reply) {
  const server = await endpoint(reply);
  const frame = await fixture('<iframe src="/demo/pages/register.html" width="600" height="560"></iframe>');
  const $ = (selector) => frame.contentDocument.querySelector(selector);
  const form = await until(() => $('lumeo-form')?.validator && $('lumeo-form'));
  form.action = server.url;
  $('nav a').focus();
  const toastText = () => $('lumeo-toaster')?.shadowRoot.querySelector('[part~=toast]')?.textContent ?? '';
  return {
    server,
    form,
    focused: () => frame.contentDocument.activeElement,
    toast: (title) => until(() => toastText().startsWith(title) && toastText()),
  };
}

/** From the name to the Register button. */
async function fillIn() {
  await type('Ada Park');
  await press('Tab');
  await type('ada@example.com');
  await press('Tab');
  await type('correct horse');
  await press('Tab', 'Tab', 'Enter', 'd', 'e', 'v', 'Enter', 'Tab');
  await type('2/28/2028');
  // On to the calendar's button, and a day further in the calendar.
  await press('Tab', 'Enter', 'ArrowRight', 'Enter');
  await press('Tab', ' ', 'Tab');
}

describe('the registration example, by keyboard alone', () => {
  it('is refused while empty, then filled in and sent', async () => {
    const { server, form, focused, toast } = await openRegistration({ status: 204 });
    await press('Tab', 'Enter');
    await toast('Not registered');
    expect(Object.keys(form.controller.errors)).to.eql(['name', 'email', 'password', 'role', 'startDate', 'terms']);
    expect(focused().name).to.equal('name');

    await fillIn();
    expect(focused().type).to.equal('submit');
    await press('Enter');
    expect(await toast('Registered')).to.include('Welcome, Ada Park.');
    expect((await server.requests()).map(({ body }) => body)).to.eql([
      'name=Ada+Park&email=ada%40example.com&password=correct+horse&role=developer&startDate=2028-02-29&terms=on',
    ]);
  });

  it('claims no more than it knows when the connection is cut after the post', async () => {
    const { toast } = await openRegistration({ drop: true });
    await press('Tab');
    await fillIn();
    await press('Enter');
    expect(await toast('You may be registered')).to.include('may have arrived');
  });

  it('shows the server’s refusal, and is emptied by Reset', async () => {
    const { form, focused, toast } = await openRegistration({ status: 422, json: { errors: { email: ['Taken.'] } } });
    await press('Tab');
    await fillIn();
    await press(' ');
    expect(await toast('Not registered')).to.include('Taken.');
    await until(() => focused().name === 'email');

    await press(...Array(8).fill('Tab'));
    expect(focused().type).to.equal('reset');
    await press('Enter');
    expect({ ...form.model }).to.eql({ name: '', email: '', password: '', role: '', startDate: null, terms: false });
    expect(Object.keys(form.controller.errors)).to.eql([]);
  });
});
