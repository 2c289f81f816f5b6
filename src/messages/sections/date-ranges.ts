import { section } from '../catalogue.js';

/** What a date range picker says beyond what a date picker does. */
export const dateRangeMessages = {
  /** The name of the first box, which also stands for `{label}` in a message about that box. */
  startDateOf: '{label} (start date)',
  endDateOf: '{label} (end date)',
  startDateMissing: '{label} must include a start date.',
  endDateMissing: '{label} must include an end date.',
  endBeforeStart: '{label} must end on or after its start date, {start}.',
  chooseDates: 'Choose dates',
  chooseStartDate: 'Choose the start date',
  chooseEndDate: 'Choose the end date',
  startDateChosen: 'Starts on {start}. Choose the end date.',
  datesChosen: 'Selected: {dates}',
};

export const sayDateRange = /* @__PURE__ */ section(dateRangeMessages);
