// An event's registration. The page and the check of its post come from one `logic`.
import { randomUUID } from 'node:crypto';
import { parseSubmission, problemResponse } from 'lumeo-forms/server';
import { z } from 'zod';
import { formPage } from '../event/form-page.js';
import { logic } from '../event/logic.js';
import { html, page, receipt } from '../html.js';
import { languageAskedBy } from '../pages/gallery/languages.js';
import { STRICT_POLICY } from '../strict-policy.js';

const REGISTRATIONS_KEPT = 1000;

const text = z.string().max(100);

/** Types and ranges only. What can be hidden is optional here, and `logic` says when it is required. */
const schema = z.object({
  name: text.min(1, 'Enter your full name.'),
  email: z.email('Enter an email address, like name@example.com.').max(100),
  guests: z
    .array(
      z.object({
        name: text.min(1, 'Enter the name for the badge.'),
        ticket: z.enum(['talks', 'workshop', 'student'], 'Choose a ticket.'),
        university: text.optional(),
        price: z.number(),
      }),
    )
    .min(1, 'Add a guest.')
    .max(6, 'Register six guests at most.'),
  payment: z.enum(['door', 'invoice'], 'Choose how you will pay.'),
  company: z.object({ name: text.optional(), abroad: z.boolean(), vat: text.optional() }).optional(),
  subtotal: z.number(),
  tax: z.number(),
  total: z.number(),
});

const registrations = [];

/** Each value under its path, such as `guests[0].name`. */
function entriesOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((item, index) => entriesOf(item, `${path}[${index}]`));
  if (value === null || typeof value !== 'object') return [[path, value]];
  return Object.entries(value).flatMap(([key, each]) => entriesOf(each, path ? `${path}.${key}` : key));
}

/** A post whose reply was lost comes again with the same key, and gets the registration that it has made already. */
function keepOnce(value, key) {
  const earlier = key && registrations.find((registration) => registration.key === key);
  if (earlier) return earlier;
  if (registrations.push({ id: randomUUID(), key, value }) > REGISTRATIONS_KEPT) registrations.shift();
  return registrations.at(-1);
}

async function register(request) {
  const { value, errors } = await parseSubmission(request, schema, { logic });
  if (/^taken@example\.com$/i.test(value.email)) errors.email ??= ['That email has registered already. Enter another.'];
  if (Object.keys(errors).length) return problemResponse(errors);
  const { id } = keepOnce(value, request.headers.get('idempotency-key'));
  return new Response(null, { status: 303, headers: { location: `/event/received?id=${id}` } });
}

export default {
  'GET /event': async (_, { searchParams }) =>
    new Response(`${formPage(languageAskedBy(searchParams))}`, {
      headers: { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': STRICT_POLICY },
    }),
  'POST /event': register,
  async 'GET /event/received'(_, { searchParams }) {
    const registration = registrations.find(({ id }) => id === searchParams.get('id'));
    if (registration) return receipt(entriesOf(registration.value));
    return page('Not found', html`<p>There is no such registration. <a href="/event">Register</a></p>`, 404);
  },
};
