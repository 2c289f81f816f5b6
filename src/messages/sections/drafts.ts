import { section } from '../catalogue.js';

/** What a form says about its draft. `{time}` is a date with the time of day. */
export const draftMessages = {
  draftRestored: 'Your draft from {time} has been restored.',
  draftUnanswered: 'Your draft from {time} has been restored. It may have been sent already.',
  draftOffered: 'You have a draft from {time}. It may have been sent already.',
  draftDiscarded: 'Your draft has been discarded.',
  draftRestore: 'Restore draft',
  draftDiscard: 'Discard draft',
};

export const sayDraft = /* @__PURE__ */ section(draftMessages);
