import { setTimeout as delay } from 'node:timers/promises';
import { parseSubmission, problemResponse } from 'lumeo-forms/server';
import { html, page, receipt } from '../html.js';
import { contact, emptyContact } from '../pages/rules/contact.js';
import { signup } from '../pages/rules/signup.js';

const TAKEN = ['admin', 'root', 'lumeo'];

/** Slow enough to see the spinner, and to submit while it turns. */
const CHECK_MS = 700;

const refusalOf = (username) =>
  TAKEN.includes(`${username}`.toLowerCase()) && `${username} is taken. Choose another username.`;

/** What only the server knows comes on top of the shared rules. */
async function checkSignup(request) {
  const { value, errors } = await parseSubmission(request, signup);
  const taken = refusalOf(value.username);
  return taken ? { ...errors, username: [taken] } : errors;
}

const checkContact = async (request) => (await parseSubmission(request, contact, { defaults: emptyContact })).errors;

/** Answers a form with `enhance` in JSON, and the browser's own post with a page. */
const receiver = (check) => async (request, url) => {
  console.log(`Received a post to ${url.pathname}`);
  const copy = request.clone();
  const errors = await check(request);
  const messages = Object.values(errors).flat();
  if (
    request.headers.get('accept')?.startsWith('application/json') ||
    /json/.test(request.headers.get('content-type'))
  ) {
    return messages.length ? problemResponse(errors) : new Response(null, { status: 204 });
  }
  if (!messages.length) return receipt(await copy.formData());
  const items = messages.map((message) => html`<li>${message}</li>`);
  return page('There is a problem', html`<p>Go back to mend this:</p><ul>${items}</ul>`, 422);
};

export default {
  'GET /username-free': async (_, { searchParams }) => {
    await delay(CHECK_MS);
    return Response.json(refusalOf(searchParams.get('username')) || true);
  },
  'POST /signup': receiver(checkSignup),
  'POST /contact': receiver(checkContact),
};
