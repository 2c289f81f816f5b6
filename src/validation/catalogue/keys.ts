import type { formMessages } from './form.js';

/** The keys of every section. */
export type MessageKey = keyof typeof formMessages;
