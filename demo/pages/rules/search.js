// The browser and the server both import this file.
import { createValidator } from '../../../dist/modules/validation/index.js';

export const search = createValidator((v) => {
  v.ruleFor('words').minimumLength(2).withName('Plant name');
  v.ruleFor('maxPrice').greaterThan(0).withName('Highest price');
});
