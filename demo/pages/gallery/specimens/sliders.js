import { field, grid, states } from './states.js';

export const sliders = [
  {
    title: 'Slider',
    tags: ['lumeo-slider'],
    description: 'A number, or a range of two. A value that is not on the scale is kept and refused, never rounded.',
    specimens: [
      states('lumeo-slider', {
        empty: 'value=""',
        filled: 'value="30"',
        wrong: 'value="150"',
        error: 'Choose 100 or less.',
      }),
      grid(
        'Ranges, money and percent',
        field(
          'label="Price"',
          'lumeo-slider',
          'name="price" range max="500" step="10" value="100,350" currency="EUR" fraction-digits="0"',
        ),
        field('label="Deposit"', 'lumeo-slider', 'name="deposit" max="1" step="0.05" value="0.15" percent'),
        field(
          'label="Temperature"',
          'lumeo-slider',
          'name="temperature" range min="-20" max="40" step="0.5" value="-5,21.5"',
        ),
      ),
    ],
  },
  {
    title: 'Rating',
    tags: ['lumeo-rating'],
    description: 'Stars that work as radio buttons. The cross, or Delete, takes an optional rating back.',
    specimens: [
      states('lumeo-rating', { filled: 'value="3"', error: 'Choose a number of stars.' }),
      grid(
        'More stars, and an average',
        field('label="Out of ten"', 'lumeo-rating', 'name="score" max="10" value="7"'),
        field('label="Average"', 'lumeo-rating', 'name="average" value="4.5" readonly'),
      ),
    ],
  },
];
