// Refused forms as Django renders them (see django-pages/capture.py), and as GOV.UK Frontend's own examples have them.
import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-array.js';
import '../../../src/entries/features/conventions.js';
import '../../../src/entries/features/inline-messages.js';
import { mount, visibleText } from '../../support/form-page.js';
import { fill } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { management } from '../conventions/markup.js';

const textAt = async (url) => (await fetch(url)).text();
const sorted = (errors) => Object.fromEntries(Object.entries(errors).map(([path, texts]) => [path, texts.toSorted()]));

function withoutErrors(html) {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  for (const message of body.querySelectorAll('.errorlist,.govuk-error-message')) message.remove();
  return body.innerHTML;
}

/** Sends the form as it was before the refusal, and waits for the reply. */
async function refusedWith(fields, { banner = '', liveBanner = '', live = withoutErrors(fields) } = {}) {
  const body = `<!doctype html>${banner}<form>${fields}</form>`;
  const page = await mount(
    `${liveBanner}<lumeo-form enhance inline-messages action="URL" method="post"><button formnovalidate>Send</button>
      ${live}</lumeo-form>`,
    { headers: { 'content-type': 'text/html; charset=utf-8' }, body },
  );
  page.$('button').click();
  await until(() => page.heard('lumeo-submit-success')[0] ?? page.heard('lumeo-submit-error')[0]);
  return page;
}

const errorsFrom = async (...reply) => sorted((await refusedWith(...reply)).form.controller.errors);

const listOf = (rows) => `<lumeo-form-array name="lines" convention="django">${rows}
  <template><p><input name="lines-__prefix__-product"></p></template></lumeo-form-array>`;

/** The third row is marked for deletion, so a list takes it off the page. */
const inList = (errors) => ({
  lines: errors.lines,
  'lines[0]': errors['lines-0'],
  'lines[1].product': errors['lines-1-product'],
  'lines[1].quantity': errors['lines-1-quantity'],
  'lines[2]': errors['lines-3'],
  'lines[2].quantity': errors['lines-3-quantity'],
  'lines[3]': errors['lines-4'],
});

const isGeneral = ([name]) => /^(lines(-\d+)?)?$/.test(name);
const ofFields = (errors) => Object.fromEntries(Object.entries(errors).filter((entry) => !isGeneral(entry)));

/** A form with no list has no place but its top for a message about a formset, or about a row, which it names. */
function withoutList(errors) {
  const general = Object.entries(errors)
    .filter(isGeneral)
    .flatMap(([name, texts]) => {
      const [, index] = name.split('-');
      return texts.map((text) => (index ? `Lines, row ${+index + 1}: ${text}` : text));
    });
  return sorted({ ...ofFields(errors), '': general });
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
      expect(await errorsFrom(list)).to.eql(inList(errors));
    });

    it('paragraphs in a list, with no element around a row', async () => {
      const { html, errors } = pages['formset.as_p'];
      expect(await errorsFrom(listOf(html))).to.eql(inList(errors));
    });

    for (const layout of Object.keys(pages).filter((each) => each.startsWith('form.'))) {
      it(`${layout}, until any box of a date and time is edited`, async () => {
        const { html } = pages[layout];
        const rendered = () => mount(`<lumeo-form inline-messages><form>${html}</form></lumeo-form>`);
        for (const open of [rendered, () => refusedWith(html)]) {
          const { form, $, page } = await open();
          expect(form.controller.errors).to.have.property('arrival_0');
          await fill($('[name=arrival_1]'), '10:00');
          await settled();
          expect(form.controller.errors).not.to.have.property('arrival_0');
          expect($('[name^=arrival][aria-invalid=true]')).to.equal(null);
          page.remove();
        }
      });
    }

    for (const [layout, { html }] of Object.entries(pages).filter(([, { errors }]) => errors.lines)) {
      it(`${layout}, as the page itself, where a row's own error goes when that row is edited`, async () => {
        const content = layout === 'formset.as_p' ? listOf(html) : html;
        const { $, page } = await mount(`<lumeo-form inline-messages><form>${content}</form></lumeo-form>`);
        const timesShown = () => visibleText(page).split('Rope comes in pairs.').length - 1;
        await fill($('[name=lines-1-product]'), 'Tent');
        expect(timesShown()).to.equal(2);
        await fill($('[name=lines-0-quantity]'), '4');
        expect(timesShown()).to.equal(1);
      });
    }
  });
}

describe('a reply about a formset', () => {
  const errorList = (text, attributes = '') => `<ul class="errorlist" ${attributes}><li>${text}</li></ul>`;
  const paragraph = (name, attributes = '') => `<p><label>${name}</label><input name="${name}" ${attributes}></p>`;
  const ROWS = paragraph('lines-0-product') + paragraph('lines-1-product');
  const WRONG = errorList('Wrong.');

  // What stands between the management form and the first paragraph, and the errors that this means.
  const FIRST_LISTS = {
    'may be about all rows': [WRONG + ROWS, { lines: ['Wrong.'] }],
    'follows another': [errorList('Few.') + WRONG + ROWS, { lines: ['Few.'], 'lines[0].product': ['Wrong.'] }],
    'has a field’s id': [errorList('Wrong.', 'id="id_lines-0-product_error"') + ROWS],
    'stands before a flagged control': [WRONG + paragraph('lines-0-product', 'aria-invalid="true"')],
  };
  for (const [what, [html, errors = { 'lines[0].product': ['Wrong.'] }]] of Object.entries(FIRST_LISTS)) {
    it(`places a list before the first row that ${what}`, async () => {
      expect(await errorsFrom(listOf(management(2, 0) + html))).to.eql(errors);
    });
  }

  it('does not give the error of a list without rows to the next field', async () => {
    const html = paragraph('title') + listOf(management(0, 0) + WRONG) + paragraph('note');
    expect(await errorsFrom(html)).to.eql({ lines: ['Wrong.'] });
  });

  // Django renders no rows if the management form was not posted.
  const MISSING = 'ManagementForm data is missing or has been tampered with. Missing fields: lines-TOTAL_FORMS.';
  for (const own of ['', paragraph('title')]) {
    it(`is a refusal though it has no rows, ${own ? 'beside another field' : 'nor any other field'}`, async () => {
      const { form } = await refusedWith(own + errorList(MISSING), { live: own + ROWS });
      expect(form.controller.errors).to.eql({ '': [MISSING] });
    });
  }

  it('is not found in another form of the page', async () => {
    const { heard } = await refusedWith(WRONG + paragraph('search'), { live: ROWS });
    expect(heard('lumeo-submit-success')).to.have.length(1);
  });
});

describe('Django’s fields that only look like the boxes of one widget', () => {
  const box = (name) => `<input name="${name}" id="id_${name}">`;
  const PAIRS = {
    'count from 1': box('line_1') + box('line_2'),
    'have a label each': `${box('line_0')}<label for="id_line_1">Second</label>${box('line_1')}`,
  };
  for (const [what, boxes] of Object.entries(PAIRS)) {
    it(`keep their own errors if they ${what}`, async () => {
      const html = `<div><ul class="errorlist"><li>Wrong.</li></ul>${boxes}</div>`;
      const { form, $ } = await mount(`<lumeo-form inline-messages><form>${html}</form></lumeo-form>`);
      await fill($('input:last-of-type'), 'Rope');
      await settled();
      expect(form.controller.errors).to.eql({ [$('input').name]: ['Wrong.'] });
    });
  }
});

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
