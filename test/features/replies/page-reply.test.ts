import { expect } from '@open-wc/testing';
import { mount, visibleText } from '../../support/form-page.js';
import { until } from '../../support/waiting.js';

const LIVE = `
  <div class="alert-danger">We close on Friday.</div>
  <style>.later { display: none }</style>
  <lumeo-form enhance action="URL" method="post">
    <lumeo-form-field label="Email"><input name="user[email]"></lumeo-form-field>
    <lumeo-form-field label="Full name"><input name="user[full_name]"></lumeo-form-field>
    <span class="later error">Fill this in.</span><p slot="success">Thanks</p>
  </lumeo-form>`;

const email = (attributes = '') => `<input name="user[email]" ${attributes}>`;
const name = (attributes = '') => `<input name="user[full_name]" ${attributes}>`;
const form = (content) => `<form><input type="hidden" name="token">${content}<button>Send</button></form>`;
const TAKEN = { 'user.email': ['Taken.'] };

// The pages are model-written from knowledge of each framework's templates, not captured from it.
const REFUSALS = {
  'Django, as divs': [
    form(`<ul class="errorlist nonfield"><li>Closed.</li></ul>
      <div><label>Email:</label><ul class="errorlist" id="id_email_error"><li>Taken.</li><li>Too long.</li></ul>
      ${email('aria-invalid="true" aria-describedby="id_email_error"')}</div><div><label>Name:</label>${name()}</div>`),
    { '': ['Closed.'], 'user.email': ['Taken.', 'Too long.'] },
  ],
  'Django 4, as paragraphs': [
    form(`<p>${name()}</p><ul class="errorlist"><li>Taken.</li></ul><p><label>Email:</label>${email()}</p>`),
    TAKEN,
  ],
  'Django, as a table': [
    form(`<table><tr><td colspan="2"><ul class="errorlist nonfield"><li>Closed.</li></ul></td></tr>
      <tr><th><label>Email</label></th><td><ul class="errorlist"><li>Taken.</li></ul>${email()}</td></tr>
      <tr><td>${name()}</td></tr></table>`),
    { '': ['Closed.'], ...TAKEN },
  ],
  ...Object.fromEntries(
    ['id="error_explanation"', 'style="color: red"'].map((box) => [
      `Rails, with ${box}`,
      [
        form(`<div ${box}><h2>2 errors prohibited this user from being saved:</h2>
          <ul><li>Full name can’t be blank</li><li>Account is locked</li></ul></div><div>${email()}</div>
          <div><div class="field_with_errors"><label>Full name</label></div><div class="field_with_errors">${name()}</div></div>`),
        { 'user.full_name': ['Full name can’t be blank'], '': ['Account is locked'] },
      ],
    ]),
  ),
  'Laravel with Bootstrap': [
    `<div class="alert alert-danger"><ul><li>Taken.</li></ul></div>` +
      form(`<div>${email('class="form-control is-invalid"')}<span class="invalid-feedback"><strong>Taken.</strong></span></div>
        <div>${name()}<div class="invalid-feedback">Not shown.</div></div><span class="later error">Fill this in.</span>`),
    TAKEN,
  ],
  'Laravel, with only a list above the form': [
    `<div class="alert alert-danger"><ul><li>Wrong password.</li></ul></div>${form(email() + name())}`,
    { '': ['Wrong password.'] },
  ],
  'Laravel Breeze': [
    form(`<div>${email()}<ul class="text-sm text-red-600"><li>Taken.</li></ul></div><div>${name()}</div>`),
    TAKEN,
  ],
  Razor: [
    form(`<div class="validation-summary-errors" data-valmsg-summary="true"><ul><li>Closed.</li><li>Taken.</li></ul></div>
      ${email('class="input-validation-error"')}${name()}
      <span class="field-validation-error" data-valmsg-for="User.Email">Taken.</span>
      <span class="field-validation-valid" data-valmsg-for="User.FullName" data-valmsg-replace="false">*</span>`),
    { '': ['Closed.'], ...TAKEN },
  ],
  'GOV.UK': [
    `<div class="govuk-error-summary"><h2 class="govuk-error-summary__title">There is a problem</h2>
      <ul class="govuk-error-summary__list"><li><a href="#e">Taken.</a></li></ul></div>` +
      form(`<div class="govuk-form-group--error"><label>Email</label><p id="e-error" class="govuk-error-message">
        <span>Error:</span> Taken.</p>${email('class="govuk-input--error"')}</div>${name()}`),
    TAKEN,
  ],
  'Django’s `form.errors`, above the fields that repeat it': [
    form(`<ul class="errorlist"><li>email<ul class="errorlist"><li>Taken.</li></ul></li>
      <li>__all__<ul class="errorlist nonfield"><li>Closed.</li></ul></li></ul>
      <p>${name()}</p><ul class="errorlist"><li>Taken.</li></ul><p>${email()}</p>`),
    { '': ['Closed.'], ...TAKEN },
  ],
  'Django, in words that the page holds hidden': [
    form(`<p>${name()}</p><ul class="errorlist"><li>Fill this in.</li></ul><p>${email()}</p>`),
    { 'user.email': ['Fill this in.'] },
  ],
  'Bootstrap, with an input group and a tooltip': [
    form(`<div class="alert alert-danger"><h4 class="alert-heading">Sorry</h4><ul><li>Taken.</li><li>Closed.</li></ul></div>
      <div class="input-group has-validation"><span class="input-group-text">@</span>${email('class="is-invalid"')}
      <button type="button">Check</button><div class="invalid-feedback">Taken.</div></div>
      <div>${name('class="is-invalid"')}<div class="invalid-tooltip">Taken.</div></div>`),
    { '': ['Closed.'], ...TAKEN, 'user.full_name': ['Taken.'] },
  ],
  'plain markup, with an icon and a script': [
    form(`${email()}<p class="error"><i class="error-icon"></i>&lt;b&gt;Taken.</p>${name()}`) +
      '<script>window.ran = true</script><img src="x" onerror="window.ran = true">',
    { 'user.email': ['<b>Taken.'] },
  ],
  'Lumeo’s own markup': [
    `<lumeo-form><lumeo-form-field server-error="Taken.">${email()}</lumeo-form-field>
      <lumeo-form-field server-error="">${name()}</lumeo-form-field></lumeo-form>`,
    TAKEN,
  ],
  'a flagged control without words': [
    form(email('aria-invalid="true"') + name()),
    { '': ['The server did not accept the form. Check it, then send it again.'] },
  ],
};

const SUCCESSES = {
  'no form': '<h1>Thanks</h1><p class="error-report">Report an error</p>',
  'the form, empty again': `<div class="alert alert-success">Saved.</div>${form(email('aria-invalid="false"') + name())}`,
  'the site’s standing banner': `<div class="alert-danger">We close on Friday.</div>${form(email() + name())}`,
  'another form that shares a field': form(`${email()}<span class="error">Enter an address to subscribe.</span>`),
  'messages that wait for a script': form(`${email()}<div class="invalid-feedback">Needed.</div>${name()}
    <span class="later error">Fill this in.</span><p class="error" hidden>No.</p><p id="error" style="display: none">No.</p>
    <noscript><p class="error">Turn scripts on.</p></noscript><template><p class="error">No.</p></template>`),
  'required marks and empty slots':
    form(`<span class="text-error">*</span>${email()}<span class="error"></span>${name()}
    <div class="validation-summary-valid" data-valmsg-summary="true"><ul><li style="display:none"></li></ul></div>`),
};

async function answeredWith(content) {
  const body = `<!doctype html><title>Page</title><main>${content}</main>`;
  const page = await mount(LIVE, { headers: { 'content-type': 'text/html; charset=utf-8' }, body });
  page.form.requestSubmit();
  await until(() => page.heard('lumeo-submit-success')[0] ?? page.heard('lumeo-submit-error')[0]);
  return [page.form.controller.errors, visibleText(page.form).includes('Thanks')];
}

describe('a page that comes back under 200', () => {
  for (const [style, [content, errors]] of Object.entries(REFUSALS)) {
    it(`is a refusal in the style of ${style}`, async () => {
      expect(await answeredWith(content)).to.eql([errors, false]);
      expect(window.ran).to.equal(undefined);
    });
  }

  for (const [what, content] of Object.entries(SUCCESSES)) {
    it(`is a success with ${what}`, async () => expect(await answeredWith(content)).to.eql([{}, true]));
  }
});
