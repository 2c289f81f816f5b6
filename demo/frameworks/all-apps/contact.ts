import { createValidator } from 'lumeo-forms/validation';

export const contactRules = createValidator<{ email: string; topic: string }>((v) => {
  v.ruleFor('email').maximumLength(20);
});
