import { field, grid, states } from './states.js';

const number = (label, attributes) => field(label, 'lumeo-number-input', attributes);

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
];
