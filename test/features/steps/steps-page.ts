// A form in steps on the page, and what a person sees of it.
import '../../../src/entries/elements/form-steps.js';
import '../../../src/entries/elements/form-summary.js';
import { mount, visibleText } from '../../support/form-page.js';
import { focusedElement } from '../../support/person.js';

export const field = (name, attributes = 'required') =>
  `<lumeo-form-field label="${name[0].toUpperCase()}${name.slice(1)}"><input name="${name}" ${attributes}></lumeo-form-field>`;

export const step = (name, content = '', attributes = '') =>
  `<lumeo-form-step name="${name}" label="The ${name} step" ${attributes}>${content}</lumeo-form-step>`;

const threeSteps = (attributes) =>
  step('first', field('name', attributes) + field('nickname', '')) +
  step('second', field('town', attributes)) +
  step('third', field('note', ''));

export const EMPTY = threeSteps('required');
export const FILLED = threeSteps('required value="x"');

export async function mountPage(markup, reply?) {
  const page = await mount(markup, reply);
  const steps = page.$('lumeo-form-steps');
  const changes = [];
  page.page.addEventListener('lumeo-step-change', ({ detail }) => changes.push(`${detail.from}>${detail.to}`));
  return {
    ...page,
    steps,
    changes,
    button: (action) => steps.shadowRoot.querySelector(`[exportparts="base:${action}"]`),
    /** The labels of the built-in buttons that can be seen. */
    offered: () => visibleText(steps.shadowRoot.querySelector('[part=actions]')),
    progress: () => [...steps.shadowRoot.querySelectorAll('li')],
    /** How often a text can be seen on the page. */
    timesShown: (text) => visibleText(page.page).split(text).length - 1,
  };
}

export function mountSteps(
  content = EMPTY,
  { form = '', steps = '', before = '', after = '', reply = undefined } = {},
) {
  return mountPage(
    `<lumeo-form action="URL" method="post" enhance ${form}>
      ${before}<lumeo-form-steps ${steps}>${content}</lumeo-form-steps>${after}
    </lumeo-form>`,
    reply,
  );
}

/** The text of the step's heading that has focus, if one has. */
export const focusedHeading = () => (focusedElement().role === 'heading' ? focusedElement().textContent : undefined);
