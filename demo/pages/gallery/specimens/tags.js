import { field, grid, states } from './states.js';

export const tagsAndCodes = [
  {
    title: 'Tag input',
    tags: ['lumeo-tag-input'],
    description: 'A list of short texts. A comma, Enter or leaving the box makes a tag.',
    specimens: [
      states('lumeo-tag-input', {
        empty: 'placeholder="Add a topic"',
        filled: 'value="Design, Research"',
        error: 'Add at least one topic.',
      }),
      grid(
        'Limits and long tags',
        field('label="Up to two colours"', 'lumeo-tag-input', 'name="colours" max-tags="2" value="Red, Green, Blue"'),
        field(
          'label="Guests"',
          'lumeo-tag-input',
          'name="guests" inputmode="email" pattern=".+@.+" value="ada@example.com, grace.brewster.murray.hopper@research.example.com"',
        ),
      ),
    ],
  },
  {
    title: 'One-time code',
    tags: ['lumeo-otp-input'],
    description: 'One text input, drawn as cells. Paste a code with its spaces or dashes.',
    specimens: [
      states('lumeo-otp-input', { filled: 'value="042917"', wrong: 'value="042"', error: 'Code must be 6 digits.' }),
      grid(
        'Other codes',
        field('label="Four digits"', 'lumeo-otp-input', 'name="short" length="4"'),
        field('label="Recovery code"', 'lumeo-otp-input', 'name="recovery" length="8" alphanumeric value="WM4K-9QX2"'),
        field('label="Too many digits"', 'lumeo-otp-input', 'name="long" value="04291733"'),
      ),
    ],
  },
];
