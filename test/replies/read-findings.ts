import { readReply } from '../../src/replies/read-reply.js';

export const PATHS = [
  'email',
  'name',
  'message',
  'title',
  'body',
  'tags',
  'address.postalCode',
  'items[0].qty',
  'items[1].qty',
];

/** Each finding as "path: message". Our own wording shows as its code. */
export function read(body, status = 422, paths = PATHS) {
  return readReply({ status, body }, paths).findings.map(({ path, message, code }) => code ?? `${path}: ${message}`);
}
