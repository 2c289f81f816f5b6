import { field, grid, states } from './states.js';

const SIZES = [
  '<lumeo-radio value="s">Small</lumeo-radio>',
  '<lumeo-radio value="m">Medium</lumeo-radio>',
  '<lumeo-radio value="l" disabled>Large</lumeo-radio>',
];

const topics = (tag, first = '') => [
  `<${tag} value="releases"${first}>Releases</${tag}>`,
  `<${tag} value="events">Events</${tag}>`,
];

/** Each state is a label and the attributes that give it. */
const toggles = (tag, looks) => ({
  title: 'States',
  layout: 'grid',
  markup: Object.entries(looks)
    .map(([label, attributes]) => `<${`${tag} ${attributes}`.trim()}>${label}</${tag}>`)
    .join('\n'),
});

export const choices = [
  {
    title: 'Checkbox',
    tags: ['lumeo-checkbox'],
    description: 'Yes or no. Its content is its label.',
    specimens: [
      toggles('lumeo-checkbox', {
        Unticked: '',
        Ticked: 'checked',
        Indeterminate: 'indeterminate',
        Invalid: 'invalid',
        Disabled: 'disabled',
        'Disabled and ticked': 'checked disabled',
      }),
    ],
  },
  {
    title: 'Switch',
    tags: ['lumeo-switch'],
    description: 'A checkbox that looks and is announced like a switch.',
    specimens: [
      toggles('lumeo-switch', {
        Off: '',
        On: 'checked',
        Invalid: 'invalid',
        Disabled: 'disabled',
        'Disabled and on': 'checked disabled',
      }),
    ],
  },
  {
    title: 'Radio group',
    tags: ['lumeo-radio-group', 'lumeo-radio'],
    description: 'One of a few. The group holds the name, and the arrow keys move through it.',
    specimens: [
      states('lumeo-radio-group', {
        filled: 'value="m"',
        error: 'Choose a size.',
        children: SIZES,
        hasReadOnly: false,
      }),
      {
        title: 'In a row',
        markup: field('label="Size"', 'lumeo-radio-group', 'name="size" value="s" orientation="horizontal"', SIZES),
      },
    ],
  },
  {
    title: 'Checkbox group',
    tags: ['lumeo-checkbox-group'],
    description: 'Any number of a few. Its value is always an array.',
    specimens: [
      grid(
        'States',
        field('label="Empty"', 'lumeo-checkbox-group', 'name="empty"', topics('lumeo-checkbox')),
        field('label="Filled"', 'lumeo-checkbox-group', 'name="filled"', topics('lumeo-checkbox', ' checked')),
        field('label="With switches"', 'lumeo-checkbox-group', 'name="switches"', topics('lumeo-switch', ' checked')),
        field(
          'label="Invalid" error="Choose a topic." required',
          'lumeo-checkbox-group',
          'name="invalid"',
          topics('lumeo-checkbox'),
        ),
        field(
          'label="Disabled"',
          'lumeo-checkbox-group',
          'name="disabled" disabled',
          topics('lumeo-checkbox', ' checked'),
        ),
      ),
    ],
  },
];
