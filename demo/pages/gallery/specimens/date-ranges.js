import { field, grid, states } from './states.js';

const TAG = 'lumeo-date-range-picker';

export const dateRanges = [
  {
    title: 'Date range picker',
    tags: [TAG],
    description: 'A first and a last day, typed, pasted as one text, or picked from one calendar.',
    specimens: [
      states(TAG, {
        filled: 'value="2028-06-05/2028-06-16"',
        wrong: 'value="2028-06-05/"',
        error: 'Enter an end date.',
      }),
      grid(
        'Limits, steps and clearing',
        field(
          'label="Leave" help-text="It starts and ends on a working day."',
          TAG,
          'name="leave" value="2028-06-08/2028-06-13" disabled-dates="sat sun" clearable',
        ),
        field(
          'label="Cottage" help-text="Saturday to Saturday, in summer 2028."',
          TAG,
          'name="cottage" min="2028-06-03" max="2028-08-26" step="7"',
        ),
      ),
    ],
  },
];
