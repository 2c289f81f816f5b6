import { expect } from '@open-wc/testing';
import { mount, visibleText } from '../../support/form-page.js';
import { until } from '../../support/waiting.js';

const NAMES = ['email', 'fullName', 'address.postalCode', 'items[0].quantity', 'items[1].quantity'];
const ORDER = `<lumeo-form enhance action="URL" method="post">
  ${NAMES.map((name) => `<lumeo-form-field label="Field"><input name="${name}"></lumeo-form-field>`).join('')}
  <p slot="success">Thanks</p></lumeo-form>`;

/** What the form says first for a status, whatever the server says. */
const OWN_WORDS = {
  401: /^Sign in/,
  403: /permission/,
  413: /too large/,
  429: /too many attempts/,
  ...Object.fromEntries([500, 502, 503, 504].map((status) => [status, /may have arrived/])),
};

/** Errors about a path that has no control, which the form names. */
const NAMED_AT_THE_TOP = { 'drf-list-level.json': ['Items: This list may not be empty.'] };

const samples = await (await fetch('/reply-samples')).json();

describe('replies of real frameworks, sent by a server to a form', () => {
  it('are all here', () => expect(Object.keys(samples).length).to.be.at.least(53));

  for (const [file, { status, contentType, headers, body, expect: wanted }] of Object.entries(samples)) {
    it(file, async () => {
      const { form, heard, message } = await mount(ORDER, {
        status,
        headers: { ...headers, ...(contentType && { 'content-type': contentType }) },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      });
      form.requestSubmit();
      const { type } = await until(() => heard('lumeo-submit-success')[0] ?? heard('lumeo-submit-error')[0]);
      expect(type === 'lumeo-submit-success').to.equal(wanted.ok);
      expect(visibleText(form).includes('Thanks')).to.equal(wanted.ok);
      for (const name of NAMES) {
        expect(form.controller.getFieldErrors(name)).to.eql(wanted.fields[name] ?? []);
        expect(message(name)).to.equal(wanted.fields[name]?.[0] ?? '');
      }
      const onForm = [...form.shadowRoot.querySelectorAll('[part~=message]')].map((row) => row.textContent);
      const isWordless = !wanted.ok && !wanted.form.length && !Object.keys(wanted.fields).length;
      const own = OWN_WORDS[status];
      if (own) expect(onForm.shift()).to.match(own);
      if (isWordless && !own) expect(onForm.length).to.equal(1);
      else expect(onForm).to.have.members(NAMED_AT_THE_TOP[file] ?? wanted.form);
    });
  }
});
