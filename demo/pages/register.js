import { toast } from '../../dist/lumeo.js';
import { languageAskedBy } from './gallery/languages.js';
import { Registration } from './rules/registration.js';

const form = document.querySelector('lumeo-form');
const { lang, dir } = languageAskedBy(new URLSearchParams(location.search));
Object.assign(form, { lang, dir });
// Beside a whole bundle, the loader only finds and fetches the language.
if (lang !== 'en') import('../../dist/lumeo-loader.js');

form.validator = Registration;
form.model = new Registration();

// A toast about an earlier attempt is no longer true.
function tell(options) {
  toast.dismissAll();
  toast.show(options);
}

// The errors stay at their fields, so the toast may go.
const refuse = (description, title = 'Not registered') =>
  tell({ title, description, variant: 'destructive', duration: 6000 });

form.addEventListener('lumeo-submit', () => toast.dismissAll());
form.addEventListener('reset', () => toast.dismissAll());

form.addEventListener('lumeo-invalid-submit', () => refuse('Mend the marked fields and try again.'));
form.addEventListener('lumeo-submit-error', ({ detail: { errors, outcome } }) => {
  const [message] = errors[''] ?? Object.values(errors).flat();
  refuse(message, outcome === 'unknown' ? 'You may be registered' : undefined);
});
form.addEventListener('lumeo-submit-success', ({ detail }) =>
  tell({ title: 'Registered', description: `Welcome, ${detail.model.name}.`, variant: 'success' }),
);
