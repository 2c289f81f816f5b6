// Servers' form helpers put their CSS framework's classes on every control, and so on ours.
import { expect } from '@open-wc/testing';
import { entryScript } from '../support/entry-script.js';
import { openPage } from './host-page.js';

const FRAMEWORKS = {
  'bootstrap/dist/css/bootstrap.min.css': {
    input: 'form-control',
    textarea: 'form-control',
    select: 'form-select',
    checkbox: 'form-check-input',
    button: 'btn btn-primary',
  },
  'govuk-frontend/dist/govuk/govuk-frontend.min.css': {
    input: 'govuk-input',
    textarea: 'govuk-textarea',
    select: 'govuk-select',
    'file-upload': 'govuk-file-upload',
    button: 'govuk-button',
  },
};

const BOX_STYLES = ['padding', 'borderWidth', 'backgroundColor', 'backgroundImage', 'boxShadow', 'outlineStyle'];

for (const [sheet, classes] of Object.entries(FRAMEWORKS)) {
  it(`draws one box for a control with a class of ${sheet}, also with focus`, async () => {
    const controls = Object.entries(classes).map(
      ([name, className]) => `<lumeo-${name} class="${className}">Text</lumeo-${name}>`,
    );
    const { $, window } = await openPage(
      `<!doctype html><link rel="stylesheet" href="/node_modules/${sheet}">${entryScript('index')}
      <lumeo-form>${controls.join('')}</lumeo-form><span id="plain"></span><div class="${classes.input}" id="styled"></div>`,
    );
    const boxOf = (element) => BOX_STYLES.map((name) => window.getComputedStyle(element)[name]);
    expect(boxOf($('#styled'))).to.not.eql(boxOf($('#plain')));

    for (const name in classes) {
      const control = $(`lumeo-${name}`);
      control.focus();
      expect(boxOf(control), name).to.eql(boxOf($('#plain')));
      const [outer, inner] = [control, control.shadowRoot.querySelector('[part~=base]')].map((each) =>
        each.getBoundingClientRect(),
      );
      expect(outer.width, name).to.be.closeTo(inner.width, 1);
      expect(outer.height, name).to.be.closeTo(inner.height, 1);
    }
  });
}
