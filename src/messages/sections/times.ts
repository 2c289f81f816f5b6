import { section } from '../catalogue.js';

/** What time pickers and date-time pickers say. */
export const timeMessages = {
  realTime: '{label} must be a time, like {example}.',
  timeBetween: '{label} must be between {min} and {max}.',
  timeStep: '{label} must be in steps of {step}, like {example}.',
  missingDate: '{label} must include a date, like {example}.',
  missingTime: '{label} must include a time, like {example}.',
  /** These two follow the label, in brackets, as the names of a date-time picker's boxes. */
  dateBox: 'date',
  timeBox: 'time',
  /** The letters of a time's placeholder: the hours', the minutes' and the seconds', in that order, with spaces between. */
  timeLetters: 'hh mm ss',
};

export const sayTime = /* @__PURE__ */ section(timeMessages);
