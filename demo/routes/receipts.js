import { receipt } from '../html.js';

export default {
  'POST /receipt': async (request) => receipt(await request.formData()),
  'GET /favicon.ico': async () => new Response(null, { status: 204 }),
};
