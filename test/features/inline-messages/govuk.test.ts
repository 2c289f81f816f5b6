import { expect } from '@open-wc/testing';
import { FileUpload } from 'govuk-frontend';
import '../../../src/entries/features/ignore-hidden.js';
import { visibleText } from '../../support/form-page.js';
import { click, fill, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { isOnScreen, useStyles, wrap } from './inline-page.js';

const GOVUK = 'govuk-frontend/dist/govuk';
const settings = 'inline-messages="govuk"';

/** By component, the examples of GOV.UK's own that show an error. */
const EXAMPLES = {
  input: ['with error and hint', 'with prefix and suffix and error'],
  textarea: ['with error message'],
  select: ['with hint text and error message'],
  'file-upload': ['with error message and hint', 'enhanced, with error message and hint'],
  'date-input': ['with error on month input'],
  radios: ['with fieldset and error message'],
  checkboxes: ['with error message'],
  'password-input': ['with error message'],
};

async function exampleOf(component, name) {
  const { fixtures } = await (await fetch(`/node_modules/${GOVUK}/components/${component}/fixtures.json`)).json();
  return fixtures.find((each) => each.name === name).html;
}

/** Every element's depth, tag, classes and words. */
const outlineOf = (element) => ({
  element: [element.localName, ...[...element.classList].sort()].join('.'),
  text: element.textContent.replace(/\s+/g, ' ').trim(),
  children: [...element.children].map(outlineOf),
});

const question = (name, label, more = '') => `<div class="govuk-form-group">
  <label class="govuk-label" for="${name}">${label}</label>${more}
  <input class="govuk-input" id="${name}" name="${name}" required></div>`;
const summary = (items) => `<div class="govuk-error-summary"><div role="alert">
  <h2 class="govuk-error-summary__title">Check your answers</h2>
  <ul class="govuk-list govuk-error-summary__list">${items}</ul></div></div>`;
const itemsOf = ({ $ }) => [...$('.govuk-error-summary ul').children].map(visibleText).filter(Boolean);

describe('inline-messages="govuk"', () => {
  useStyles(`${GOVUK}/govuk-frontend.min.css`);

  for (const [component, names] of Object.entries(EXAMPLES)) {
    for (const name of names) {
      it(`takes over GOV.UK’s ${component} ${name}, clears it, and then makes the same markup itself`, async () => {
        const html = await exampleOf(component, name);
        const theirs = outlineOf(new DOMParser().parseFromString(html, 'text/html').body.firstElementChild);
        const page = await wrap(html, { settings });
        const group = page.$('.govuk-form-group');
        const errors = page.form.controller.errors;
        expect(Object.values(errors).flat()).to.have.length(1);
        expect(outlineOf(group)).to.eql(theirs);

        page.form.reset();
        await settled();
        expect(page.$('[class*="--error"],.govuk-error-summary,[aria-describedby$="-error"]')).to.equal(null);
        expect(page.timesShown('Error:')).to.equal(0);

        group.querySelector('.govuk-error-message').remove();
        await page.form.controller.setServerErrors({ errors });
        await settled();
        expect(outlineOf(group)).to.eql(theirs);
      });
    }
  }

  it('lists a refusal in a summary that takes focus, leads to each question and shrinks as they are mended', async () => {
    const page = await wrap(
      `${question('name', 'Name')}<div style="height: 3000px"></div>${question('town', 'Town')}`,
      {
        settings,
      },
    );
    await page.send();
    const box = page.$('.govuk-error-summary');
    expect([document.activeElement === box, isOnScreen(box)]).to.eql([true, true]);
    expect(visibleText(box)).to.equal('There is a problem Name must be filled in. Town must be filled in.');
    expect(box.querySelector('a').getAttribute('href')).to.equal('#name');

    await click(box.querySelectorAll('a')[1]);
    await until(() => document.activeElement === page.control('town'));
    expect([page.$('[for=town]'), page.slotOf('town'), page.control('town')].map(isOnScreen)).to.eql([
      true,
      true,
      true,
    ]);
    await fill(page.control('town'), 'Hull');
    await until(() => itemsOf(page).length === 1);
    await fill(page.control('name'), 'Ada');
    await until(() => !box.isConnected);
    await press('Enter');
    expect(await page.posted()).to.eql(['name=Ada&town=Hull']);
  });

  it('uses the summary that the server rendered above the form, and shows no error a second time', async () => {
    const rendered =
      '<p class="govuk-error-message"><span class="govuk-visually-hidden">Error:</span> Name is taken</p>';
    const page = await wrap(question('name', 'Name', rendered) + question('town', 'Town'), {
      settings,
      before: summary('<li><a href="#name">Name is taken</a></li><li>The office is closed</li>'),
    });
    expect(itemsOf(page)).to.eql(['Name is taken', 'The office is closed']);
    expect(['Name is taken', 'The office is closed'].map(page.timesShown)).to.eql([2, 1]);
    await fill(page.control('name'), 'Ada');
    await page.send();
    expect(page.page.querySelectorAll('.govuk-error-summary')).to.have.length(1);
    expect(itemsOf(page)).to.contain('Town must be filled in.').and.not.contain('Name is taken');
    expect(document.activeElement).to.equal(page.$('.govuk-error-summary'));
  });

  it('leaves another form’s summary alone, and gives way to a <lumeo-form-summary>', async () => {
    const other = summary('<li><a href="#query">Enter a word</a></li>');
    const page = await wrap(`<lumeo-form-summary></lumeo-form-summary>${question('name', 'Name')}`, {
      settings,
      before: `${other}<form><input id="query"></form>`,
    });
    const before = page.$('.govuk-error-summary').outerHTML;
    await page.send();
    expect([...page.page.querySelectorAll('.govuk-error-summary')].map((box) => box.outerHTML)).to.eql([before]);
    expect(document.activeElement.localName).to.equal('lumeo-form-summary');
  });

  it('keeps a date’s bar until all its boxes are mended', async () => {
    const html = await exampleOf('date-input', 'default');
    const page = await wrap(html.replaceAll('type="text"', 'required'), { settings });
    await page.send();
    expect(page.page.querySelectorAll('.govuk-error-message,.govuk-form-group--error')).to.have.length(2);
    for (const box of page.page.querySelectorAll('input')) {
      expect(page.$('.govuk-form-group--error')).not.to.equal(null);
      await fill(box, '1');
      await settled();
    }
    expect(page.$('.govuk-error-message,[class*="--error"]')).to.equal(null);
  });

  it('leaves the words of the server’s summary as they are', async () => {
    const rendered = '<p class="govuk-error-message">Enter an email address</p>';
    const page = await wrap(question('email', 'How can we write to you?', rendered), {
      settings,
      before: summary('<li><a href="#email">Enter an email address</a></li>'),
    });
    expect(itemsOf(page)).to.eql(['Enter an email address']);
  });

  it('lists a date’s box with its question', async () => {
    const html = await exampleOf('date-input', 'default');
    const page = await wrap(html.replace('type="text"', 'required'), { settings });
    await page.send();
    expect(itemsOf(page)).to.eql(['What is your date of birth? Day must be filled in.']);
  });

  it('lists the page’s own words for a date once, as they are', async () => {
    const html = (await exampleOf('date-input', 'default'))
      .replaceAll('type="text"', 'required')
      .replace('<div class="govuk-date-input"', '<p class="govuk-error-message" hidden>Enter your birthday</p>$&');
    const page = await wrap(html, { settings });
    await page.send();
    expect(itemsOf(page)).to.eql(['Enter your birthday']);
  });

  describe('with a file upload that GOV.UK’s script has enhanced', () => {
    before(() => document.body.classList.add('govuk-frontend-supported'));
    after(() => document.body.classList.remove('govuk-frontend-supported'));

    async function enhanced(name, edit = (html) => html) {
      const box = document.body.appendChild(document.createElement('div'));
      box.innerHTML = edit(await exampleOf('file-upload', name));
      new FileUpload(box.querySelector('[data-module]'));
      box.remove();
      return box.innerHTML;
    }

    it('checks it under ignore-hidden, names it, and leads to its button', async () => {
      const html = await enhanced('enhanced', (text) => text.replace('type="file"', '$& required'));
      const page = await wrap(html, { settings: `${settings} ignore-hidden` });
      const button = page.$('.govuk-file-upload-button');
      await page.send();
      expect(itemsOf(page)).to.eql(['Choose a file for Upload a file.']);
      expect(button.getAttribute('aria-describedby')).to.equal(page.$('.govuk-error-message').id);
      await click(page.$('.govuk-error-summary a'));
      await until(() => document.activeElement === button);
    });

    it('takes over the server’s summary that links to it', async () => {
      const html = await enhanced('enhanced, with error message and hint');
      const [, id] = /<label[^>]* for="([^"]+)"/.exec(html);
      const before = summary(`<li><a href="#${id}">Error message goes here</a></li>`);
      const page = await wrap(html, { settings, before });
      expect(page.page.querySelectorAll('.govuk-error-summary')).to.have.length(1);
      page.form.reset();
      await until(() => page.timesShown('Error message goes here') === 0);
    });
  });
});
