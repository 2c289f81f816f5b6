import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { endpoint } from '../../support/endpoint.js';
import { captureConsole, heldCheck, mount } from '../../support/form-page.js';
import { centreOf, click, fill, press } from '../../support/person.js';
import { until } from '../../support/waiting.js';

const form = (settings = '') => `<lumeo-form enhance action="URL" method="post">
  <lumeo-form-field label="Name" required ${settings}><lumeo-input name="name"></lumeo-input></lumeo-form-field>
  <lumeo-button type="submit" id="save">Save</lumeo-button>
  <lumeo-button type="submit" id="draft" formnovalidate>Draft</lumeo-button></lumeo-form>`;

describe('a second attempt', () => {
  captureConsole('error');

  it('is checked in full after a draft that skipped the checks', async () => {
    const { $, field, message, heard, posted } = await mount(form());
    const check = (field('name').asyncValidator = heldCheck());
    await click($('#draft'));
    await until(() => heard('lumeo-submit-success').length);
    expect([message('name'), check.calls]).to.eql(['', []]);
    await click($('#save'));
    expect([message('name'), await posted()]).to.eql(['Name must be filled in.', ['name=']]);
  });

  it('by double click or Enter counts neither during a slow check nor during the request', async () => {
    const { $, form: host, field, control, server, heard, posted } = await mount(form(), null);
    const check = (field('name').asyncValidator = heldCheck());
    async function insist() {
      const position = centreOf($('#save'));
      for (const type of ['click', 'click']) await sendMouse({ type, position });
      control('name').focus();
      await press('Enter');
      expect(host.controller.isSubmitting).to.equal(true);
    }
    await fill(control('name'), 'Al');
    await insist();
    check.calls[0].resolve();
    const request = await server.request();
    await insist();
    await request.answer({ status: 204 });
    await until(() => !host.controller.isSubmitting);
    expect([await posted(), heard('lumeo-valid-submit').length, check.calls.length]).to.eql([['name=Al'], 1, 1]);
  });

  it('goes through once a check that answered 500 has recovered', async () => {
    const checker = await endpoint({ status: 500 });
    const { form: host, control, message, heard, posted } = await mount(form(`async-validator-url="${checker.url}"`));
    await fill(control('name'), 'Al');
    await press('Enter');
    await until(() => heard('lumeo-invalid-submit').length);
    const { isSubmitting, isAnyFieldValidating } = host.controller;
    expect([message('name'), isSubmitting, isAnyFieldValidating]).to.eql([
      'Name could not be checked. Try again.',
      false,
      false,
    ]);
    await checker.alwaysAnswer({ json: true });
    await press('Enter');
    expect([await posted(), message('name')]).to.eql([['name=Al'], '']);
  });
});
