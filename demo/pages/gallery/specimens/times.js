import { field, grid, states } from './states.js';

export const times = [
  {
    title: 'Time picker',
    tags: ['lumeo-time-picker'],
    description: 'A time of day on the language’s clock. Type 930, 9p or 21:30, or pick one from the list.',
    specimens: [
      states('lumeo-time-picker', {
        filled: 'value="14:30"',
        wrong: 'value="03:00"',
        error: 'Choose a time when we are open.',
      }),
      grid(
        'Limits and steps',
        field(
          'label="Appointment" help-text="Every quarter of an hour from 9 to 5."',
          'lumeo-time-picker',
          'name="appointment" min="09:00" max="17:00" step="900"',
        ),
        field(
          'label="Night shift" help-text="From 10 at night to 6 in the morning."',
          'lumeo-time-picker',
          'name="shift" min="22:00" max="06:00" step="1800"',
        ),
        field('label="With seconds"', 'lumeo-time-picker', 'name="finish" step="1" value="10:42:07"'),
        field('label="Clearable"', 'lumeo-time-picker', 'name="reminder" value="08:00" clearable'),
      ),
    ],
  },
  {
    title: 'Date-time picker',
    tags: ['lumeo-date-time-picker'],
    description: 'A day and a time in one box, with no time zone. Paste both into either half.',
    specimens: [
      states('lumeo-date-time-picker', {
        filled: 'value="2028-02-29T14:30"',
        wrong: 'value="2020-01-06T09:00"',
        error: 'Choose a time in the future.',
      }),
      {
        title: 'Limits and closed days',
        markup: field(
          'label="Pick-up" help-text="On a weekday, from noon on 5 June to noon on 23 June 2028."',
          'lumeo-date-time-picker',
          'name="pickUp" min="2028-06-05T12:00" max="2028-06-23T12:00" step="1800" disabled-dates="sat sun" clearable',
        ),
      },
    ],
  },
];
