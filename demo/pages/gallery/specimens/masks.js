import { field, grid, states } from './states.js';

export const masks = [
  {
    title: 'Mask input',
    tags: ['lumeo-mask-input'],
    description: 'Text of a fixed shape, grouped as you type. What does not fit stays in the box, and is refused.',
    specimens: [
      states('lumeo-mask-input', {
        empty: 'mask="00-00-00" placeholder="00-00-00"',
        filled: 'mask="00-00-00" value="123456"',
        wrong: 'mask="00-00-00" value="1234"',
        error: 'Enter all 6 digits.',
      }),
      grid(
        'Masks',
        field(
          'label="Card number"',
          'lumeo-mask-input',
          'name="card" mask="0000 0000 0000 0000" autocomplete="cc-number"',
        ),
        field('label="Postcode"', 'lumeo-mask-input', 'name="postcode" mask="a0a 0a0" value="K1A0B1" keep-format'),
        field('label="Order number"', 'lumeo-mask-input', 'name="order" mask="****-****" value="7Q2M41ZX"', [
          '<span slot="prefix">#</span>',
        ]),
      ),
    ],
  },
  {
    title: 'Phone input',
    tags: ['lumeo-phone-input'],
    description: 'A phone number in national or international form. Type +44 to move the chooser.',
    specimens: [
      states('lumeo-phone-input', {
        empty: 'country="GB"',
        filled: 'value="+493023125000"',
        wrong: 'country="GB" value="020 7946"',
        error: 'Enter the whole number.',
      }),
      grid(
        'Countries',
        field('label="From the language"', 'lumeo-phone-input', 'name="french" lang="fr"'),
        field('label="A shared calling code"', 'lumeo-phone-input', 'name="shared" value="+14165550123"'),
        field('label="No country"', 'lumeo-phone-input', 'name="anywhere" lang="en-001"'),
      ),
    ],
  },
];
