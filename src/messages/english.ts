import { chipMessages } from './sections/chips.js';
import { choiceMessages } from './sections/choices.js';
import { codeMessages } from './sections/codes.js';
import { controlMessages } from './sections/controls.js';
import { dateRangeMessages } from './sections/date-ranges.js';
import { draftMessages } from './sections/drafts.js';
import { featureMessages } from './sections/features.js';
import { formMessages } from './sections/form.js';
import { generatedMessages } from './sections/generated.js';
import { listMessages } from './sections/lists.js';
import { logicLimitMessages, logicMessages } from './sections/logic.js';
import { maskMessages } from './sections/mask.js';
import { phoneMessages } from './sections/phone.js';
import { pickerMessages } from './sections/pickers.js';
import { replyMessages } from './sections/replies.js';
import { reviewMessages } from './sections/review.js';
import { ruleMessages } from './sections/rules.js';
import { schemaMessages } from './sections/schemas.js';
import { sendingMessages } from './sections/sending.js';
import { serverMessages } from './sections/server.js';
import { signatureMessages } from './sections/signature.js';
import { sliderMessages } from './sections/sliders.js';
import { inlineMessages } from './sections/inline.js';
import { stepMessages } from './sections/steps.js';
import { tagMessages } from './sections/tags.js';
import { timeMessages } from './sections/times.js';

/** Every section. Import it only as a type, unless all the wording is wanted. */
export const englishMessages = {
  ...formMessages,
  ...featureMessages,
  ...controlMessages,
  ...ruleMessages,
  ...sendingMessages,
  ...replyMessages,
  ...serverMessages,
  ...pickerMessages,
  ...listMessages,
  ...generatedMessages,
  ...schemaMessages,
  ...logicMessages,
  ...logicLimitMessages,
  ...stepMessages,
  ...inlineMessages,
  ...reviewMessages,
  ...draftMessages,
  ...chipMessages,
  ...choiceMessages,
  ...codeMessages,
  ...dateRangeMessages,
  ...maskMessages,
  ...phoneMessages,
  ...signatureMessages,
  ...tagMessages,
  ...timeMessages,
  ...sliderMessages,
};

export type MessageKey = keyof typeof englishMessages;
