import type { FormScope } from '../../form/binding/form-scope.js';
import { useInEveryForm, type FormFeature } from '../../form/form-feature.js';
import { toReply } from '../../replies/read-reply.js';
import { awaitResponder } from './read-response.js';
import { findingsOfReply } from './reply-findings.js';

/** Reads a server's reply, for `setServerErrors` and `respondWith`. It has no state, so all forms share it. */
export const replies = {
  name: 'replies',
  readReply: async (replyOrBody, paths, host) =>
    findingsOfReply(await toReply(replyOrBody), paths, host as FormScope | undefined),
  awaitAnswer: awaitResponder,
} satisfies FormFeature;

export function installReplies(): void {
  useInEveryForm(replies.name, () => replies);
}
