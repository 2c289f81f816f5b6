import type { formMessages } from './form.js';
import type { ruleMessages } from './rules.js';

/** The keys of every section. */
export type MessageKey = keyof typeof formMessages | keyof typeof ruleMessages;
