import { field, grid, states } from './states.js';

const TOWNS = [
  '<option value="ber">Berlin</option>',
  '<option value="krk">Kraków</option>',
  '<option value="sao">São Paulo</option>',
];
const CHOSEN_TOWNS = TOWNS.map((option) => option.replace('">', '" selected>'));

export const lists = [
  {
    title: 'Combobox with several choices',
    tags: ['lumeo-combobox'],
    description: 'Each choice is a chip. Backspace removes the last one, and the arrow keys reach the others.',
    specimens: [
      states('lumeo-combobox', {
        empty: 'multiple placeholder="Search towns"',
        filled: 'multiple value="sao"',
        error: 'Choose at least one town.',
        children: TOWNS,
      }),
      grid(
        'Free text, and a button that empties it',
        field('label="Any towns"', 'lumeo-combobox', 'name="any-towns" multiple free-text', CHOSEN_TOWNS),
        field('label="Stops"', 'lumeo-combobox', 'name="stops" multiple clearable', CHOSEN_TOWNS),
      ),
    ],
  },
  {
    title: 'Clearable lists',
    tags: ['lumeo-select', 'lumeo-combobox'],
    description: 'An optional choice can be taken back. In a select, Delete does the same.',
    specimens: [
      grid(
        'Select and combobox',
        field('label="From"', 'lumeo-select', 'name="from" placeholder="Anywhere" value="ber" clearable', TOWNS),
        field('label="To"', 'lumeo-combobox', 'name="to" placeholder="Anywhere" value="krk" clearable', TOWNS),
      ),
    ],
  },
];
