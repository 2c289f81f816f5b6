import { section } from '../catalogue.js';

/** What selects, comboboxes and date pickers say. */
export const pickerMessages = {
  notAnOption: '{label} must be one of the options in the list.',
  noOptions: 'No options found.',
  optionCount: { one: '{count} option', other: '{count} options' },
  optionsLoading: 'Loading…',
  optionsFailed: 'The options could not be loaded. Type to try again.',
  clearValue: 'Clear {label}',
  realDate: '{label} must be a real date, like {example}.',
  dateUnavailable: '{label} cannot be {date}. Choose another date.',
  dateOffStep: '{label} cannot be {date}. The nearest date allowed is {nearest}.',
  chooseDate: 'Choose a date',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  calendarMonth: 'Month',
  calendarYear: 'Year',
  /** The letters of a date's placeholder: the day's, the month's and the year's, in that order, with spaces between. */
  dateLetters: 'dd mm yyyy',
};

export const sayPicker = /* @__PURE__ */ section(pickerMessages);
