// The model of the gallery's first form: one value for each control. The browser and the server both import this file.
import { createValidator } from '../../../dist/modules/validation/index.js';

export const profile = createValidator((v) => {
  v.ruleFor('name').notEmpty();
  v.ruleFor('password').notEmpty().minimumLength(8);
  v.ruleFor('rate').notNull().greaterThan(0);
});

/** Tells the server which values are numbers, booleans and lists. */
export const emptyProfile = {
  name: '',
  password: '',
  role: '',
  town: '',
  start: null,
  rate: 0,
  dayStarts: '',
  sortCode: '',
  skills: [],
  meeting: '',
  holiday: { start: null, end: null },
  hours: 0,
  lastJob: 0,
  code: '',
  signature: [],
  plan: null,
  topics: [],
  bio: '',
  files: [],
  isPublic: false,
  terms: false,
};

export const sampleProfile = {
  name: 'Zoë Müller',
  password: 'correct horse',
  role: 'designer',
  town: 'sao',
  start: '2028-02-29',
  rate: 1250.5,
  dayStarts: '09:30',
  sortCode: '010203',
  skills: ['Icons', 'Type'],
  meeting: '2028-02-29T14:00',
  holiday: { start: '2028-08-01', end: '2028-08-14' },
  hours: 32,
  lastJob: 4,
  code: '004217',
  signature: [],
  plan: 'team',
  topics: ['releases', 'events'],
  bio: 'Draws icons & designs forms',
  files: [],
  isPublic: true,
  terms: true,
};
