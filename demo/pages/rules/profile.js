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
  plan: 'team',
  topics: ['releases', 'events'],
  bio: 'Draws icons & designs forms',
  files: [],
  isPublic: true,
  terms: true,
};
