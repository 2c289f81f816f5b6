// One Razor form, in a frame with jQuery's three scripts and on the test's page with Lumeo.
import { fixture } from '@open-wc/testing';
import { mount } from '../../support/form-page.js';
import { until } from '../../support/waiting.js';

const SCRIPTS = [
  'jquery/dist/jquery.js',
  'jquery-validation/dist/jquery.validate.js',
  'jquery-validation/dist/additional-methods.js',
  'jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js',
];

export const SUMMARY =
  '<div class="validation-summary-valid" data-valmsg-summary="true"><ul><li style="display:none"></li></ul></div>';

export const span = (name) =>
  `<span class="field-validation-valid" data-valmsg-for="${name}" data-valmsg-replace="true"></span>`;

/** A control and its span. `rules` holds what follows `data-val-`. */
export function input(name, rules, attributes = '') {
  const data = Object.entries(rules).map(([key, value]) => `data-val-${key}="${value}"`);
  return `<div><input name="${name}" data-val="true" ${data.join(' ')} ${attributes}>${span(name)}</div>`;
}

const STYLE = '<style>.field-validation-valid, .validation-summary-valid { display: none }</style>';

export const withLumeo = (content, reply?) =>
  mount(`${STYLE}<lumeo-form><form SEND>${content}<button>Save</button></form></lumeo-form>`, reply);

export async function withJQuery(content) {
  const frame = await fixture('<iframe></iframe>');
  const scripts = SCRIPTS.map((path) => `<script src="/node_modules/${path}"></script>`).join('');
  frame.srcdoc = `${STYLE}<form onsubmit="return false">${content}<button>Save</button></form>${scripts}`;
  await until(() => frame.contentWindow.jQuery?.('form').data('validator'));
  return frame.contentDocument.forms[0];
}

/** What a page shows, and the classes that its styles go by. */
export function shownIn(form) {
  const all = (selector) => [...form.querySelectorAll(selector)];
  return {
    spans: Object.fromEntries(all('.field-validation-error').map((each) => [each.dataset.valmsgFor, each.textContent])),
    validSpans: all('.field-validation-valid').map((each) => each.dataset.valmsgFor),
    controls: all('[name].input-validation-error').map(({ name }) => name),
    summary: all('.validation-summary-errors:not(.validation-summary-valid) li').map((row) => row.textContent),
  };
}
