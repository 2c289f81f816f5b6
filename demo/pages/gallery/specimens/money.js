import { field, grid, states } from './states.js';

const number = (label, attributes) => field(label, 'lumeo-number-input', attributes);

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

export const money = [
  {
    title: 'Money and percentages',
    tags: ['lumeo-number-input'],
    description: 'Typed with or without the symbol, shown in the language’s way, and sent as a plain decimal.',
    specimens: [
      states('lumeo-number-input', {
        empty: 'currency="EUR"',
        filled: 'currency="EUR" value="1234.5"',
        wrong: 'currency="EUR" value="1.005"',
        error: 'Price must have 2 decimal places or fewer.',
      }),
      grid(
        'Currencies, percentages and decimal places',
        number('label="Yen"', 'name="yen" currency="JPY" value="1200"'),
        number('label="Dinars"', 'name="dinars" currency="KWD" value="-4.25"'),
        number('label="Euros, in German"', 'name="euros" currency="EUR" value="1234.5" lang="de"'),
        number('label="Discount"', 'name="discount" percent min="0" max="1" value="0.15"'),
        number('label="Interest"', 'name="interest" percent fraction-digits="2" value="0.0435"'),
        number('label="Weight in kg"', 'name="weight" fraction-digits="3" value="2.5"'),
      ),
    ],
  },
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
