// `lumeo-forms/control`. Lumeo's own controls reach a form and a field through nothing but these.
export { FormControl } from '../controls/base/form-control.js';
export { FormValue, type FormValueOptions } from '../controls/base/value/form-value.js';
export type { Conversions } from '../controls/base/value/conversions.js';
export type { Entries } from '../controls/base/value/entries.js';
export type { Faults } from '../controls/base/value/faults.js';
export type { ValueHolder } from '../controls/base/value/value-holder.js';
export { emit, isDisabled, type ControlHost } from '../controls/base/control-host.js';
export { submitOnEnter } from '../controls/base/implicit-submission.js';
export { PendingWork } from '../controls/base/pending-work.js';
export { TextEntry, type TextEntryOptions } from '../controls/base/text/text-entry.js';
export { plainDigits } from '../controls/base/text/plain-digits.js';
export { textBoxStyles } from '../controls/base/text/text-box.styles.js';
export { Wording } from '../controls/base/wording.js';
export { pendingWork, wordsOwnErrors } from '../element/control-protocol.js';
export { create } from '../element/create.js';
export { defineMessages } from '../messages/define-messages.js';
