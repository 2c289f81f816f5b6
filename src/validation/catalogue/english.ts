import { controlMessages } from './controls.js';
import { formMessages } from './form.js';
import { generatedMessages } from './generated.js';
import { listMessages } from './lists.js';
import { pickerMessages } from './pickers.js';
import { replyMessages } from './replies.js';
import { ruleMessages } from './rules.js';
import { serverMessages } from './server.js';

/** Every section. Import it only as a type, unless all the wording is wanted. */
export const englishMessages = {
  ...formMessages,
  ...controlMessages,
  ...ruleMessages,
  ...replyMessages,
  ...serverMessages,
  ...pickerMessages,
  ...listMessages,
  ...generatedMessages,
};

export type MessageKey = keyof typeof englishMessages;
