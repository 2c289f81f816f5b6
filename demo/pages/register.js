import { toast } from '../../dist/lumeo.js';
import { Registration } from './rules/registration.js';

const form = document.querySelector('lumeo-form');
form.validator = Registration;
form.model = new Registration();

// The errors stay at their fields, so the toast may go, and need not cover the form on a phone.
const refuse = (description, title = 'Not registered') =>
  toast.show({ title, description, variant: 'destructive', duration: 6000 });

// A toast about an earlier attempt is no longer true.
form.addEventListener('lumeo-submit', () => toast.dismissAll());
form.addEventListener('reset', () => toast.dismissAll());

form.addEventListener('lumeo-invalid-submit', () => refuse('Mend the marked fields and try again.'));
form.addEventListener('lumeo-submit-error', ({ detail: { errors, outcome } }) => {
  const [message] = errors[''] ?? Object.values(errors).flat();
  refuse(message, outcome === 'unknown' ? 'You may be registered' : undefined);
});
form.addEventListener('lumeo-submit-success', ({ detail }) =>
  toast.show({ title: 'Registered', description: `Welcome, ${detail.model.name}.`, variant: 'success' }),
);
