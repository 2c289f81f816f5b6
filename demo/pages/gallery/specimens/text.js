import { field, grid, states } from './states.js';

export const text = [
  {
    title: 'Input',
    tags: ['lumeo-input'],
    description: 'One line of text, with every attribute of the native input.',
    specimens: [
      states('lumeo-input', {
        empty: 'placeholder="name@example.com"',
        filled: 'value="zoe@example.com"',
        wrong: 'value="zoe.example.com"',
        error: 'Enter an address with an @.',
      }),
      grid(
        'Prefix, suffix and count',
        field('label="Website"', 'lumeo-input', 'name="site" value="example.com"', [
          '<span slot="prefix">https://</span>',
        ]),
        field('label="Subdomain"', 'lumeo-input', 'name="subdomain" value="studio"', [
          '<span slot="suffix">.example.com</span>',
        ]),
        field('label="Headline"', 'lumeo-input', 'name="headline" value="Hello" maxlength="40" show-count'),
      ),
    ],
  },
  {
    title: 'Textarea',
    tags: ['lumeo-textarea'],
    description: 'Several lines, in a box that can grow with them.',
    specimens: [
      states('lumeo-textarea', {
        empty: 'placeholder="Your message"',
        filled: 'value="See you on Monday."',
        wrong: 'value="Hi"',
        error: 'Write at least 10 characters.',
      }),
      {
        title: 'Growing, with a count',
        markup: field(
          'label="Message" help-text="Add lines to see it grow."',
          'lumeo-textarea',
          'name="message" maxlength="280" auto-grow show-count',
        ),
      },
    ],
  },
  {
    title: 'Password input',
    tags: ['lumeo-password-input'],
    description: 'A real password box for password managers, with a button that shows the text.',
    specimens: [
      states('lumeo-password-input', {
        filled: 'value="correct horse"',
        wrong: 'value="horse"',
        error: 'Use at least 8 characters.',
      }),
      {
        title: 'Revealed',
        markup: field('label="Passphrase"', 'lumeo-password-input', 'name="phrase" value="correct horse" revealed'),
      },
    ],
  },
  {
    title: 'Number input',
    tags: ['lumeo-number-input'],
    description: 'Typed in the page’s language and sent in one form. Switch the language to see it follow.',
    specimens: [
      states('lumeo-number-input', { filled: 'value="12"', wrong: 'value="120"', error: 'Enter 99 or less.' }),
      grid(
        'Steps and units',
        field('label="Price in euros"', 'lumeo-number-input', 'name="price" value="1234.5" min="0" step="0.01"', [
          '<span slot="prefix">€</span>',
        ]),
        field('label="Weight in kg"', 'lumeo-number-input', 'name="weight" value="2.5" min="0" step="0.5"', [
          '<span slot="suffix">kg</span>',
        ]),
        field('label="Guests, up to 8"', 'lumeo-number-input', 'name="guests" value="8" min="1" max="8"'),
      ),
    ],
  },
];
