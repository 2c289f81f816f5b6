import { showServerErrors } from '../../controller/server-errors.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { useInEveryForm, type FormFeature } from '../../form/form-feature.js';
import { toReply } from '../../replies/read-reply.js';
import { awaitResponder } from './read-response.js';
import { findingsOfReply } from './reply-findings.js';

/** Reads a server's reply, for `setServerErrors` and `respondWith`. It has no state, so all forms share it. */
export const replies = {
  name: 'replies',
  async readReply(replyOrBody, sent, state) {
    const findings = findingsOfReply(await toReply(replyOrBody), sent, state.host as FormScope | undefined);
    return () => showServerErrors(state, findings, sent);
  },
  awaitAnswer: awaitResponder,
} satisfies FormFeature;

export function installReplies(): void {
  useInEveryForm(replies.name, () => replies);
}
