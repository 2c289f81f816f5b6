import { receipt } from '../html.js';

export default {
  'POST /order': async (request) => receipt(await request.formData()),
};
