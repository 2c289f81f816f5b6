// The browser and the server both import this file.
import { createValidator } from '../../../dist/modules/validation/index.js';

export const contact = createValidator((v) => {
  v.ruleFor('name').notEmpty();
  v.ruleFor('email').notEmpty().emailAddress();
  v.ruleFor('message').notEmpty().withMessage('Tell us how we can help.').maximumLength(500);
});

export const emptyContact = { name: '', email: '', message: '', copy: false };
