// Refused forms as Django renders them (see django-pages/capture.py), and as GOV.UK Frontend's own examples have them.
import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-array.js';
import '../../../src/entries/features/conventions.js';
import '../../../src/entries/features/inline-messages.js';
import { mount } from '../../support/form-page.js';
import { until } from '../../support/waiting.js';

const textAt = async (url) => (await fetch(url)).text();
const sorted = (errors) => Object.fromEntries(Object.entries(errors).map(([path, texts]) => [path, texts.toSorted()]));

function withoutErrors(html) {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  for (const message of body.querySelectorAll('.errorlist,.govuk-error-message')) message.remove();
  return body.innerHTML;
}

/** Sends the form as it was before the refusal, and gives the errors that it takes from the reply. */
async function errorsFrom(fields, { banner = '', liveBanner = '' } = {}) {
  const body = `<!doctype html>${banner}<form>${fields}</form>`;
  const { form, heard, $ } = await mount(
    `${liveBanner}<lumeo-form enhance action="URL" method="post"><button formnovalidate>Send</button>
      ${withoutErrors(fields)}</lumeo-form>`,
    { headers: { 'content-type': 'text/html; charset=utf-8' }, body },
  );
  $('button').click();
  await until(() => heard('lumeo-submit-success')[0] ?? heard('lumeo-submit-error')[0]);
  return sorted(form.controller.errors);
}

const isGeneral = ([name]) => /^(lines(-\d+)?)?$/.test(name);
const ofFields = (errors) => Object.fromEntries(Object.entries(errors).filter((entry) => !isGeneral(entry)));

/** A form with no list has no place but its top for a message about a row or a formset. */
function withoutList(errors) {
  const general = Object.entries(errors)
    .filter(isGeneral)
    .flatMap(([, texts]) => texts);
  return sorted({ ...ofFields(errors), '': [...new Set(general)] });
}

for (const version of ['3.2', '5.2']) {
  const pages = JSON.parse(await textAt(`/test/features/replies/django-pages/${version}.json`));
  describe(`a page of Django ${version} gives the errors that Django's form holds`, () => {
    for (const [layout, { html, errors }] of Object.entries(pages)) {
      it(`${layout}, as a reply`, async () => expect(await errorsFrom(html)).to.eql(withoutList(errors)));

      it(`${layout}, as the page itself`, async () => {
        const { form } = await mount(`<lumeo-form inline-messages><form>${html}</form></lumeo-form>`);
        expect(sorted(form.controller.errors)).to.eql(ofFields(errors));
      });
    }

    it('a table in a list, where the row that is to be deleted has no place', async () => {
      const { html, errors } = Object.values(pages).at(-1);
      const list = `<lumeo-form-array name="lines" convention="django" rows-in="rows">
        ${html.replace('<table>', '<table><tbody id="rows">')}
        <template><tr><td><input name="lines-__prefix__-product"></td></tr></template></lumeo-form-array>`;
      expect(await errorsFrom(list)).to.eql({
        lines: errors.lines,
        'lines[0]': errors['lines-0'],
        'lines[1].product': errors['lines-1-product'],
        'lines[1].quantity': errors['lines-1-quantity'],
        'lines[2]': errors['lines-3'],
        'lines[2].quantity': errors['lines-3-quantity'],
        'lines[3]': errors['lines-4'],
      });
    });
  });
}

describe('a page of GOV.UK Frontend', () => {
  const example = (name) =>
    textAt(`/node_modules/govuk-frontend/dist/govuk/components/${name.replace('/', '/template-')}.html`);
  const summary = (...links) =>
    `<div class="govuk-error-summary"><h2 class="govuk-error-summary__title">There is a problem</h2>
    <ul class="govuk-list govuk-error-summary__list">
    ${links.map(([id, text]) => `<li><a href="#${id}">${text}</a></li>`).join('')}</ul></div>`;
  const MESSAGE = 'Error message goes here';

  // Each example, and the name of the control that its message is about.
  const EXAMPLES = {
    'input/with-error-and-hint': 'with-error-hint',
    'date-input/with-error-on-month-input': 'month',
    'date-input/with-error-message-and-hint': 'day',
    'radios/with-fieldset-and-error-message': 'example',
    'checkboxes/with-error-message': 'waste',
    'select/with-hint-text-and-error-message': 'select-2',
    'textarea/with-error-message': 'no-ni-reason',
    'file-upload/with-error-message-and-hint': 'file-upload-3',
  };
  for (const [name, control] of Object.entries(EXAMPLES)) {
    it(`has one error in ${name}, whatever words the summary has for it`, async () => {
      const html = await example(name);
      const { body } = new DOMParser().parseFromString(html, 'text/html');
      const message = body.querySelector('.govuk-error-message').lastChild.data.trim();
      const banner = summary([body.querySelector(`[name="${control}"]`).id, 'Answer the question']);
      expect(await errorsFrom(html, { banner })).to.eql({ [control]: [message] });
    });
  }

  it('is a refusal again when the live page has the same summary from the last one', async () => {
    const html = await example('date-input/with-error-on-day-input');
    const banner = summary(['dob-day-error-day', MESSAGE]);
    expect(await errorsFrom(html, { banner, liveBanner: banner })).to.eql({ day: [MESSAGE] });
  });

  it('puts what only the summary says on the field that it links to, and drops a Welsh "Error:"', async () => {
    const html = `<div><input name="town" id="town"></div>
      <div>${await example('error-message/translated')}<input name="name" id="name"></div>`;
    const welsh = 'Neges gwall am yr enw llawn yn mynd yma';
    const banner = summary(['town', 'Enter a town'], ['name', welsh], ['nowhere', 'Try again later']);
    expect(await errorsFrom(html, { banner })).to.eql({
      '': ['Try again later'],
      town: ['Enter a town'],
      name: [welsh],
    });
  });
});
