// The browser and the server both import this file.
import { createValidator } from '../../../dist/modules/validation/index.js';

export const signup = createValidator((v) => {
  v.ruleFor('username').notEmpty().minimumLength(3);
  v.ruleFor('email').notEmpty().emailAddress();
  v.ruleFor('password').notEmpty().minimumLength(8);
  v.ruleFor('confirmPassword')
    .notEmpty()
    .equal((model) => model.password)
    .withMessage('Confirm password must be the same as Password.');
});
