import { field, states } from './states.js';

const PERIODS = ['Day', 'Week', 'Month'].map(
  (period) => `<lumeo-radio value="${period.toLowerCase()}">${period}</lumeo-radio>`,
);
const DAYS = [
  '<lumeo-checkbox value="mon" checked>Mon</lumeo-checkbox>',
  '<lumeo-checkbox value="tue">Tue</lumeo-checkbox>',
  '<lumeo-checkbox value="wed" checked>Wed</lumeo-checkbox>',
  '<lumeo-checkbox value="thu">Thu</lumeo-checkbox>',
  '<lumeo-checkbox value="fri" disabled>Fri</lumeo-checkbox>',
];

const card = (tag, attributes, label, description) =>
  `<${tag} ${attributes}>${label} <span slot="description">${description}</span></${tag}>`;
const DELIVERIES = [
  card('lumeo-radio', 'value="standard"', 'Standard', 'Three to five days'),
  card('lumeo-radio', 'value="express"', 'Express', 'The next working day'),
];
const EXTRAS = [
  card('lumeo-checkbox', 'value="wrap" checked', 'Gift wrap', 'Recycled paper, with a card in your own words'),
  '<lumeo-checkbox value="receipt">Paper receipt</lumeo-checkbox>',
  card('lumeo-checkbox', 'value="engraving" disabled', 'Engraving', 'Not for this item'),
];

export const appearances = [
  {
    title: 'Segments',
    tags: ['lumeo-radio-group', 'lumeo-checkbox-group'],
    description: 'A few short options in one bar, which wraps where there is no room.',
    specimens: [
      states('lumeo-radio-group', {
        empty: 'appearance="segmented"',
        filled: 'appearance="segmented" value="week"',
        error: 'Choose a period.',
        children: PERIODS,
        hasReadOnly: false,
      }),
      {
        title: 'Several at once',
        markup: field('label="Days"', 'lumeo-checkbox-group', 'name="days" appearance="segmented"', DAYS),
      },
    ],
  },
  {
    title: 'Cards',
    tags: ['lumeo-radio-group', 'lumeo-checkbox-group'],
    description: 'Options that need a line of explanation. The whole card takes the click.',
    specimens: [
      states('lumeo-radio-group', {
        empty: 'appearance="cards"',
        filled: 'appearance="cards" value="express"',
        error: 'Choose a delivery.',
        children: DELIVERIES,
        hasReadOnly: false,
      }),
      {
        title: 'Several at once, in a row',
        markup: field(
          'label="Extras"',
          'lumeo-checkbox-group',
          'name="extras" appearance="cards" orientation="horizontal"',
          EXTRAS,
        ),
      },
    ],
  },
];
