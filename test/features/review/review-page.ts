// Puts a form with a review on the page, and reads the review as a person would.
import '../../../src/entries/elements/form-review.js';
import { mount } from '../../support/form-page.js';
import { painted, settled } from '../../support/waiting.js';

export const REVIEW = '<lumeo-form-review></lumeo-form-review>';

export const field = (label, content) => `<lumeo-form-field label="${label}">${content}</lumeo-form-field>`;

export const list = (name, label, row) =>
  `<lumeo-form-array name="${name}" label="${label}"><template>${row}</template><button data-action="add">Add</button></lumeo-form-array>`;

/** The review goes after the content, unless that has one. */
export async function mountReview(content, attributes = '') {
  const ending = content.includes('<lumeo-form-review') ? '' : `${REVIEW}<button id="send">Send</button>`;
  const page = await mount(`<lumeo-form ${attributes}>${content}${ending}</lumeo-form>`);
  await painted();
  await settled();
  const review = page.$('lumeo-form-review');
  const all = (selector) => [...review.shadowRoot.querySelectorAll(selector)];
  const lineOf = (node) =>
    node.localName === 'dt' ? `${node.textContent} = ${node.nextSibling.innerText}` : `# ${node.textContent}`;
  return {
    ...page,
    review,
    all,
    /** Headings as `# Title`, and answers as `Label = value`. */
    lines: () => all('[role=heading],dt').map(lineOf),
    linkNames: () => all('[part=change]').map((link) => link.ariaLabel),
    link: (subject) => all('[part=change]').find((link) => link.ariaLabel === `Change ${subject}`),
  };
}
