import { expect, fixture } from '@open-wc/testing';
import * as library from '../../src/entries/index.js';
import '../../src/entries/elements/phone-input.js';
import { exportedTags } from '../support/every-element.js';
import { settled } from '../support/waiting.js';

const STYLESHEET = await (await fetch('/src/theme/loading.css')).text();

const field = (control, attributes = 'label="Label"') =>
  `<lumeo-form-field ${attributes}>${control}</lumeo-form-field>`;
const element = (name, attributes = '', children = '') => `<lumeo-${name} ${attributes}>${children}</lumeo-${name}>`;
const options = (name) => ['a', 'b', 'c'].map((value) => element(name, `value="${value}"`, value)).join('');
const INPUT = field(element('input'));

const BOXES = [
  'input',
  ...['password', 'number', 'otp', 'mask', 'phone', 'tag'].map((kind) => `${kind}-input`),
  ...['date', 'time', 'date-time', 'date-range'].map((kind) => `${kind}-picker`),
];

const CASES = {
  ...Object.fromEntries(
    [...BOXES, 'textarea', 'file-upload', 'slider', 'rating', 'signature-pad'].map((name) => [
      name,
      field(element(name)),
    ]),
  ),
  ...Object.fromEntries(['3', '4', '8'].map((rows) => [`${rows} rows`, field(element('textarea', `rows="${rows}"`))])),
  select: field(element('select', '', options('select-item'))),
  combobox: field(element('combobox', '', '<option>a</option>')),
  checkbox: field(element('checkbox', '', 'Tick'), ''),
  switch: field(element('switch', '', 'Switch'), ''),
  radios: field(element('radio-group', '', options('radio'))),
  checkboxes: field(element('checkbox-group', '', options('checkbox'))),
  'radios in a row': field(element('radio-group', 'orientation="horizontal"', options('radio'))),
  segments: field(element('radio-group', 'appearance="segmented"', options('radio'))),
  cards: field(
    element(
      'radio-group',
      'appearance="cards"',
      options('radio').replace('>a', '>a<span slot="description">More</span>'),
    ),
  ),
  help: field(element('input'), 'label="Label" help-text="Help"'),
  'server error': field(element('input', 'name="a"'), 'label="Label" server-error="Wrong"'),
  horizontal: field(element('input'), 'label="Label" orientation="horizontal"'),
  ...Object.fromEntries(['', 'sm', 'lg'].map((size) => [`button ${size}`, element('button', `size="${size}"`, 'Go')])),
  summary: element('form-summary'),
  toaster: element('toaster'),
  hidden: field(element('input'), 'label="Label" hidden'),
  stack: element('stack', '', INPUT + INPUT),
  'wide stack': element('stack', 'gap="6"', INPUT + INPUT),
  flex: element('flex', '', INPUT + INPUT),
  column: element('flex', 'direction="column"', INPUT + INPUT),
  section: element('form-section', 'label="Label"', INPUT),
  'section without a label': element('form-section', '', INPUT),
  output: field(element('output', 'compute="1 + 1"')),
  'by hand': element(
    'form-item',
    '',
    element('form-label', '', 'Label') +
      element('input') +
      element('form-description', '', 'Help') +
      element('form-message'),
  ),
};

/** Their content is made by script, so no stylesheet can know its height. */
const GENERATED = ['lumeo-auto-form', 'lumeo-form-array', 'lumeo-form-steps', 'lumeo-form-step', 'lumeo-form-review'];

const PAGE = `<style>${STYLESHEET}</style><div style="width: 600px; font: 16px sans-serif">${Object.values(CASES)
  .map((markup) => `<section style="display: flow-root"><lumeo-form><form>${markup}</form></lumeo-form></section>`)
  .join('')}</div>`;

describe('the stylesheet for elements that are not defined yet', () => {
  it('is tried on every element', () => {
    const untried = exportedTags(library).flatMap(([tag]) => (PAGE.includes(`</${tag}>`) ? [] : tag));
    expect(untried).to.have.members(GENERATED);
  });

  it('gives each the height that it will have, to the pixel', async () => {
    const page = await fixture(`<div><iframe width="700"></iframe>${PAGE}</div>`);
    // A frame has a registry of its own, with nothing in it.
    const frame = page.querySelector('iframe');
    await new Promise((onload) => Object.assign(frame, { onload, srcdoc: `<!doctype html>${PAGE}` }));
    await settled();
    const heights = (root) => [...root.querySelectorAll('section')].map((each) => each.getBoundingClientRect().height);
    const [before, after] = [heights(frame.contentDocument), heights(page)];
    const jumps = Object.keys(CASES).flatMap((name, index) =>
      Math.abs(before[index] - after[index]) < 1 ? [] : `${name}: ${before[index]} to ${after[index]}`,
    );
    expect(jumps).to.eql([]);
  });
});
