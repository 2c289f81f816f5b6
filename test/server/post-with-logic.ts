import { parseSubmission } from '../../src/entries/server.js';

/** Sends text as a form post, and anything else as JSON. */
export function post(content, logic, validator = null, defaults = undefined) {
  const isForm = typeof content === 'string';
  const request = new Request('http://localhost', {
    method: 'POST',
    body: isForm ? content : JSON.stringify(content),
    headers: { 'content-type': isForm ? 'application/x-www-form-urlencoded' : 'application/json' },
  });
  return parseSubmission(request, validator, { logic, defaults });
}
