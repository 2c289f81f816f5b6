import { parseSubmission, problemResponse } from 'lumeo-forms/server';
import { Registration } from '../pages/rules/registration.js';

export default {
  'POST /register': async (request) => {
    const { value, errors } = await parseSubmission(request, Registration);
    if (/^taken@example\.com$/i.test(value.email))
      errors.email ??= ['That email is registered already. Enter another.'];
    return Object.keys(errors).length ? problemResponse(errors) : new Response(null, { status: 204 });
  },
};
